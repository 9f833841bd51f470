package graunt.causes;

import graunt.data.AgeGroup;
import graunt.data.Period;
import java.util.Arrays;
import java.util.List;

/** The data as the logit model reads it. In an unknown cell the odds are NaN. */
final class Cells {
  /** With rates alone: so many at risk that chance plays no part. */
  private static final double COUNTLESS = 1e12;

  final List<AgeGroup> ages;
  final int periods;
  final int causes;
  final boolean counted;

  /** Q / p, or the rate in an open group. */
  final double[][][] odds;

  /** Deaths over odds: the survivors of a closed group, the person-years of an open one. */
  final double[][] base;

  /** The middle of each period, in years. */
  final double[] years;

  private final double periodLength;

  /** Takes the groups from {@code from} up to but not including {@code to}. */
  Cells(CauseDeaths data, OddsScale scale, int from, int to, LogitSpec spec) {
    ages = data.ages().subList(from, to);
    periods = data.periods().size();
    causes = data.causes().size();
    counted = data.hasCounts();
    years = data.times();
    periodLength = data.periods().stream().mapToDouble(Period::length).min().orElse(1);
    odds = new double[ages.size()][periods][causes];
    base = new double[ages.size()][periods];
    for (int x = 0; x < ages.size(); x++) {
      for (int t = 0; t < periods; t++) {
        read(data, scale, from + x, t, x);
        if (spec.method() == LogitSpec.Method.PUBLISHED && !ages.get(x).isOpen() && isKnown(x, t)) {
          double[] rates = new double[causes];
          int source = from + x;
          int period = t;
          Arrays.setAll(rates, c -> data.rate(source, period, c));
          double ordinary = Arrays.stream(odds[x][t]).sum();
          odds[x][t] = OwnOdds.of(rates, ages.get(x).width());
          base[x][t] *= ordinary > 0 ? ordinary / Arrays.stream(odds[x][t]).sum() : 1;
        }
      }
    }
  }

  private void read(CauseDeaths data, OddsScale scale, int source, int t, int x) {
    double m = data.rate(source, t);
    double perRate = m > 0 ? scale.odds(source, m) / m : Math.max(1, ages.get(x).width());
    base[x][t] = counted ? data.exposure(source, t) / perRate : COUNTLESS;
    boolean known = Double.isFinite(m) && base[x][t] > 0;
    Arrays.setAll(odds[x][t], c -> known ? perRate * data.rate(source, t, c) : Double.NaN);
  }

  /** Gives the last group the log-odds of the one before it, plus a step. */
  void copyIntoLast(double step) {
    int last = ages.size() - 1;
    Arrays.setAll(
        odds[last], t -> Arrays.stream(odds[last - 1][t]).map(o -> o * Math.exp(step)).toArray());
  }

  boolean isKnown(int x, int t) {
    return !Double.isNaN(odds[x][t][0]);
  }

  double deaths(int x, int t, int c) {
    return odds[x][t][c] * base[x][t];
  }

  /** Those at risk at the start of a closed group: the survivors and the dead. */
  double entrants(int x, int t) {
    double sum = 1;
    for (double part : odds[x][t]) {
      sum += part;
    }
    return base[x][t] * sum;
  }

  /** The model's t in a year: 1 in the first period. */
  double clock(double year) {
    return 1 + (year - years[0]) / periodLength;
  }
}
