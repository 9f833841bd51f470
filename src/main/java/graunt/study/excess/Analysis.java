package graunt.study.excess;

import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.excess.Excess;
import graunt.excess.Excess.Baseline;
import graunt.excess.Excess.Method;
import graunt.excess.StandardisedRate;
import graunt.excess.Tally;
import graunt.excess.Tally.Stratum;
import graunt.excess.Window;
import graunt.excess.YearsLost;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.outlook.Gate;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.stats.PoissonLimits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The excess by each method, and by the chosen one in each group and in ordinary years.
 *
 * @param standardised per 100,000 person-years; absent without ages and exposure
 */
record Analysis(
    Parameters asked,
    Tally tally,
    Window window,
    Map<Method, Excess> byMethod,
    List<Group> groups,
    Optional<Standardised> standardised,
    Attempt<Quote> yearsLost,
    List<Trial> trials) {

  private static final int MOST_TRIALS = 10;

  /** One age group, sex or area. */
  record Group(String factor, String level, Excess excess) {}

  record Standardised(Quote observed, double expected, Quote excess) {}

  /** A method on the same weeks of an ordinary year. */
  record Trial(Method method, Period first, Excess excess) {}

  static Analysis of(Parameters asked, Work work) {
    Tally tally = asked.tally();
    Window window = asked.window();
    work.step("Fitting the baselines");
    Map<Method, Baseline> fits = new EnumMap<>(Method.class);
    Map<Method, Excess> byMethod = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      byMethod.put(
          method,
          fits.computeIfAbsent(method, m -> Baseline.fit(m, tally, window, work.part(0.1)))
              .of(stratum -> 1));
    }
    Baseline chosen = Objects.requireNonNull(fits.get(asked.method()));
    List<Group> groups = new ArrayList<>();
    groups.addAll(groups("age", tally, chosen, stratum -> stratum.age().toString()));
    groups.addAll(groups("sex", tally, chosen, stratum -> stratum.sex().id()));
    groups.addAll(groups("area", tally, chosen, stratum -> stratum.area().code()));
    return new Analysis(
        asked,
        tally,
        window,
        byMethod,
        groups,
        standardised(tally, window, chosen),
        Attempt.of(() -> yearsLost(asked, tally, window, chosen)),
        trials(asked, tally, window, work.part(0.7).step("Trying the methods on ordinary years")));
  }

  private static List<Group> groups(
      String factor, Tally tally, Baseline fit, Function<Stratum, String> level) {
    List<String> levels = tally.strata().stream().map(level).distinct().toList();
    return levels.stream()
        .filter(any -> levels.size() > 1)
        .map(
            one ->
                new Group(factor, one, fit.of(stratum -> level.apply(stratum).equals(one) ? 1 : 0)))
        .toList();
  }

  private static Optional<Standardised> standardised(Tally tally, Window window, Baseline fit) {
    return StandardisedRate.of(tally, window)
        .map(
            rate -> {
              Excess excess = fit.of(rate::weight);
              PoissonLimits limits = rate.limits();
              return new Standardised(
                  Gate.statistic(excess.observedInAll(), limits.lower(), limits.upper()),
                  excess.expectedInAll(),
                  excess(excess));
            });
  }

  private static Quote yearsLost(Parameters asked, Tally tally, Window window, Baseline fit) {
    List<Stratum> strata = tally.strata();
    if (strata.get(0).age().equals(AgeGroup.ALL)) {
      throw new InputException("Years of life lost need deaths by age.");
    }
    if (asked.lifeTable().isEmpty() && !strata.stream().allMatch(window::isExposed)) {
      throw new InputException(
          "Years of life lost need a life table. Choose one, or add the population to this data.");
    }
    int year = tally.year(window.periods()[0]);
    Map<Sex, LifeTable> tables = new EnumMap<>(Sex.class);
    for (Stratum stratum : strata) {
      LifeTable table =
          tables.computeIfAbsent(
              stratum.sex(),
              sex ->
                  asked
                      .lifeTable()
                      .map(source -> givenTable(source.data(), sex, asked, year))
                      .orElseGet(() -> YearsLost.ownTable(tally, window, sex)));
      if (!table.plan().isOpenEnded() || table.start(0) > stratum.age().start()) {
        throw new InputException(
            "Years of life lost need a life table from the youngest age to the end of life. Choose one.");
      }
    }
    Quote[] bases =
        tables.values().stream()
            .map(t -> Gate.expectancy(t, t.start(0), year, Double.NaN, Double.NaN))
            .toArray(Quote[]::new);
    return excess(
            fit.of(
                stratum ->
                    YearsLost.perDeath(
                        Objects.requireNonNull(tables.get(stratum.sex())), stratum.age())))
        .restingOn(bases);
  }

  /** Of the last year before the period, or else of the table's first. */
  private static LifeTable givenTable(Mortality data, Sex sex, Parameters asked, int year) {
    Area own = asked.population().selection().area();
    Selection who =
        Selection.ALL
            .withSex(data.sexes().size() == 1 ? data.sexes().get(0) : sex)
            .withAreas(data.areas().stream().filter(own::matches).limit(1).toList());
    Surface rates = CalendarYears.of(data.surface(who));
    int t =
        (int)
            Math.max(
                0, rates.periods().stream().filter(period -> period.lastYear() < year).count() - 1);
    return Observed.table(rates, t, LifeTablePlan.standard(rates.ages(), sex));
  }

  /** The nearest years before; where those are too few, the years after as well. */
  private static List<Trial> trials(Parameters asked, Tally tally, Window window, Work work) {
    int years = (int) Math.round(window.baselineYears(tally));
    List<Window> ordinary =
        IntStream.concat(
                IntStream.rangeClosed(1, 3 * MOST_TRIALS).map(k -> -k),
                IntStream.rangeClosed(1, asked.isCount() ? 0 : 3 * MOST_TRIALS))
            .mapToObj(shift -> window.shifted(tally, shift))
            .filter(
                periods ->
                    periods.length > 0
                        && IntStream.of(periods)
                            .noneMatch(t -> asked.leftOut().contains(tally.year(t))))
            .map(periods -> Window.before(tally, periods, years, asked.leftOut()))
            .filter(
                other ->
                    other.hasEnoughYears(tally)
                        && other.gaps(tally).isEmpty()
                        && !other.draws(window))
            .limit(MOST_TRIALS)
            .sorted(Comparator.comparingInt(other -> other.periods()[0]))
            .toList();
    List<Trial> trials = new ArrayList<>();
    for (Method method : Method.values()) {
      for (Window other : ordinary) {
        Baseline fit = Baseline.fit(method, tally, other, work.part(1.0 / ordinary.size()));
        trials.add(
            new Trial(method, tally.periods().get(other.periods()[0]), fit.of(stratum -> 1)));
      }
    }
    return trials;
  }

  Excess chosen() {
    return by(asked.method());
  }

  Excess by(Method method) {
    return Objects.requireNonNull(byMethod.get(method));
  }

  /** A straight line, carried far enough, expects fewer deaths than none. */
  static Quote excess(Excess excess) {
    return excess.expectedInAll() > 0
        ? Gate.change(excess.total())
        : Quote.withheld(
            "The excess is withheld: this baseline expects no deaths. Use other years or another method.");
  }

  static Quote percent(Excess excess) {
    return excess(excess).map(deaths -> 100 * deaths / excess.expectedInAll());
  }

  Quote observed() {
    return Gate.statistic(chosen().observedInAll());
  }

  Quote expected() {
    return Gate.statistic(chosen().expectedInAll()).restingOn(excess(chosen()));
  }

  List<Trial> trialsOf(Method method) {
    return trials.stream().filter(trial -> trial.method == method).toList();
  }

  long held(Method method) {
    return trialsOf(method).stream().filter(trial -> trial.excess.isOrdinary()).count();
  }

  /** The window's last periods, if they look short of deaths. */
  List<Period> late() {
    List<Period> periods = periods();
    return periods.subList(periods.size() - chosen().late(tally, window), periods.size());
  }

  List<Period> periods() {
    return IntStream.of(window.periods()).mapToObj(tally.periods()::get).toList();
  }

  LocalDate lastDay() {
    List<Period> periods = periods();
    return periods.get(periods.size() - 1).end().minusDays(1);
  }

  List<Integer> baselineYears() {
    return IntStream.of(window.baseline()).map(tally::year).distinct().boxed().toList();
  }

  /** From the end of the baseline to the end of the period. */
  int yearsCarried() {
    return tally.year(window.periods()[window.periods().length - 1])
        - Collections.max(baselineYears());
  }

  boolean isExposed() {
    return tally.strata().stream().allMatch(window::isExposed);
  }
}
