package graunt.ingest.assembly;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.ingest.cells.Cells;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.text.Ages;
import graunt.ingest.text.Dates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Refuses, in data that did not come through the importer, what the importer would not let pass.
 */
@Internal
public final class Soundness {
  private static final int LONGEST_LABEL = 400;
  private static final double LARGEST = 1e100;

  private Soundness() {}

  /**
   * @throws InputException with the fault alone, as a sentence
   */
  public static void require(Dataset data) {
    require(!(data instanceof Lives), "It holds lives, which no bundle may carry.");
    if (data instanceof Mortality mortality) {
      mortality(mortality);
    } else if (data instanceof Series series) {
      require(!series.areas().isEmpty(), "It has no values.");
      for (Area area : series.areas()) {
        for (String column : series.columns()) {
          series
              .values(column, area)
              .forEach(
                  (period, value) ->
                      require(
                          isSound(period) && Math.abs(value) <= LARGEST,
                          "A date or a value is impossible."));
        }
      }
    } else if (data instanceof Scale scale) {
      require(
          scale.rows().stream()
              .allMatch(
                  row -> row.age() >= 0 && row.age() <= Ages.OLDEST && Dates.isYear(row.year())),
          "An age or a year is impossible.");
    } else if (data instanceof Boundaries boundaries) {
      require(!boundaries.shapes().isEmpty(), "It has no outlines.");
      require(
          boundaries.shapes().stream()
              .flatMap(shape -> shape.rings().stream())
              .allMatch(
                  ring -> ring.length % 2 == 0 && Arrays.stream(ring).allMatch(Double::isFinite)),
          "An outline is broken.");
    }
  }

  private static void mortality(Mortality data) {
    if (data.size() > ImportLimits.CELLS) {
      throw ImportLimits.tooManyCells();
    }
    require(data.periods().stream().allMatch(Soundness::isSound), "A date is impossible.");
    require(
        data.ages().stream().allMatch(age -> age.start() + age.width() <= Ages.OLDEST + 1),
        "An age is impossible.");
    require(
        Stream.concat(data.causes().stream(), data.areas().stream().map(Area::name))
            .allMatch(l -> l.length() <= LONGEST_LABEL),
        "A label is too long.");
    require(
        data.causes().size() < 2 || !data.causes().contains(Mortality.ALL_CAUSES),
        "It has all causes beside their parts.");
    boolean any = false;
    Map<String, Mortality.Cell> lastOfCause = new HashMap<>();
    for (int row : data.sortedRows()) {
      Mortality.Cell cell = data.cell(row);
      for (double value :
          new double[] {
            data.deaths(row), data.exposure(row), data.population(row), data.rate(row)
          }) {
        any |= !Double.isNaN(value);
        if (value < 0 || Double.isInfinite(value)) {
          throw new InputException(
              "A value for %s is %s."
                  .formatted(Cells.describe(cell), value < 0 ? "negative" : "infinite"));
        }
      }
      Mortality.Cell last = lastOfCause.put(cell.cause(), cell);
      if (last != null
          && last.age().end() > cell.age().start()
          && last.period().equals(cell.period())
          && last.sex() == cell.sex()
          && last.area().equals(cell.area())) {
        throw new InputException(
            "It gives %s a second time, or in ages that overlap.".formatted(Cells.describe(cell)));
      }
    }
    require(any, "It has no values.");
  }

  private static boolean isSound(Period period) {
    return period.days() > 0
        && (Dates.isYear(period.year()) || Dates.isYear(period.lastYear()))
        && period.length() < 1000;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new InputException(fault);
    }
  }
}
