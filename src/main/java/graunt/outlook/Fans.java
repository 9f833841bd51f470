package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.forecast.Fan;
import graunt.forecast.Forecast;
import graunt.forecast.ModelForecast;
import graunt.forecast.Path;
import graunt.forecast.Projection;
import graunt.forecast.Resumed;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The quantiles of one set of paths, so that the paths can be let go.
 *
 * @param rates by age group
 * @param expectancy period life expectancy, by the age at which it is taken
 * @param indices a fitted model's period indices, then its cohort index
 */
@Internal
public record Fans(List<Fan> rates, Map<Integer, Fan> expectancy, List<Fan> indices) {
  /** A closure reads at most this many of the oldest groups, whatever the age. */
  private static final int CLOSURE_GROUPS = 25;

  public static Fans of(Resumed forecast, int count, Optional<LifeTablePlan> plan, Work work) {
    List<Path> paths = forecast.paths(count, work.part(0.1));
    List<Fan> rates = Fan.ofRates(forecast, paths, work.part(0.4));
    Map<Integer, Fan> expectancy = new HashMap<>();
    List<Integer> ages = plan.map(Expectancies::keyAges).orElse(List.of());
    for (int age : ages) {
      Work share = work.part(0.5 / ages.size());
      Attempt.of(() -> expectancy(plan.orElseThrow(), age, forecast, paths, share))
          .result()
          .ifPresent(fan -> expectancy.put(age, fan));
    }
    return new Fans(
        rates,
        expectancy,
        forecast.trend() instanceof ModelForecast model
            ? indices(model, forecast.ofTrend(paths), work.nested())
            : List.of());
  }

  private static Fan expectancy(
      LifeTablePlan plan, int age, Forecast forecast, List<Path> paths, Work work) {
    int ages = forecast.ages().size();
    int from = Math.max(0, Math.min(plan.rowAt(age), ages - CLOSURE_GROUPS));
    return Fan.of(
        paths,
        forecast.periods().size(),
        (Path path, int step) -> {
          double[] rates = new double[ages];
          path.predictors(step, from, ages, rates);
          for (int x = from; x < ages; x++) {
            rates[x] = path.link().rate(rates[x]);
          }
          return plan.expectancy(rates, age);
        },
        work);
  }

  private static List<Fan> indices(ModelForecast forecast, List<Path> all, Work work) {
    List<Projection.Indices> paths = all.stream().map(Projection.Indices.class::cast).toList();
    List<Fan> fans = new ArrayList<>();
    for (int i = 0; i < forecast.fit().parameters().periods().size(); i++) {
      int index = i;
      fans.add(
          Fan.<Projection.Indices>of(
              paths, forecast.periods().size(), (path, h) -> path.period(index, h), work));
    }
    int cohorts = forecast.projection().futureBirthYears().length;
    fans.add(Fan.of(paths, cohorts, Projection.Indices::cohort, work));
    return fans;
  }
}
