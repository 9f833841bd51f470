package graunt.study.excess;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** Observed deaths against those that ordinary years lead one to expect. */
public final class ExcessDeathsStudy implements Study<Parameters> {
  @Override
  public String id() {
    return "excess-deaths";
  }

  @Override
  public String title() {
    return "Excess deaths";
  }

  @Override
  public String summary() {
    return "How many more died than expected? By week, month or year, allowing for trend, season and ageing.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Denmark's influenza winter of 1995-96",
            Map.of(
                "dataset",
                "denmark-weekly",
                "from",
                "1995-11-27",
                "to",
                "1996-02-04",
                "baselineYears",
                "1994-1999")));
  }

  @Override
  public Parameters parameters(Form form) {
    return Parameters.read(form);
  }

  @Override
  public void check(Parameters parameters) {
    parameters.window();
  }

  @Override
  public Report run(Parameters parameters, Work work) {
    Analysis analysis = Analysis.of(parameters, work);
    return new Report(
        "%s, %s to %s"
            .formatted(
                parameters.population().name(),
                analysis.periods().get(0).start(),
                analysis.lastDay()),
        List.of(
            Summary.of(analysis),
            PeriodSection.of(analysis),
            TotalsSection.groups(analysis),
            TotalsSection.methods(analysis),
            MethodSection.of()));
  }
}
