package graunt.study.limited;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lee-Carter from as few as three unevenly spaced years of rates. */
public final class LimitedDataStudy implements Study<LimitedParameters> {
  @Override
  public String id() {
    return "limited-data";
  }

  @Override
  public String title() {
    return "Forecast from limited data";
  }

  @Override
  public String summary() {
    return "What can three or more unevenly spaced years of rates say about the future? Lee-Carter"
        + " with intervals that include the uncertainty of the trend itself.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Slovenian men, nine uneven years",
            Map.of("dataset", "slovenia", "sex", "male", "ages", "30-89")),
        new Example(
            "Slovenian women, from three years only",
            Map.of("dataset", "slovenia", "sex", "female", "ages", "30-89", "years", "1990-2010")));
  }

  @Override
  public LimitedParameters parameters(Form form) {
    return new LimitedParameters(Parameters.read(form));
  }

  @Override
  public void check(LimitedParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(LimitedParameters given, Work work) {
    Parameters parameters = given.asked();
    work.step("Fitting and forecasting");
    Analysis analysis = Analysis.of(parameters);
    List<Section> sections = new ArrayList<>();
    sections.add(Summary.of(analysis));
    sections.add(new ForecastSection(analysis).section());
    analysis
        .lives()
        .result()
        .ifPresent(lives -> sections.add(new ExpectancySection(analysis, lives).section()));
    sections.add(new FitSection(analysis.fit()).section());
    sections.add(MethodSection.of(analysis));
    return new Report(parameters.population().describe(analysis.history().observed()), sections);
  }
}
