package graunt.ingest.text;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The spellings of ages and age groups. */
public final class Ages {
  public static final int OLDEST = 130;

  /** Eurostat's open class, which starts wherever the other ages end. */
  public static final AgeGroup REST = AgeGroup.open(OLDEST + 1);

  private static final Pattern UNITS =
      Pattern.compile(
          "(?<![a-z])(age ?groups?|age[ds]?|years?|yrs?|y|x|old|of|from|olds|jahre?n?|jahrigen?|jarigen?|arige|aringar|alter|ans?|ann[io]|eta"
              + "|anos?|edad|jaar|ar|aar|lata?|let|roku?|vuotta|de|da|di|von|van|d|als|than|completed)(?![a-z])");
  private static final Pattern CODE_PREFIX = Pattern.compile("^(y|age|years)(?=[lg][te])");

  /** All but one space between two numbers. */
  private static final Pattern SPARE_SPACES = Pattern.compile("(?<!\\d) +| +(?![\\d ])");

  private static final Pattern SINGLE = Pattern.compile("(\\d{1,3})(?:[.,]0{1,2})?");
  private static final Pattern SPAN =
      Pattern.compile("(\\d{1,3})(?:-+|to|t|a|bis|tot|til|till|do|:|\\.\\.| )(\\d{1,3})");
  private static final Pattern UP_TO =
      Pattern.compile(
          "\\[(\\d{1,3})[,;](\\d{1,3})[)\\[]|(\\d{1,3})(?:bis|to|-|a)(?:unter|under|<|moins)(\\d{1,3})");
  private static final Pattern UNDER =
      Pattern.compile(
          "(?:<|lt|under|less|below|unter|moins|meno|menos|menor(?:es)?|jongerdan|ponizej)(\\d{1,3})");
  private static final Pattern AT_MOST =
      Pattern.compile(
          "(?:<=|≤|le|upto)(\\d{1,3})|(\\d{1,3})(?:and|or|&)(?:under|younger|below|less)");

  /** As in "1-Jährige" and "1-year-olds", where the hyphen opens no group. */
  private static final Pattern JOINING_HYPHEN =
      Pattern.compile(
          "(?<=\\d)-(?= ?(?:jahrig|jarig|arig|aring|year-old|year old|bis))|(?<=year)-(?=old)");

  private static final Pattern INFANCY =
      Pattern.compile(
          "(?i)(early |late |post.?)?neonatal|(<|under|less than)? ?(\\d+ ?(-|to) ?)?(\\d+ ?(days?|weeks?)|(\\d|1[01]) ?months?)");
  private static final Pattern OPEN =
      Pattern.compile(
          "(?:>=|≥|ge|ab)(\\d{1,3})|\\[(\\d{1,3})[,;]inf[)\\]]|(\\d{1,3})(?:\\+|-|p|plus|-?w|(?:and|or|&)(?:over|older|above|more|up)"
              + "|(?:und|u\\.?|oder)(?:mehr|alter|daruber)|(?:et|ou)(?:plus|\\+)|[eo](?:piu'?|oltre)|[oy]?mas|(?:e|ou)mais"
              + "|(?:en)?(?:ouder|meer)|jayli|(?:og|och|eller)(?:derover|over|mer|aldre)|iwiecej|avice)");
  private static final Pattern ABOVE = Pattern.compile("(?:>|gt)(\\d{1,3})");

  /** What a spreadsheet makes of the groups that it takes for dates. */
  private static final Map<String, String> MANGLED =
      Map.of(
          "1-apr", "1-4", "4-jan", "1-4", "5-sep", "5-9", "9-may", "5-9", "oct-14", "10-14",
          "14-oct", "10-14", "may-14", "5-14", "14-may", "5-14");

  private Ages() {}

  /** Whether it is a number alone, which may be one year of age or the start of a group. */
  public static boolean isBare(String label) {
    return SINGLE.matcher(label).matches();
  }

  /** Whether it is a part of the first year of life, such as "7-27 days". */
  @Internal
  public static boolean isPartOfInfancy(String label) {
    return INFANCY.matcher(label).matches();
  }

  /** The group that a spreadsheet took for this date, such as 1-4 for 2024-01-04. */
  @Internal
  public static Optional<AgeGroup> ofDate(String label) {
    Matcher date = Pattern.compile("\\d\\d(\\d\\d)-(\\d\\d)-(\\d\\d)(T.*)?").matcher(label);
    if (!date.matches()) {
      return Optional.empty();
    }
    int month = Integer.parseInt(date.group(2));
    int day = Integer.parseInt(date.group(3));
    // 10-14 is a day of this year, or October 2014.
    int other = day == 1 && date.group(1).equals("14") && month != 4 ? 14 : day;
    AgeGroup group = AgeGroup.of(Math.min(month, other), Math.max(month, other));
    return Optional.of(group).filter(g -> MANGLED.containsValue(g.toString()));
  }

  public static Optional<AgeGroup> parse(String label) {
    if (label.length() > 60) {
      return Optional.empty();
    }
    String spaced =
        Words.plain(Numerals.withoutExponent(label))
            .replace("&lt;", "<")
            .replace('\u00ad', '-')
            .replace("12-23 months", "1")
            .replace("12 to 23 months", "1")
            .replace('_', ' ');
    String text =
        JOINING_HYPHEN.matcher(CODE_PREFIX.matcher(spaced).replaceAll("")).replaceAll(" ");
    text = SPARE_SPACES.matcher(UNITS.matcher(text).replaceAll(" ")).replaceAll("");
    text = text.contains("  ") ? text.replaceAll(" +", " ") : text;
    text = MANGLED.getOrDefault(text.startsWith("0") ? text.substring(1) : text, text);
    if (text.equals("open") || text.equals("open-endedclass")) {
      return Optional.of(REST);
    }
    return group(text).filter(age -> age.start() <= OLDEST);
  }

  private static Optional<AgeGroup> group(String text) {
    return numbers(SINGLE, text)
        .map(n -> AgeGroup.single(n[0]))
        .or(() -> numbers(SPAN, text).flatMap(n -> span(n[0], n[1])))
        .or(() -> numbers(UP_TO, text).flatMap(n -> span(n[0], n[1] - 1)))
        .or(() -> numbers(UNDER, text).flatMap(n -> span(0, n[0] - 1)))
        .or(() -> numbers(AT_MOST, text).flatMap(n -> span(0, n[0])))
        .or(() -> numbers(OPEN, text).map(n -> AgeGroup.open(n[0])))
        .or(() -> numbers(ABOVE, text).map(n -> AgeGroup.open(n[0] + 1)));
  }

  private static Optional<AgeGroup> span(int first, int last) {
    return first > last
        ? Optional.empty()
        : Optional.of(last > OLDEST ? AgeGroup.open(first) : AgeGroup.of(first, last));
  }

  private static Optional<int[]> numbers(Pattern pattern, String text) {
    Matcher match = pattern.matcher(text);
    return match.matches()
        ? Optional.of(
            IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .mapToInt(Integer::parseInt)
                .toArray())
        : Optional.empty();
  }
}
