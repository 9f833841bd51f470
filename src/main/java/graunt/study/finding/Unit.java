package graunt.study.finding;

import graunt.compute.Internal;
import graunt.outlook.Quote;
import graunt.report.Numbers;
import java.util.function.DoubleFunction;

/**
 * How a kind of figure is written.
 *
 * @param suffix follows the value, but not the limits of its interval
 */
@Internal
public record Unit(DoubleFunction<String> number, String suffix) {
  public static final Unit YEARS = decimals(1, " years");
  public static final Unit PERCENT = percent(1);
  public static final Unit COUNT = decimals(0, "");
  public static final Unit P_VALUE = new Unit(Numbers::pValue, "");

  /** Millions and billions to four figures, which is all that a valuation can claim. */
  public static final Unit MONEY = new Unit(Unit::money, "");

  private static String money(double value) {
    double size = Math.abs(value);
    return size >= 1e6
        ? Numbers.significant(value / (size >= 1e9 ? 1e9 : 1e6), 4)
            + (size >= 1e9 ? " billion" : " million")
        : Numbers.decimals(value, size < 1000 ? 2 : 0);
  }

  public static Unit decimals(int decimals, String suffix) {
    return new Unit(value -> Numbers.decimals(value, decimals), suffix);
  }

  public static Unit significant(int digits, String suffix) {
    return new Unit(value -> Numbers.significant(value, digits), suffix);
  }

  /** With the digits that it has, for a value that the user gave. */
  public static Unit exact(String suffix) {
    return new Unit(Numbers::exact, suffix);
  }

  /** For a value that is already in percent. */
  public static Unit percent(int decimals) {
    return new Unit(value -> Numbers.percent(value, decimals), "");
  }

  /** "21.3 years (95% interval 19.8 to 22.6)". */
  public Quoted of(Quote quote) {
    return new Quoted(quote, this, true);
  }

  /** "21.3 years". */
  public Quoted bare(Quote quote) {
    return new Quoted(quote, this, false);
  }
}
