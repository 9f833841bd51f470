package graunt.study.causes;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Causes of death as competing risks, after Valter (2019). */
public final class CausesStudy implements Study<CausesParameters> {
  @Override
  public String id() {
    return "causes";
  }

  @Override
  public String title() {
    return "Causes of death";
  }

  @Override
  public String summary() {
    return "How many years does each cause cost, where is each heading, and what would a pandemic"
        + " or a cure do to life expectancy and an annuity?";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example("Fifteen causes of death in Denmark", Map.of("dataset", "denmark-causes")),
        new Example(
            "What if cancer deaths were halved?",
            Map.of(
                "dataset", "denmark-causes",
                "grouping", "icd-10",
                "years", "1958-1987",
                "age", 65,
                "ownStresses",
                    List.of(
                        Map.of("name", "Cancer halved", "cause", "Neoplasms", "factor", 0.5)))));
  }

  @Override
  public CausesParameters parameters(Form form) {
    return new CausesParameters(Parameters.read(form));
  }

  @Override
  public void check(CausesParameters given) {
    Setting.of(given.asked());
  }

  @Override
  public Report run(CausesParameters given, Work work) {
    Parameters parameters = given.asked();
    Analysis analysis = Analysis.of(parameters, work);
    Setting setting = analysis.setting();
    List<Section> sections = new ArrayList<>();
    sections.add(Summary.of(analysis));
    sections.add(new DeathsSection(setting).section());
    sections.add(new DecrementSection(analysis).section());
    analysis
        .chosenCopula()
        .ifPresent(copula -> sections.add(new DependenceSection(analysis, copula).section()));
    sections.add(new ModelSection(analysis).section());
    sections.add(new FitSection(analysis).section());
    if (parameters.forecasting().horizon() > 0) {
      sections.add(ForecastSection.of(analysis));
    }
    sections.add(new StressSection(analysis).section());
    sections.add(MethodSection.of(setting));
    return new Report(parameters.population().describe(setting.deaths().total()), sections);
  }
}
