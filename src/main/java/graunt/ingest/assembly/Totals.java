package graunt.ingest.assembly;

import graunt.ingest.cells.Cells;
import graunt.ingest.input.Doubt;
import graunt.ingest.input.Notes;
import java.util.List;
import java.util.Locale;

/** Compares the deaths or people of some totals with the sums of their parts. */
final class Totals {
  /** Rounding stays below this share. */
  private static final double SMALL = 0.005;

  private double all;
  private double missed;
  private double worst;
  private String example = "";

  void add(Cells cells, int row, double total, double parts) {
    all += total;
    missed += Math.abs(total - parts);
    if (Math.abs(total - parts) > worst) {
      worst = Math.abs(total - parts);
      example =
          String.format(
              Locale.ROOT,
              "For %s the total is %,.0f and the parts make %,.0f.",
              Cells.describe(cells.cell(cells.keyAt(row))),
              total,
              parts);
    }
  }

  /**
   * @param parts such as "ages"
   * @param explained how much is known to be in the totals and not in the parts
   */
  void report(String parts, double explained, Notes notes) {
    double unexplained = missed - explained;
    String text =
        "The %s do not add up to their totals, which are not stored. %s".formatted(parts, example);
    if (unexplained > Doubt.MUCH * all) {
      notes.doubt(Doubt.Kind.TOTALS, text, List.of());
    } else if (unexplained > SMALL * all) {
      notes.warn(text);
    }
  }
}
