package graunt.outlook;

import graunt.compute.Internal;
import graunt.lifetable.LifeTable;
import graunt.stats.Estimate;

/**
 * Makes quotes. It withholds a figure that no population could have, or whose interval says
 * nothing. Intervals are of 95%, and NaN for none. A forecast's figures go through its {@link
 * Outlook}, which adds what is known of the forecast.
 */
@Internal
public final class Gate {
  /** No population has shown a force of mortality above this. */
  private static final double HIGHEST_RATE = 1.5;

  /** At m = 2 nobody survives the year. */
  private static final double CERTAIN_DEATH = 2;

  /** The upper limit over the lower, past which an interval says nothing. */
  private static final double WIDEST_RATE = 1000;

  private static final double WIDEST_EXPECTANCY = 2.5;

  /** An upper limit may pass what is possible by this factor, since tails are rough. */
  private static final double TAIL_ALLOWANCE = 1.3;

  static final String REMEDY =
      " Use more years or ages, a larger population, a shorter horizon or another model.";

  private Gate() {}

  /** A statistic of the data or of a fit, such as a count or a mean error. */
  public static Quote statistic(double value) {
    return statistic(value, Double.NaN, Double.NaN);
  }

  public static Quote statistic(double value, double lower, double upper) {
    return Double.isFinite(value)
        ? Quote.sound(value, lower, upper)
        : Quote.withheld("A figure is left out, as this data does not determine it.");
  }

  /** A change, difference or effect: within chance if its interval holds zero. */
  public static Quote change(double value, double lower, double upper) {
    return statistic(value, lower, upper).marked(lower <= 0 && 0 <= upper, false);
  }

  public static Quote change(Estimate estimate) {
    return estimate.isKnown()
        ? change(estimate.value(), estimate.lower95(), estimate.upper95())
        : statistic(Double.NaN);
  }

  /**
   * A figure that cannot leave a range.
   *
   * @param name as it starts a sentence: "The yearly change"
   */
  public static Quote between(String name, Quote figure, double least, double most) {
    if (figure.value() < least || figure.value() > most) {
      return impossible(name);
    }
    return figure.lower() < least && figure.upper() > most ? uninformative(name) : figure;
  }

  /** A central death rate of a model. An observed one is a {@link #statistic}. */
  public static Quote rate(double value, double lower, double upper) {
    String name = "The death rate";
    if (!(value > 0 && value <= HIGHEST_RATE)) {
      return impossible(name);
    }
    return upper > CERTAIN_DEATH || upper > WIDEST_RATE * lower
        ? uninformative(name)
        : Quote.sound(value, lower, upper);
  }

  /**
   * The expectancy at an age that starts a row, judged by its size, its interval and the table's
   * closure.
   *
   * @param year of the rates; for a cohort, one in the middle of its remaining life
   */
  public static Quote expectancy(LifeTable table, int age, int year, double lower, double upper) {
    return expectancy(age, year, table.expectancyAt(age), lower, upper)
        .restingOn(Ending.of(table, age));
  }

  /** The rate in row x of a modelled life table. */
  public static Quote rate(LifeTable table, int x) {
    return rate(table.m(x), Double.NaN, Double.NaN);
  }

  /** The year by whose standard a cohort is judged: that in which it reaches 85, near its mode. */
  public static int cohortYear(int age, int year) {
    return year + Math.max(0, 85 - age);
  }

  /** An expectancy with no table at hand, judged by its size and its interval alone. */
  public static Quote expectancy(int age, int year, double value, double lower, double upper) {
    String name = "Life expectancy";
    double most = Lifespan.longest(age, year);
    if (!(value >= 0 && value <= most)) {
      return impossible(name);
    }
    return upper > TAIL_ALLOWANCE * most || upper > WIDEST_EXPECTANCY * lower
        ? uninformative(name)
        : Quote.sound(value, lower, upper);
  }

  static Quote impossible(String name) {
    return Quote.withheld(
        name + " is withheld: it comes out at a value that no population could have." + REMEDY);
  }

  private static Quote uninformative(String name) {
    return Quote.withheld(
        name + " is withheld: its interval is so wide that it says nothing." + REMEDY);
  }
}
