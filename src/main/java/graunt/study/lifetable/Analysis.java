package graunt.study.lifetable;

import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.lifetable.Arriaga;
import graunt.lifetable.Arriaga.Contribution;
import graunt.lifetable.LifeTable;
import graunt.lifetable.law.Experience;
import graunt.lifetable.law.Law;
import graunt.lifetable.law.LawFit;
import graunt.model.Attempt;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * The numbers of the life-table study.
 *
 * @param years a table for each period that has the rates for one
 * @param laws best first
 */
record Analysis(
    PeriodTable chosen,
    List<PeriodTable> years,
    Optional<Difference> difference,
    Experience experience,
    List<LawFit> laws) {

  /** Below this Chiang's intervals are too narrow (Eayres and Williams 2004). */
  private static final int SMALL_POPULATION = 5000;

  /** The gap in life expectancy from a baseline to the chosen table. */
  record Difference(PeriodTable baseline, PeriodTable chosen) {
    Quote years() {
      double gap = chosen.table().expectancy(0) - baseline.table().expectancy(0);
      double margin = 1.96 * Math.hypot(chosen.standardError(0), baseline.standardError(0));
      return Gate.change(gap, gap - margin, gap + margin)
          .restingOn(chosen.expectancy(0), baseline.expectancy(0));
    }

    List<Contribution> rows() {
      return Arriaga.of(baseline.table(), chosen.table());
    }

    List<Contribution> bands() {
      return Arriaga.byDecade(baseline.table(), chosen.table());
    }

    /** The band that gives most of the gap. */
    Contribution largest() {
      double sign = Math.signum(years().value());
      return bands().stream()
          .max(Comparator.comparingDouble(band -> sign * band.total()))
          .orElseThrow();
    }

    Quote largestPart() {
      return Gate.statistic(Math.abs(largest().total())).restingOn(years());
    }

    String baselineName() {
      return baseline.population().name().equals(chosen.population().name())
          ? baseline.period().toString()
          : baseline.name();
    }
  }

  static Analysis of(Parameters parameters, Work work) {
    work.step("Building life tables");
    PeriodTable chosen = parameters.chosen();
    List<Attempt<PeriodTable>> years =
        work.part(0.4)
            .map(
                chosen.surface().periods().size(),
                t -> Attempt.of(() -> parameters.inPeriod(chosen, t)));
    Experience data = Experience.of(chosen.surface(), chosen.t(), parameters.lawAges());
    List<Law> laws = parameters.laws();
    List<LawFit> fits =
        work.part(0.6).step("Fitting the laws").map(laws.size(), i -> LawFit.of(laws.get(i), data));
    return new Analysis(
        chosen,
        years.stream().flatMap(year -> year.result().stream()).toList(),
        parameters.baselineOf(chosen).map(baseline -> new Difference(baseline, chosen)),
        data,
        fits.stream()
            .sorted(Comparator.comparing(LawFit::status).thenComparingDouble(LawFit::aic))
            .toList());
  }

  List<LawFit> convergedLaws() {
    return laws.stream().filter(fit -> fit.status() == LawFit.Status.CONVERGED).toList();
  }

  int freedom(LawFit fit) {
    return experience.cells().size() - fit.law().parameters().size();
  }

  Quote deviance(LawFit fit) {
    return Gate.statistic(fit.deviance());
  }

  boolean missesBeyondChance(LawFit fit) {
    return new ChiSquaredDistribution(freedom(fit)).cumulativeProbability(fit.deviance()) > 0.95;
  }

  /** The person-years of a table that has too few. */
  Optional<Quote> smallExposure() {
    double exposure =
        IntStream.range(0, chosen.surface().ages().size())
            .mapToDouble(x -> chosen.surface().exposure(x, chosen.t()))
            .filter(years -> years > 0)
            .sum();
    return Optional.of(Gate.statistic(exposure))
        .filter(years -> exposure > 0 && exposure < SMALL_POPULATION);
  }

  List<AgeGroup> agesWhere(IntPredicate row) {
    LifeTable table = chosen.table();
    return IntStream.range(0, table.size()).filter(row).mapToObj(table.ages()::get).toList();
  }
}
