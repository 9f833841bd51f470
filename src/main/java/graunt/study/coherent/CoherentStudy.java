package graunt.study.coherent;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** Li-Lee against separate Lee-Carter fits, over sexes or areas. */
public final class CoherentStudy implements Study<CoherentParameters> {
  @Override
  public String id() {
    return "coherent";
  }

  @Override
  public String title() {
    return "Coherent forecasts";
  }

  @Override
  public String summary() {
    return "Do forecasts for men and women, or for related areas, drift apart? The Li-Lee model,"
        + " which ties them to one trend, against a separate Lee-Carter model for each.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example("Danish men and women", Map.of("dataset", "denmark")),
        new Example("Finnish men and women", Map.of("dataset", "finland")));
  }

  @Override
  public CoherentParameters parameters(Form form) {
    return new CoherentParameters(Parameters.read(form));
  }

  @Override
  public void check(CoherentParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(CoherentParameters given, Work work) {
    Analysis analysis = Analysis.of(given.asked(), work.step("Fitting each population"));
    return new Report(
        analysis.group().describe(),
        List.of(
            Summary.of(analysis),
            RatioSection.of(analysis),
            ExpectancySection.of(analysis),
            LiLeeSection.of(analysis),
            MethodSection.of(analysis)));
  }
}
