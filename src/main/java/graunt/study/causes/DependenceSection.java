package graunt.study.causes;

import graunt.causes.Decrements;
import graunt.causes.Gains;
import graunt.causes.Gains.Dependent;
import graunt.causes.NetSurvival;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.CopulaFamily;
import graunt.study.form.Choice;
import java.util.List;
import java.util.stream.IntStream;

/** How the gain from removing a cause shrinks when causes depend on each other. */
final class DependenceSection {
  private final Setting setting;
  private final Gains gains;
  private final Decrements table;
  private final List<Dependent> all;
  private final Dependent chosen;
  private final List<Integer> byGain;

  DependenceSection(Analysis analysis, Dependent chosen) {
    this.chosen = chosen;
    setting = analysis.setting();
    gains = analysis.gains();
    table = gains.table();
    all = analysis.dependent();
    byGain = gains.ranked();
  }

  Section section() {
    Section.Builder section =
        Section.of("dependence", "If causes depend on each other")
            .text(
                "Those who are frail for one cause are often frail for others, so that saving them"
                    + " gains less. Deaths alone cannot show how strong this is: every curve below"
                    + " fits the data equally well. Read them as the range of what may be true.");
    for (CopulaFamily family : CopulaFamily.values()) {
      section.add(chart(family, all.stream().filter(s -> s.family() == family).toList()));
    }
    double error = all.stream().mapToDouble(solved -> solved.net().error()).max().orElse(0);
    return section
        .add(gains())
        .add(netSurvival(chosen.net()))
        .note(
            "Put back into their copulas, the net survival functions give the table's own survival"
                + " to within %s.".formatted(Numbers.significant(error, 1)))
        .build();
  }

  private String describe() {
    return "a %s copula with Kendall's tau of %s"
        .formatted(Parameters.label(chosen.family()), Numbers.exact(chosen.tau()));
  }

  private Chart chart(CopulaFamily family, List<Dependent> solved) {
    Chart.Builder chart =
        Chart.of(
            "Gain from removing a cause: " + Parameters.label(family) + " copula",
            Axis.linear("Kendall's tau"),
            Axis.linear("Years gained " + Setting.at(setting.firstAge())));
    double[] taus = solved.stream().mapToDouble(one -> one.tau()).toArray();
    IntStream.range(0, Math.min(Gains.COSTLIEST, byGain.size()))
        .forEach(
            rank -> {
              String cause = setting.causes().get(byGain.get(rank));
              double[] years =
                  solved.stream().mapToDouble(one -> one.removed().get(rank).value()).toArray();
              chart.line(cause, cause, taus, years);
            });
    return chart.build();
  }

  private Table gains() {
    String reduction = Numbers.exact(setting.parameters().tables().reduction());
    Table.Builder rows =
        Table.of(
                "dependence",
                "Years gained " + Setting.at(setting.firstAge()) + " under " + describe(),
                Column.text("copula", ""),
                Column.decimals("tau", "", 2),
                Column.text("cause", "Cause"),
                Column.decimals("gain", "Gain if removed", 2),
                Column.decimals("gain_reduced", "Gain if cut by " + reduction + "%", 2),
                Column.decimals("gain_independent", "Gain if removed, independent", 2),
                Column.reason())
            .caption("The download has every point of the charts as well.")
            .show(
                row ->
                    row.text("copula").equals(Choice.idOf(chosen.family()))
                        && row.number("tau") == chosen.tau());
    for (Dependent solved : all) {
      for (int rank = 0; rank < solved.removed().size(); rank++) {
        int c = byGain.get(rank);
        Quote independent = gains.removed(c, setting.firstAge());
        rows.row(
            Choice.idOf(solved.family()),
            solved.tau(),
            setting.causes().get(c),
            solved.removed().get(rank).value(),
            solved.reduced().get(rank).value(),
            independent.value(),
            solved.removed().get(rank).restingOn(independent).whyWithheld());
      }
    }
    return rows.build();
  }

  private Table netSurvival(NetSurvival net) {
    Table.Builder rows =
        Table.of(
                "net-survival",
                "Net survival functions under " + describe(),
                Column.label("age", "Age"),
                Column.text("cause", "Cause"),
                Column.significant("net_survival", "Net survival", 4))
            .downloadOnly();
    for (int x = 0; x < table.scale().ages().size(); x++) {
      for (int c = 0; c < table.causeCount(); c++) {
        rows.row(table.scale().ages().get(x).start(), setting.causes().get(c), net.net(x, c));
      }
    }
    return rows.build();
  }
}
