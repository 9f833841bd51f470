package graunt.ingest.grid;

import graunt.data.Sex;
import graunt.ingest.input.Role;
import graunt.ingest.text.Ages;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the words of a header say.
 *
 * @param facets what all of a column's values share, such as the sex of "Male deaths"
 * @param per what its values must be divided by: 1000 for per mille, 0.001 for thousands
 */
public record Heading(
    @Nullable Role role, Map<Role, String> facets, double per, Set<Trait> traits) {
  /** What a role alone does not say. */
  public enum Trait {
    CODE,
    M_OR_Q,
    COHORT,
    TOTAL,
    JANUARY,
    DECEMBER
  }

  public static final Heading UNKNOWN = new Heading(null, Map.of(), 1, Set.of());

  private static final String PER = "\\b(?:per|pro|je|pour|por|par|na|op|pr\\.?)[ _]?";
  private static final String PEOPLE =
      "(?:[ _](?:population|pop|people|persons?|person.years|inhabitants|einwohner|habitant\\w*|abitanti|survi\\w+|lives))?";
  private static final Pattern PER_NUMBER =
      Pattern.compile("(?:" + PER + "|/ ?)(1(?:[,. '_]?0){2,6})(?!\\d)" + PEOPLE);
  private static final Map<Pattern, Double> PER_WORDS =
      Map.of(
          Pattern.compile(
                  "‰|\\bpromille\\b|"
                      + PER
                      + "(?:mille|mil|thousand|tausend)\\b"
                      + PEOPLE
                      + "|\\b1000 ?(?=[qm]x?\\b)"),
              1e3,
          Pattern.compile(PER + "100k" + PEOPLE), 1e5,
          Pattern.compile(PER + "million" + PEOPLE), 1e6,
          Pattern.compile("%|" + PER + "cent\\b"), 1e2,
          Pattern.compile(
                  "(?<!per )\\b(?<!nearest )(?:thousands?|tausend|milliers|migliaia|miles|tsd|ths)\\b|(?:\\bin |\\bx ?)1[,. ]?000s?(?![,. ]?\\d)|(?<![\\d,. ]) ?['(]000s?\\b"),
              1e-3,
          Pattern.compile("(?<!per )\\bmillions?\\b"), 1e-6);
  private static final Pattern JANUARY =
      Pattern.compile(
          "\\b(?:0?1(?:st|er|°|o|\\.)? ?(?:de )?(?:jan|genn|enero)\\w*|jan\\w* ?1(?:st)?\\b|start of (?:the )?year)");
  private static final Pattern DECEMBER =
      Pattern.compile(
          "\\b(?:31(?:st|\\.)? ?(?:de )?(?:de[cz]|dic)\\w*|dec\\w* ?31(?:st)?\\b|31\\.12\\.|end of (?:the )?year|year.end)");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[\\s_.,;:/()\\[\\]']+|(?<=[a-z])-|-(?=[a-z])|(?<=[a-z]{3})(?=\\d)");

  /** A life table's function by its symbol: "Death probability between age x and x+1 (qx)". */
  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?!.*(?i:error|confidence|variance)).{8,} [(\\[](n?[qlm] ?\\(?x(?:,n)?\\)?)[)\\]]");

  private static final Pattern YEARS = Pattern.compile("(?<!\\d)\\d{4}[-/](?:\\d\\d){1,2}(?!\\d)");
  private static final Pattern AND_LATER =
      Pattern.compile("\\d{4} ?(?:\\+|(?:and|&) (?:later|after|beyond))");
  private static final List<Pattern> UNITS =
      Stream.concat(
              Stream.of(PER_NUMBER, JANUARY, DECEMBER),
              PER_WORDS.keySet().stream().sorted(Comparator.comparing(PER_WORDS::get).reversed()))
          .toList();
  private static final int LONGEST_PHRASE = 6;

  public static Heading of(String header) {
    if (header.isEmpty() || header.length() > 200) {
      return UNKNOWN;
    }
    String text = header.replaceAll("(?i) ?\\[note \\d+\\]|[¹²³]", "");
    return Stream.<Supplier<Optional<Heading>>>of(
            () -> word(text),
            () -> facet(text),
            () -> key(text),
            () -> compound(text),
            () -> symbol(text),
            () -> compound(text.split(" - ", -1)[0]).filter(h -> h.role != Role.VALUE))
        .flatMap(attempt -> attempt.get().stream())
        .findFirst()
        .orElse(UNKNOWN);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private static Heading plain(Role role, Trait... traits) {
    return new Heading(role, Map.of(), 1, Set.of(traits));
  }

  private static Optional<Heading> word(String text) {
    Set<String> meanings = Words.meanings(text);
    if (text.contains("%") || text.contains("‰")) {
      return Optional.empty();
    } else if (meanings.contains("m_or_q")) {
      return Optional.of(plain(Role.VALUE, Trait.M_OR_Q));
    } else if (meanings.contains("cohort")) {
      return Optional.of(plain(Role.SUM, Trait.COHORT));
    } else if (meanings.contains("total")) {
      return Optional.of(plain(Role.VALUE, Trait.TOTAL));
    }
    return Role.named(text)
        .map(role -> meanings.contains("code") ? plain(role, Trait.CODE) : plain(role));
  }

  private static Optional<Heading> symbol(String text) {
    Matcher symbol = SYMBOL.matcher(text);
    return symbol.matches() ? word(symbol.group(1).replace(",n", "")) : Optional.empty();
  }

  /** A header that is itself a year, a month, a sex or an age. */
  private static Optional<Heading> facet(String text) {
    return facetOf(text).map(role -> new Heading(Role.VALUE, Map.of(role, text), 1, Set.of()));
  }

  private static Optional<Role> facetOf(String text) {
    if (Dates.isPeriod(text) || Dates.isUnknownWeek(text) || AND_LATER.matcher(text).matches()) {
      return Optional.of(Role.YEAR);
    } else if (Dates.monthName(text).isPresent()) {
      return Optional.of(Role.MONTH);
    } else if (Sexes.word(text).isPresent()) {
      return Optional.of(Role.SEX);
    }
    return Ages.parse(text).map(age -> Role.AGE);
  }

  /** "Country Code", "SEX (DISPLAY)", "Age (years)", or a corner such as "Age\Year". */
  private static Optional<Heading> key(String text) {
    List<String> words =
        Words.of(text.replaceAll("(?<=[a-z])(?=[A-Z])|(?i)(?<=[a-z])(?=code$|name$)", " "));
    List<String> rest =
        words.stream().filter(w -> !Words.means(w, "code") && !Words.means(w, "name")).toList();
    boolean code = words.stream().anyMatch(word -> Words.means(word, "code"));
    return Role.named(String.join(" ", rest))
        .filter(Role::isKey)
        .or(() -> Role.named(text.split("[(\\[\\\\/:]", -1)[0]))
        .filter(Role::isKey)
        .map(role -> code ? plain(role, Trait.CODE) : plain(role));
  }

  /** "Male deaths 2019", "population_85+" or "qx (per mille)": every word must be understood. */
  private static Optional<Heading> compound(String header) {
    String text = Words.plain(header).replace('_', ' ');
    double per = per(text);
    Set<Trait> traits = moments(text);
    Map<Role, String> facets = new EnumMap<>(Role.class);
    Matcher years = YEARS.matcher(text);
    if (years.find() && Dates.isPeriod(years.group())) {
      facets.put(Role.YEAR, years.group());
      text = years.replaceFirst(" ");
    }
    for (Pattern unit : UNITS) {
      text = unit.matcher(text).replaceAll(" ");
    }
    List<String> words =
        new ArrayList<>(BETWEEN_WORDS.splitAsStream(text).filter(w -> !w.isEmpty()).toList());
    Optional<String> measure = take(words, Heading::isMeasure);
    Role role = measure.flatMap(Role::named).orElse(Role.VALUE);
    if (measure.isPresent()) {
      take(words, phrase -> Role.named(phrase).equals(Optional.of(role)));
    }
    measure
        .filter(phrase -> Words.means(phrase, "m_or_q"))
        .ifPresent(phrase -> traits.add(Trait.M_OR_Q));
    take(
            words,
            phrase ->
                Sexes.word(phrase).filter(sex -> sex != Sex.TOTAL).isPresent()
                    && !phrase.contains(" "))
        .or(
            () ->
                take(
                    words,
                    phrase -> Sexes.word(phrase).isPresent() && !Words.of(phrase).contains("ages")))
        .ifPresent(sex -> facets.put(Role.SEX, sex));
    words.removeIf(
        word ->
            Words.means(word, "filler")
                || Words.means(word, "both")
                || (facets.containsKey(Role.SEX) && Words.means(word, "total")));
    if (!words.isEmpty() && facetOf(String.join(" ", words)).isEmpty()) {
      take(words, word -> word.matches("\\d{4}") && Dates.isPeriod(word))
          .ifPresent(y -> facets.put(Role.YEAR, y));
    }
    String rest = String.join(" ", words);
    Optional<Role> last = facetOf(rest).filter(facet -> !facets.containsKey(facet));
    last.ifPresent(facet -> facets.put(facet, rest));
    boolean understood = words.isEmpty() || last.isPresent();
    if (!understood
        || (measure.isEmpty() && facets.isEmpty() && per == 1)
        || (per == 100 && isCount(role))) {
      return Optional.empty();
    }
    return Optional.of(scaled(role, facets, per, traits));
  }

  /** Deaths per 1000 are a rate, and a rate "x 1000" is per mille. */
  public static Heading scaled(Role role, Map<Role, String> facets, double per, Set<Trait> traits) {
    boolean fraction = role == Role.RATE || role == Role.Q || traits.contains(Trait.M_OR_Q);
    return new Heading(
        role == Role.DEATHS && per > 1 ? Role.RATE : role,
        facets,
        fraction && per < 1 ? 1 / per : per,
        traits);
  }

  private static boolean isCount(Role role) {
    return role == Role.DEATHS || role.isDenominator();
  }

  public static boolean isMeasure(String phrase) {
    return Words.means(phrase, "m_or_q")
        || Role.named(phrase).filter(Role.MEASURES::contains).isPresent();
  }

  /** The divisor that a text in lower case states, else 1. */
  public static double per(String text) {
    Matcher number = PER_NUMBER.matcher(text);
    if (number.find()) {
      return Double.parseDouble(number.group(1).replaceAll("\\D", ""));
    }
    return PER_WORDS.entrySet().stream()
        .filter(e -> e.getKey().matcher(text).find())
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElse(1);
  }

  public static String withoutRateBase(String text) {
    return PER_NUMBER.matcher(text).replaceAll(" ");
  }

  /** Whether a text in lower case speaks of the first or the last day of the year. */
  public static Set<Trait> moments(String text) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (JANUARY.matcher(text).find()) {
      traits.add(Trait.JANUARY);
    } else if (DECEMBER.matcher(text).find()) {
      traits.add(Trait.DECEMBER);
    }
    return traits;
  }

  /** Removes and returns the longest run of words that passes the test. */
  public static Optional<String> take(List<String> words, Predicate<String> test) {
    for (int length = Math.min(LONGEST_PHRASE, words.size()); length > 0; length--) {
      for (int from = 0; from + length <= words.size(); from++) {
        List<String> run = words.subList(from, from + length);
        String phrase = String.join(" ", run);
        if (test.test(phrase)) {
          run.clear();
          return Optional.of(phrase);
        }
      }
    }
    return Optional.empty();
  }
}
