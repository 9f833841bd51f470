package graunt.portfolio;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.valuation.OneYear;
import graunt.valuation.Sample;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** A scheme's cost over simulated futures: with each risk alone, and with all three. */
@Internal
public record Simulation(Sample trend, Sample level, Sample luck, Sample runOff, OneYear oneYear) {
  private static final int REFITS = 1_000;

  /**
   * @param firstYear the calendar year that holds most of the valuation's first
   * @param levelError the standard error of the log of every q
   */
  public record Risks(
      Optional<Trend> trend, int firstYear, double levelError, int paths, Seed seed) {}

  public static Simulation of(Pensions pensions, Basis basis, Risks risks, Work work) {
    Luck luck = new Luck(pensions, basis, risks.seed.branch("variances"));
    double[] means = pensions.perUnit(basis);
    double best = pensions.total(means);
    Seed futures = risks.seed.branch("futures");
    List<double[]> rows =
        work.part(0.6)
            .step("Simulating the run-off")
            .map(
                risks.paths,
                i -> {
                  UniformRandomProvider random = futures.branch(i).stream();
                  double level = Math.exp(risks.levelError * Luck.normal(random));
                  Basis onPath =
                      risks
                          .trend
                          .map(
                              trend ->
                                  basis.times(
                                      trend.deviation(
                                          trend.outlooks().stream()
                                              .map(outlook -> outlook.forecast().path(i))
                                              .toList(),
                                          risks.firstYear)))
                          .orElse(basis);
                  Basis lived = level == 1 ? onPath : onPath.times(level);
                  double[] own = pensions.perUnit(lived);
                  return new double[] {
                    pensions.value(onPath),
                    best + luck.toTheEnd(basis, means, random),
                    pensions.total(own) + luck.toTheEnd(lived, own, random)
                  };
                });
    // The value falls as the level rises, so its quantiles are those of the level.
    NormalDistribution normal = new NormalDistribution();
    List<double[]> levels =
        work.part(0.05)
            .map(
                REFITS + 1,
                i ->
                    new double[] {
                      pensions.value(
                          basis.times(
                              Math.exp(
                                  risks.levelError
                                      * normal.inverseCumulativeProbability(
                                          Math.max(
                                              1e-4, Math.min(1 - 1e-4, (double) i / REFITS))))))
                    });
    Seed years = risks.seed.branch("one year");
    OneYear oneYear =
        risks
            .trend
            .map(
                trend ->
                    OneYear.of(
                        trend.outlooks(),
                        REFITS,
                        (i, paths) ->
                            new double[] {
                              pensions.value(basis.times(trend.deviation(paths, risks.firstYear)))
                                  + luck.overOneYear(years.branch(i).stream())
                            },
                        work.part(0.35).step("Simulating a year and refitting")))
            .orElseGet(
                () ->
                    OneYear.none(
                        "it needs a forecast to revise. Choose reference data with a history."));
    return new Simulation(
        new Sample(rows, 0),
        new Sample(levels, 0),
        new Sample(rows, 1),
        new Sample(rows, 2),
        oneYear);
  }
}
