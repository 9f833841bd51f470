package graunt.study.claims;

import graunt.data.InputException;
import graunt.report.Facts;
import graunt.report.Numbers;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.form.Field;
import graunt.study.form.Field.RowColumn;
import graunt.study.form.Form;
import graunt.study.form.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The published figures that a user sets against any study: {@code citation} and {@code claims}.
 */
public final class OwnClaims {
  private static final int MOST_CLAIMS = 1000;
  private static final int LONGEST_TEXT = 1000;
  private static final int MOST_WARNINGS = 10;
  private static final String RULE =
      "A figure matches if it rounds to the published one. It is close within 2% of it, or within twice the margin of a match.";
  private static final List<String> REQUIRED = List.of("published", "table", "column");
  private static final List<RowColumn> KEYS =
      List.of(
          key("claim", "Figure", "Table 2, AIC of Lee-Carter"),
          key("published", "Published", "20254"),
          key("table", "Table here", "comparison"),
          key("row", "Row", "model=lee-carter"),
          key("column", "Column", "aic"),
          key("tolerance", "Matches within", "its last digit"),
          key("close", "Close within", "2%"),
          key("note", "Reason, if it is no match", ""));

  /** One claim as it was given, with its keys as text. */
  private record Given(Map<String, String> keys, Claim claim) {}

  private final String citation;
  private final List<Given> claims;

  private OwnClaims(String citation, List<Given> claims) {
    this.citation = citation;
    this.claims = claims;
  }

  private static RowColumn key(String name, String label, String placeholder) {
    return new RowColumn(name, label, placeholder, List.of());
  }

  public static OwnClaims read(Form form) {
    String citation =
        form.group("Your claims")
            .ask("citation", "Citation", "The paper or report whose figures you are checking.")
            .advanced()
            .read(
                new Field.Line("Author (year), title", List.of()),
                "",
                OwnClaims::text,
                text -> text.isEmpty() ? null : text);
    List<Given> claims =
        form.ask(
                "claims",
                "Published figures",
                "The report then opens with a scorecard. Give each figure with all its printed digits, and the table, row and column that answer it.")
            .advanced()
            .read(
                new Field.Rows(KEYS),
                List.of(),
                OwnClaims::claims,
                all -> all.isEmpty() ? null : all.stream().map(Given::keys).toList());
    return new OwnClaims(citation, claims);
  }

  private static List<Given> claims(Object value) {
    if (!(value instanceof List<?> rows)) {
      throw new InputException(
          "Give a list of claims, each an object with " + Words.list(REQUIRED) + ".");
    }
    if (rows.size() > MOST_CLAIMS) {
      throw new InputException(
          "There are %d claims, and the limit is %d. Split them between reports."
              .formatted(rows.size(), MOST_CLAIMS));
    }
    List<Given> claims = new ArrayList<>();
    for (Object row : rows) {
      try {
        Map<String, String> keys = keys(row);
        claims.add(new Given(keys, claim(keys)));
      } catch (InputException e) {
        throw new InputException("Claim %d: %s".formatted(claims.size() + 1, e.getMessage()));
      }
    }
    return claims;
  }

  private static Map<String, String> keys(Object row) {
    Map<String, Object> given = Values.object(row);
    List<String> names = KEYS.stream().map(RowColumn::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "\"%s\" is not part of a claim. It takes %s.".formatted(name, Words.list(names)));
      }
    }
    List<String> missing = REQUIRED.stream().filter(name -> !given.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      throw new InputException("Give its " + Words.list(missing) + ".");
    }
    Map<String, String> keys = new LinkedHashMap<>();
    for (String name : names) {
      Object value = given.get(name);
      if (value != null) {
        keys.put(name, text(name.equals("row") && value instanceof Map ? pairs(value) : value));
      }
    }
    return keys;
  }

  private static String pairs(Object row) {
    return Values.object(row).entrySet().stream()
        .map(entry -> entry.getKey() + "=" + Values.text(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String text(Object value) {
    // 75.0 in JSON has a printed decimal, which Values.text would drop.
    String text = value instanceof Double real ? plain(real) : Values.text(value);
    if (text.length() > LONGEST_TEXT) {
      throw new InputException("This is too long. Keep it to " + LONGEST_TEXT + " characters.");
    }
    return text;
  }

  /** Java writes 0.0005 as 5.0E-4, with a digit that nobody printed. */
  private static String plain(double real) {
    String text = Double.toString(real);
    return text.contains("E") ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  private static Claim claim(Map<String, String> keys) {
    Printed published = Printed.parse(keys.getOrDefault("published", ""));
    Cell cell =
        Cell.parse(
            keys.getOrDefault("table", ""),
            keys.getOrDefault("row", ""),
            keys.getOrDefault("column", ""));
    String address = cell.column() + (cell.row().isEmpty() ? "" : ", " + cell.rowText());
    String tolerance = keys.get("tolerance");
    String close = keys.get("close");
    return new Claim(
        "",
        keys.getOrDefault("claim", address),
        published,
        cell,
        tolerance == null ? published.rounding() : Margin.parse(tolerance).around(published),
        close == null ? Claim.USUALLY_NEAR : Margin.parse(close));
  }

  /** Puts the scorecard above the report. With no claims, it is the same report. */
  public Report score(Report report) {
    if (claims.isEmpty()) {
      return report;
    }
    Scorecard card = new Scorecard(claims.stream().map(given -> score(given, report)).toList());
    // A reproduction has a scorecard of its own.
    String prefix = report.table("claims").isPresent() ? "own-" : "";
    Section.Builder section =
        Section.of(prefix + "scorecard", "Published figures, checked")
            .text(card.finding(citation.isEmpty() ? "the source" : citation))
            .add(card.headline());
    card.scores().stream()
        .filter(score -> !score.checked())
        .map(score -> score.reason().text())
        .distinct()
        .limit(MOST_WARNINGS)
        .forEach(section::warning);
    section.add(card.card(prefix + "scorecard", "Scorecard", score -> true).caption(RULE).build());
    List<Facts.Fact> margins = ownMargins();
    if (!margins.isEmpty()) {
      section.text("The author of this report set these margins:").add(new Facts(false, margins));
    }
    List<Section> sections = new ArrayList<>(report.sections());
    sections.add(0, section.add(card.table(prefix + "claims")).build());
    return new Report(report.subject(), sections);
  }

  private static Score score(Given given, Report report) {
    Claim claim = given.claim();
    String note = given.keys().getOrDefault("note", "");
    try {
      return Score.of(claim, claim.cell().read(report), new Reason(note, note));
    } catch (InputException e) {
      return Score.notChecked(claim, new Reason("No such cell", e.getMessage()));
    }
  }

  /** A reader must be able to see a tolerance that was chosen, and so might have been widened. */
  private List<Facts.Fact> ownMargins() {
    return claims.stream()
        .filter(given -> given.keys().containsKey("tolerance") || given.keys().containsKey("close"))
        .map(Given::claim)
        .map(
            claim ->
                new Facts.Fact(
                    claim.name(),
                    "Matches within %s, and is close within %s."
                        .formatted(
                            Numbers.significant(claim.tolerance(), 2),
                            Numbers.significant(claim.closeWithin(), 2)),
                    ""))
        .toList();
  }
}
