package graunt.study.reproduction;

import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.claims.Claim;
import graunt.study.claims.Score;
import graunt.study.claims.Scorecard;
import graunt.study.claims.Verdict;
import graunt.study.reproduction.Analysis.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The verdicts: their totals, their reasons, and each figure. */
final class ScoreSection {
  private static final int LONGEST_IN_FULL = 30;

  private ScoreSection() {}

  static Section of(Analysis analysis) {
    Scorecard all = analysis.all();
    Section.Builder section = Section.of("figures", "Scorecard");
    if (analysis.onExamples()) {
      return section.add(all.table("claims")).build();
    }
    section
        .text(
            "A figure matches if it rounds to the published one. Where the paper printed a random draw, it is within noise at the distance that two draws keep 19 times in 20. It is close within 2% of the published figure, or within twice the margin of a match; a table says if it is held to another margin. One that is worked out from other printed figures is allowed their rounding too.")
        .add(tally(analysis.parts()));
    list(
        section, "Why figures may differ, and how others follow from the paper", all.reasons(true));
    list(section, "Why figures were not checked", all.reasons(false));
    section.heading("Each figure");
    if (all.scores().stream().anyMatch(s -> !s.checked() && s.hasFigure())) {
      section.note(
          "A figure in brackets was computed from stand-in data, or from fewer years than the paper's. It is a guide, and has no verdict.");
    }
    section.add(all.table("claims"));
    for (int i = 0; i < analysis.parts().size(); i++) {
      Part part = analysis.parts().get(i);
      if (part.card().scores().stream().anyMatch(Score::hasFigure)) {
        section.add(card("scorecard-" + (i + 1), part));
      }
    }
    return section.build();
  }

  /** Of the figures that were checked, by the paper's tables. */
  static Chart chart(Analysis analysis) {
    List<Part> checked = analysis.parts().stream().filter(p -> p.card().checked() > 0).toList();
    List<String> names = checked.stream().map(part -> part.table().name()).distinct().toList();
    Chart.Builder chart =
        Chart.of(
            "Verdicts on the figures that were checked",
            Axis.categories("In the paper", names),
            Axis.linear("Figures"));
    for (Verdict verdict : Verdict.BEST_FIRST) {
      double[] counts = new double[names.size()];
      checked.forEach(
          p -> counts[names.indexOf(p.table().name())] += (double) p.card().count(verdict));
      if (verdict != Verdict.NOT_CHECKED && analysis.all().count(verdict) > 0) {
        double[] x = IntStream.range(0, counts.length).asDoubleStream().toArray();
        chart.add(Chart.Mark.STACKED_BARS, verdict.heading(), verdict.id(), x, counts);
      }
    }
    return chart.build();
  }

  private static void list(Section.Builder section, String heading, List<Fact> facts) {
    if (!facts.isEmpty()) {
      section.heading(heading).add(new Facts(false, facts));
    }
  }

  private static Table tally(List<Part> parts) {
    boolean drawn = parts.stream().flatMap(part -> part.figures().stream()).anyMatch(Figure::drawn);
    List<Column> columns = new ArrayList<>(List.of(Column.text("table", "In the paper")));
    for (Verdict verdict : Verdict.values()) {
      boolean shown = drawn || verdict != Verdict.WITHIN_NOISE;
      columns.add(Column.count(verdict.id().replace('-', '_'), shown ? verdict.heading() : ""));
    }
    Table.Builder table = Table.of("totals", "Verdicts by the paper's tables", columns);
    for (Part part : parts) {
      table.row(
          Stream.concat(
                  Stream.of(part.table().fullTitle()),
                  Stream.of(Verdict.values()).map(part.card()::count))
              .toArray());
    }
    return table.build();
  }

  /** In a long table, claims with nothing to set beside them are only counted. */
  private static Table card(String id, Part part) {
    PrintedTable table = part.table();
    Set<Claim> listed =
        part.figures().stream()
            .filter(figure -> figure.liesIn(table.shown()))
            .map(Figure::claim)
            .collect(Collectors.toSet());
    Set<String> names = listed.stream().map(Claim::name).collect(Collectors.toSet());
    boolean brief = names.size() <= LONGEST_IN_FULL;
    return part.card()
        .card(
            id,
            table.fullTitle(),
            s -> names.contains(s.claim().name()) && (brief || s.hasFigure()))
        .caption((table.caption() + " " + table.margin()).strip())
        .build();
  }
}
