package graunt.study.lifetable;

import graunt.data.Period;
import graunt.data.Surface;
import graunt.lifetable.AgeAtDeath;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.SamplingError;
import graunt.lifetable.Smoothed;
import graunt.outlook.Gate;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.study.form.Population;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The life table of one population in period t of its surface.
 *
 * @param error present where the deaths behind every rate are known
 */
record PeriodTable(
    Population population,
    Surface surface,
    int t,
    LifeTable table,
    Optional<SamplingError> error,
    Optional<Smoothed> smoothed) {
  static final int PENSION_AGE = 65;

  static PeriodTable of(Population population, Surface surface, int t, LifeTablePlan plan) {
    LifeTable table = Observed.table(surface, t, plan);
    double[] m = surface.ratesIn(t);
    double[] deaths = IntStream.range(0, m.length).mapToDouble(x -> surface.deaths(x, t)).toArray();
    boolean known =
        IntStream.range(0, m.length).noneMatch(x -> m[x] > 0 && !surface.isCounted(x, t));
    return new PeriodTable(
        population,
        surface,
        t,
        table,
        known ? Optional.of(new SamplingError(table.plan(), m, deaths)) : Optional.empty(),
        Optional.empty());
  }

  /** On graduated rates. */
  static PeriodTable of(
      Population population,
      Surface surface,
      int t,
      Smoothed smoothed,
      Function<Surface, LifeTablePlan> plan) {
    PeriodTable own = of(population, smoothed.surface(), 0, plan.apply(smoothed.surface()));
    return new PeriodTable(population, surface, t, own.table, own.error, Optional.of(smoothed));
  }

  Period period() {
    return surface.periods().get(t);
  }

  /** "Denmark, males, 2012". */
  String name() {
    return population.name() + ", " + period();
  }

  Quote expectancy(int x) {
    return Gate.expectancy(
        table,
        table.start(x),
        period().year(),
        error.map(e -> e.lower95(x)).orElse(Double.NaN),
        error.map(e -> e.upper95(x)).orElse(Double.NaN));
  }

  double standardError(int x) {
    return error.map(e -> e.standardError(x)).orElse(Double.NaN);
  }

  Optional<Quote> atPensionAge() {
    return table.plan().hasRowAt(PENSION_AGE)
        ? Optional.of(expectancy(table.rowAt(PENSION_AGE)))
        : Optional.empty();
  }

  /** The years lived within the data's own rows, which need no closure. */
  Quote yearsWithinData() {
    int past = Math.min(table.plan().ownRows(), table.size() - 1);
    return Gate.statistic(
        (table.personYearsAbove(0) - table.personYearsAbove(past)) / LifeTable.RADIX);
  }

  /** The age by which this share has died; empty if that lies outside the table. */
  Optional<Quote> ageAtDeath(double share) {
    return quoted(new AgeAtDeath(table).quantile(share));
  }

  Optional<Quote> modalAge() {
    return quoted(new AgeAtDeath(table).mode());
  }

  Optional<Quote> interquartileRange() {
    return ageAtDeath(0.75)
        .flatMap(upper -> ageAtDeath(0.25).map(lower -> upper.map(age -> age - lower.value())));
  }

  private Optional<Quote> quoted(OptionalDouble age) {
    return age.stream().mapToObj(at -> Gate.statistic(at).restingOn(expectancy(0))).findFirst();
  }

  /** Whether row x carries the data's own rate, and not one supplied by the closure or a rule. */
  boolean isObserved(int x) {
    return x < table.plan().ownRows()
        && smoothed.map(own -> own.surface().rate(x, 0)).orElseGet(() -> surface.rate(x, t))
            == table.m(x);
  }
}
