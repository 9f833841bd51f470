package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.lifetable.LifeTable;
import graunt.outlook.Quote;
import graunt.study.lifetable.LifeTableRows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows of a forecast life table, as the gate lets them through. */
@Internal
public final class QuotedRows {
  /** The position of T, which e follows. */
  private static final int FIRST_OF_EXPECTANCY = 7;

  private QuotedRows() {}

  /**
   * As {@link LifeTableRows#row}, then the reason.
   *
   * @param rates if they are withheld, the row keeps only its labels
   * @param expectancy if it alone is, the row keeps its rate and survivors
   */
  public static @Nullable Object[] of(
      LifeTable table, int x, Quote rates, Quote expectancy, Object... more) {
    @Nullable Object[] cells = LifeTableRows.row(table, x, more);
    cells = Arrays.copyOf(cells, cells.length + 1);
    Quote both = expectancy.restingOn(rates);
    cells[cells.length - 1] = both.whyWithheld();
    for (int i = rates.isWithheld() ? 0 : FIRST_OF_EXPECTANCY; i < cells.length; i++) {
      cells[i] = both.isWithheld() && cells[i] instanceof Double ? null : cells[i];
    }
    return cells;
  }
}
