package graunt.outlook;

import graunt.compute.Checkpoint;
import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Bootstrap;
import graunt.forecast.Fan;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.ModelForecast;
import graunt.forecast.Path;
import graunt.forecast.Plausibility;
import graunt.forecast.Resumed;
import graunt.forecast.Revision;
import graunt.forecast.Shocks;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.RateSurface;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A forecast of a {@link History}, with all that is known against it. It runs from the end of the
 * data, at all observed ages, whatever years and ages the trend was taken from.
 */
@Internal
public final class Outlook {
  /** A log rate may move this far from its recent level, plus so much a year. */
  private static final double MOST_JUMP = 1.5;

  private static final double MOST_DRIFT = 0.08;
  private static final int RECENT_YEARS = 5;
  private static final int RECENT_DEATHS = 10;

  /** Any way to forecast that is not a {@link Forecaster}. */
  @FunctionalInterface
  public interface Projector {
    /** From the end of the surface, at its ages, for so many years. */
    Forecast project(Surface trend, int horizon);
  }

  private final History history;
  private final Projector centre;
  private final @Nullable Function<Forecast, Revision> revise;
  private final Resumed forecast;
  private final Path central;
  private final List<String> faults;
  private final List<String> doubts;
  private final Optional<String> refusal;
  private final double[] recent;

  private Outlook(
      History history,
      Forecast trend,
      List<String> faults,
      Projector centre,
      @Nullable Function<Forecast, Revision> revise) {
    Checkpoint.pass();
    this.revise = revise;
    this.centre = centre;
    this.history = history;
    forecast = resume(history, trend);
    central = forecast.central();
    this.faults = faults;
    doubts = new ArrayList<>(history.doubts());
    if (!faults.isEmpty()) {
      doubts.add(
          "The forecast looks implausible, so check it against another model. "
              + String.join(" ", faults));
    }
    refusal = history.refusal();
    recent = IntStream.range(0, forecast.ages().size()).mapToDouble(this::recentRate).toArray();
  }

  /**
   * @throws InputException if the forecaster fails, or its fit does not converge
   */
  public static Outlook of(
      History history, Forecaster forecaster, int clip, ForecastSettings settings, Work work) {
    return of(history, forecaster, clip, settings, settings.horizon(), work);
  }

  /**
   * @param years those of the horizon that matter, by which its long run is judged
   */
  public static Outlook of(
      History history,
      Forecaster forecaster,
      int clip,
      ForecastSettings settings,
      int years,
      Work work) {
    History enough = history.leaving(forecaster.periodsNeeded(settings));
    Cells cells = Cells.of(enough.trend(), clip);
    ForecastSettings longer = settings.withHorizon(settings.horizon() + enough.gap());
    Forecast trend = forecaster.trustedForecast(cells, longer, work);
    List<String> faults = faults(enough, trend, years, forecaster.followsOwnTrend());
    if (years > LongRun.YEARS) {
      Period when = trend.periods().get(trend.stepOf(enough.last().lastYear() + years));
      history
          .otherSex()
          .flatMap(other -> crossing(enough, trend, other, forecaster, clip, settings, when))
          .ifPresent(faults::add);
    }
    return new Outlook(
        forecaster instanceof Relative relative
            ? enough.borrowingFrom(relative.source(enough.trend()).trend())
            : enough,
        trend,
        faults,
        (same, horizon) -> forecaster.centralForecast(cells, settings.withHorizon(horizon)),
        forecast -> new Revision(forecaster, cells, longer, forecast));
  }

  public static Outlook of(History history, int horizon, Projector projector) {
    Forecast trend = projector.project(history.trend(), horizon + history.gap());
    return new Outlook(history, trend, faults(history, trend, horizon, true), projector, null);
  }

  private static List<String> faults(History history, Forecast trend, int years, boolean ownTrend) {
    List<String> faults = new ArrayList<>(Plausibility.faults(history.trend(), trend, ownTrend));
    if (years > LongRun.YEARS) {
      int step =
          Math.min(trend.stepOf(history.last().lastYear() + years), trend.periods().size() - 1);
      LongRun.expectancy(history.trend(), trend, step).ifPresent(faults::add);
    }
    return faults;
  }

  private static Optional<String> crossing(
      History own,
      Forecast trend,
      History other,
      Forecaster forecaster,
      int clip,
      ForecastSettings settings,
      Period when) {
    int horizon = when.lastYear() - other.last().lastYear() + other.gap();
    return Attempt.of(
            () ->
                forecaster
                    .forOtherSex()
                    .centralForecast(Cells.of(other.trend(), clip), settings.withHorizon(horizon)))
        .result()
        .flatMap(theirs -> LongRun.crossing(own.trend(), trend, other.trend(), theirs, when));
  }

  /** The same central forecast to another horizon, as a cohort's life table needs. */
  public Outlook centralTo(int horizon) {
    return new Outlook(
        history, centre.project(history.trend(), horizon + history.gap()), faults, centre, null);
  }

  /** What one more period of data may do to the outlook of a {@link Forecaster}. */
  public Revision revision() {
    return Objects.requireNonNull(revise, "A projector cannot be revised").apply(forecast);
  }

  /** Passes over the years up to the end of the data, fades the excess, and graduates old ages. */
  static Resumed resume(History history, Forecast trend) {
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
      double[] all = SparseAges.graduate(rates, ages);
      for (int x = fitted; x < all.length; x++) {
        shifts[h][x] =
            central.link().predictor(all[x]) - central.predictor(fitted - 1, h + skipped);
      }
    }
    return new Resumed(trend, ages, skipped, shifts);
  }

  /** The mean of the trend's last years; NaN where few died or the age is graduated. */
  private double recentRate(int x) {
    Surface trend = history.trend();
    double[] times = trend.times();
    double sum = 0;
    double deaths = 0;
    int count = 0;
    for (int t = 0; t < times.length && x < trend.ages().size(); t++) {
      if (times[t] > times[times.length - 1] - RECENT_YEARS && trend.rate(x, t) >= 0) {
        sum += trend.rate(x, t);
        deaths += trend.isCounted(x, t) ? trend.deaths(x, t) : RECENT_DEATHS;
        count++;
      }
    }
    return deaths >= RECENT_DEATHS && sum > 0 ? sum / count : Double.NaN;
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

  /** The fitted model's own forecast, from the end of the trend, if there is a model behind it. */
  public Optional<ModelForecast> model() {
    return forecast.trend() instanceof ModelForecast model ? Optional.of(model) : Optional.empty();
  }

  /** The same bootstrap of the fit to all years: this forecast's own, unless it skips shocks. */
  public Bootstrap bootstrapOf(Fit all, Work work) {
    return model()
        .map(model -> history.skipsShocks() ? model.bootstrapOf(all, work) : model.bootstrap())
        .orElse(Bootstrap.NONE);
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

  /** The same with an interval from the rate over a factor to the rate times it. */
  public Quote rate(int x, int step, double factor) {
    double rate = central.rate(x, step);
    return rate(x, step, rate / factor, rate * factor);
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

  /** The central rates of each year, closed by the plan: for {@code plan.forClosedRates()}. */
  public RateSurface closedRates(LifeTablePlan plan) {
    double[][] rates = new double[periods().size()][];
    Arrays.setAll(rates, h -> plan.close(central.rates(h, forecast.ages().size())));
    int first = periods().get(0).year();
    int length = periods().get(0).lastYear() - first + 1;
    return (x, year) -> rates[(year - first) / length][x];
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
