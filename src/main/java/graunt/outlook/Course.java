package graunt.outlook;

import graunt.compute.Internal;
import graunt.data.Period;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One figure through time, with a gap wherever it is withheld. */
@Internal
public record Course(List<Period> periods, List<Quote> quotes) {
  public static Course of(List<Period> periods, IntFunction<Quote> byStep) {
    return new Course(periods, IntStream.range(0, periods.size()).mapToObj(byStep).toList());
  }

  public Quote at(int step) {
    return quotes.get(step);
  }

  public Quote last() {
    return quotes.get(quotes.size() - 1);
  }

  public double[] times() {
    return periods.stream().mapToDouble(Period::time).toArray();
  }

  public double[] values() {
    return quotes.stream().mapToDouble(Quote::value).toArray();
  }

  public double[] lower() {
    return quotes.stream().mapToDouble(Quote::lower).toArray();
  }

  public double[] upper() {
    return quotes.stream().mapToDouble(Quote::upper).toArray();
  }

  /** Another series of the same figure, such as a narrower band's edge, with the same gaps. */
  public double[] mask(double[] series) {
    return IntStream.range(0, series.length)
        .mapToDouble(step -> at(step).isWithheld() ? Double.NaN : series[step])
        .toArray();
  }

  public boolean isWithheld() {
    return quotes.stream().allMatch(Quote::isWithheld);
  }

  public boolean isExtrapolated() {
    return quotes.stream().anyMatch(Quote::isExtrapolated);
  }
}
