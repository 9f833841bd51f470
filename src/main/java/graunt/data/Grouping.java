package graunt.data;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a data set's areas really are, such as income groups.
 *
 * @param noun one of them, as it stands inside a sentence: "income group"
 */
public record Grouping(String noun) {
  public static final Grouping AREA = new Grouping("area");

  private static final int LONGEST = 40;
  private static final Pattern COUNTABLE =
      Pattern.compile(
          "(.* )?(area|group|grouping|class|level|band|bracket|category|type|\\w+[tc]ile|ethnicity|race|occupation|scheme|plan|region|district|county|state|country|city|municipality)");

  /**
   * From a column's header: "Income_Quintile" is an income quintile, and "Education" an education
   * group.
   */
  public static Grouping named(String header) {
    String words =
        Stream.of(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").split("[^\\p{L}\\p{N}-]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> word.matches("\\p{Lu}{2,3}") ? word : word.toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    if (words.isEmpty() || words.replaceFirst(" group$", "").length() > LONGEST) {
      return new Grouping("group");
    }
    String singular = words.replaceFirst("s$", "");
    return new Grouping(
        COUNTABLE.matcher(words).matches()
            ? words
            : COUNTABLE.matcher(singular).matches() ? singular : words + " group");
  }

  public String plural() {
    return noun.endsWith("y")
        ? noun.substring(0, noun.length() - 1) + "ies"
        : noun + (noun.endsWith("s") ? "es" : "s");
  }
}
