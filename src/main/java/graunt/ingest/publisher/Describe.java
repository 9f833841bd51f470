package graunt.ingest.publisher;

import graunt.ingest.grid.Profile;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Role;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Helps to write a publisher's description. */
final class Describe {
  private Describe() {}

  /**
   * Roles from a rule on each column's squeezed header; null leaves a column to the usual rules.
   */
  static Mapping columns(Table table, BiFunction<String, Profile, @Nullable Object> rule) {
    return byPlace(
        table,
        c ->
            c < table.headers().size()
                ? rule.apply(table.headers().get(c), table.profile(c))
                : null);
  }

  static List<Publisher> creditedTo(String office, Publisher... layouts) {
    return Stream.of(layouts).map(layout -> layout.creditedTo(office)).toList();
  }

  /** The name in a mapping of the column under a squeezed header. */
  static String key(Table table, String squeezedHeader) {
    return "#" + (table.headers().indexOf(squeezedHeader) + 1);
  }

  /** As {@link #columns}, from a rule on each column's place, counted from 0. */
  static Mapping byPlace(Table table, IntFunction<@Nullable Object> rule) {
    Map<String, Object> roles = new LinkedHashMap<>();
    for (int c = 0; c < table.width(); c++) {
      Object role = rule.apply(c);
      if (role != null) {
        roles.put("#" + (c + 1), role instanceof Role plain ? plain.id() : role);
      }
    }
    return Mapping.NONE.with("columns", roles);
  }

  /** Replacements for the labels of a column, if the table has it. */
  static Mapping labels(Table table, String squeezedHeader, UnaryOperator<String> replace) {
    int column = table.headers().indexOf(squeezedHeader);
    if (column < 0) {
      return Mapping.NONE;
    }
    Map<String, String> labels = new HashMap<>();
    table.allLabels(column).forEach(label -> labels.put(label, replace.apply(label)));
    labels.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return Mapping.NONE.with("labels", Map.of("#" + (column + 1), labels));
  }

  static Map<String, Object> series(String name, double per) {
    return Map.of("role", Role.SERIES.id(), "variable", name, "per", per);
  }

  /** The first match of a pattern, in any case, among some lines. */
  public static Optional<MatchResult> find(List<String> lines, String pattern) {
    Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    return lines.stream()
        .filter(line -> line.length() < 2000)
        .flatMap(line -> compiled.matcher(line).results())
        .findFirst();
  }

  static boolean says(Table table, String pattern) {
    return find(table.preamble(), pattern).isPresent();
  }
}
