package graunt.ingest.publisher;

import graunt.data.InputException;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Statistics Netherlands' StatLine, whose periods, sexes and ages may come as codes. */
final class Cbs {
  static final Publisher PUBLISHER =
      new Publisher("Statistics Netherlands", Cbs::recognises, Cbs::describe).noting(Cbs::note);

  private static final Pattern PERIOD =
      Pattern.compile("(\\d{4})(JJ|MM|KW|W1|X0| week )(\\d\\d?)\\b.*");
  private static final Map<String, String> SEXES =
      Map.of("1100", "total", "T001038", "total", "3000", "male", "4000", "female");

  /** Those of the weekly table 70895. */
  private static final Map<String, String> AGES =
      Map.of("10000", "total", "41700", "0-64", "53950", "65-79", "21700", "80+");

  private Cbs() {}

  private static boolean recognises(Table table) {
    return table.labels("perioden").stream().anyMatch(PERIOD.asMatchPredicate());
  }

  private static Mapping describe(Table table) {
    String age =
        table.headers().stream()
            .filter(header -> header.startsWith("leeftijd"))
            .findFirst()
            .orElse("leeftijd");
    Optional<String> unknown =
        table.labels(age).stream()
            .filter(code -> code.matches("[A-Z]?\\d{5,6}") && !AGES.containsKey(code))
            .findFirst();
    if (unknown.isPresent()) {
      throw new InputException(
          "%s is a table of Statistics Netherlands (CBS) with its ages as codes, such as %s. Download it from StatLine as CSV with labels."
              .formatted(table.origin(), unknown.get()));
    }
    return Describe.columns(
            table,
            (header, cells) ->
                header.equals(age)
                    ? Role.AGE
                    : header.equals("id")
                        ? Role.IGNORE
                        : header.matches("overledenen(\\d+|aantal)") ? Role.DEATHS : null)
        .then(Describe.labels(table, "perioden", Cbs::period))
        .then(Describe.labels(table, "geslacht", code -> SEXES.getOrDefault(code, code)))
        .then(Describe.labels(table, age, code -> AGES.getOrDefault(code, code)));
  }

  /** Weeks are cut at the turn of the year: the days before week 1 are week 0. */
  private static String period(String label) {
    Matcher code = PERIOD.matcher(label);
    if (!code.matches()) {
      return label;
    }
    int year = Integer.parseInt(code.group(1));
    int number = Integer.parseInt(code.group(3));
    LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(number - 1L);
    LocalDate first = Collections.max(List.of(monday, LocalDate.of(year, 1, 1)));
    LocalDate last = Collections.min(List.of(monday.plusDays(6), LocalDate.of(year, 12, 31)));
    return switch (code.group(2)) {
      case "JJ" -> code.group(1);
      case "MM" -> year + "-" + code.group(3);
      case "KW" -> "total";
      default -> first.isAfter(last) ? "unknown" : first + "/" + last;
    };
  }

  private static void note(Table table, Notes notes) {
    if (table.labels("leeftijdop31december").size() > 1) {
      notes.warn(
          "The ages are those reached by 31 December, on average half a year above the completed age at death.");
    }
  }
}
