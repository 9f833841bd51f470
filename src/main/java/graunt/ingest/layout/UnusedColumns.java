package graunt.ingest.layout;

import graunt.ingest.grid.Profile;
import graunt.ingest.input.Note;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Accounts for the columns that make no cells, so that none changes the meaning unseen. */
final class UnusedColumns {
  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "(?i).*(unreliab|question|incomplete|suspect|break|caution).*|[a-z]?[bu][a-z]?");

  private UnusedColumns() {}

  static void report(Layout layout, Notes notes) {
    Columns columns = layout.columns;
    List<Column> unused =
        columns.all().stream()
            .filter(c -> c.isUnused() && c.profile.filled() > 0 && !Groupings.isName(c))
            .toList();
    if (unused.isEmpty()) {
      return;
    }
    long numbers = unused.stream().mapToLong(column -> column.profile.numbers()).sum();
    notes.ofTable(
        Note.Kind.DROPPED,
        "the unused columns",
        "Columns not used: %s%s%s."
            .formatted(
                Notes.list(
                    unused.stream().map(column -> describe(column, layout.table.rows())).toList()),
                numbers == 0 ? "" : ", with " + Notes.count(numbers, "number"),
                layout.asker().isAlone() ? "" : ", in " + layout.origin()));
    unused.stream()
        .filter(UnusedColumns::holdsFlags)
        .forEach(column -> flags(layout, column, notes));
    List<Column> unknown = columns.unknownNumbers();
    if (!layout.isSeries()
        && !layout.isLifeTable()
        && columns.values().stream().noneMatch(c -> c.stated)
        && !unknown.isEmpty()
        && (columns.across(Role.AGE) || columns.across(Role.YEAR))) {
      notes.warn(
          "%s: among the columns of values, %s could not be read as an age or a period. If they are, give each its role and label under \"columns\"."
              .formatted(layout.origin(), Notes.list(unknown)));
    }
  }

  private static String describe(Column column, long rows) {
    Set<String> labels = column.profile.labels();
    return column
        + (labels.size() == 1 && column.profile.filled() == rows && !column.profile.isNumeric()
            ? " (" + labels.iterator().next() + ")"
            : "");
  }

  static boolean holdsFlags(Column column) {
    return column.isUnused()
        && Words.of(column.header).stream().anyMatch(word -> Words.means(word, "flag"));
  }

  private static void flags(Layout layout, Column column, Notes notes) {
    Profile cells = column.profile;
    notes.add(
        cells.labels().stream().anyMatch(DOUBTFUL.asMatchPredicate())
            ? Note.Kind.WARNING
            : Note.Kind.READ,
        "%s: the flags in %s are %s."
            .formatted(
                layout.origin(),
                column,
                Notes.list(
                    cells.labels().stream()
                        .map(l -> Notes.quote(l) + " on " + Notes.count(cells.uses(l), "row"))
                        .toList())));
  }
}
