package graunt.web.render;

import graunt.compute.Internal;
import graunt.report.Column;
import graunt.report.Words;
import graunt.study.modelling.ModelChoice;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names that readers see for the ids that downloads keep. */
@Internal
public final class Names {
  /** The columns that hold Graunt's own ids. All others may hold users' text, which stays. */
  private static final Set<String> OF_IDS =
      Set.of(
          "model", "law", "status", "method", "copula", "basis", "sample", "figure", "sex", "flag");

  private static final Map<String, String> OWN =
      Map.of(
          "li-lee", "Li-Lee",
          "separate-lee-carter", "Separate Lee-Carter",
          "heligman-pollard", "Heligman-Pollard",
          "gompertz-makeham", "Gompertz-Makeham",
          "coale-kisker", "Coale-Kisker",
          "var", "Value at risk",
          "run-off", "Run-off");

  private static final String WITH_SERIES = "seklecka-";

  private Names() {}

  public static String of(Column column, String text) {
    return OF_IDS.contains(column.name()) && text.matches("[a-z][a-z0-9_-]*") ? ofId(text) : text;
  }

  public static String ofId(String id) {
    if (id.startsWith(WITH_SERIES)) {
      return "Seklecka (" + id.substring(WITH_SERIES.length()).replace('_', ' ') + ")";
    }
    return ModelChoice.nameOf(id).orElseGet(() -> OWN.getOrDefault(id, words(id)));
  }

  /** Its heading, or for a column that the report keeps off its page, its name in words. */
  public static String heading(Column column) {
    return column.heading().isEmpty() ? words(column.name()) : column.heading();
  }

  /** "Lower 95%" for lower_95, and "Jump off" for jumpOff. */
  public static String words(String id) {
    return Words.capitalised(
        id.replaceAll("(lower|upper|coverage)_(\\d\\d)", "$1 $2%")
            .replaceAll("(?<=[a-z])(?=[A-Z])|[_-]", " ")
            .toLowerCase(Locale.ROOT));
  }
}
