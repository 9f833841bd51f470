package graunt.ingest.layout;

import graunt.data.Sex;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a table's sheet name, title and file name suggest of it, in that order of trust. */
final class Titles {
  private static final Pattern YEAR =
      Pattern.compile(
          "(?<![\\d.])(1[6-9]|2[01])\\d\\d(?: ?[-–/] ?\\d{4}|[-/](?:00|1[3-9]|[2-9]\\d))?(?!\\d)");
  private static final Pattern ABOUT_THE_FILE =
      Pattern.compile(
          "(?i)export|download|extract|updated|modified|created|release|published|source|copyright|citation|©|^stand:");

  /** Links, the names of offices, and the day of a download say nothing of the values. */
  private static final Pattern BESIDE_THE_POINT =
      Pattern.compile(
          "(?i)(https?://|www\\.)\\S+|population (division|prospects|fund|studies|research|statistics (unit|division))|general population|\\S+(/\\S+){3,}"
              + "|\\d{4}[-_](?!01.01|12.31|06.30|07.01)[01]\\d[-_][0-3]\\d(?!\\d)|^t\\d+$");

  private static final Pattern ANOTHER_STATISTIC =
      Pattern.compile(
          ".*\\b(median|density|expectanc|percent|share|change|growth|standardi|adjusted|births|ratio\\b|log\\b|gdp|capita|excess).*");
  private static final Pattern EXPECTANCY =
      Pattern.compile(
          "life expectanc|expectations? of life|lebenserwartung|esperance de vie|esperanza de vida|speranza di vita"
              + "|levensverwachting|esperanca de vida|middellevetid|medellivslangd|forventet levealder|nadeje doziti");
  private static final Pattern SCALE =
      Pattern.compile("improvement|projection scale|\\bscale (mp|aa|bb|g2?)\\b|\\bmp ?20\\d\\d");
  private static final Pattern COHORTS =
      Pattern.compile("[ck]ohort|coort|generation|years? of birth|geburtsjahr");
  private static final Set<String> TOO_VAGUE =
      Set.of("rate", "rates", "ex", "py", "probability", "residents", "death");

  /** Texts of equal trust, from the most trusted. */
  private final List<List<String>> tiers;

  private final List<String> texts;

  Titles(Table table) {
    tiers =
        Stream.of(
                List.of(table.origin().block()),
                List.of(table.origin().sheet()),
                table.preamble(),
                table.nearestPreamble(),
                table.firstPreamble())
            .map(
                lines ->
                    lines.stream()
                        .filter(l -> !ABOUT_THE_FILE.matcher(l).find() && !l.matches("line \\d+"))
                        .toList())
            .collect(Collectors.toCollection(ArrayList::new));
    tiers.add(List.of(table.origin().stem().replaceAll("(?<=[a-z])(?=[A-Z])", " ")));
    tiers.replaceAll(
        lines -> lines.stream().map(l -> BESIDE_THE_POINT.matcher(l).replaceAll(" ")).toList());
    texts =
        tiers.stream().flatMap(List::stream).filter(text -> !text.isBlank()).distinct().toList();
  }

  /** The year, where a text names one and no other. */
  Optional<String> year() {
    return only(
        text ->
            YEAR.matcher(text)
                .results()
                .map(
                    year ->
                        Dates.isPeriod(year.group()) ? year.group() : year.group().substring(0, 4))
                .toList());
  }

  Optional<Sex> sex() {
    return only(text ->
            Words.of(text).stream()
                .filter(
                    word ->
                        (word.length() > 2 || endsWithLetter(text, word))
                            && !word.equals("man")
                            && !Words.means(word, "total"))
                .flatMap(word -> Sexes.word(word).stream())
                .toList())
        .filter(sex -> sex != Sex.TOTAL);
  }

  /** As in the names "Deaths F" and "Austria_Observed_Rates_2020_M". A lone "m" is a rate. */
  private static boolean endsWithLetter(String text, String word) {
    List<String> words = Words.of(text);
    return word.matches("[mf]")
        && (words.size() <= 3 || text.matches(".*_[MF]"))
        && words.lastIndexOf(word) == words.size() - 1
        && !text.equals("m")
        && !text.matches("(?i).*rates?\\W+m\\W*");
  }

  /** A guess at values that have no header of their own. Titles that disagree give none. */
  Optional<Heading> measure() {
    if (says(SCALE)) {
      return Optional.of(new Heading(Role.IMPROVEMENT, Map.of(), 1, Set.of()));
    } else if (says(ANOTHER_STATISTIC) || speakOfLifeExpectancy()) {
      return Optional.empty();
    }
    for (List<String> tier : tiers) {
      Set<Role> roles =
          tier.stream().flatMap(text -> measures(text).stream()).collect(Collectors.toSet());
      if (!roles.isEmpty()) {
        double per = Heading.per(Words.plain(String.join("; ", texts)).replace('_', ' '));
        return roles.size() > 1 || roles.contains(Role.VALUE)
            ? Optional.empty()
            : Optional.of(Heading.scaled(roles.iterator().next(), Map.of(), per, Set.of()));
      }
    }
    return Optional.empty();
  }

  /** The measures that a text names, with VALUE for one that is unclear. */
  private static Set<Role> measures(String text) {
    List<String> words =
        new ArrayList<>(
            Words.of(Heading.withoutRateBase(Words.plain(text))).stream().limit(40).toList());
    Set<Role> roles = new HashSet<>();
    Predicate<String> named = p -> p.length() > 1 && Heading.isMeasure(p) && !TOO_VAGUE.contains(p);
    for (Optional<String> p = Heading.take(words, named);
        p.isPresent();
        p = Heading.take(words, named)) {
      roles.add(Role.named(p.get()).orElse(Role.VALUE));
    }
    if (!roles.isEmpty()
        && !roles.contains(Role.RATE)
        && (words.contains("rate") || words.contains("rates"))) {
      roles.add(Role.VALUE);
    }
    return roles;
  }

  /**
   * The divisor that a title gives a column's values, else 1.
   *
   * @param alone whether the table has no other measure, of which the title might be speaking
   */
  double per(Column column, boolean alone) {
    return texts.stream()
        .filter(
            text ->
                alone
                    || column.holdsRates()
                    || measures(text).equals(Set.of(Objects.requireNonNull(column.role))))
        .mapToDouble(text -> Heading.per(Words.plain(text).replace('_', ' ')))
        .filter(per -> per != 1 && column.takes(per))
        .findFirst()
        .orElse(1);
  }

  boolean speakOfThousands() {
    return texts.stream().anyMatch(text -> Heading.per(Words.plain(text).replace('_', ' ')) < 1);
  }

  boolean speakOfCohorts() {
    return says(COHORTS);
  }

  boolean speakOfLifeExpectancy() {
    return says(EXPECTANCY);
  }

  static boolean namesLifeExpectancy(String header) {
    return EXPECTANCY.matcher(Words.fold(header)).find();
  }

  private boolean says(Pattern pattern) {
    return texts.stream().map(Words::fold).anyMatch(pattern.asPredicate());
  }

  Set<Heading.Trait> moments() {
    return Heading.moments(Words.plain(String.join("; ", texts)).replace('_', ' '));
  }

  private <T> Optional<T> only(Function<String, List<T>> found) {
    return texts.stream()
        .map(found)
        .map(Set::copyOf)
        .filter(set -> set.size() == 1)
        .flatMap(Set::stream)
        .findFirst();
  }
}
