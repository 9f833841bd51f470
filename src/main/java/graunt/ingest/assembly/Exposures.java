package graunt.ingest.assembly;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Notes;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns counts of the living into person-years, and says by which rule. */
final class Exposures {
  private Exposures() {}

  /**
   * Makes population of the counts at the turn of the year.
   *
   * @param wanted whether there are deaths or rates: a population alone is not exposure
   */
  static void fromYearEnds(Cells cells, boolean wanted, Notes notes) {
    if (!cells.has(Quantity.JANUARY) && !cells.has(Quantity.DECEMBER)) {
      return;
    }
    String day = cells.has(Quantity.JANUARY) ? "1 January" : "31 December";
    int[] rows =
        cells
            .rows()
            .filter(
                row ->
                    wanted && !cells.has(Quantity.EXPOSURE, row) && !Double.isNaN(mean(cells, row)))
            .toArray();
    IntStream.of(rows).forEach(row -> cells.set(Quantity.EXPOSURE, row, mean(cells, row)));
    if (rows.length > 0) {
      notes.derived(
          "Exposure is the mean of the population at the start and at the end of the year, from the counts on "
              + day
              + ".");
    } else if (!wanted) {
      notes.read(
          "The population is that of "
              + day
              + ". It is not exposure: import it together with the deaths to get that.");
    } else if (!cells.has(Quantity.EXPOSURE)) {
      notes.warn(
          "The population on "
              + day
              + " is not given for two years in a row, so it stands in for that of mid-year.");
    }
    Quantity kept = cells.has(Quantity.JANUARY) ? Quantity.JANUARY : Quantity.DECEMBER;
    cells
        .rows()
        .filter(row -> cells.has(kept, row))
        .forEach(row -> cells.set(Quantity.POPULATION, row, cells.get(kept, row)));
    cells.removeIf(
        row ->
            kept == Quantity.JANUARY
                && cells.has(Quantity.DECEMBER, row)
                && !cells.has(kept, row)
                && !cells.has(Quantity.EXPOSURE, row));
    cells.drop(Quantity.JANUARY);
    cells.drop(Quantity.DECEMBER);
  }

  /** Central exposure is the initial less half the deaths, if those fall evenly over the year. */
  static void fromInitial(Cells cells, Notes notes) {
    if (!cells.has(Quantity.INITIAL_EXPOSURE)) {
      return;
    }
    if (!cells.has(Quantity.DEATHS) || cells.used(Axis.CAUSE).cardinality() > 1) {
      throw new InputException(
          "An initial exposure needs the deaths from all causes for the same cells. Add those, or give the central exposure.");
    }
    for (int row : cells.rows().filter(r -> !cells.has(Quantity.EXPOSURE, r)).toArray()) {
      double central =
          cells.get(Quantity.INITIAL_EXPOSURE, row) - cells.get(Quantity.DEATHS, row) / 2;
      if (central < 0) {
        throw new InputException(
            "The deaths for "
                + Cells.describe(cells.cell(cells.keyAt(row)))
                + " are far above the initial exposure. Correct one of them.");
      }
      cells.set(Quantity.EXPOSURE, row, central);
      notes.derived("Exposure is the initial exposed to risk less half the deaths.");
    }
    cells.drop(Quantity.INITIAL_EXPOSURE);
  }

  private static double mean(Cells cells, int row) {
    Period period = cells.period(row);
    if (!period.equals(Period.ofYear(period.year()))) {
      return Double.NaN;
    }
    double start =
        cells.has(Quantity.JANUARY, row)
            ? cells.get(Quantity.JANUARY, row)
            : inYear(cells, row, Quantity.DECEMBER, period.year() - 1);
    double end =
        cells.has(Quantity.DECEMBER, row)
            ? cells.get(Quantity.DECEMBER, row)
            : inYear(cells, row, Quantity.JANUARY, period.year() + 1);
    return (start + end) / 2;
  }

  private static double inYear(Cells cells, int row, Quantity quantity, int year) {
    int period = cells.periods.find(Period.ofYear(year));
    if (period < 0) {
      return Double.NaN;
    }
    long key = Axis.PERIOD.with(cells.keyAt(row), period);
    return cells.age(row).isOpen()
        ? fromAge(cells, key, quantity, cells.age(row).start())
        : cells.get(quantity, cells.find(key));
  }

  /** All of this age and over, in a year whose open class may start later. */
  private static double fromAge(Cells cells, long key, Quantity quantity, int start) {
    ToDoubleFunction<AgeGroup> count =
        age ->
            cells.ages.find(age) < 0
                ? Double.NaN
                : cells.get(quantity, cells.find(Axis.AGE.with(key, cells.ages.find(age))));
    double open = count.applyAsDouble(AgeGroup.open(start));
    double single = count.applyAsDouble(AgeGroup.single(start));
    return Double.isNaN(open) && !Double.isNaN(single)
        ? single + fromAge(cells, key, quantity, start + 1)
        : open;
  }

  /** For the areas that have no exposure at all, so that no series changes its rule midway. */
  static void fromPopulation(Cells cells, Notes notes) {
    BitSet exposed = new BitSet();
    cells
        .rows()
        .filter(row -> cells.has(Quantity.EXPOSURE, row))
        .forEach(row -> exposed.set(cells.level(Axis.AREA, row)));
    IntPredicate lacks =
        row -> cells.has(Quantity.POPULATION, row) && !exposed.get(cells.level(Axis.AREA, row));
    if (cells.rows().anyMatch(lacks)) {
      cells
          .rows()
          .filter(lacks)
          .forEach(
              row ->
                  cells.set(
                      Quantity.EXPOSURE,
                      row,
                      cells.get(Quantity.POPULATION, row) * cells.period(row).length()));
      notes.derived(
          "Exposure is the population, taken as that of mid-period, times the length of the period in years."
              + " If it was counted on 1 January, set \"populationAt\" to \"january\".");
    }
  }

  /** Deaths over a rate of zero is no exposure, so such a week or month takes that of its year. */
  static void whereNoneDied(Cells cells, Notes notes) {
    int[] none =
        cells
            .rows()
            .filter(
                row -> cells.get(Quantity.RATE, row) == 0 && cells.get(Quantity.DEATHS, row) == 0)
            .filter(
                row ->
                    !cells.has(Quantity.EXPOSURE, row)
                        && cells.period(row).unit() != Period.Unit.YEAR)
            .toArray();
    if (none.length == 0) {
      return;
    }
    // A week belongs to the year of its middle day.
    Cells daily = new Cells();
    IntFunction<Long> year =
        row ->
            Axis.PERIOD.with(
                cells.keyAt(row),
                cells.period(row).start().plusDays(cells.period(row).days() / 2).getYear());
    cells
        .rows()
        .filter(row -> cells.get(Quantity.RATE, row) > 0 && cells.get(Quantity.DEATHS, row) > 0)
        .forEach(
            row ->
                daily.set(
                    Quantity.EXPOSURE,
                    daily.row(year.apply(row)),
                    cells.get(Quantity.DEATHS, row)
                        / cells.get(Quantity.RATE, row)
                        / cells.period(row).days()));
    for (int row : none) {
      cells.set(
          Quantity.EXPOSURE,
          row,
          daily.get(Quantity.EXPOSURE, daily.find(year.apply(row))) * cells.period(row).days());
    }
    notes.derived(
        "A week or month with no deaths and a rate of zero takes the exposure of the others in its year.");
  }

  /** Gives each cause the exposure and population that any row of its cell has. */
  static void shareAmongCauses(Cells cells, Notes notes) {
    if (cells.causes.size() < 2) {
      return;
    }
    for (Quantity quantity : List.of(Quantity.EXPOSURE, Quantity.POPULATION)) {
      Cells shared = new Cells();
      for (int row : cells.rows().filter(r -> cells.has(quantity, r)).toArray()) {
        int cell = shared.row(Axis.CAUSE.with(cells.keyAt(row), 0));
        if (Math.abs(shared.get(quantity, cell) / cells.get(quantity, row) - 1) > 0.01) {
          notes.warn(
              "The causes of one cell differ in their "
                  + quantity.word
                  + ". Studies use that of the first cause for all.");
        } else {
          shared.set(quantity, cell, cells.get(quantity, row));
        }
      }
      cells
          .rows()
          .filter(row -> shared.size() > 0 && !cells.has(quantity, row))
          .forEach(
              row ->
                  cells.set(
                      quantity,
                      row,
                      shared.get(quantity, shared.find(Axis.CAUSE.with(cells.keyAt(row), 0)))));
    }
  }
}
