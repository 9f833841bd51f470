package graunt.ingest.assembly;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Notes;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns a life table's m, q or l into central death rates, under a constant force of mortality. */
final class LifeTables {
  private LifeTables() {}

  static void toRates(Cells cells, Notes notes) {
    if (cells.has(Quantity.TABLE_RATE) && cells.has(Quantity.DEATHS)) {
      notes.warn(
          "A life table's rates may be smoothed at the oldest ages, so exposure taken from them is approximate there.");
    }
    fill(cells, Quantity.TABLE_RATE, row -> cells.get(Quantity.TABLE_RATE, row));
    IntToDoubleFunction fromQ = row -> Mortality.rate(cells.age(row), cells.get(Quantity.Q, row));
    if ((cells.has(Quantity.Q) || cells.has(Quantity.L)) && !cells.has(Quantity.DEATHS)) {
      // A downloaded table has both columns, and they agree.
      cells.lifeTable =
          cells
              .rows()
              .filter(row -> cells.has(Quantity.RATE, row))
              .allMatch(
                  row -> Math.abs(cells.get(Quantity.RATE, row) - fromQ.applyAsDouble(row)) < 1e-9);
    }
    if (fill(cells, Quantity.Q, fromQ)) {
      notes.derived(
          "Rates come from the probabilities of death: m = -ln(1 - q) / n for a group n years wide, and 2 / n for q = 1. An open group gives no rate.");
    }
    if (fill(cells, Quantity.L, row -> Mortality.rate(cells.age(row), dying(cells, row)))) {
      notes.derived(
          "Rates come from the survivors: m = ln(l(x) / l(x + n)) / n. The last age ends the table if at most a tenth are left, and no more than died just before it, and otherwise gives no rate.");
    }
    if (cells.lifeTable) {
      cells.removeIf(cells::isEmpty);
    }
  }

  private static boolean fill(Cells cells, Quantity from, IntToDoubleFunction rate) {
    if (!cells.has(from)) {
      return false;
    }
    int[] rows =
        cells
            .rows()
            .filter(row -> cells.has(from, row) && !cells.has(Quantity.RATE, row))
            .toArray();
    IntStream.of(rows).forEach(row -> cells.set(Quantity.RATE, row, rate.applyAsDouble(row)));
    cells.drop(from);
    IntStream.of(rows).filter(cells::isEmpty).forEach(cells::remove);
    return rows.length > 0;
  }

  /** The q that the survivors imply. */
  private static double dying(Cells cells, int row) {
    AgeGroup own = cells.age(row);
    double alive = cells.get(Quantity.L, row);
    double next = survivors(cells, row, age -> age.start() == own.end());
    if (next > alive) {
      throw new InputException(
          "The survivors l rise after "
              + Cells.describe(cells.cell(cells.keyAt(row)))
              + ". Correct them, or, if they count real people, map the column to population.");
    }
    boolean ends =
        !cells.outlived
            && alive > 0
            && Double.isNaN(next)
            && 10 * alive <= survivors(cells, row, age -> true) * (1 + 1e-9)
            && 2 * alive <= survivors(cells, row, age -> age.end() == own.start()) * (1 + 1e-9);
    return ends ? 1 : (alive - next) / alive;
  }

  private static double survivors(Cells cells, int row, Predicate<AgeGroup> which) {
    return IntStream.range(0, cells.ages.size())
        .filter(age -> which.test(cells.ages.get(age)))
        .mapToDouble(age -> cells.get(Quantity.L, cells.find(Axis.AGE.with(cells.keyAt(row), age))))
        .filter(l -> !Double.isNaN(l))
        .max()
        .orElse(Double.NaN);
  }
}
