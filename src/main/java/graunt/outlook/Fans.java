package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.forecast.Fan;
import graunt.forecast.Path;
import graunt.forecast.Resumed;
import graunt.forecast.Sheaf;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.ManyTables;
import graunt.model.Attempt;
import graunt.model.Link;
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
        sheaf.indices().stream()
            .map(index -> Fan.ofSteps(index.length, step -> index[step], work.nested()))
            .toList());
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
}
