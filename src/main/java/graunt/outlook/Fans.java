package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.forecast.Fan;
import graunt.forecast.ModelForecast;
import graunt.forecast.Path;
import graunt.forecast.Projection;
import graunt.forecast.Resumed;
import graunt.forecast.Sheaf;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.ManyTables;
import graunt.model.Attempt;
import graunt.model.Link;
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
  public static Fans of(Resumed forecast, int count, Optional<LifeTablePlan> plan, Work work) {
    List<Path> paths = forecast.paths(count, work.part(0.1));
    Sheaf sheaf = forecast.sheaf(paths);
    int steps = forecast.periods().size();
    Link link = paths.get(0).link();
    List<Fan> rates = Fan.ofRates(sheaf, steps, link, work.part(0.4));
    Map<Integer, Fan> expectancy = new HashMap<>();
    List<Integer> ages = plan.map(Expectancies::keyAges).orElse(List.of());
    for (int age : ages) {
      Work share = work.part(0.5 / ages.size());
      Attempt.of(
              () ->
                  Fan.ofSteps(
                      steps,
                      step -> expectancies(plan.orElseThrow(), age, sheaf, step, link),
                      share))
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

  private static double[] expectancies(
      LifeTablePlan plan, int age, Sheaf paths, int step, Link link) {
    Sheaf.Step across = paths.at(step);
    return ManyTables.expectancies(
        plan,
        age,
        x -> {
          double[] values = new double[paths.size()];
          across.predictors(x, values);
          link.toRates(values);
          return values;
        });
  }

  private static List<Fan> indices(ModelForecast forecast, List<Path> all, Work work) {
    List<Projection.Indices> paths = all.stream().map(Projection.Indices.class::cast).toList();
    int steps = forecast.periods().size();
    int cohorts = forecast.projection().futureBirthYears().length;
    int indices = forecast.fit().parameters().periods().size();
    List<Fan> fans = new ArrayList<>();
    for (int i = 0; i <= indices; i++) {
      int index = i;
      double[][] values =
          Sheaf.transposed(paths, path -> index < indices ? path.periods(index) : path.cohorts());
      fans.add(Fan.ofSteps(index < indices ? steps : cohorts, step -> values[step], work));
    }
    return fans;
  }
}
