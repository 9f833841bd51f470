package graunt.ingest.assembly;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Grouping;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.cells.Store;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Notes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Puts the cells of two stored data sets together, as if they had been imported as two files. */
public final class Union {
  private final Store events = Store.of(new Cells());
  private final Store people = Store.of(new Cells());
  private final Quantity population;
  private final Notes notes;

  public Union(Quantity population, Notes notes) {
    this.population = population;
    this.notes = notes;
  }

  public Dataset of(Dataset one, Dataset other) {
    if (one instanceof Boundaries first && other instanceof Boundaries second) {
      return new Boundaries(
          Stream.concat(first.shapes().stream(), second.shapes().stream()).toList());
    } else if (one instanceof Scale first && other instanceof Scale second) {
      return new Scale(Stream.concat(first.rows().stream(), second.rows().stream()).toList());
    } else if (one instanceof Series first && other instanceof Series second) {
      add(first);
      add(second);
      return events.cells().toSeries();
    }
    Mortality first = (Mortality) one;
    Mortality second = (Mortality) other;
    if ((long) first.size() + second.size() > ImportLimits.CELLS) {
      throw ImportLimits.tooManyCells();
    }
    if (hasDeaths(first) == hasDeaths(second)
        && first.areas().contains(Area.NONE) != second.areas().contains(Area.NONE)) {
      throw new InputException(
          "join",
          "One data set names its areas and the other has none. Import that one again with \"area\" set.");
    }
    add(first);
    add(second);
    events.cells().lifeTable = first.isLifeTable() && second.isLifeTable();
    Mortality joined =
        Assembly.of(
            events.cells(), people.cells(), new Assembly.Options(true, false, false), notes);
    return joined.groupedBy(
        first.grouping().equals(Grouping.AREA) ? second.grouping() : first.grouping());
  }

  private static boolean hasDeaths(Mortality data) {
    return data.hasRates() || data.hasDeaths();
  }

  private void add(Mortality data) {
    boolean deaths = hasDeaths(data);
    Store store = deaths ? events : people;
    store.areas().nextTable();
    Map<Area, Integer> areas = new HashMap<>();
    data.areas().forEach(area -> areas.put(area, store.add(area)));
    Cells cells = store.cells();
    for (int r = 0; r < data.size(); r++) {
      Mortality.Cell cell = data.cell(r);
      long key = Axis.AREA.with(cells.key(cell), areas.getOrDefault(cell.area(), 0));
      put(cells, key, Quantity.DEATHS, data.deaths(r));
      put(cells, key, Quantity.EXPOSURE, data.exposure(r));
      put(cells, key, deaths ? Quantity.POPULATION : population, data.population(r));
      put(cells, key, Quantity.RATE, data.rate(r));
    }
  }

  private void add(Series data) {
    Cells cells = events.cells();
    events.areas().nextTable();
    for (Area area : data.areas()) {
      Area known = cells.areas.get(events.add(area));
      for (String column : data.columns()) {
        data.values(column, area)
            .forEach(
                (period, value) ->
                    put(
                        cells,
                        cells.key(
                            new Mortality.Cell(period, AgeGroup.ALL, Sex.TOTAL, known, column)),
                        Quantity.VALUE,
                        value));
      }
    }
  }

  private static void put(Cells cells, long key, Quantity quantity, double value) {
    int row = cells.row(key);
    if (cells.size() > ImportLimits.CELLS) {
      throw ImportLimits.tooManyCells();
    } else if (!cells.has(quantity, row)) {
      cells.set(quantity, row, value);
    } else if (!Double.isNaN(value)) {
      throw new InputException(
          "join",
          "Both data sets give the %s for %s. Join data sets that differ in area, years or measure."
              .formatted(quantity.word, Cells.describe(cells.cell(key))));
    }
  }
}
