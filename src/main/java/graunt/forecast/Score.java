package graunt.forecast;

import graunt.forecast.Trial.Outcome;
import graunt.stats.Estimate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * How good forecasts were, as means over cells; NaN where no cell can tell.
 *
 * @param mape of the rates, in percent, over the cells with deaths
 * @param bias the same with its sign: positive where the forecast was too high
 * @param coverage the share of observed rates inside the 95% interval
 * @param logWidth log upper less log lower
 * @param intervalScore on log rates: the width plus 40 times any miss (Gneiting and Raftery 2007)
 */
public record Score(
    int cells, double mape, double bias, double coverage, double logWidth, double intervalScore) {
  private static final double MISS_PENALTY = 2 / 0.05;

  public static Score of(List<Outcome> outcomes) {
    List<Outcome> withDeaths = outcomes.stream().filter(o -> o.observed() > 0).toList();
    List<Outcome> bounded = outcomes.stream().filter(o -> !Double.isNaN(o.lower())).toList();
    return new Score(
        outcomes.size(),
        100 * mean(withDeaths, o -> Math.abs(o.forecast() / o.observed() - 1)),
        100 * mean(withDeaths, o -> o.forecast() / o.observed() - 1),
        mean(bounded, o -> o.lower() <= o.observed() && o.observed() <= o.upper() ? 1 : 0),
        mean(bounded, Score::width),
        mean(bounded, o -> width(o) + MISS_PENALTY * miss(o)));
  }

  /**
   * Forecast deaths over actual deaths, with the 95% interval that chance in the actual deaths
   * gives it. Unlike {@code bias} it is 1 for the true rates, however few the deaths. Rates alone
   * give the geometric mean of the ratios, and no interval.
   */
  public static Estimate forecastToActual(List<Outcome> outcomes) {
    double forecast = 0;
    double actual = 0;
    // Forecasts from several origins are scored on the same deaths.
    Map<List<Object>, Double> roots = new LinkedHashMap<>();
    for (Outcome o : outcomes) {
      double exposure = o.floor() > 0 ? 0.5 / o.floor() : 0;
      forecast += exposure * o.forecast();
      actual += exposure * o.observed();
      roots.merge(
          List.of(o.age(), o.period(), o.floor()), Math.sqrt(exposure * o.observed()), Double::sum);
    }
    if (forecast == 0) {
      double ratio = Math.exp(mean(outcomes, o -> Math.log(o.forecast() / o.observed())));
      return new Estimate(ratio, Double.NaN, 0);
    }
    double variance = roots.values().stream().mapToDouble(root -> root * root).sum();
    double ratio = forecast / actual;
    return Estimate.normal(ratio, ratio * Math.sqrt(variance) / actual);
  }

  private static double width(Outcome o) {
    return log(o, o.upper()) - log(o, o.lower());
  }

  private static double miss(Outcome o) {
    double observed = log(o, o.observed());
    return Math.max(0, log(o, o.lower()) - observed) + Math.max(0, observed - log(o, o.upper()));
  }

  private static double log(Outcome o, double rate) {
    return Math.log(Math.max(rate, o.floor()));
  }

  private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.stream().mapToDouble(value).average().orElse(Double.NaN);
  }
}
