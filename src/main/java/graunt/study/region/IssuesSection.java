package graunt.study.region;

import graunt.areas.Issues.Issue;
import graunt.areas.Issues.Kind;
import graunt.areas.Panel;
import graunt.compute.Internal;
import graunt.outlook.Gate;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import java.util.List;
import java.util.Optional;

/** What a study had to repair or leave out, for the finding and as a table that lists it all. */
@Internal
public final class IssuesSection {
  /** Past this share of all deaths, estimates weigh on the results. */
  private static final double WORRYING = 0.02;

  /** The sentence takes the number of cells, then the areas. */
  private record Telling(String id, boolean warns, String sentence) {}

  private IssuesSection() {}

  private static Telling telling(Kind kind) {
    return switch (kind) {
      case EXCLUDED -> new Telling("excluded", false, "Left out as asked: %2$s.");
      case UNUSABLE -> new Telling("left out", true, "Left out for lack of data: %2$s.");
      case TOTAL ->
          new Telling(
              "looks like a total",
              true,
              "%2$s has the population of all other areas together. If it is their total, leave it out, or everyone is counted twice.");
      case NO_BOUNDARY ->
          new Telling(
              "no boundary",
              true,
              "No boundary matches the code or name of %2$s. They are in every figure and table but the maps.");
      case MISSING ->
          new Telling(
              "missing cells",
              false,
              "Suppressed or missing: %s in %s. Each is estimated from the rate of all areas at that age and time, scaled to its own area's level.");
      case NO_RATE ->
          new Telling(
              "no rate",
              false,
              "The fit gives no weight to %s with too little data for a rate, in %s.");
      case ZERO ->
          new Telling(
              "no deaths",
              false,
              "Zero has no logarithm, so the fit uses half a death in %s with none, in %s.");
    };
  }

  public static void summarise(Panel panel, AreaFigures figures, Finding finding) {
    if (!panel.empty().isEmpty()) {
      finding.caution(
          "Left out, because no area has data for them: %s.", Words.list(panel.empty()));
    }
    if (panel.estimatedShare() > WORRYING) {
      finding.caution(
          "%s of the deaths are estimates for suppressed or missing cells. Publishers suppress small counts, so the estimates tend to be too high, and they hide differences between areas. Use wider age groups or larger areas.",
          Unit.PERCENT.bare(Gate.statistic(100 * panel.estimatedShare())));
    }
    if (panel.zeros() > 0 && panel.hasAges()) {
      finding.note(
          "Zeros are data: the sums keep the %s of area, age and time with no deaths.",
          Words.count(panel.zeros(), "cell"));
    }
    figures.whyNoMaps().ifPresent(finding::caution);
    for (Kind kind : Kind.values()) {
      List<Issue> found = panel.issues().of(kind);
      if (!found.isEmpty()) {
        Telling telling = telling(kind);
        String text =
            telling.sentence.formatted(
                Words.count(found.stream().mapToLong(Issue::cells).sum(), "cell"),
                Words.list(found.stream().map(Issue::area).toList()));
        if (telling.warns) {
          finding.caution(text);
        } else {
          finding.note(text);
        }
      }
    }
  }

  /** Nothing if there are none. */
  public static Optional<Section> of(Panel panel) {
    Table.Builder table =
        Table.of(
            "data-issues",
            "Areas with gaps, zeros or no boundary",
            Column.label("area", ""),
            Column.text("area_name", "Area"),
            Column.label("issue", "Issue"),
            Column.count("cells", "Cells"),
            Column.text("detail", "Detail"));
    for (Kind kind : Kind.values()) {
      for (Issue issue : panel.issues().of(kind)) {
        table.row(
            issue.area().code(),
            issue.area().name(),
            telling(kind).id,
            issue.cells() == 0 ? null : issue.cells(),
            Words.list(issue.details()));
      }
    }
    return Optional.of(table.build())
        .filter(all -> !all.rows().isEmpty())
        .map(all -> Section.of("data-issues", "Gaps in the data").add(all).build());
  }
}
