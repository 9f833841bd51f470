package graunt.web.render;

import graunt.compute.Internal;
import graunt.report.Words;
import graunt.web.render.ReportView.Item;
import graunt.web.render.ReportView.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a section first shows. The summary cannot be folded, the evidence is open while the page
 * stays short, and diagnostics are folded.
 *
 * @param extent what a folded section holds, such as "4 figures and 1 table"
 */
@Internal
public record Folding(Part section, boolean foldable, boolean open, String extent) {
  /** Estimated pixels on a desktop. The head, and the errors of the estimate, fit in 6,000. */
  private static final int MOST_HEIGHT = 4_400;

  private static final int FOLDED_HEIGHT = 70;
  private static final int TALLEST_TABLE = 620;
  private static final Pattern DIAGNOSTICS =
      Pattern.compile("method|provenance|tables|unit-roots|indices|model-.+|.*residuals");

  static List<Folding> of(List<Part> sections, boolean stored) {
    int summary = Math.max(0, sections.stream().map(Part::id).toList().indexOf("finding"));
    int used = FOLDED_HEIGHT * sections.size();
    List<Folding> all = new ArrayList<>();
    for (Part section : sections) {
      boolean foldable = stored && all.size() > summary;
      int height = section.items().stream().mapToInt(Folding::height).sum();
      boolean open =
          !foldable
              || (!DIAGNOSTICS.matcher(section.id()).matches() && used + height <= MOST_HEIGHT);
      used += open ? height : 0;
      all.add(new Folding(section, foldable, open, extent(section)));
    }
    return all;
  }

  private static int height(Item item) {
    if (item.grid() != null) {
      int columns = item.grid().columns();
      int rows = (item.grid().figures().size() + columns - 1) / columns;
      boolean roomy = item.grid().figures().stream().anyMatch(FigureView::needsRoom);
      return rows * (roomy ? 620 : columns == 1 ? 480 : 420);
    }
    if (item.table() != null) {
      return 150 + Math.min(TALLEST_TABLE, 36 * item.table().rows().size());
    }
    if (item.facts() != null) {
      return item.facts().headline() ? 150 : 50 * item.facts().facts().size();
    }
    return item.text() == null ? 0 : 55 + item.text().text().length() / 3;
  }

  private static String extent(Part section) {
    long tables = section.items().stream().filter(item -> item.table() != null).count();
    long figures =
        section.items().stream()
            .mapToLong(item -> item.grid() == null ? 0 : item.grid().figures().size())
            .sum();
    List<String> parts = new ArrayList<>();
    if (figures > 0) {
      parts.add(Words.count(figures, "figure"));
    }
    if (tables > 0) {
      parts.add(Words.count(tables, "table"));
    }
    return String.join(" and ", parts);
  }
}
