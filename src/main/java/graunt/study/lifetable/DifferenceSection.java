package graunt.study.lifetable;

import graunt.lifetable.Arriaga.Contribution;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.lifetable.Analysis.Difference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The gap in life expectancy from a baseline to the chosen table, by age. */
final class DifferenceSection {
  private DifferenceSection() {}

  static Section of(Difference difference) {
    PeriodTable chosen = difference.chosen();
    Quote gap = difference.years();
    return Section.of("difference", "The difference, age by age")
        .text(
            gap.isWithheld()
                ? "The tables cannot be compared. " + gap.whyWithheld()
                : "%s is %s years for %s, against %s for %s."
                    .formatted(
                        LifeTableRows.expectancyName(chosen.table(), chosen.table().start(0)),
                        Numbers.decimals(chosen.expectancy(0).value(), 2),
                        chosen.name(),
                        Numbers.decimals(difference.baseline().expectancy(0).value(), 2),
                        difference.baselineName()))
        .add(
            table("decomposition-bands", "each band of ages", difference.bands(), gap)
                .show(row -> !gap.isWithheld())
                .build())
        .add(
            table("decomposition", "each row of the life table", difference.rows(), gap)
                .downloadOnly()
                .build())
        .build();
  }

  static Optional<Chart> chart(Difference difference) {
    if (difference.years().isWithheld()) {
      return Optional.empty();
    }
    List<Contribution> bands = difference.bands();
    return Optional.of(
        Chart.of(
                "Where the difference arises",
                Axis.categories("Age", bands.stream().map(band -> band.age().toString()).toList()),
                Axis.linear("Years of life expectancy"))
            .caption(
                "Bars above zero are ages with lower mortality than for %s. They add up to the whole difference."
                    .formatted(difference.baselineName()))
            .add(
                Chart.Mark.BARS,
                "",
                "difference",
                IntStream.range(0, bands.size()).asDoubleStream().toArray(),
                bands.stream().mapToDouble(Contribution::total).toArray())
            .build());
  }

  private static Table.Builder table(String id, String what, List<Contribution> parts, Quote gap) {
    Table.Builder table =
        Table.of(
                id,
                "Years contributed by " + what,
                Column.label("age", "Age"),
                Column.decimals("contribution", "Contribution", 3),
                Column.decimals("direct", "Direct", 3),
                Column.decimals("indirect", "Indirect", 3),
                Column.reason())
            .caption(
                "Direct years are lived within an age group; indirect years are lived later, by"
                    + " those whom the group spares.");
    for (Contribution part : parts) {
      if (gap.isWithheld()) {
        table.row(part.age()).set("reason", gap.whyWithheld());
      } else {
        table.row(part.age(), part.total(), part.direct(), part.indirect());
      }
    }
    return table;
  }
}
