package graunt.study.claims;

import graunt.report.Column;
import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Numbers;
import graunt.report.Table;
import graunt.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The scores of some claims, as the blocks of a report. */
public record Scorecard(List<Score> scores) {
  public long count(Verdict verdict) {
    return scores.stream().filter(score -> score.verdict() == verdict).count();
  }

  public long checked() {
    return scores.size() - count(Verdict.NOT_CHECKED);
  }

  /** The totals in a sentence. The source is such as "Chembe (2016)". */
  public String finding(String source) {
    if (checked() == 0) {
      return "No figure of %s could be checked.".formatted(source);
    }
    List<String> parts = new ArrayList<>();
    add(parts, Verdict.MATCHES, "matches", "match");
    add(
        parts,
        Verdict.WITHIN_NOISE,
        "agrees within simulation noise",
        "agree within simulation noise");
    add(parts, Verdict.CLOSE, "is close", "are close");
    add(parts, Verdict.DIFFERS, "differs", "differ");
    long rest = count(Verdict.NOT_CHECKED);
    return "%s in %s %s checked: %s."
        .formatted(
            (rest == 0 ? "" : whole(checked()) + " of ") + Words.count(scores.size(), "figure"),
            source,
            checked() == 1 ? "was" : "were",
            Words.list(parts));
  }

  private void add(List<String> parts, Verdict verdict, String singular, String plural) {
    long count = count(verdict);
    if (count > 0) {
      parts.add(whole(count) + " " + (count == 1 ? singular : plural));
    }
  }

  public Facts headline() {
    return new Facts(
        true,
        Verdict.BEST_FIRST.stream()
            .filter(v -> v != Verdict.WITHIN_NOISE || count(v) > 0)
            .map(v -> new Fact(v.heading(), whole(count(v)), ""))
            .toList());
  }

  /** The reasons of the claims that were checked, or of the others: each once, commonest first. */
  public List<Fact> reasons(boolean checked) {
    Map<Reason, Long> counts =
        scores.stream()
            .filter(score -> score.checked() == checked && !score.reason().equals(Reason.NONE))
            .collect(
                Collectors.groupingBy(Score::reason, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(
            e ->
                new Fact(
                    e.getKey().label(), e.getKey().text(), Words.count(e.getValue(), "figure")))
        .toList();
  }

  /** For the page: each figure to its printed digits. One in brackets has no verdict. */
  public Table.Builder card(String id, String title, Predicate<Score> shown) {
    Table.Builder table =
        Table.of(
            id,
            title,
            Column.text("claim", "Figure"),
            new Column("published", "Published", Column.Format.PRINTED, 0),
            new Column("reproduced", "Reproduced", Column.Format.PRINTED, 0),
            new Column("difference", "Difference", Column.Format.PRINTED, 0),
            new Column("verdict", "Verdict", Column.Format.VERDICT, 0),
            Column.text("reason", "Reason"));
    for (Score score : scores) {
      Printed published = score.claim().published();
      boolean known = score.hasFigure();
      String style = score.checked() ? "%s" : "(%s)";
      String difference = published.alike(score.difference()).replace("%", "");
      table.row(
          score.claim().name(),
          published.text(),
          known ? style.formatted(published.alike(score.figure())) : "–",
          known ? style.formatted(difference) : "–",
          score.verdict().id(),
          score.reason().label());
    }
    Set<String> names =
        scores.stream().filter(shown).map(s -> s.claim().name()).collect(Collectors.toSet());
    return table.show(row -> names.contains(row.text("claim")));
  }

  /** For download: every claim at full precision. */
  public Table table(String id) {
    Table.Builder table =
        Table.of(
            id,
            "Every claim, with its tolerance, its cell and its reason in full",
            Column.text("claim", "Figure"),
            Column.significant("published", "Published", 6),
            Column.significant("reproduced", "Reproduced", 6),
            Column.label("verdict", "Verdict"),
            Column.text("reason", "Reason"),
            Column.significant("difference", "Difference", 3),
            Column.significant("tolerance", "Tolerance", 3),
            Column.significant("close_within", "Close within", 3),
            Column.significant("indicative", "As a guide", 6),
            Column.label("table", "Table"),
            Column.text("row", "Row"),
            Column.label("column", "Column"));
    for (Score score : scores) {
      Claim claim = score.claim();
      table.row(
          claim.fullName(),
          claim.published().value(),
          score.checked() ? score.figure() : Double.NaN,
          score.verdict().id(),
          score.reason().text(),
          score.checked() ? score.difference() : Double.NaN,
          claim.tolerance(),
          claim.closeWithin(),
          score.checked() ? Double.NaN : score.figure(),
          claim.cell().table(),
          claim.cell().rowText(),
          claim.cell().column());
    }
    return table.downloadOnly().build();
  }

  private static String whole(long count) {
    return Numbers.decimals((double) count, 0);
  }
}
