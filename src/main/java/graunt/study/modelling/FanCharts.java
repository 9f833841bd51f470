package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.data.Surface;
import graunt.forecast.Fan;
import graunt.forecast.Forecast;
import graunt.outlook.Course;
import graunt.report.Axis;
import graunt.report.Chart;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Forecasts drawn as fans of 50, 80 and 95%. */
public final class FanCharts {
  public static final Axis YEAR = Axis.year("Year");
  public static final Axis AGE = Axis.linear("Age");
  public static final Axis RATE = Axis.log("Deaths per person-year");

  private FanCharts() {}

  /** Adds the three bands. */
  public static Chart.Builder bands(Chart.Builder chart, String colour, double[] x, Fan fan) {
    for (int level : Fan.LEVELS) {
      chart.band(level + "%", colour, x, fan.lower(level), fan.upper(level));
    }
    return chart;
  }

  /** Adds the three bands and the central line, with gaps where the figure is withheld. */
  @Internal
  public static Chart.Builder fan(Chart.Builder chart, String colour, Course course, Fan fan) {
    double[] x = course.times();
    for (int level : Fan.LEVELS) {
      chart.band(
          level + "%", colour, x, course.mask(fan.lower(level)), course.mask(fan.upper(level)));
    }
    return chart.line("Central forecast", colour, x, course.values());
  }

  /** Adds a figure's past, which is called observed only if none of it is extrapolated. */
  @Internal
  public static Chart.Builder past(Chart.Builder chart, Course past) {
    String name = past.isExtrapolated() ? "From each year's rates" : "Observed";
    return chart.points(name, Chart.OBSERVED, past.times(), past.values());
  }

  /** Adds the edges of another fan's 95% band as dashed lines. */
  public static Chart.Builder edges(Chart.Builder chart, String name, double[] x, Fan fan) {
    return chart
        .dashed(name, Chart.OBSERVED, x, fan.lower(95))
        .dashed("", Chart.OBSERVED, x, fan.upper(95));
  }

  /** One age's observed rates, then its fan and central forecast. */
  public static Chart.Builder rate(
      Surface observed, int x, Forecast forecast, Fan fan, String colour) {
    Chart.Builder chart = Chart.of("Death rate at age " + observed.ages().get(x), YEAR, RATE);
    return bands(chart, colour, forecast.times(), fan)
        .line("Central forecast", colour, forecast.times(), central(forecast, x))
        .points("Observed", Chart.OBSERVED, observed.times(), positive(observed.ratesAt(x)));
  }

  /** One age's observed rates, to add forecasts to. */
  @Internal
  public static Chart.Builder pastRates(Surface observed, int x) {
    return Chart.of("Death rate at age " + observed.ages().get(x), YEAR, RATE)
        .points("Observed", Chart.OBSERVED, observed.times(), positive(observed.ratesAt(x)));
  }

  /** The central forecast at one age, by period. */
  public static double[] central(Forecast forecast, int x) {
    var path = forecast.central();
    return IntStream.range(0, forecast.periods().size())
        .mapToDouble(h -> path.rate(x, h))
        .toArray();
  }

  /** Zeros as gaps, for a log axis. */
  public static double[] positive(double[] values) {
    return Arrays.stream(values).map(value -> value > 0 ? value : Double.NaN).toArray();
  }

  /**
   * The positions of up to three ages to draw: 45, 65 and 85 if the data has them, else spread out.
   */
  public static int[] tellingAges(Surface surface) {
    int last = surface.ages().size() - 1;
    int[] usual =
        IntStream.of(45, 65, 85).map(surface::indexOfAge).filter(x -> x >= 0).distinct().toArray();
    return usual.length == 3 ? usual : IntStream.of(0, last / 2, last).distinct().toArray();
  }
}
