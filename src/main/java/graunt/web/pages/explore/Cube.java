package graunt.web.pages.explore;

import graunt.report.Column;
import graunt.report.Table;
import graunt.web.render.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Some rows of a table, by position.
 *
 * @param dimensions the columns that tell its rows apart, such as model, age and year
 */
record Cube(Table table, List<Integer> dimensions, List<Integer> rows) {
  /** Stands for a label that is empty. */
  static final String BLANK = "–";

  private static final Set<String> REMARKS = Set.of("reason", "status", "flag", "check", "verdict");
  private static final Pattern POSITION = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:-\\d+|\\+)?");

  static Cube of(Table table) {
    List<Integer> rows = IntStream.range(0, table.rows().size()).boxed().toList();
    Cube plain = new Cube(table, List.of(), rows);
    List<Integer> dimensions = new ArrayList<>();
    int[] group = new int[rows.size()];
    int groups = 1;
    for (int c = 0; c < table.columns().size() && groups < rows.size(); c++) {
      Column column = table.columns().get(c);
      if ((c == 0 || !column.holdsNumbers()) && !REMARKS.contains(column.name())) {
        Map<List<Object>, Integer> finer = new HashMap<>();
        for (int r = 0; r < group.length; r++) {
          int next = finer.size();
          group[r] = finer.computeIfAbsent(List.of(group[r], plain.text(r, c)), any -> next);
        }
        if (finer.size() > groups) {
          dimensions.add(c);
        }
        groups = finer.size();
      }
    }
    return new Cube(table, dimensions, rows);
  }

  Column column(int c) {
    return table.columns().get(c);
  }

  /** The table's, unless that names the age or year of only the rows on the report's page. */
  String title() {
    List<String> words = List.of(table.title().split("[\\s,:]+"));
    boolean partial =
        dimensions.stream()
            .flatMap(c -> values(c).stream())
            .anyMatch(value -> !Double.isNaN(position(value)) && words.contains(value));
    return partial ? Names.words(table.id()) : table.title();
  }

  /** -1 if there is none. */
  int indexOf(String name) {
    return table.columns().stream().map(Column::name).toList().indexOf(name);
  }

  /** The columns of numbers that are no dimension. */
  List<Integer> measures() {
    return IntStream.range(0, table.columns().size())
        .filter(c -> column(c).holdsNumbers() && !dimensions.contains(c))
        .filter(c -> rows.stream().anyMatch(r -> !Double.isNaN(number(r, c))))
        .boxed()
        .toList();
  }

  String text(int row, int c) {
    String text = new Table.Row(table.columns(), table.rows().get(row)).text(c);
    return text.isEmpty() ? BLANK : text;
  }

  /** A number, or where a label such as "65-69" starts; otherwise NaN. */
  double number(int row, int c) {
    return table.rows().get(row).get(c) instanceof Double number ? number : position(text(row, c));
  }

  static double position(String label) {
    Matcher start = POSITION.matcher(label);
    return start.matches() ? Double.parseDouble(start.group(1)) : Double.NaN;
  }

  List<String> values(int c) {
    return rows.stream().map(r -> text(r, c)).distinct().toList();
  }

  /** Whether its labels lie along a scale, but for one such as "all". */
  boolean isScale(int c) {
    List<String> values = values(c);
    long placed = values.stream().filter(value -> !Double.isNaN(position(value))).count();
    return placed > 2 && placed >= values.size() - 1;
  }

  Cube where(int c, String value) {
    return with(rows.stream().filter(r -> text(r, c).equals(value)).toList());
  }

  Cube with(List<Integer> kept) {
    return new Cube(table, dimensions, kept);
  }

  /** Numbers and ages by size, then other text by the alphabet. Empty cells come last. */
  Cube sorted(int c, boolean descending) {
    record Key(int row, double number, String text) {}
    Comparator<Key> order =
        Comparator.comparingDouble(Key::number)
            .thenComparing(Key::text, String.CASE_INSENSITIVE_ORDER);
    return with(
        rows.stream()
            .map(r -> new Key(r, number(r, c), text(r, c)))
            .sorted(
                Comparator.comparing((Key key) -> key.text().equals(BLANK))
                    .thenComparing(descending ? order.reversed() : order))
            .map(Key::row)
            .toList());
  }
}
