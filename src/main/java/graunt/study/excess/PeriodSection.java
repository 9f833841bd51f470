package graunt.study.excess;

import graunt.data.Period;
import graunt.excess.Excess;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.stats.Estimate;
import graunt.study.form.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** The excess period by period, and cumulated. */
final class PeriodSection {
  private static final String COLOUR = "expected";

  private PeriodSection() {}

  static Section of(Analysis analysis) {
    Excess excess = analysis.chosen();
    List<Period> periods = analysis.periods();
    List<Period> late = analysis.late();
    Table.Builder table =
        Table.of(
                "periods",
                "Excess deaths by period",
                Column.label("period", "Period"),
                Column.count("observed", "Observed"),
                Column.count("expected", "Expected"),
                Column.count("excess", "Excess"),
                Column.count("lower_95", "Lower 95%"),
                Column.count("upper_95", "Upper 95%"),
                Column.count("cumulative", "Cumulated"),
                Column.count("cumulative_lower_95", "Lower 95%"),
                Column.count("cumulative_upper_95", "Upper 95%"),
                Column.label("late", "Looks incomplete"))
            .downloadOnly();
    for (int i = 0; i < periods.size(); i++) {
      Estimate own = excess.byPeriod().get(i);
      Estimate sum = excess.cumulated().get(i);
      table.row(
          periods.get(i),
          excess.observed()[i],
          excess.expected()[i],
          own.value(),
          own.lower95(),
          own.upper95(),
          sum.value(),
          sum.lower95(),
          sum.upper95(),
          late.contains(periods.get(i)));
    }
    double[] x = positions(periods);
    Chart.Builder cumulated =
        Chart.of("Excess deaths, cumulated", axis(periods), Axis.linear("Deaths"))
            .guide(x[0], 0, x[x.length - 1], 0)
            .band(
                "95%",
                COLOUR,
                x,
                values(excess.cumulated(), Estimate::lower95),
                values(excess.cumulated(), Estimate::upper95));
    for (Choice<Excess.Method> method : Parameters.METHODS) {
      boolean chosen = method.value() == analysis.asked().method();
      cumulated.add(
          chosen ? Chart.Mark.LINE : Chart.Mark.DASHED,
          method.label(),
          chosen ? COLOUR : method.id(),
          x,
          values(analysis.by(method.value()).cumulated(), Estimate::value));
    }
    Section.Builder section = Section.of("periods", "Over time");
    return (periods.size() > 1 ? section.add(cumulated.build()) : section)
        .add(table.build())
        .build();
  }

  static Chart deaths(Analysis analysis) {
    Excess excess = analysis.chosen();
    List<Period> periods = analysis.periods();
    double[] x = positions(periods);
    double[] margin = values(excess.byPeriod(), Estimate::margin95);
    double[] lower =
        Arrays.stream(MathArrays.ebeSubtract(excess.expected(), margin))
            .map(deaths -> Math.max(0, deaths))
            .toArray();
    double[] upper = MathArrays.ebeAdd(excess.expected(), margin);
    String unit = Choice.idOf(periods.get(0).unit());
    Chart.Builder chart =
        Chart.of("Observed and expected deaths", axis(periods), Axis.linear("Deaths a " + unit));
    return periods.size() == 1
        ? chart
            .range("Expected, 95%", COLOUR, x, lower, upper)
            .points("Observed", Chart.OBSERVED, x, excess.observed())
            .build()
        : chart
            .caption("The band holds 95% of ordinary " + unit + "s.")
            .band("95%", COLOUR, x, lower, upper)
            .line("Expected", COLOUR, x, excess.expected())
            .line("Observed", Chart.OBSERVED, x, excess.observed())
            .build();
  }

  private static Axis axis(List<Period> periods) {
    return Axis.categories(
        periods.get(0).unit() == Period.Unit.WEEK
            ? "Week from"
            : Words.capitalised(Choice.idOf(periods.get(0).unit())),
        periods.stream().map(String::valueOf).toList());
  }

  private static double[] positions(List<Period> periods) {
    return IntStream.range(0, periods.size()).asDoubleStream().toArray();
  }

  private static double[] values(List<Estimate> estimates, ToDoubleFunction<Estimate> value) {
    return estimates.stream().mapToDouble(value).toArray();
  }
}
