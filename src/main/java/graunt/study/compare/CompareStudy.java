package graunt.study.compare;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Fits several models to the same cells, ranks them, and forecasts with each. */
public final class CompareStudy implements Study<CompareParameters> {
  @Override
  public String id() {
    return "compare-models";
  }

  @Override
  public String title() {
    return "Compare models";
  }

  @Override
  public String summary() {
    return "Fit Lee-Carter and its relatives to one population, see which fits best and where each fails, and forecast rates and life expectancy with each.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Danish men, four models",
            Map.of("dataset", "denmark", "sex", "male", "ages", "20-85", "years", "1974-2011")),
        new Example(
            "Finnish women of pension age, with a bootstrap",
            Map.of(
                "dataset",
                "finland",
                "sex",
                "female",
                "ages",
                "55-89",
                "models",
                List.of("lee-carter", "cbd", "m7"),
                "bootstrap",
                500,
                "driftUncertainty",
                true)));
  }

  @Override
  public CompareParameters parameters(Form form) {
    return new CompareParameters(Parameters.read(form));
  }

  @Override
  public void check(CompareParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(CompareParameters given, Work work) {
    Parameters parameters = given.asked();
    Analysis analysis = Analysis.of(parameters, work);
    List<Section> sections = new ArrayList<>();
    sections.add(Summary.of(analysis));
    sections.add(FitSection.of(analysis));
    sections.add(ForecastSection.of(analysis));
    analysis.entrants().forEach(entrant -> sections.add(ModelSection.of(analysis, entrant)));
    sections.add(TablesSection.of(analysis));
    sections.add(MethodSection.of(analysis));
    return new Report(parameters.population().describe(analysis.observed()), sections);
  }

  @Override
  public Report preview(CompareParameters given, Work work) {
    return new Report("", List.of(Summary.of(Analysis.of(given.asked(), work))));
  }
}
