package graunt.study.causes;

import graunt.causes.Decrements;
import graunt.causes.Gains;
import graunt.data.AgeGroup;
import graunt.lifetable.LifeTable;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.causes.Stresses.Stress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The multiple-decrement table, and the years that each cause costs if causes are independent. */
final class DecrementSection {
  private static final int MOST_BARS = 12;

  /** Partial crude probabilities are given for the removal of this many causes. */
  private static final int MOST_REMOVED = 30;

  private final Analysis analysis;
  private final Setting setting;
  private final Gains gains;
  private final Decrements table;
  private final List<Integer> byGain;

  DecrementSection(Analysis analysis) {
    this.analysis = analysis;
    setting = analysis.setting();
    gains = analysis.gains();
    table = gains.table();
    byGain = gains.ranked();
  }

  Section section() {
    Section.Builder section =
        Section.of("competing-risks", "What each cause costs")
            .text(
                ("These figures rest on %s, and take causes to be independent: those saved from one"
                        + " cause die of the others like anybody else.")
                    .formatted(setting.basis()))
            .add(elimination());
    if (analysis.stresses().run().stream().anyMatch(Stress::own)) {
      chart().ifPresent(section::add);
    }
    List<AgeGroup> overflowing =
        Stream.of(setting.scale(), table.scale())
            .flatMap(scale -> scale.overflowing().stream())
            .distinct()
            .toList();
    if (!overflowing.isEmpty()) {
      section.note(
          ("At ages %s, q = n m / (1 + n m / 2) reaches 1 in some years. Their probabilities use the"
                  + " standard separation for old ages, a constant force, in every year. A life"
                  + " expectancy holds such a q at 1.")
              .formatted(Words.list(overflowing)));
    }
    return section.add(decrements()).add(partialCrude()).build();
  }

  private List<Integer> ages() {
    return Stream.of(setting.firstAge(), setting.parameters().tables().age()).distinct().toList();
  }

  private Table elimination() {
    Table.Builder rows =
        Table.of(
                "elimination",
                "Years of life gained " + Setting.at(setting.firstAge()),
                Column.text("cause", "Cause"),
                Column.label("age", ""),
                Column.decimals("gain", "Gain if removed", 2),
                Column.decimals("expectancy", "Life expectancy without it", 2),
                Column.decimals(
                    "gain_reduced",
                    "Gain if cut by " + Numbers.exact(gains.reduction().value()) + "%",
                    2),
                Column.decimals("eventual_share", "Will die of it (%)", 1),
                Column.reason())
            .caption(
                "Gains do not add up: removing two causes gains more than the sum of each."
                    + " The gain from a cause that dominates the last age group is the least sure, as it rests on how the table is closed.")
            .show(row -> row.number("age") == setting.firstAge());
    for (int age : ages()) {
      for (int c : byGain) {
        Quote removed = gains.removed(c, age);
        rows.row(
            setting.causes().get(c),
            age,
            removed.value(),
            gains.without(c, age).value(),
            gains.reduced(c, age).value(),
            gains.central(age).isWithheld() ? null : 100 * table.eventualShare(c, age),
            removed.whyWithheld());
      }
    }
    return rows.build();
  }

  Optional<Chart> chart() {
    List<Integer> shown = byGain.stream().limit(MOST_BARS).toList();
    if (gains.central(setting.firstAge()).isWithheld()) {
      return Optional.empty();
    }
    Chart.Builder chart =
        Chart.of(
            "Gain from removing a cause",
            Axis.categories("Cause", shown.stream().map(setting.causes()::get).toList()),
            Axis.linear("Years of life expectancy"));
    for (int age : ages()) {
      chart.add(
          Chart.Mark.BARS,
          Words.capitalised(Setting.at(age)),
          setting.causes().get(byGain.get(age == setting.firstAge() ? 0 : 1)),
          IntStream.range(0, shown.size()).asDoubleStream().toArray(),
          shown.stream().mapToDouble(c -> gains.removed(c, age).value()).toArray());
    }
    return Optional.of(chart.build());
  }

  private Table decrements() {
    String shown = setting.causes().get(byGain.get(0));
    Table.Builder rows =
        Table.of(
                "decrements",
                "Multiple-decrement table: " + shown,
                Column.label("age", "Age"),
                Column.text("cause", ""),
                Column.significant("crude", "Crude", 3),
                Column.significant("net", "Net, alone", 3),
                Column.significant("net_eliminated", "Net, removed", 3),
                Column.significant("qx", "All causes", 3),
                Column.count("lx", "Survivors"),
                Column.count("dx", "Deaths from it"))
            .caption(
                "Probabilities of dying in the age group: of this cause with the others at work"
                    + " (crude), if it were the only cause, and of the rest if it were removed."
                    + " The download has every cause.")
            .show(row -> row.text("cause").equals(shown));
    double survivors = LifeTable.RADIX;
    for (int x = 0; x < table.scale().ages().size(); x++) {
      for (int c = 0; c < table.causeCount(); c++) {
        rows.row(
            table.scale().ages().get(x),
            setting.causes().get(c),
            table.crude(x, c),
            table.net(x, c),
            table.netWithout(x, c),
            table.death(x),
            survivors,
            survivors * table.crude(x, c));
      }
      survivors *= table.survival(x);
    }
    return rows.build();
  }

  private Table partialCrude() {
    int age = setting.parameters().tables().age();
    String group = table.scale().ages().get(table.scale().rowOf(age)).toString();
    String top = setting.causes().get(byGain.get(0));
    Table.Builder rows =
        Table.of(
                "partial-crude",
                "The other causes at age %s once %s is removed".formatted(group, top),
                Column.label("age", ""),
                Column.text("cause", "Cause"),
                Column.text("eliminated", ""),
                Column.significant("partial_crude", "Partial crude probability", 5),
                Column.significant("crude", "Before", 5))
            .caption(
                "Each rises, since more people are left to die of it. The download has every age"
                    + (byGain.size() > MOST_REMOVED
                        ? ", and the removal of the " + MOST_REMOVED + " costliest causes."
                        : " and every pair of causes."))
            .show(row -> row.text("age").equals(group) && row.text("eliminated").equals(top));
    for (int x = 0; x < table.scale().ages().size(); x++) {
      String ages = table.scale().ages().get(x).toString();
      for (int removed : byGain.stream().limit(MOST_REMOVED).toList()) {
        for (int c : byGain) {
          if (c != removed) {
            rows.row(
                ages,
                setting.causes().get(c),
                setting.causes().get(removed),
                table.partialCrude(x, c, removed),
                table.crude(x, c));
          }
        }
      }
    }
    return rows.build();
  }
}
