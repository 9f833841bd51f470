package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Fan;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.Path;
import graunt.forecast.Plausibility;
import graunt.forecast.Resumed;
import graunt.forecast.Shocks;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A forecast of a {@link History}, with all that is known against it. It runs from the end of the
 * data, at all observed ages, whatever years and ages the trend was taken from.
 */
@Internal
public final class Outlook {
  /** A log rate may move this far from its recent level, plus so much a year. */
  private static final double MOST_JUMP = 1.5;

  private static final double MOST_DRIFT = 0.08;
  private static final int RECENT_PERIODS = 5;

  /** Any way to forecast that is not a {@link Forecaster}. */
  @FunctionalInterface
  public interface Projector {
    /** From the end of the surface, at its ages, for so many years. */
    Forecast project(Surface trend, int horizon);
  }

  private final History history;
  private final Resumed forecast;
  private final Path central;
  private final List<String> faults;
  private final List<String> doubts;
  private final Optional<String> refusal;
  private final double[] recent;

  private Outlook(History history, Forecast trend) {
    this.history = history;
    forecast = resume(history, trend);
    central = forecast.central();
    faults = Plausibility.faults(history.trend(), trend);
    doubts = new ArrayList<>(history.doubts());
    if (!faults.isEmpty()) {
      doubts.add(
          "The forecast looks implausible, so check it against another model. "
              + String.join(" ", faults));
    }
    refusal = Support.refusal(history.trend());
    recent = IntStream.range(0, forecast.ages().size()).mapToDouble(this::recentRate).toArray();
  }

  /**
   * @throws InputException if the forecaster fails, or its fit does not converge
   */
  public static Outlook of(
      History history, Forecaster forecaster, int clip, ForecastSettings settings, Work work) {
    return of(
        history.leaving(forecaster.periodsNeeded(settings)),
        settings.horizon(),
        (trend, years) ->
            forecaster.trustedForecast(Cells.of(trend, clip), settings.withHorizon(years), work));
  }

  public static Outlook of(History history, int horizon, Projector projector) {
    return new Outlook(history, projector.project(history.trend(), horizon + history.gap()));
  }

  /** Passes over the years up to the end of the data, fades the excess, and graduates old ages. */
  private static Resumed resume(History history, Forecast trend) {
    List<AgeGroup> ages = history.observed().ages();
    int fitted = trend.ages().size();
    int skipped = Math.max(0, trend.stepOf(history.last().lastYear() + 1));
    Path central = trend.central();
    double[] excess =
        history.endsInShock() && skipped > 0
            ? Shocks.excess(history.fitted(), central, skipped - 1)
            : new double[fitted];
    List<Period> periods = trend.periods().subList(skipped, trend.periods().size());
    double[][] shifts = new double[periods.size()][ages.size()];
    for (int h = 0; h < shifts.length; h++) {
      double left =
          Math.pow(0.5, (periods.get(h).time() - history.last().time()) / history.halfLife());
      double[] rates = new double[fitted];
      for (int x = 0; x < fitted; x++) {
        shifts[h][x] = left * excess[x];
        rates[x] = central.link().rate(central.predictor(x, h + skipped) + shifts[h][x]);
      }
      double[] all = fitted < ages.size() ? SparseAges.graduate(rates, ages) : rates;
      for (int x = fitted; x < all.length; x++) {
        shifts[h][x] =
            central.link().predictor(all[x]) - central.predictor(fitted - 1, h + skipped);
      }
    }
    return new Resumed(trend, ages, skipped, shifts);
  }

  /** The mean of the trend's last years; NaN where nobody died or the age is graduated. */
  private double recentRate(int x) {
    Surface trend = history.trend();
    int periods = trend.periods().size();
    double mean =
        IntStream.range(Math.max(0, periods - RECENT_PERIODS), periods)
            .mapToDouble(t -> x < trend.ages().size() ? trend.rate(x, t) : Double.NaN)
            .filter(rate -> rate >= 0)
            .average()
            .orElse(0);
    return mean > 0 ? mean : Double.NaN;
  }

  public History history() {
    return history;
  }

  /** For paths and fans. Its figures are quoted only through the methods here. */
  public Resumed forecast() {
    return forecast;
  }

  public List<Period> periods() {
    return forecast.periods();
  }

  public int lastStep() {
    return periods().size() - 1;
  }

  /** What is implausible in this model's forecast. */
  public List<String> faults() {
    return faults;
  }

  /** Any figure that comes from this forecast, with the doubts about the forecast added. */
  public Quote judge(Quote figure) {
    return refusal.map(Quote::withheld).orElseGet(() -> figure.doubted(doubts));
  }

  /** The central rate of an age group in a step, with its 95% interval or NaN. */
  public Quote rate(int x, int step, double lower, double upper) {
    double rate = central.rate(x, step);
    double ahead = periods().get(step).time() - history.last().time() + history.gap();
    return judge(
        Math.abs(Math.log(rate / recent[x])) > MOST_JUMP + MOST_DRIFT * ahead
            ? Gate.impossible("The death rate")
            : Gate.rate(rate, lower, upper));
  }

  public Course rates(int x, Fan fan) {
    double[] lower = fan.lower(95);
    double[] upper = fan.upper(95);
    return Course.of(periods(), step -> rate(x, step, lower[step], upper[step]));
  }

  /** The central period table of a step, by a plan for the observed ages. */
  public LifeTable table(LifeTablePlan plan, int step) {
    return plan.table(central.rates(step, forecast.ages().size()));
  }

  /** Period life expectancy in a step, with its 95% interval or NaN. */
  public Quote expectancy(LifeTablePlan plan, int age, int step, double lower, double upper) {
    try {
      return expectancy(table(plan, step), age, periods().get(step).year(), lower, upper);
    } catch (InputException e) {
      return Quote.withheld(e.getMessage());
    }
  }

  public Course expectancies(LifeTablePlan plan, int age, Fan fan) {
    double[] lower = fan.lower(95);
    double[] upper = fan.upper(95);
    return Course.of(periods(), step -> expectancy(plan, age, step, lower[step], upper[step]));
  }

  /** The same for any table of this forecast, as in {@link Gate#expectancy}. */
  public Quote expectancy(LifeTable table, int age, int year, double lower, double upper) {
    return judge(Gate.expectancy(table, age, year, lower, upper));
  }
}
