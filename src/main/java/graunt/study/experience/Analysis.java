package graunt.study.experience;

import graunt.compute.Work;
import graunt.data.Lives;
import graunt.data.Range;
import graunt.data.Sex;
import graunt.experience.Breakdown;
import graunt.experience.Gompertz;
import graunt.experience.Investigation;
import graunt.experience.Totals;
import graunt.lifetable.Graduation;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * The experience, and the scheme's own tables.
 *
 * @param graduated for each sex, or for both together if one has few deaths
 */
record Analysis(
    Parameters asked,
    Totals all,
    List<Breakdown> breakdowns,
    List<Sex> sexes,
    List<Graduated> graduated,
    Optional<Gompertz> survival) {
  private static final int DEATHS_FOR_A_SEX = 30;

  /** Fewer deaths give no table. */
  static final int FEWEST_DEATHS = 10;

  private static final int PENSION_AGE = 65;

  /** A smooth curve through one sex's rates. */
  record Graduated(Sex sex, Investigation.ByAge observed, Graduation curve) {
    Quote rate(int x) {
      Estimate log = curve.logRates().get(x);
      return Gate.rate(Math.exp(log.value()), Math.exp(log.lower95()), Math.exp(log.upper95()));
    }
  }

  static Analysis of(Parameters asked, Work work) {
    work.step("Counting exposure");
    Investigation found = asked.investigation();
    Map<Sex, Investigation.ByAge> byAge = found.byAge();
    List<Sex> sexes = byAge.isEmpty() ? List.of(Sex.TOTAL) : List.copyOf(byAge.keySet());
    if (byAge.size() > 1
        && byAge.values().stream()
            .anyMatch(own -> Arrays.stream(own.deaths()).sum() < DEATHS_FOR_A_SEX)) {
      byAge =
          Map.of(
              Sex.TOTAL, byAge.values().stream().reduce(Investigation.ByAge::plus).orElseThrow());
    }
    boolean enough = found.all().actual() >= FEWEST_DEATHS;
    List<Graduated> graduated = new ArrayList<>();
    byAge.forEach(
        (sex, own) ->
            Graduation.of(own.deaths(), own.exposure(), OptionalDouble.empty())
                .filter(curve -> enough)
                .ifPresent(curve -> graduated.add(new Graduated(sex, own, curve))));
    return new Analysis(
        asked,
        found.all(),
        found.breakdowns(),
        sexes,
        graduated,
        enough
            ? found.survival(asked.by(), work.step("Fitting the survival model"))
            : Optional.empty());
  }

  boolean hasTable() {
    return asked.expected().isPresent();
  }

  Quote deaths() {
    return Gate.statistic(all.actual());
  }

  Quote expected() {
    return Gate.statistic(all.expected());
  }

  Quote exposure() {
    return Gate.statistic(all.exposure());
  }

  Quote percent(boolean byAmounts) {
    return (byAmounts ? all.ratioByAmounts() : all.ratio()).map(ratio -> 100 * ratio);
  }

  Quote credibility(boolean byAmounts) {
    return Gate.statistic(all.credibility(byAmounts)).restingOn(percent(byAmounts));
  }

  /** Z A/E + (1 - Z), in percent. */
  Quote percentToUse(boolean byAmounts) {
    return Gate.statistic(100 + all.credibility(byAmounts) * (percent(byAmounts).value() - 100));
  }

  /** The standard error of the level, as a fraction of it. */
  double levelError(boolean byAmounts) {
    return 1 / Math.sqrt(Math.max(1, all.effectiveDeaths(byAmounts)));
  }

  /** Whether the data rules out the percentage that credibility gives. */
  boolean credibilityLags() {
    Quote own = percent(all.hasAmounts());
    double toUse = percentToUse(all.hasAmounts()).value();
    return toUse < own.lower() || toUse > own.upper();
  }

  /** The year that the experience is centred on. */
  int middleYear() {
    return Lives.date((asked.scope().from().toEpochDay() + asked.scope().to().toEpochDay()) / 2.0)
        .getYear();
  }

  /**
   * The factors across whose levels the ratio differs beyond chance, allowing for how many were
   * tried.
   */
  List<String> unevenFactors() {
    return breakdowns.stream()
        .filter(
            by -> {
              double ratio = all.actual() / all.expected();
              List<Totals> levels =
                  by.totals().stream().filter(level -> ratio * level.expected() >= 5).toList();
              double pearson =
                  levels.stream()
                      .mapToDouble(
                          level ->
                              Math.pow(level.actual() - ratio * level.expected(), 2)
                                  / (ratio * level.expected()))
                      .sum();
              return levels.size() > 1
                  && new ChiSquaredDistribution(levels.size() - 1).cumulativeProbability(pearson)
                      > 1 - 0.05 / breakdowns.size();
            })
        .map(Breakdown::factor)
        .toList();
  }

  /** Years with no deaths, where the others suggest many. */
  List<String> silentYears() {
    return breakdowns.stream()
        .filter(by -> by.factor().equals(Investigation.YEAR))
        .limit(1)
        .flatMap(
            by ->
                IntStream.range(0, by.levels().size())
                    .filter(
                        i ->
                            by.totals().get(i).actual() == 0
                                && by.totals().get(i).exposure() * all.actual() / all.exposure()
                                    > 2 * Parameters.TELLING_DEATHS)
                    .mapToObj(by.levels()::get))
        .toList();
  }

  /** Whether some who have no exit are followed well past the file's last date. */
  boolean outrunsTheFile() {
    return asked
        .lives()
        .filter(
            lives ->
                asked.scope().to().toEpochDay() > lives.span().getMax() + Lives.DAYS_A_YEAR / 4
                    && IntStream.range(0, lives.size()).anyMatch(i -> Double.isNaN(lives.exit(i))))
        .isPresent();
  }

  /** Whether exposure from before the period is left out, or assumed for lack of entry dates. */
  boolean startsLate() {
    return asked
        .lives()
        .filter(
            lives ->
                Double.isNaN(lives.entry(0))
                    || lives.span().getMin() < asked.scope().from().toEpochDay())
        .isPresent();
  }

  Quote term(int position) {
    return survival
        .map(model -> Gate.change(List.copyOf(model.terms().values()).get(position)))
        .orElseGet(
            () ->
                Quote.withheld(
                    "There is no survival model: it needs %d deaths at a range of ages, and risk factors that do not repeat each other. Use more lives or years, or fewer factors."
                        .formatted(FEWEST_DEATHS)));
  }

  /** Per 1,000 a year at 80, for the first level of each factor. */
  Quote rateAtCentre() {
    Quote log = term(0);
    return log.isWithheld()
        ? log
        : Gate.rate(Math.exp(log.value()), Math.exp(log.lower()), Math.exp(log.upper()))
            .map(rate -> 1000 * rate);
  }

  List<String> tableNotes() {
    return asked
        .expected()
        .map(
            table ->
                table.notes(
                    sexes, new Range(asked.scope().from().getYear(), asked.scope().to().getYear())))
        .orElse(List.of());
  }

  /** Whether the data holds ages at which Gompertz's law fails. */
  boolean reachesYouth() {
    return graduated.stream().anyMatch(own -> own.observed.ages().get(0).start() < PENSION_AGE / 2);
  }
}
