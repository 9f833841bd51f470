package graunt.article;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.report.Block;
import graunt.report.Column;
import graunt.report.Figure;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a report, named as in the report's address.
 *
 * @param report its id, or the key of its link
 * @param anchor such as "figure-3", "table-comparison", or a section's id such as "scorecard"
 */
@Internal
public record Embed(String report, String anchor) {
  private static final Pattern ADDRESS =
      Pattern.compile("(?:https?://[^/]+)?/r/([\\w-]+)/?(?:\\?[^#]*)?(?:#(.*))?");
  private static final int ROWS_OF_A_DOWNLOAD = 40;

  static Optional<Embed> parse(String address) {
    Matcher parts = ADDRESS.matcher(address);
    return parts.matches()
        ? Optional.of(
            new Embed(parts.group(1), parts.group(2) == null ? "finding" : parts.group(2)))
        : Optional.empty();
  }

  public String address() {
    return "/r/" + report + "#" + anchor;
  }

  /** What a report has to embed: titles by anchor, in reading order. */
  public static Map<String, String> offer(Report report) {
    Map<String, String> titles = new LinkedHashMap<>();
    int figures = 0;
    for (Section section : report.sections()) {
      if (section.id().matches("finding|(own-)?scorecard")) {
        titles.put(section.id(), section.title() + ", whole");
      }
      for (Block block : section.blocks()) {
        if (block instanceof Figure figure) {
          titles.put("figure-" + ++figures, "Figure " + figures + ": " + figure.title());
        } else if (block instanceof Table table) {
          titles.put("table-" + table.id(), "Table: " + table.title());
        }
      }
    }
    return titles;
  }

  /** A copy of what the part shows, with this address as its id and its source as its title. */
  public Section copyFrom(Report document) {
    String source = new Gist(document).source();
    int figures = 0;
    for (Section section : document.sections()) {
      if (anchor.equals(section.id())) {
        List<Block> shown =
            section.blocks().stream()
                .filter(block -> !(block instanceof Table table && table.shown().isEmpty()))
                .toList();
        return copy(source, shown);
      }
      for (Block block : section.blocks()) {
        figures += block instanceof Figure ? 1 : 0;
        if ((block instanceof Figure && anchor.equals("figure-" + figures))
            || (block instanceof Table table && anchor.equals("table-" + table.id()))) {
          String within = section.id().startsWith("model-") ? section.title() + " · " : "";
          return copy(within + source, List.of(block));
        }
      }
    }
    throw new InputException(
        "markdown",
        "The report has no part \"#%s\". Name a figure from #figure-1 to #figure-%d, or a table as in the report's address, such as #table-%s."
            .formatted(
                anchor,
                figures,
                document.tables().stream().findFirst().map(Table::id).orElse("id")));
  }

  private Section copy(String source, List<Block> blocks) {
    return new Section(
        address(),
        source,
        blocks.stream().map(block -> block instanceof Table table ? shown(table) : block).toList());
  }

  /** Only the rows and columns on the page. One that is for download shows its first rows. */
  private static Table shown(Table table) {
    List<Integer> rows =
        table.shown().isEmpty()
            ? IntStream.range(0, Math.min(ROWS_OF_A_DOWNLOAD, table.rows().size())).boxed().toList()
            : table.shown();
    List<Integer> kept =
        IntStream.range(0, table.columns().size())
            .filter(c -> !table.columns().get(c).heading().isEmpty())
            .boxed()
            .toList();
    List<Column> columns = kept.stream().map(table.columns()::get).toList();
    List<List<@Nullable Object>> cells = new ArrayList<>();
    for (int row : rows) {
      cells.add(kept.stream().<@Nullable Object>map(table.rows().get(row)::get).toList());
    }
    String extent =
        rows.size() == table.rows().size()
            ? ""
            : " These are %d of its %d rows.".formatted(rows.size(), table.rows().size());
    return new Table(
        table.id(),
        table.title(),
        (table.caption() + extent).strip(),
        columns,
        cells,
        IntStream.range(0, rows.size()).boxed().toList(),
        table.marked().stream()
            .filter(mark -> rows.contains(mark.row()) && kept.contains(mark.column()))
            .map(mark -> new Table.Mark(rows.indexOf(mark.row()), kept.indexOf(mark.column())))
            .toList());
  }

  /** Parts as one document. Their tables are numbered, since two may have one id. */
  public static Report document(List<Section> parts) {
    List<Section> sections = new ArrayList<>();
    int tables = 0;
    for (Section part : parts) {
      List<Block> blocks = new ArrayList<>();
      for (Block block : part.blocks()) {
        blocks.add(
            block instanceof Table table
                ? new Table(
                    Integer.toString(++tables),
                    table.title(),
                    table.caption(),
                    table.columns(),
                    table.rows(),
                    table.shown(),
                    table.marked())
                : block);
      }
      sections.add(new Section(part.id(), part.title(), blocks));
    }
    return new Report("", sections);
  }
}
