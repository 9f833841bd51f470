package graunt.study.limited;

import static graunt.study.modelling.FanCharts.AGE;

import graunt.forecast.SparseFit;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FitPlots;
import graunt.study.modelling.SvdTables;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The model's parameters and its residuals. */
final class FitSection {
  private static final String COLOUR = ForecastSection.COLOUR;

  private final SparseFit fit;
  private final double[] ages;

  FitSection(SparseFit fit) {
    this.fit = fit;
    ages = fit.surface().ageMiddles();
  }

  Section section() {
    return Section.of("fit", "The model and its fit")
        .addAll(parameters())
        .addAll(residualSums())
        .addAll(fittedAgainstObserved())
        .add(
            SvdTables.parameters(
                fit.surface().ages(), fit.surface().periods(), fit.a(), fit.b(), fit.k()))
        .add(fitted())
        .add(sums("age", fit.surface().ages(), fit::residualsAt))
        .add(sums("year", fit.surface().periods(), fit::residualsIn))
        .build();
  }

  private double[] byAge(IntToDoubleFunction value) {
    return IntStream.range(0, ages.length).mapToDouble(value).toArray();
  }

  private List<Chart> parameters() {
    return List.of(
        Chart.of("Level, a", AGE, Axis.linear("a (log rate)"))
            .caption("The mean log rate at each age.")
            .line("", COLOUR, ages, fit.a())
            .build(),
        Chart.of("Response, b", AGE, Axis.linear("b"))
            .caption("How far each age moves with the index. Below 0 it moves against it.")
            .guide(ages[0], 0, ages[ages.length - 1], 0)
            .line("", COLOUR, ages, fit.b())
            .build());
  }

  private List<Chart> fittedAgainstObserved() {
    double[][] fitted = new double[ages.length][fit.k().length];
    for (int x = 0; x < ages.length; x++) {
      for (int t = 0; t < fit.k().length; t++) {
        fitted[x][t] = fit.fittedRate(x, t);
      }
    }
    return FitPlots.of(fit.surface(), fitted);
  }

  private List<Chart> residualSums() {
    Axis squares = Axis.linear("Sum of squared log residuals");
    double[] years = IntStream.range(0, fit.k().length).asDoubleStream().toArray();
    double[] byYear =
        IntStream.range(0, years.length)
            .mapToDouble(t -> fit.residualsIn(t).map(r -> r * r).sum())
            .toArray();
    List<String> groups = fit.surface().ages().stream().map(String::valueOf).toList();
    List<String> periods = fit.surface().periods().stream().map(String::valueOf).toList();
    return List.of(
        Chart.of("Residuals by age", Axis.categories("Age", groups), squares)
            .caption("A tall bar is an age that the one index does not follow.")
            .add(
                Chart.Mark.BARS,
                "",
                COLOUR,
                byAge(x -> x),
                byAge(x -> fit.residualsAt(x).map(r -> r * r).sum()))
            .build(),
        Chart.of("Residuals by year", Axis.categories("Year", periods), squares)
            .caption("A tall bar is a year with an age pattern of its own.")
            .add(Chart.Mark.BARS, "", COLOUR, years, byYear)
            .build());
  }

  private Table fitted() {
    Table.Builder table = SvdTables.fitted("age", "year");
    for (int x = 0; x < fit.a().length; x++) {
      for (int t = 0; t < fit.k().length; t++) {
        table.row(
            fit.surface().ages().get(x),
            fit.surface().periods().get(t),
            fit.surface().rate(x, t),
            fit.fittedRate(x, t),
            fit.residual(x, t));
      }
    }
    return table.build();
  }

  private static Table sums(String by, List<?> labels, IntFunction<DoubleStream> residuals) {
    Table.Builder table =
        Table.of(
                "residuals-by-" + by,
                "Sums of the log residuals by " + by,
                Column.label(by, by),
                Column.significant("sum_of_squares", "Sum of squares", 3),
                Column.decimals("sum", "Sum", 4))
            .downloadOnly();
    for (int i = 0; i < labels.size(); i++) {
      table.row(labels.get(i), residuals.apply(i).map(r -> r * r).sum(), residuals.apply(i).sum());
    }
    return table.build();
  }
}
