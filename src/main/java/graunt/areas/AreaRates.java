package graunt.areas;

import graunt.areas.Panel.Content;
import graunt.areas.Panel.Place;
import graunt.compute.Internal;
import graunt.data.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each area's crude and age-standardised death rate, by period and overall. NaN is unknown. */
@Internal
public final class AreaRates {
  /** A period that is mostly estimates tells nothing of its area. */
  private static final double MOST_ESTIMATED = 0.5;

  private final Panel panel;
  private final boolean standardised;
  private final boolean equalMonths;
  private final double[] weights;
  private final double[][] rates;
  private final double[][] logRates;

  /**
   * Records zeros and unusable periods in the panel's issues.
   *
   * @param standardised whether the rates by period are age-standardised, or crude
   * @param equalMonths whether each month counts as a twelfth of a year, whatever its days
   */
  public AreaRates(Panel panel, Standard standard, boolean standardised, boolean equalMonths) {
    this.panel = panel;
    this.standardised = standardised;
    this.equalMonths = equalMonths;
    weights = standard.weights(panel);
    rates = new double[panel.size()][panel.periods().size()];
    logRates = new double[panel.size()][panel.periods().size()];
    for (int g = 0; g < rates.length; g++) {
      read(panel.places().get(g), rates[g], logRates[g]);
    }
  }

  private void read(Place place, double[] rate, double[] logRate) {
    List<String> zeros = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (int t = 0; t < rate.length; t++) {
      Period period = panel.periods().get(t);
      boolean twelfth = equalMonths && period.unit() == Period.Unit.MONTH;
      double stretch = twelfth ? 12 * period.length() : 1;
      double own = standardised ? standardised(place, t, t + 1) : crude(place, t, t + 1);
      rate[t] = isUsable(place, t) ? stretch * own : Double.NaN;
      logRate[t] = Math.log(rate[t]);
      if (rate[t] == 0 && panel.content() == Content.COUNTS) {
        logRate[t] = Math.log(stretch * 0.5 / place.exposureIn(t));
        zeros.add(period.toString());
      } else if (!(rate[t] > 0)) {
        logRate[t] = Double.NaN;
        unknown.add(period.toString());
      }
    }
    if (rate.length - unknown.size() < Panel.FEWEST_PERIODS || !(place.level() > 0)) {
      Arrays.fill(logRate, Double.NaN);
      String reason = place.level() > 0 ? "rates in fewer than three periods" : "no deaths";
      panel
          .issues()
          .add(place.area(), Issues.Kind.UNUSABLE, "It has " + reason + ", so no a or b.");
    } else {
      panel.issues().addCells(place.area(), Issues.Kind.ZERO, zeros);
      panel.issues().addCells(place.area(), Issues.Kind.NO_RATE, unknown);
    }
  }

  private static boolean isUsable(Place place, int t) {
    return place.exposureIn(t) > 0 && place.estimated()[t] <= MOST_ESTIMATED;
  }

  /** The sum of an age's cells over the usable periods from one up to another. */
  private static double total(Place place, double[] cells, int from, int to) {
    double sum = 0;
    for (int t = from; t < to; t++) {
      sum += to - from == 1 || place.estimated()[t] <= MOST_ESTIMATED ? cells[t] : 0;
    }
    return sum;
  }

  private static double total(Place place, double[][] cells, int from, int to) {
    double sum = 0;
    for (double[] age : cells) {
      sum += total(place, age, from, to);
    }
    return sum;
  }

  private static double crude(Place place, int from, int to) {
    return total(place, place.deaths(), from, to) / total(place, place.exposure(), from, to);
  }

  /** Σ w(x) m(x). An age at which nobody lives takes the pooled rate at the area's level. */
  private double standardised(Place place, int from, int to) {
    double sum = 0;
    for (int x = 0; x < weights.length; x++) {
      double exposure = total(place, place.exposure()[x], from, to);
      sum +=
          weights[x]
              * (exposure > 0
                  ? total(place, place.deaths()[x], from, to) / exposure
                  : place.level() * panel.pooled()[x][(from + to) / 2]);
    }
    return sum;
  }

  public Panel panel() {
    return panel;
  }

  /** The rate that is modelled. */
  public double rate(int g, int t) {
    return rates[g][t];
  }

  /** Its logarithm, with half a death for none. */
  public double[] logRates(int g) {
    return logRates[g];
  }

  /** The areas with enough rates to model. */
  public int[] modelled() {
    return IntStream.range(0, rates.length)
        .filter(g -> Arrays.stream(logRates[g]).anyMatch(Double::isFinite))
        .toArray();
  }

  public double[] deaths() {
    return byArea(this::deaths);
  }

  double deaths(int g) {
    return overall(g, (place, from, to) -> total(place, place.deaths(), from, to), true);
  }

  public double[] exposure() {
    return byArea(
        g -> overall(g, (place, from, to) -> total(place, place.exposure(), from, to), true));
  }

  public double[] crude() {
    return byArea(g -> overall(g, AreaRates::crude, panel.hasAges()));
  }

  public double[] standardised() {
    return byArea(this::standardised);
  }

  double standardised(int g) {
    return overall(g, this::standardised, false);
  }

  private double[] byArea(IntToDoubleFunction value) {
    return IntStream.range(0, panel.size()).mapToDouble(value).toArray();
  }

  private interface Measure {
    double of(Place place, int from, int to);
  }

  private double overall(int g, Measure measure, boolean needsCounts) {
    Place place = panel.places().get(g);
    int periods = panel.periods().size();
    boolean known = !needsCounts || panel.content() == Content.COUNTS;
    return known && IntStream.range(0, periods).anyMatch(t -> isUsable(place, t))
        ? measure.of(place, 0, periods)
        : Double.NaN;
  }

  /**
   * The spread of the areas' rates in each period, or in each calendar month with the years
   * together.
   */
  public SortedMap<Integer, Spread> spreads(boolean byMonth) {
    SortedMap<Integer, Spread> spreads = new TreeMap<>();
    IntStream.range(0, panel.periods().size())
        .boxed()
        .collect(Collectors.groupingBy(t -> byMonth ? panel.periods().get(t).month() : t))
        .forEach(
            (key, times) ->
                spreads.put(
                    key,
                    Spread.of(
                        times.stream()
                            .flatMapToDouble(
                                t -> Arrays.stream(rates).mapToDouble(area -> area[t])))));
    return spreads;
  }

  /**
   * Of an area's standardised rate: Σ w² D / E², with half a death for none at all. NaN for rates
   * alone.
   */
  double variance(int g) {
    Place place = panel.places().get(g);
    int periods = panel.periods().size();
    double sum = 0;
    for (int x = 0; x < weights.length; x++) {
      double exposure = total(place, place.exposure()[x], 0, periods);
      sum +=
          exposure > 0
              ? Math.pow(weights[x] / exposure, 2) * total(place, place.deaths()[x], 0, periods)
              : 0;
    }
    return panel.content() != Content.COUNTS
        ? Double.NaN
        : sum > 0 ? sum : 0.5 / Math.pow(total(place, place.exposure(), 0, periods), 2);
  }
}
