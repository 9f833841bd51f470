package graunt.forecast;

import graunt.forecast.AgeLines.Line;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The half of some populations with the lowest mortality at an origin, and how another's trend
 * gives way to theirs.
 *
 * @param level theirs, by age, in the follower's sex
 * @param slope theirs over both sexes, so that the ratio of men's rates to women's comes to rest
 */
record Leaders(List<String> names, double[] level, double[] slope) {
  /** In years: of the weight of a population's own trend. */
  private static final double HALF_LIFE = 8;

  /** The share of the gap in level to the leaders that closes each year. */
  private static final double CATCH_UP = 0.01;

  /** A reference at the origin, with its lines for the follower's sex and for both. */
  record Candidate(String name, Line own, Line both, double mortality) {
    static Candidate of(String name, List<AgeLines> sexes, double origin) {
      List<Line> lines = sexes.stream().map(sex -> sex.at(origin, Blend.SHORT_MEMORY)).toList();
      Line both = Line.mean(lines);
      return new Candidate(name, lines.get(0), both, Arrays.stream(both.level()).sum());
    }
  }

  static Leaders among(List<Candidate> candidates) {
    List<Candidate> leading =
        candidates.stream()
            .sorted(Comparator.comparingDouble(Candidate::mortality))
            .limit((candidates.size() + 1) / 2)
            .toList();
    return new Leaders(
        leading.stream().map(Candidate::name).toList(),
        Line.mean(leading.stream().map(Candidate::own).toList()).level(),
        Line.mean(leading.stream().map(Candidate::both).toList()).slope());
  }

  /**
   * A forecast of log rates whose yearly change moves from its own to the leaders'.
   *
   * @param own [x][step], from step 0 at the origin
   * @param length of a step, in years
   */
  double[][] follow(double[][] own, double length) {
    double[][] logRates = new double[own.length][own[0].length - 1];
    double[] kept = new double[logRates[0].length];
    Arrays.setAll(kept, h -> Math.pow(0.5, (h + 0.5) * length / HALF_LIFE));
    for (int x = 0; x < own.length; x++) {
      double log = own[x][0];
      for (int h = 0; h < kept.length; h++) {
        double gap = log - level[x] - slope[x] * h * length;
        log +=
            kept[h] * (own[x][h + 1] - own[x][h])
                + (1 - kept[h]) * length * (slope[x] - CATCH_UP * gap);
        logRates[x][h] = log;
      }
    }
    return logRates;
  }
}
