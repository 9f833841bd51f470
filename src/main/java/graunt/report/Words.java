package graunt.report;

import graunt.text.Phrases;
import java.util.Collection;
import java.util.List;

/** Small pieces of English for sentences that are computed from results. */
public final class Words {
  private static final int MOST_LISTED = 12;

  private Words() {}

  /** "a, b and c"; a long list ends with "and 7 more". */
  public static String list(Collection<?> items) {
    List<String> names = items.stream().map(String::valueOf).toList();
    int last = names.size() - 1;
    return last < 1 || last > MOST_LISTED
        ? Phrases.list(names, MOST_LISTED)
        : Phrases.list(names.subList(0, last), MOST_LISTED) + " and " + names.get(last);
  }

  /** "1 year", "1,200 years". */
  public static String count(long number, String noun) {
    return Phrases.count(number, noun);
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
