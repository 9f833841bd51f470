package graunt.ingest.assembly;

import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Notes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Makes one mortality data set of the cells that the files gave. */
public final class Assembly {
  /**
   * @param eurostat whether areas and causes nest as Eurostat's do
   * @param aggregates the codes or names of areas that are known to contain others
   */
  public record Options(
      boolean keepTotals, boolean lowerTier, boolean eurostat, List<String> aggregates) {
    public Options(boolean keepTotals, boolean lowerTier, boolean eurostat) {
      this(keepTotals, lowerTier, eurostat, List.of());
    }
  }

  private Assembly() {}

  /**
   * @param events deaths and rates, with any exposure that came beside them
   * @param people exposure and population that came apart
   */
  public static Mortality of(Cells events, Cells people, Options options, Notes notes) {
    boolean deaths =
        events.quantities().stream()
            .anyMatch(q -> q == Quantity.DEATHS || q == Quantity.L || q.isRate());
    for (Cells cells : List.of(events, people)) {
      dropEmptyPeriods(cells, notes);
      dropYearsBesideTheirParts(cells, notes);
      AgeOverlaps.resolve(cells, notes);
      Exposures.fromYearEnds(cells, deaths, notes);
    }
    Exposures.fromInitial(events, notes);
    LifeTables.toRates(events, notes);
    Cells cells = events.rows().findAny().isPresent() ? events : people;
    if (cells.rows().allMatch(cells::isEmpty)) {
      throw new InputException(
          "The files hold no values: every cell is missing. Check the download, and the mapping's \"where\".");
    }
    Exposures.shareAmongCauses(cells, notes);
    if (!options.keepTotals) {
      AreaTotals.resolve(cells, options, notes);
    }
    CauseTotals.resolve(cells, options.eurostat, notes);
    if (cells.equals(events) && people.rows().findAny().isPresent()) {
      cells = Denominators.join(events, people, notes);
    }
    if (deaths) {
      Exposures.fromPopulation(cells, notes);
      reconcileRates(cells, notes);
      Exposures.whereNoneDied(cells, notes);
    }
    if (options.eurostat) {
      Borders.resolve(cells, options.keepTotals, notes);
    }
    SexTotals.resolve(cells, notes);
    return cells.toMortality();
  }

  /** A wide table has a column for every year, whether or not an area has data then. */
  private static void dropEmptyPeriods(Cells cells, Notes notes) {
    if (cells.rows().noneMatch(cells::isEmpty)) {
      return;
    }
    Cells filled = new Cells();
    IntFunction<Long> where =
        row ->
            Axis.AREA.with(
                Axis.PERIOD.with(0, cells.level(Axis.PERIOD, row)), cells.level(Axis.AREA, row));
    cells.rows().filter(row -> !cells.isEmpty(row)).forEach(row -> filled.row(where.apply(row)));
    int dropped = cells.removeIf(row -> filled.find(where.apply(row)) < 0);
    if (dropped > 0) {
      notes.dropped(
          "Left out "
              + Notes.count(dropped, "empty cell")
              + " in periods for which an area has no values at all.");
    }
  }

  private static void dropYearsBesideTheirParts(Cells cells, Notes notes) {
    if (cells.used(Axis.PERIOD).stream()
            .mapToObj(p -> cells.periods.get(p).unit())
            .distinct()
            .count()
        < 2) {
      return;
    }
    IntFunction<List<Integer>> where =
        row -> List.of(cells.level(Axis.AREA, row), cells.period(row).year());
    IntPredicate yearly = row -> cells.period(row).unit() == Period.Unit.YEAR;
    Set<List<Integer>> divided =
        cells.rows().filter(yearly.negate()).mapToObj(where).collect(Collectors.toSet());
    compareYears(cells, yearly, notes);
    int dropped = cells.removeIf(row -> yearly.test(row) && divided.contains(where.apply(row)));
    if (dropped > 0) {
      notes.dropped(
          "Left out "
              + Notes.count(dropped, "value")
              + " for whole years, given beside their months or weeks.");
    }
  }

  /** Months or weeks that fill a year must add up to its deaths. */
  private static void compareYears(Cells cells, IntPredicate yearly, Notes notes) {
    Map<Integer, double[]> sums = new TreeMap<>();
    for (int row :
        cells.rows().filter(r -> !yearly.test(r) && cells.has(Quantity.DEATHS, r)).toArray()) {
      int year = cells.periods.find(Period.ofYear(cells.period(row).year()));
      int total = year < 0 ? -1 : cells.find(Axis.PERIOD.with(cells.keyAt(row), year));
      if (cells.has(Quantity.DEATHS, total)) {
        double[] daysAndDeaths = sums.computeIfAbsent(total, t -> new double[2]);
        daysAndDeaths[0] += (double) cells.period(row).days();
        daysAndDeaths[1] += cells.get(Quantity.DEATHS, row);
      }
    }
    Totals totals = new Totals();
    sums.forEach(
        (total, daysAndDeaths) -> {
          if (Math.round(daysAndDeaths[0]) == cells.period(total).days()) {
            totals.add(cells, total, cells.get(Quantity.DEATHS, total), daysAndDeaths[1]);
          }
        });
    totals.report("months or weeks", cells.unstatedDeaths, notes);
  }

  /** Counts outrank a rate, which is often rounded. */
  private static void reconcileRates(Cells cells, Notes notes) {
    if (!cells.has(Quantity.RATE)) {
      return;
    }
    IntToDoubleFunction miss =
        row ->
            Math.abs(
                cells.get(Quantity.RATE, row)
                        * cells.get(Quantity.EXPOSURE, row)
                        / cells.get(Quantity.DEATHS, row)
                    - 1);
    long checked = cells.rows().filter(row -> Double.isFinite(miss.applyAsDouble(row))).count();
    if (2
            * cells
                .rows()
                .filter(
                    row ->
                        Double.isFinite(miss.applyAsDouble(row)) && miss.applyAsDouble(row) > 0.5)
                .count()
        > checked) {
      notes.warn(
          "The rates are far from deaths over exposure, and are left out. Check the units of the exposure.");
      cells.drop(Quantity.RATE);
    } else if (cells.rows().anyMatch(row -> miss.applyAsDouble(row) > 1e-9)) {
      notes.derived(
          "Where the given rate is not exactly deaths over exposure, it is replaced by that.");
      cells
          .rows()
          .filter(row -> miss.applyAsDouble(row) > 1e-9)
          .forEach(row -> cells.set(Quantity.RATE, row, Double.NaN));
    }
    if (cells
        .rows()
        .anyMatch(
            row ->
                cells.has(Quantity.RATE, row)
                    && cells.has(Quantity.DEATHS, row)
                    && !cells.has(Quantity.EXPOSURE, row))) {
      notes.derived("Exposure is deaths over the rate, where both are above zero.");
    }
    if (cells
        .rows()
        .anyMatch(
            row ->
                cells.has(Quantity.RATE, row)
                    && cells.has(Quantity.EXPOSURE, row)
                    && !cells.has(Quantity.DEATHS, row))) {
      notes.derived("Deaths are the rate times the exposure.");
    }
  }
}
