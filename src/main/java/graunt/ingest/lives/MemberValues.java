package graunt.ingest.lives;

import graunt.data.Lives;
import graunt.data.Period;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a member file's dates, money and states. */
final class MemberValues {
  /**
   * What a status says. A member who is ACTIVE is in work if others are RETIRED, else just alive.
   */
  enum State {
    DEAD(
        "1|y|yes|true|t|x|d|dead|died|deaths?|deceased|decd|mort|decedee?|verstorben|tot|overleden|fallecid[oa]|dod"),
    ALIVE(
        "|0|n|no|false|f|a|alive|living|live|in ?force|current|censored|surviv(or|ed|ing)|vivante?|lebend"),
    RETIRED(
        "p|r|pensioner|retired|retiree|in ?pay(ment)?|current pensioner|annuitant|spouse|widow(er)?|depend[ae]nt|beneficiary"),
    ACTIVE("active|employed|employee|contributing"),
    DEFERRED("def|deferred.*|preserved|paid up|terminated vested|vested"),
    LEFT(
        "left|leaver|transfer.*|commut.*|trivial.*|withdr[ae]w.*|lapsed?|surrender.*|bought out|buy ?out|refund.*|exit(ed)?|ceased|emigrated|lost.*");

    private final Pattern words;

    State(String words) {
      this.words = Pattern.compile(words);
    }

    static Optional<State> of(String label) {
      String folded = Words.fold(Words.identity(label));
      return Arrays.stream(values())
          .filter(state -> state.words.matcher(folded).matches())
          .findFirst();
    }
  }

  private static final Pattern CURRENCY =
      Pattern.compile(
          "(?i)(us|c|a|nz)?\\p{Sc}|gbp|eur|usd|chf|[dsn][koe]k|cad|aud|kr\\.?|p\\.?a\\.?$|[,.]-$");

  /** What systems write for a date that has not come. */
  private static final Pattern NO_DATE =
      Pattern.compile("[0/. :-]*|.*(9999|2999|2099).*|2958465|1899-12-3[01].*");

  private static final Pattern SHORT_YEAR =
      Pattern.compile("(?!\\d{4})\\w+[-/. ]+\\w+[-/., ]+\\d\\d");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d)(\\d\\d)((?:19|20)\\d\\d)");

  private MemberValues() {}

  static boolean isBlank(String cell) {
    return Numerals.isMissing(cell);
  }

  static boolean isNoDate(String cell) {
    return isBlank(cell) || NO_DATE.matcher(cell).matches();
  }

  static boolean looksLikeDate(String cell) {
    return cell.length() > 3
        && (isNoDate(cell)
            || period(cell, true, false).or(() -> period(cell, false, false)).isPresent());
  }

  /** As in 31/12/45, where the century must be worked out. */
  static boolean lacksCentury(String cell) {
    return cell.length() < 12 && SHORT_YEAR.matcher(cell).matches();
  }

  /** 31121945 as 31/12/1945, unless it can start with the year. */
  static String parted(String cell) {
    Matcher digits = YEAR_LAST.matcher(cell);
    return digits.matches() && Dates.parseDate(cell, true).isEmpty()
        ? digits.replaceFirst("$1/$2/$3")
        : cell;
  }

  /**
   * @param serial whether the column counts days as spreadsheets do, so that 1950 is no year
   */
  static Optional<Period> period(String cell, boolean dayFirst, boolean serial) {
    return serial && cell.matches("\\d{1,4}")
        ? Optional.of(Dates.serialDay(cell))
        : Dates.parseDate(parted(cell), dayFirst);
  }

  static String withoutCurrency(String cell) {
    return Numerals.isNumber(cell) ? cell : CURRENCY.matcher(cell).replaceAll("").strip();
  }

  /** Its currency sign, or "". */
  static String currency(String cell) {
    return cell.chars()
        .filter(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)
        .mapToObj(Character::toString)
        .findFirst()
        .orElse("");
  }

  /** How many of the amounts under this header make a year's. */
  static double timesAYear(String header) {
    String words = " " + Words.fold(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")) + " ";
    if (words.matches(".*(month|monat|mensuel| p ?m | pcm ).*")) {
      return 12;
    }
    return words.contains("quarter")
        ? 4
        : words.matches(".*(week| p ?w ).*") ? Lives.DAYS_A_YEAR / 7 : 1;
  }
}
