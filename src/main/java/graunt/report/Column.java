package graunt.report;

/**
 * A column of a table. Downloads use {@code name} and full precision; pages use the rest.
 *
 * @param heading "" keeps the column off the page and in the downloads
 */
public record Column(String name, String heading, Format format, int digits) {
  /**
   * LABEL is text that stays on one line, such as an age group or a year. PRINTED is a number kept
   * as text, with its own digits. VERDICT is a word that is also its colour's CSS class.
   */
  public enum Format {
    TEXT,
    LABEL,
    DECIMALS,
    SIGNIFICANT,
    P_VALUE,
    PRINTED,
    VERDICT
  }

  public static Column text(String name, String heading) {
    return new Column(name, heading, Format.TEXT, 0);
  }

  /** Why cells of the row are empty. The page shows it only if a row there has a reason. */
  public static Column reason() {
    return text("reason", "Reason");
  }

  public static Column label(String name, String heading) {
    return new Column(name, heading, Format.LABEL, 0);
  }

  public static Column count(String name, String heading) {
    return decimals(name, heading, 0);
  }

  public static Column decimals(String name, String heading, int decimals) {
    return new Column(name, heading, Format.DECIMALS, decimals);
  }

  public static Column significant(String name, String heading, int digits) {
    return new Column(name, heading, Format.SIGNIFICANT, digits);
  }

  public static Column pValue(String name, String heading) {
    return new Column(name, heading, Format.P_VALUE, 3);
  }

  public boolean holdsNumbers() {
    return format == Format.DECIMALS || format == Format.SIGNIFICANT || format == Format.P_VALUE;
  }
}
