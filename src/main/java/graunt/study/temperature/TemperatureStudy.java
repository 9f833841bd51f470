package graunt.study.temperature;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import graunt.study.scenario.ScenarioSection;
import graunt.study.series.SeriesGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whether temperature improves a mortality model, after Fratoni (2018). */
public final class TemperatureStudy implements Study<TemperatureParameters> {

  @Override
  public String id() {
    return "temperature";
  }

  @Override
  public String title() {
    return "Mortality and temperature";
  }

  @Override
  public String summary() {
    return "Do death rates move with temperature, over the year and in its cold and warm months? And does the Seklecka model, which builds temperature in, fit and forecast better than Lee-Carter, Plat and O'Hare-Li?";
  }

  @Override
  public List<Example> examples() {
    List<String> columns = List.of("temperature_anomaly", "land_temperature_anomaly");
    return List.of(
        new Example(
            "Danish mortality and world temperature, by season",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "columns",
                columns,
                "seasonalDeaths",
                "denmark-weekly",
                "sexes",
                List.of("male", "female"),
                "clipCohorts",
                3)),
        new Example(
            "The best threshold age for Danish men",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "columns",
                columns.subList(0, 1),
                "sexes",
                List.of("male"),
                "threshold",
                "55-65",
                "clipCohorts",
                3)),
        new Example(
            "Plat's model for Danes under a path of warming",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "columns",
                columns.subList(0, 1),
                "ages",
                "50-89",
                "scenario",
                "held\nHigh: 2050=2.2",
                "clipCohorts",
                3)));
  }

  @Override
  public TemperatureParameters parameters(Form form) {
    return new TemperatureParameters(Parameters.read(form));
  }

  @Override
  public void check(TemperatureParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(TemperatureParameters given, Work work) {
    Parameters asked = given.asked();
    Analysis analysis = Analysis.of(asked, work);
    List<Section> sections = new ArrayList<>();
    sections.add(Summary.of(analysis));
    sections.add(DataSection.of(analysis));
    sections.add(UnitRootSection.of(analysis));
    sections.add(CorrelationSection.of(analysis));
    sections.add(AgeCorrelationSection.of(analysis));
    sections.add(ComparisonSection.of(analysis));
    if (asked.searches()) {
      sections.add(ThresholdSection.of(analysis));
    }
    if (!analysis.showcases().isEmpty()) {
      sections.add(SekleckaSection.of(analysis.showcases()));
    }
    IndexSection.of(analysis).ifPresent(sections::add);
    sections.add(ForecastSection.of(analysis));
    if (asked.hasScenarios()) {
      sections.add(
          ScenarioSection.of(
              asked.columns().get(0),
              asked.grid(),
              analysis.futures(),
              asked.grid().get(0),
              "scenario-forecast"));
    }
    sections.add(MethodSection.of(analysis));
    return new Report(SeriesGrid.subject(asked.grid()), sections);
  }
}
