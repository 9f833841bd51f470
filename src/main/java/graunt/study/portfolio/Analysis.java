package graunt.study.portfolio;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.SolvencyStress;
import graunt.lifetable.StandardTable;
import graunt.model.Attempt;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Quote;
import graunt.outlook.ShockRule;
import graunt.portfolio.Basis;
import graunt.portfolio.Membership;
import graunt.portfolio.Pensions;
import graunt.portfolio.Simulation;
import graunt.portfolio.Terms;
import graunt.portfolio.Trend;
import graunt.valuation.OneYear;
import graunt.valuation.Sample;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/**
 * The value of the pensions, and its risks.
 *
 * @param trend the forecast behind the risk of the trend, or why there is none
 * @param value of the pensions on the basis, before the gate
 * @param standing what every figure in money rests on
 * @param simulation empty if the value is withheld
 */
record Analysis(
    Parameters asked,
    Membership members,
    Attempt<Trend> trend,
    Basis basis,
    Pensions pensions,
    double value,
    Quote standing,
    double levelError,
    Optional<Simulation> simulation) {
  private static final int FEWEST_DEATHS = 10;
  private static final int PENSION_AGE = 65;
  private static final int NEARLY_ALL_DEAD = 105;

  static Analysis of(Parameters asked, Work work) {
    Membership members = asked.membership();
    Map<Sex, NavigableSet<Integer>> ages = members.ages(asked.terms());
    int firstYear = asked.date().plusMonths(6).getYear();
    int youngest = ages.values().stream().mapToInt(NavigableSet::first).min().orElseThrow();
    boolean modelled = asked.reference().isChosen();
    Attempt<Trend> trend =
        Attempt.of(
                () ->
                    asked
                        .reference()
                        .trend(
                            ages.keySet(),
                            firstYear + NEARLY_ALL_DEAD - youngest,
                            work.part(0.1).step("Forecasting")))
            .then(Analysis::unlessRefused);
    Basis basis =
        trend.result().filter(known -> modelled).map(asked::basis).orElseGet(asked::statedBasis);
    Quote standing =
        !modelled
            ? Gate.statistic(0)
            : trend
                .result()
                .map(
                    known ->
                        known
                            .judge(Gate.statistic(0))
                            .restingOn(expectancies(asked, members, basis)))
                .orElseGet(() -> Quote.withheld("The model gives no forecast. " + trend.reason()));
    Pensions pensions = new Pensions(members, asked.terms());
    double levelError = asked.levelError().orElseGet(() -> ownError(asked.source().data()));
    Simulation.Risks risks =
        new Simulation.Risks(
            trend.result(),
            firstYear,
            levelError,
            asked.paths(),
            asked.reference().settings().seed());
    return new Analysis(
        asked,
        members,
        trend,
        basis,
        pensions,
        pensions.value(basis),
        standing,
        levelError,
        standing.isWithheld()
            ? Optional.empty()
            : Optional.of(Simulation.of(pensions, basis, risks, work.part(0.9))));
  }

  private static Trend unlessRefused(Trend trend) {
    Quote any = trend.judge(Gate.statistic(0));
    if (any.isWithheld()) {
      throw new InputException(any.whyWithheld());
    }
    return trend;
  }

  /** √(Σ w²) / Σ w over the file's deaths: what they could say of the level. 0 if they are few. */
  private static double ownError(Lives lives) {
    double[] amounts =
        IntStream.range(0, lives.size())
            .filter(lives::died)
            .mapToDouble(i -> lives.get(Lives.Field.AMOUNT, i))
            .filter(amount -> amount > 0)
            .toArray();
    return amounts.length < FEWEST_DEATHS
        ? 0
        : MathArrays.safeNorm(amounts) / Arrays.stream(amounts).sum();
  }

  /** Of each sex's cohort nearest to 65, to see that the basis is one that people could have. */
  private static Quote[] expectancies(Parameters asked, Membership members, Basis basis) {
    return members.ages(asked.terms()).entrySet().stream()
        .map(
            own -> {
              int age =
                  Collections.min(
                      own.getValue(),
                      Comparator.comparingInt(start -> Math.abs(start - PENSION_AGE)));
              return Gate.expectancy(
                  age,
                  Gate.cohortYear(age, asked.date().getYear()),
                  basis.expectancy(own.getKey(), age),
                  Double.NaN,
                  Double.NaN);
            })
        .toArray(Quote[]::new);
  }

  boolean isSuperhuman() {
    return Stream.of(expectancies(asked, members, basis)).anyMatch(Quote::isWithheld);
  }

  Quote quote(double figure) {
    return standing.isWithheld() ? standing : Gate.statistic(figure).restingOn(standing);
  }

  /** Its interval is that of the cost over the simulated futures. */
  Quote best() {
    return simulation
        .map(
            all ->
                Gate.statistic(value, all.runOff().quantile(0.025), all.runOff().quantile(0.975))
                    .restingOn(standing))
        .orElse(standing);
  }

  Quote stressed() {
    return quote(pensions.value(basis.times(SolvencyStress.LONGEVITY.factor())));
  }

  /** The 99.5% quantile. Its interval is the simulation's own error. */
  Quote solvent(Function<Simulation, Sample> which) {
    return simulation
        .map(which)
        .map(
            sample ->
                Gate.statistic(
                        sample.solvencyValue(), sample.solvencyEdge(-1), sample.solvencyEdge(1))
                    .restingOn(standing))
        .orElse(standing);
  }

  Quote oneYear() {
    return simulation
        .map(Simulation::oneYear)
        .filter(year -> year.values().isEmpty())
        .flatMap(OneYear::trouble)
        .map(Quote::withheld)
        .orElseGet(() -> solvent(all -> new Sample(all.oneYear().values(), 0)));
  }

  Quote capital(Quote held) {
    return held.map(money -> money - value);
  }

  Quote percent(Quote held) {
    return held.map(money -> 100 * (money / value - 1));
  }

  /** The value to hold for each risk alone. */
  Map<String, Quote> risks() {
    Map<String, Quote> risks = new LinkedHashMap<>();
    risks.put(
        "trend",
        trend.result().isPresent()
            ? solvent(Simulation::trend)
            : Quote.withheld(
                "The simulated capital leaves out the trend, which is the main risk of a large scheme. "
                    + trend.reason()));
    risks.put(
        "level",
        levelError > 0
            ? solvent(Simulation::level)
            : Quote.withheld(
                "The simulated capital takes the percentage of the table as certain. Give the error of the level, or carry it over from an experience report."));
    risks.put("luck", solvent(Simulation::luck));
    return risks;
  }

  /** The value after each change alone. */
  Map<String, Quote> sensitivities() {
    Terms terms = asked.terms();
    Map<String, Quote> values = new LinkedHashMap<>();
    for (int sign : new int[] {1, -1}) {
      String side = sign > 0 ? " higher" : " lower";
      values.put(
          "Interest 1 point" + side,
          quote(
              new Pensions(members, terms.withCurve(asked.pension().curve(0.01 * sign)))
                  .value(basis)));
      values.put(
          "Escalation 1 point" + side,
          quote(
              new Pensions(members, terms.withEscalation(terms.escalation() + 0.01 * sign))
                  .value(basis)));
      values.put("Every q 10%" + side, quote(pensions.value(basis.times(1 + 0.1 * sign))));
      values.put(
          "Future improvement half a point" + side,
          quote(pensions.value(basis.times((sex, age, k) -> Math.pow(1 - 0.005 * sign, k)))));
    }
    return values;
  }

  /** In percent. */
  Quote errorOfLevel() {
    return Gate.statistic(100 * levelError);
  }

  Quote duration() {
    return quote(pensions.duration(basis));
  }

  Quote amount() {
    return Gate.statistic(members.amount());
  }

  Quote percentOfTable() {
    return Gate.statistic(asked.percent());
  }

  Quote improvement() {
    return Gate.statistic(100 * asked.improvement());
  }

  Sex firstSex() {
    return members.cohorts().get(0).sex();
  }

  /** Up to the last year with a billionth of the yearly pensions. */
  double[] cashFlows() {
    double[] flows = pensions.cashFlows(basis);
    int years =
        IntStream.range(0, flows.length)
                .filter(k -> flows[k] > 1e-9 * members.amount())
                .max()
                .orElse(0)
            + 1;
    return Arrays.copyOf(flows, standing.isWithheld() ? 0 : years);
  }

  /** Whether the table's last year is a shock, whose deaths every later year would then keep. */
  boolean startsFromShock() {
    StandardTable table = asked.table().table();
    return !table.holdsForAllYears(firstSex())
        && Attempt.of(() -> History.of(table.surface(firstSex()), List.of(), ShockRule.AUTO))
            .result()
            .filter(history -> history.shockYears().contains(history.last().year()))
            .isPresent();
  }

  /**
   * Whether the table's last year has so few deaths that its level is off by 3% or more by chance.
   */
  boolean startsFromNoise() {
    Surface table = asked.table().table().surface(firstSex());
    return table.hasCounts()
        && IntStream.range(0, table.ages().size())
                .mapToDouble(x -> table.deaths(x, table.periods().size() - 1))
                .filter(Double::isFinite)
                .sum()
            < 1000;
  }

  /** The day after which the file knows of no death, if the valuation is over a year later. */
  Optional<LocalDate> staleSince() {
    Lives lives = asked.source().data();
    return lives.has(Lives.Field.EXIT)
            && asked.date().toEpochDay() > lives.span().getMax() + Lives.DAYS_A_YEAR
        ? Optional.of(Lives.date(lives.span().getMax()))
        : Optional.empty();
  }
}
