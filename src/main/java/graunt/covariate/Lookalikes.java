package graunt.covariate;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.model.Fit;
import graunt.stats.Fluctuations;
import graunt.stats.Trends;

/**
 * The p-values of the two effect models: the share of look-alike series that promise Lee-Carter as
 * large a fall in deviance as the covariate does. The deaths stay as they are, so the test holds
 * under overdispersion, and under cohort effects or any other pattern that Lee-Carter misses.
 */
@Internal
public record Lookalikes(double commonP, double byAgeP) {
  public static final int COUNT = 1999;

  private static final double TIE = 1 - 1e-9;

  public static Lookalikes test(Fit leeCarter, double[] series, int count, Seed seed) {
    EffectInformation information = new EffectInformation(leeCarter);
    double[] z = Trends.centred(series);
    EffectInformation.Gains real = information.gains(z);
    Fluctuations fluctuations = new Fluctuations(leeCarter.surface().times());
    double common = 1;
    double byAge = 1;
    for (double[] lookalike : fluctuations.lookalikes(z, count, seed.stream())) {
      EffectInformation.Gains gains = information.gains(lookalike);
      common += gains.common() >= TIE * real.common() ? 1 : 0;
      byAge += gains.byAge() >= TIE * real.byAge() ? 1 : 0;
    }
    return new Lookalikes(common / (count + 1), byAge / (count + 1));
  }
}
