package graunt.text;

import graunt.compute.Internal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Lists and counts, as a sentence has them. */
@Internal
public final class Phrases {
  private Phrases() {}

  /** "a, b, c", or past {@code most} items "a, b and 7 more". */
  public static String list(Collection<?> items, int most) {
    String first =
        items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
  }

  /** "1 year", "1,200 years". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
