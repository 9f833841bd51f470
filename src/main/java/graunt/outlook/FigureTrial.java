package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.Fan;
import graunt.forecast.Forecast;
import graunt.forecast.Path;
import graunt.forecast.Trial;
import graunt.lifetable.Closure;
import graunt.lifetable.Contract;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.lifetable.Valuation;
import graunt.lifetable.YieldCurve;
import graunt.model.Attempt;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A past forecast of what users quote, set against what then happened: period life expectancy and a
 * life annuity, over the fitted ages alone. Intervals hold the Poisson noise of the later deaths.
 *
 * @param ahead years after the origin
 */
@Internal
public record FigureTrial(
    Kind kind, int ahead, double forecast, double lower, double upper, double observed) {
  public static final double INTEREST = 0.03;

  /** Each costs a life table a year. */
  private static final int MOST_PATHS = 400;

  /** The annuity pays 1 a year in advance. */
  public enum Kind {
    EXPECTANCY,
    ANNUITY
  }

  /** Nothing is assumed of ages past the data. */
  public static LifeTablePlan plan(List<AgeGroup> ages) {
    boolean open = ages.get(ages.size() - 1).isOpen();
    return LifeTablePlan.of(
        ages, Sex.TOTAL, Separation.STANDARD, open ? Closure.OPEN : Closure.TRUNCATE);
  }

  /** None for the years whose rates give no life table. */
  static List<FigureTrial> of(Forecast forecast, Surface later, int paths, Seed seed, Work work) {
    List<Path> futures = forecast.paths(Math.min(paths, MOST_PATHS), work.nested());
    return work
        .map(
            paths == 0 ? 0 : forecast.periods().size(),
            step -> Attempt.of(() -> at(forecast, futures, later, step, seed.branch(step))))
        .stream()
        .flatMap(attempt -> attempt.result().orElse(List.of()).stream())
        .toList();
  }

  private static List<FigureTrial> at(
      Forecast forecast, List<Path> paths, Surface later, int step, Seed seed) {
    Period period = forecast.periods().get(step);
    int t = later.periods().indexOf(period);
    if (t < 0) {
      return List.of();
    }
    LifeTablePlan plan = plan(later.ages());
    int age = Expectancies.mainAge(plan);
    Valuation annuity = new Valuation(Contract.LIFE_ANNUITY_DUE, YieldCurve.flat(INTEREST));
    Function<double[], double[]> figures =
        rates -> {
          LifeTable table = plan.table(rates);
          return new double[] {table.expectancyAt(age), annuity.of(table.lifetime(age))};
        };
    double[] observed = figures.apply(later.ratesIn(t));
    double[] central = figures.apply(forecast.central().rates(step, later.ages().size()));
    List<double[]> drawn =
        Trial.observable(paths, step, later, t, seed).stream().map(figures).toList();
    Fan fan = Fan.of(drawn, Kind.values().length, (values, i) -> values[i], Work.serial());
    int ahead = period.lastYear() - forecast.periods().get(0).year() + 1;
    return IntStream.range(0, central.length)
        .mapToObj(
            i ->
                new FigureTrial(
                    Kind.values()[i],
                    ahead,
                    central[i],
                    fan.lower(95)[i],
                    fan.upper(95)[i],
                    observed[i]))
        .toList();
  }

  /**
   * Means over some trials of one kind.
   *
   * @param bias forecast less observed
   * @param coverage the share inside the 95% interval
   */
  public record Skill(int cases, double bias, double absoluteError, double coverage) {
    public static Skill of(List<FigureTrial> trials) {
      return new Skill(
          trials.size(),
          mean(trials, t -> t.forecast - t.observed),
          mean(trials, t -> Math.abs(t.forecast - t.observed)),
          mean(trials, t -> t.lower <= t.observed && t.observed <= t.upper ? 1 : 0));
    }

    private static double mean(List<FigureTrial> trials, ToDoubleFunction<FigureTrial> value) {
      return trials.stream().mapToDouble(value).average().orElse(Double.NaN);
    }
  }
}
