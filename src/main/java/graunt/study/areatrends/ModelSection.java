package graunt.study.areatrends;

import graunt.areas.AreaModel;
import graunt.data.Area;
import graunt.data.Period;
import graunt.model.Models;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.report.Table;
import graunt.study.modelling.SvdTables;
import graunt.study.region.AreaFigures;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The model's level and response by area, and its index. */
final class ModelSection {
  static final String MODEL = Models.LEE_CARTER_SVD.id();
  private static final int MOST_NAMED = 60;

  private ModelSection() {}

  static Section of(Analysis analysis, AreaFigures figures) {
    AreaModel model = analysis.model();
    List<Period> periods = analysis.panel().periods();
    List<String> codes = analysis.panel().areas().stream().map(Area::code).toList();
    return Section.of("model", "The model")
        .add(
            figures.of(
                "Usual level, a",
                "The mean of the area's log "
                    + analysis.modelled()
                    + ". A step of 0.1 is about 10%.",
                "a (log rate)",
                Shading.SEQUENTIAL,
                model.a()))
        .add(
            figures.of(
                "Response to the index, b",
                "Scaled so that the average area has 1. At 2 an area moves twice as far with the"
                    + " index; below 0 it moves against it.",
                "b × number of areas",
                Arrays.stream(model.b()).anyMatch(b -> b < 0)
                    ? Shading.DIVERGING
                    : Shading.SEQUENTIAL,
                model.sensitivity()))
        .add(index(model, periods))
        .add(summary(model, periods))
        .add(SvdTables.parameters(codes, periods, model.a(), model.b(), model.k()))
        .build();
  }

  private static Chart index(AreaModel model, List<Period> periods) {
    boolean yearly = periods.get(0).unit() == Period.Unit.YEAR;
    boolean named = !yearly && periods.size() <= MOST_NAMED;
    double[] x =
        named
            ? IntStream.range(0, periods.size()).asDoubleStream().toArray()
            : periods.stream().mapToDouble(p -> p.time() + (yearly ? 0 : 0.5)).toArray();
    return Chart.of(
            "Time index, k", named ? periodAxis(periods) : Axis.year("Year"), Axis.linear("k"))
        .caption(
            "The movement that the areas share. A step of %s moves the average area's rate by about 10%%."
                .formatted(Numbers.significant(0.1 * model.areas(), 2)))
        .guide(x[0], 0, x[x.length - 1], 0)
        .line("", MODEL, x, model.k())
        .points("", MODEL, x, model.k())
        .build();
  }

  static Axis periodAxis(List<Period> periods) {
    Period.Unit unit = periods.get(0).unit();
    boolean oneYear =
        unit == Period.Unit.MONTH && periods.stream().map(Period::year).distinct().count() == 1;
    return Axis.categories(
        unit == Period.Unit.YEAR ? "Year" : unit == Period.Unit.MONTH ? "Month" : "Period",
        periods.stream().map(p -> oneYear ? monthName(p.month()) : p.toString()).toList());
  }

  static String monthName(int month) {
    return Month.of(month).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  private static Table summary(AreaModel model, List<Period> periods) {

    return Table.of(
            "summary",
            "The fit",
            Column.label("model", "Model"),
            Column.decimals("r_squared", "R²", 4),
            Column.count("areas", "Areas"),
            Column.count("periods", "Periods"))
        .row(MODEL, model.rSquared(), model.areas(), periods.size())
        .downloadOnly()
        .build();
  }
}
