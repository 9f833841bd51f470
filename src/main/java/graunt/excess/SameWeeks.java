package graunt.excess;

import graunt.data.Period;
import graunt.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Least squares on all ages together: a level for each week or month, with or without one slope in
 * the year (Karlinsky and Kobak 2021). A total of n periods has the variance sᵀVs + nσ², with s the
 * sum of their design rows. It takes the periods as independent, which they are not.
 */
record SameWeeks(Tally tally, Window window, boolean sloped) implements Excess.Baseline {
  @Override
  public Excess of(ToDoubleFunction<Tally.Stratum> weight) {
    int[] baseline =
        IntStream.of(window.baseline()).filter(t -> tally.slot(t) <= tally.slots()).toArray();
    double[] deaths = Excess.weighted(tally, weight, baseline);
    double[] count = new double[tally.slots() + 1];
    double[] level = new double[count.length];
    double[] meanYear = new double[count.length];
    IntStream.of(baseline).forEach(t -> count[slot(t)]++);
    for (int i = 0; i < baseline.length; i++) {
      int t = baseline[i];
      deaths[i] /= share(t);
      level[slot(t)] += deaths[i] / count[slot(t)];
      meanYear[slot(t)] += tally.year(t) / count[slot(t)];
    }
    double squares = 0;
    double products = 0;
    double scatter = 0;
    for (int i = 0; i < baseline.length; i++) {
      double year = tally.year(baseline[i]) - meanYear[slot(baseline[i])];
      double deviation = deaths[i] - level[slot(baseline[i])];
      squares += year * year;
      products += year * deviation;
      scatter += deviation * deviation;
    }
    double slope = sloped ? products / squares : 0;
    double slopeVariance = sloped ? 1 / squares : 0;
    int degrees =
        baseline.length - (int) Arrays.stream(count).filter(n -> n > 0).count() - (sloped ? 1 : 0);
    double variance = Math.max(0, scatter - slope * products) / degrees;

    int[] periods = window.periods();
    Excess excess =
        new Excess(
            Excess.weighted(tally, weight, periods),
            new double[periods.length],
            new ArrayList<>(),
            new ArrayList<>());
    double[] used = new double[count.length];
    double years = 0;
    double levels = 0;
    double sum = 0;
    for (int i = 0; i < periods.length; i++) {
      int s = slot(periods[i]);
      double year = tally.year(periods[i]) - meanYear[s];
      excess.expected()[i] =
          count[s] > 0 ? share(periods[i]) * (level[s] + slope * year) : Double.NaN;
      double own = excess.observed()[i] - excess.expected()[i];
      sum += own;
      years += year;
      levels += (2 * used[s]++ + 1) / count[s];
      excess
          .byPeriod()
          .add(
              new Estimate(
                  own,
                  Math.sqrt(variance * (1 + 1 / count[s] + year * year * slopeVariance)),
                  degrees));
      excess
          .cumulated()
          .add(
              new Estimate(
                  sum,
                  Math.sqrt(variance * (i + 1 + levels + years * years * slopeVariance)),
                  degrees));
    }
    return excess;
  }

  /** Week 53 takes the level of week 52. */
  private int slot(int t) {
    return Math.min(tally.slot(t), tally.slots());
  }

  /** Of a week, which the end of a year may cut short. */
  private double share(int t) {
    return tally.unit() == Period.Unit.WEEK ? tally.periods().get(t).days() / 7.0 : 1;
  }
}
