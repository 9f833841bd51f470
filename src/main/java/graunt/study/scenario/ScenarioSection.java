package graunt.study.scenario;

import graunt.compute.Internal;
import graunt.covariate.Futures;
import graunt.covariate.Futures.Expectancy;
import graunt.covariate.Futures.Future;
import graunt.covariate.ScenarioForecast;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.model.Model;
import graunt.outlook.Course;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.form.Population;
import graunt.study.modelling.FanCharts;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Forecasts under each scenario, side by side. */
@Internal
public final class ScenarioSection {

  private final Covariate covariate;
  private final Map<Population, Futures> done = new LinkedHashMap<>();

  private ScenarioSection(Covariate covariate) {
    this.covariate = covariate;
  }

  /**
   * @param attempts one for each population
   * @param shown the population whose {@link #headline} chart stands in the finding
   * @param ratesId of the table of rates
   */
  public static Section of(
      Covariate covariate,
      List<Population> populations,
      List<Attempt<Futures>> attempts,
      Population shown,
      String ratesId) {
    Section.Builder section =
        Section.of("scenarios", "Forecasts under scenarios")
            .text(
                "Each forecast takes the path of the series as given and its fitted effect as real. On the trend scenario the series keeps its mean yearly change, and the others are measured against that.");
    ScenarioSection parts = new ScenarioSection(covariate);
    for (int i = 0; i < populations.size(); i++) {
      Population who = populations.get(i);
      Attempt<Futures> attempt = attempts.get(i);
      attempt.result().ifPresent(futures -> parts.done.put(who, futures));
      attempt
          .result()
          .map(ScenarioSection::warnings)
          .orElse(List.of("No forecast. " + attempt.reason()))
          .forEach(warning -> section.warning(who.name() + ": " + warning));
    }
    section.add(parts.expectancies());
    Set<Area> drawn = new HashSet<>();
    parts.done.entrySet().stream()
        .limit(SeriesGrid.DRAWN)
        .forEach(
            entry -> {
              Population who = entry.getKey();
              Futures futures = entry.getValue();
              levels(who, futures).skip(who.equals(shown) ? 1 : 0).forEach(section::add);
              futures
                  .furthest()
                  .flatMap(furthest -> byAge(who, futures, furthest))
                  .ifPresent(section::add);
              if (drawn.add(covariate.areaFor(who))) {
                section.add(parts.paths(who, futures));
              }
            });
    return section.add(parts.rates(ratesId)).build();
  }

  private static List<String> warnings(Futures futures) {
    List<String> warnings = new ArrayList<>(futures.omissions());
    futures.all().stream()
        .filter(future -> !future.outlook().faults().isEmpty())
        .findFirst()
        .ifPresent(
            future ->
                warnings.add(
                    "The forecast under \"%s\" looks implausible. %s"
                        .formatted(
                            future.scenario().name(),
                            String.join(" ", future.outlook().faults()))));
    return warnings;
  }

  /** Life expectancy by scenario, or failing that the death rate. */
  public static Optional<Chart> headline(Population who, Futures futures) {
    return levels(who, futures).findFirst();
  }

  private static Stream<Chart> levels(Population who, Futures futures) {
    Stream.Builder<Chart> charts = Stream.builder();
    futures
        .trend()
        .headline()
        .filter(trend -> !trend.years().isWithheld())
        .ifPresent(
            trend ->
                charts.add(
                    withScenarios(
                        FanCharts.past(
                            Chart.of(
                                who.name() + ": " + trend.name(),
                                FanCharts.YEAR,
                                Axis.linear("Years")),
                            trend.past()),
                        futures,
                        future -> future.headline().orElseThrow().years())));
    int x = futures.headlineRow();
    Surface data = futures.history().observed();
    if (!futures.trend().rates().get(x).isWithheld()) {
      charts.add(
          withScenarios(
              Chart.of(
                      who.name() + ": death rate at " + futures.ages().get(x),
                      FanCharts.YEAR,
                      FanCharts.RATE)
                  .points(
                      "Observed",
                      Chart.OBSERVED,
                      data.times(),
                      FanCharts.positive(data.ratesAt(x))),
              futures,
              future -> future.rates().get(x)));
    }
    return charts.build();
  }

  private static Chart withScenarios(
      Chart.Builder chart, Futures futures, Function<Future, Course> figure) {
    Course trend = figure.apply(futures.trend());
    chart.band("", futures.trend().scenario().name(), trend.times(), trend.lower(), trend.upper());
    for (Future future : futures.all()) {
      String name = future.scenario().name();
      chart.line(name, name, trend.times(), figure.apply(future).values());
    }
    return chart.caption("The band is the 95% interval of the trend scenario.").build();
  }

  private static Optional<Chart> byAge(Population who, Futures futures, Future furthest) {
    int from = futures.headlineRow();
    if (from == futures.ages().size() - 1
        || furthest.rateChanges().stream().skip(from).allMatch(Quote::isWithheld)) {
      return Optional.empty();
    }
    double[] ages = futures.ages().stream().skip(from).mapToDouble(AgeGroup::middle).toArray();
    String banded = furthest.scenario().name();
    Chart.Builder chart =
        Chart.of(
                who.name() + ": death rates in " + futures.end() + " against the trend scenario",
                FanCharts.AGE,
                Axis.linear("Difference, %"))
            .caption(
                "Life expectancy adds up these differences over the ages. The band is the 95% interval of “"
                    + banded
                    + "”: where it holds zero, the difference is within chance.")
            .band(
                "",
                banded,
                ages,
                changes(furthest, from, Quote::lower),
                changes(furthest, from, Quote::upper))
            .guide(ages[0], 0, ages[ages.length - 1], 0);
    futures
        .others()
        .forEach(
            future ->
                chart.line(
                    future.scenario().name(),
                    future.scenario().name(),
                    ages,
                    changes(future, from, Quote::value)));
    return Optional.of(chart.build());
  }

  private static double[] changes(Future future, int from, ToDoubleFunction<Quote> part) {
    return future.rateChanges().stream().skip(from).mapToDouble(part).toArray();
  }

  private Chart paths(Population who, Futures futures) {
    ScenarioForecast forecast = futures.forecast();
    Chart.Builder chart =
        Chart.of(
                "Paths of " + covariate.withTransform(Transform.NONE).describe(who),
                FanCharts.YEAR,
                Axis.linear(covariate.column()))
            .line(
                "Observed",
                Chart.OBSERVED,
                forecast.fit().surface().times(),
                Arrays.stream(forecast.z()).map(forecast.start()::inOwnUnit).toArray());
    for (Future future : futures.all()) {
      chart.line(
          future.scenario().name(),
          future.scenario().name(),
          future.outlook().forecast().times(),
          future.series());
    }
    return chart.build();
  }

  private Table expectancies() {
    Set<String> ends =
        done.values().stream().map(f -> f.end().toString()).collect(Collectors.toSet());
    boolean withheld =
        done.values().stream()
            .flatMap(f -> f.all().stream())
            .flatMap(f -> f.expectancies().stream())
            .anyMatch(e -> e.years().last().isWithheld());
    Table.Builder table =
        Table.of(
                "life-expectancy",
                "Period life expectancy by scenario, in years",
                SeriesGrid.columns(
                    Column.label("scenario", "Scenario"),
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.decimals("expectancy", "Expectancy", 2),
                    Column.decimals("lower_95", "Lower 95%", 2),
                    Column.decimals("upper_95", "Upper 95%", 2),
                    Column.decimals("change", "Against trend", 2),
                    Column.decimals("change_lower_95", "Lower 95%", 2),
                    Column.decimals("change_upper_95", "Upper 95%", 2),
                    Column.significant("covariate", "", 4),
                    Column.label("model", ""),
                    Column.text("reason", withheld ? "Why empty" : "")))
            .caption(
                "Where the interval against the trend holds zero, the difference is within chance. The download has every year."
                    + done.values().stream()
                        .flatMap(futures -> futures.closure().stream())
                        .findFirst()
                        .map(closure -> " " + closure)
                        .orElse(""))
            .show(row -> ends.contains(row.text("year")));
    done.forEach(
        (who, futures) -> {
          for (int i = 0; i < futures.trend().expectancies().size(); i++) {
            for (Future future : futures.all()) {
              Expectancy e = future.expectancies().get(i);
              for (int h = 0; h < futures.periods().size(); h++) {
                Quote years = e.years().at(h);
                Quote change = e.changes().at(h);
                table.row(
                    who.areaId(),
                    who.selection().sex().id(),
                    future.scenario().name(),
                    e.age(),
                    futures.periods().get(h),
                    years.value(),
                    years.lower(),
                    years.upper(),
                    change.value(),
                    change.lower(),
                    change.upper(),
                    future.series()[h],
                    futures.forecast().fit().model().id(),
                    change.whyWithheld());
              }
            }
          }
        });
    return table.build();
  }

  private Table rates(String id) {
    Set<String> shown =
        done.values().stream()
            .map(f -> f.ages().get(f.headlineRow()) + " " + f.end())
            .collect(Collectors.toSet());
    boolean withheld =
        done.values().stream()
            .anyMatch(
                f ->
                    f.all().stream()
                        .anyMatch(
                            future -> future.rates().get(f.headlineRow()).last().isWithheld()));
    Table.Builder table =
        Table.of(
                id,
                "Death rates by scenario",
                SeriesGrid.columns(
                    Column.label("scenario", "Scenario"),
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.significant("rate", "Rate", 3),
                    Column.significant("lower_95", "Lower 95%", 3),
                    Column.significant("upper_95", "Upper 95%", 3),
                    Column.significant("covariate", "Series", 4),
                    Column.label("model", "Model"),
                    Column.text("reason", withheld ? "Why empty" : "")))
            .caption("The download has every age and year.")
            .show(row -> shown.contains(row.text("age") + " " + row.text("year")));
    done.forEach(
        (who, futures) -> {
          List<String> ages = futures.ages().stream().map(AgeGroup::toString).toList();
          for (Future future : futures.all()) {
            String name = future.scenario().name();
            for (int h = 0; h < futures.periods().size(); h++) {
              String year = futures.periods().get(h).toString();
              for (int x = 0; x < ages.size(); x++) {
                Quote rate = future.rates().get(x).at(h);
                table.row(
                    who.areaId(),
                    who.selection().sex().id(),
                    name,
                    ages.get(x),
                    year,
                    rate.value(),
                    rate.lower(),
                    rate.upper(),
                    future.series()[h],
                    futures.forecast().fit().model().id(),
                    rate.whyWithheld());
              }
            }
          }
        });
    return table.build();
  }

  /** For the method. */
  public static String method(Futures futures) {
    Model model = futures.forecast().fit().model();
    return (futures.forecast().fit().parameters().effect().isPresent()
            ? "A scenario's forecast splits k into c z and a random walk with drift, with c the slope of k on z beyond their trends, and starts from the fitted rates. Its interval holds the walk and the error in its drift."
            : "A scenario's forecast is that of the %s model, with each period index moved by c times the series' departure from its trend; c is the slope of that index on the series beyond their trends. Its interval is of the model's simulated paths."
                .formatted(model.name()))
        + " Off the trend it also holds the doubt about the effect, which is taken from the observed rate or life expectancy beyond its trend. It leaves out the error in the age terms, the chance variation of deaths, and any doubt about the path. A path of your own runs straight between its values, and is held after the last.";
  }
}
