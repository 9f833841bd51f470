package graunt.ingest.assembly;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Scale;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Notes;
import graunt.ingest.input.TooLargeException;
import java.util.ArrayList;
import java.util.List;

/** Makes an improvement scale of the cells that the files gave. */
@Internal
public final class Scales {
  private Scales() {}

  /** A group's value holds for each of its ages, and that of a run of years for each year. */
  public static Scale of(Cells cells, Notes notes) {
    if (cells.used(Axis.AREA).cardinality() > 1 || cells.used(Axis.CAUSE).cardinality() > 1) {
      throw new InputException(
          "A scale is for one area and all causes. Choose one with \"where\" in the mapping.");
    }
    List<Scale.Row> rows = new ArrayList<>();
    for (int row : cells.rows().filter(r -> cells.has(Quantity.IMPROVEMENT, r)).toArray()) {
      AgeGroup group = cells.age(row);
      if (group.width() > 1) {
        notes.derived("The improvement of the group " + group + " holds for each of its ages.");
      }
      for (int year = cells.period(row).year(); year <= cells.period(row).lastYear(); year++) {
        for (int age = group.start(); age < group.start() + Math.max(1, group.width()); age++) {
          rows.add(new Scale.Row(cells.sex(row), year, age, cells.get(Quantity.IMPROVEMENT, row)));
        }
      }
      if (rows.size() > ImportLimits.CELLS / 10) {
        throw new TooLargeException("The scale has more than 500,000 values. Import fewer years.");
      }
    }
    return new Scale(rows);
  }
}
