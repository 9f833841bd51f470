package graunt.ingest.tidy;

import graunt.ingest.text.Numerals;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the tidy layout spells numbers, labels and outlines. */
public final class TidyText {
  static final List<String> MEASURES = List.of("deaths", "exposure", "population", "rate");
  static final Set<String> KEYS =
      Set.of(
          "year",
          "month",
          "week_start",
          "week_end",
          "date",
          "age",
          "sex",
          "area",
          "area_name",
          "cause");
  static final String IMPROVEMENT = "improvement";

  /** The column that says, in every row, what the areas are. */
  public static final String GROUPING = "grouping";

  static final String OUTLINE = "outline";
  static final String PROPERTY = "property:";

  private static final Pattern FORMULA = Pattern.compile("'*(?:\\s*[=+\\-@]|[\\t\\r])");
  private static final Pattern RING = Pattern.compile("\\(([^()]*)\\)");
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[ ,]+");

  private TidyText() {}

  /** Puts an apostrophe before a label that a spreadsheet would run as a formula. */
  static String escape(String label) {
    return FORMULA.matcher(label).lookingAt() ? "'" + label : label;
  }

  public static String unescape(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
  }

  /** A variable named like one of the layout's own columns takes an apostrophe too. */
  static String escapeVariable(String name) {
    return isReserved(name) ? "'" + name : escape(name);
  }

  public static String unescapeVariable(String text) {
    return text.startsWith("'") && isReserved(text) ? text.substring(1) : unescape(text);
  }

  static boolean isReserved(String name) {
    String bare = name.replaceFirst("^'+", "");
    return KEYS.contains(bare) || MEASURES.contains(bare) || bare.equals(OUTLINE);
  }

  /** Rings as well-known text. */
  static String outline(List<double[]> rings) {
    return rings.stream()
        .map(
            ring ->
                IntStream.range(0, ring.length / 2)
                    .mapToObj(
                        i -> Numerals.write(ring[2 * i]) + " " + Numerals.write(ring[2 * i + 1]))
                    .collect(Collectors.joining(",", "(", ")")))
        .collect(Collectors.joining(",", "MULTILINESTRING(", ")"));
  }

  static List<double[]> rings(String outline) {
    return RING.matcher(outline)
        .results()
        .filter(ring -> !ring.group(1).isBlank())
        .map(ring -> BETWEEN_NUMBERS.split(ring.group(1).strip()))
        .map(numbers -> Arrays.stream(numbers).mapToDouble(Numerals::read).toArray())
        .toList();
  }
}
