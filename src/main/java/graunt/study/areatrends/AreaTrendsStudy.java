package graunt.study.areatrends;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import graunt.study.region.AreaFigures;
import graunt.study.region.IssuesSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lee-Carter with area in place of age. */
public final class AreaTrendsStudy implements Study<Parameters> {

  @Override
  public String id() {
    return "area-trends";
  }

  @Override
  public String title() {
    return "Trends by area";
  }

  @Override
  public String summary() {
    return "Where is mortality high, and where does it move most? Maps of deaths and rates, and a"
        + " Lee-Carter model with area in place of age, over months or years.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Road deaths of the young in 48 US states",
            Map.of("dataset", "us-road-deaths", "boundaries", "us-states")),
        new Example(
            "Forty simulated regions, age-standardised",
            Map.of(
                "dataset", "simulated-regions",
                "boundaries", "simulated-regions-map",
                "rates", "standardised")));
  }

  @Override
  public Parameters parameters(Form form) {
    return Parameters.read(form);
  }

  @Override
  public void check(Parameters asked) {
    asked.check();
  }

  @Override
  public Report run(Parameters asked, Work work) {
    Analysis analysis = Analysis.of(asked, work);
    AreaFigures figures = new AreaFigures(asked.region(), analysis.panel());
    List<Section> sections =
        new ArrayList<>(
            List.of(
                Summary.of(analysis, figures),
                LevelSection.of(analysis, figures),
                ModelSection.of(analysis, figures),
                FitSection.of(analysis)));
    IssuesSection.of(analysis.panel()).ifPresent(sections::add);
    sections.add(MethodSection.of(analysis));
    return new Report(asked.region().describe(analysis.panel()), sections);
  }
}
