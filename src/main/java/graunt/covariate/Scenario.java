package graunt.covariate;

import graunt.compute.Internal;
import graunt.data.InputException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A stated future of the covariate. */
@Internal
public sealed interface Scenario {

  /**
   * Where the fitted years leave the series.
   *
   * @param value the last, on the model's scale
   * @param drift its mean change a year, on that scale
   */
  record Start(double time, double value, double drift, boolean logged) {
    public static Start of(double[] times, double[] z, boolean logged) {
      int last = z.length - 1;
      return new Start(times[last], z[last], (z[last] - z[0]) / (times[last] - times[0]), logged);
    }

    /** A value in the series' own unit, on the model's scale. */
    double scaled(double own) {
      return logged ? Math.log(own) : own;
    }

    public double inOwnUnit(double scaled) {
      return logged ? Math.exp(scaled) : scaled;
    }
  }

  /** In tables and legends. */
  String name();

  /** As the parameter spells it. */
  default String text() {
    return name();
  }

  /**
   * The covariate at a later time, on the model's scale.
   *
   * @throws InputException if the scenario makes no sense from this start
   */
  double at(double time, Start start);

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The mean yearly change of the fitted years goes on. */
  record Trend() implements Scenario {
    @Override
    public String name() {
      return "trend";
    }

    @Override
    public double at(double time, Start start) {
      return start.value + start.drift * (time - start.time);
    }
  }

  /** The last value stays. */
  record Held() implements Scenario {
    @Override
    public String name() {
      return "held";
    }

    @Override
    public double at(double time, Start start) {
      return start.value;
    }
  }

  /** The series, in its own unit, changes by this much every year. */
  record Percent(double percent) implements Scenario {
    @Override
    public String name() {
      return "change " + (percent > 0 ? "+" : "") + plain(percent) + "% a year";
    }

    @Override
    public String text() {
      return plain(percent) + "%";
    }

    @Override
    public double at(double time, Start start) {
      double last = start.inOwnUnit(start.value);
      if (last <= 0) {
        throw new InputException(
            "scenario",
            "The series ends at zero or less, and a percent change needs a value above zero. Give a path instead.");
      }
      return start.scaled(last * Math.pow(1 + percent / 100, time - start.time));
    }
  }

  /** Values by year in the series' own unit: joined by lines, and held after the last. */
  record Path(String name, NavigableMap<Integer, Double> points) implements Scenario {
    @Override
    public String text() {
      return points.entrySet().stream()
          .map(point -> point.getKey() + "=" + plain(point.getValue()))
          .collect(Collectors.joining(", ", name + ": ", ""));
    }

    @Override
    public double at(double time, Start start) {
      NavigableMap<Double, Double> knots = knots(start);
      Map.Entry<Double, Double> before = knots.floorEntry(time);
      Map.Entry<Double, Double> after = knots.higherEntry(time);
      double value = before.getValue();
      if (after != null) {
        value +=
            (after.getValue() - value)
                * (time - before.getKey())
                / (after.getKey() - before.getKey());
      }
      return start.scaled(value);
    }

    private NavigableMap<Double, Double> knots(Start start) {
      NavigableMap<Double, Double> knots = new TreeMap<>();
      knots.put(start.time, start.inOwnUnit(start.value));
      points
          .tailMap((int) start.time, false)
          .forEach((year, value) -> knots.put((double) year, value));
      if (knots.size() == 1) {
        throw new InputException(
            "scenario",
            "\"%s\" has no value after %d, the last fitted year. Give values for later years."
                .formatted(name, (int) start.time));
      }
      if (start.logged && knots.values().stream().anyMatch(v -> v <= 0)) {
        throw new InputException(
            "scenario",
            "\"%s\" reaches zero or less, which has no log. Keep it above zero, or set transform to \"none\"."
                .formatted(name));
      }
      return knots;
    }
  }
}
