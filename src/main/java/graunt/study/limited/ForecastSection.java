package graunt.study.limited;

import static graunt.study.modelling.FanCharts.AGE;
import static graunt.study.modelling.FanCharts.RATE;

import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.SparseFit;
import graunt.model.Models;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.limited.Analysis.Bands;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The forecast of the index and of the rates. */
record ForecastSection(Analysis analysis) {
  static final String COLOUR = Models.LEE_CARTER_SVD.id();
  static final String NORMAL = "95%, normal";
  static final String STUDENT = "95%, Student";
  static final String BANDS =
      "The inner band takes the variance as known; the outer allows that it is an estimate.";

  private static final int MOST_YEARS_SHOWN = 12;
  private static final int MOST_AGES_SHOWN = 25;

  Section section() {
    Section.Builder section = Section.of("forecast", "The forecast");
    if (analysis.lives().result().filter(lives -> !lives.student().isWithheld()).isPresent()) {
      section.add(indexChart());
    }
    return section.add(rateChart()).add(summary()).add(index()).add(forecast()).build();
  }

  /** The columns, then the edges of the normal and the Student interval, and the reason. */
  static List<Column> withIntervals(BiFunction<String, String, Column> edge, Column... leading) {
    List<Column> columns = new ArrayList<>(List.of(leading));
    columns.add(edge.apply("lower_95", "Normal, from"));
    columns.add(edge.apply("upper_95", "to"));
    columns.add(edge.apply("student_lower_95", "Student, from"));
    columns.add(edge.apply("student_upper_95", "to"));
    columns.add(Column.reason());
    return columns;
  }

  /** The last observed years, then the first, every fifth and the last of the forecast. */
  static boolean isShownYear(Analysis analysis, String year) {
    List<String> past =
        analysis.history().observed().periods().stream().map(Period::toString).toList();
    int step = analysis.outlook().periods().stream().map(Period::toString).toList().indexOf(year);
    return step < 0
        ? past.indexOf(year) >= past.size() - MOST_YEARS_SHOWN
        : step == 0 || step == analysis.outlook().lastStep() || step % 5 == 4;
  }

  /** From the last fitted index on, so that the fan opens from it. */
  private double[] path(double z) {
    return IntStream.rangeClosed(-1, analysis.outlook().lastStep())
        .mapToDouble(h -> h < 0 ? analysis.trend().walk().last() : analysis.index(h, z))
        .toArray();
  }

  Chart indexChart() {
    SparseFit fit = analysis.trend();
    double[] past = fit.surface().times();
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(past[past.length - 1]),
                DoubleStream.of(analysis.outlook().forecast().times()))
            .toArray();
    return Chart.of("The index, k", Axis.year("Year"), Axis.linear("k"))
        .caption(BANDS + " Nothing is known of the years between the points.")
        .band(STUDENT, COLOUR, times, path(-fit.student95()), path(fit.student95()))
        .band(NORMAL, COLOUR, times, path(-SparseFit.NORMAL_95), path(SparseFit.NORMAL_95))
        .line("Forecast", COLOUR, times, path(0))
        .points("Fitted", Chart.OBSERVED, past, fit.k())
        .build();
  }

  private Chart rateChart() {
    Surface observed = analysis.history().observed();
    double[] ages = observed.ageMiddles();
    int last = observed.periods().size() - 1;
    List<Bands> rates =
        IntStream.range(0, ages.length)
            .mapToObj(x -> analysis.rate(x, analysis.outlook().lastStep()))
            .toList();
    Function<ToDoubleFunction<Bands>, double[]> byAge =
        figure -> rates.stream().mapToDouble(figure).toArray();
    return Chart.of("Death rates in " + analysis.lastPeriod(), AGE, RATE)
        .caption("An interval pinches where b is near 0. That is the model's doing, not certainty.")
        .band(
            STUDENT,
            COLOUR,
            ages,
            byAge.apply(r -> r.student().lower()),
            byAge.apply(r -> r.student().upper()))
        .band(
            NORMAL,
            COLOUR,
            ages,
            byAge.apply(r -> r.normal().lower()),
            byAge.apply(r -> r.normal().upper()))
        .line("Forecast", COLOUR, ages, byAge.apply(r -> r.normal().value()))
        .points(
            "Observed in " + observed.periods().get(last),
            Chart.OBSERVED,
            ages,
            observed.ratesIn(last))
        .build();
  }

  private Table summary() {
    SparseFit fit = analysis.trend();
    return Table.of(
            "summary",
            "Fit and trend",
            Column.decimals("r_squared", "R²", 4),
            Column.significant("drift", "Drift of k, a year", 4),
            Column.significant("drift_se", "Its standard error", 4),
            Column.significant("innovation_variance", "Variance of a year's step", 4),
            Column.count("degrees_of_freedom", "Degrees of freedom"),
            Column.decimals("yearly_change", "Rates, % a year", 2))
        .row(
            analysis.fit().rSquared(),
            fit.walk().drift(),
            fit.driftError(),
            fit.walk().variance(),
            fit.degrees(),
            fit.yearlyChange(0))
        .build();
  }

  private Table index() {
    SparseFit fit = analysis.trend();
    double z = SparseFit.NORMAL_95;
    Table.Builder table =
        Table.of(
                "index",
                "The index and its 95% intervals",
                withIntervals(
                    (name, heading) -> Column.decimals(name, heading, 3),
                    Column.label("year", "Year"),
                    Column.decimals("k", "k", 3)))
            .caption("Observed years have no interval.")
            .show(row -> isShownYear(analysis, row.text("year")));
    for (int t = 0; t < fit.k().length; t++) {
      table.row(fit.surface().periods().get(t), fit.k()[t]);
    }
    for (int h = 0; h < analysis.outlook().periods().size(); h++) {
      table.row(
          analysis.outlook().periods().get(h),
          analysis.index(h, 0),
          analysis.index(h, -z),
          analysis.index(h, z),
          analysis.index(h, -fit.student95()),
          analysis.index(h, fit.student95()));
    }
    return table.build();
  }

  private Table forecast() {
    String last = analysis.lastPeriod().toString();
    List<AgeGroup> ages = analysis.history().observed().ages();
    Table.Builder table =
        Table.of(
                "forecast",
                "Forecast death rates and their 95% intervals",
                withIntervals(
                    (name, heading) -> Column.significant(name, heading, 3),
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.significant("rate", "Rate", 3)))
            .show(
                row ->
                    row.text("year").equals(last)
                        && (ages.size() <= MOST_AGES_SHOWN
                            || row.text("age").matches("\\d*[05]|.*\\+")));
    for (int x = 0; x < ages.size(); x++) {
      for (int h = 0; h < analysis.outlook().periods().size(); h++) {
        Bands rate = analysis.rate(x, h);
        table.row(
            ages.get(x),
            analysis.outlook().periods().get(h),
            rate.normal().value(),
            rate.normal().lower(),
            rate.normal().upper(),
            rate.student().lower(),
            rate.student().upper(),
            rate.whyEmpty());
      }
    }
    return table.build();
  }
}
