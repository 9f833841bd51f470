package graunt.web.pages.explore;

import graunt.compute.Internal;
import graunt.report.Column;
import graunt.report.Table;
import graunt.web.render.Names;
import java.util.List;

/** The lists from which one cell of a table is picked: a value of each label, and a column. */
@Internal
public record CellChoices(String id, String name, List<Label> labels, List<Named> columns) {
  private static final int MOST_VALUES = 4_000;

  /** An id with its name. */
  public record Named(String id, String name) {}

  /** A column that tells rows apart. */
  public record Label(String id, String name, List<Named> values) {}

  public static CellChoices of(Table table) {
    Cube cube = Cube.of(table);
    return new CellChoices(
        table.id(),
        cube.title(),
        cube.dimensions().stream().map(c -> label(cube.column(c), cube.values(c))).toList(),
        cube.measures().stream()
            .map(cube::column)
            .map(column -> new Named(column.name(), Names.heading(column)))
            .toList());
  }

  private static Label label(Column column, List<String> values) {
    return new Label(
        column.name(),
        Names.heading(column),
        values.stream()
            .filter(value -> !value.equals(Cube.BLANK))
            .limit(MOST_VALUES)
            .map(value -> new Named(value, Names.of(column, value)))
            .toList());
  }
}
