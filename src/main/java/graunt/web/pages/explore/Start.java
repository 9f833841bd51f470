package graunt.web.pages.explore;

import graunt.report.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is shown until the reader chooses. */
final class Start {
  private static final List<String> TABLES =
      List.of("life-expectancy", "forecast", "projected-q", "life-table", "fitted");
  private static final List<String> AXES = List.of("year", "period", "horizon", "age");
  private static final List<String> LINES = List.of("model", "scenario", "cause", "sex", "area");
  private static final List<String> MEASURES = List.of("ex", "rate", "qx");
  private static final int AGE = 65;
  private static final int LONG_TABLE = 20;

  private Start() {}

  static Optional<Table> table(List<Table> tables) {
    return tables.stream()
        .min(
            Comparator.comparing((Table table) -> table.rows().size() < LONG_TABLE)
                .thenComparing(table -> rank(TABLES, table.id()))
                .thenComparing(table -> -table.rows().size()));
  }

  static Optional<Integer> measure(Cube cube) {
    return CubeChart.estimate(cube).or(() -> best(cube, cube.measures(), MEASURES));
  }

  /** The dimension of the horizontal axis: time or age, or else the one with most values. */
  static Optional<Integer> along(Cube cube) {
    return cube.dimensions().stream()
        .filter(c -> cube.values(c).size() > 1)
        .min(
            Comparator.comparing((Integer c) -> cube.values(c).size() < 3)
                .thenComparing(c -> rank(AXES, cube.column(c).name()))
                .thenComparing(c -> -cube.values(c).size()));
  }

  /** Picks one value of every dimension but that of the axis and that of the lines. */
  static Map<String, String> choices(Cube whole, String prefix) {
    int along = along(whole).orElse(-1);
    List<Integer> others = whole.dimensions().stream().filter(c -> c != along).toList();
    List<Integer> few =
        others.stream()
            .filter(c -> whole.values(c).size() <= CubeChart.MOST_SERIES)
            .filter(c -> !List.of("term", "age", "figure").contains(whole.column(c).name()))
            .toList();
    int lines = best(whole, few, LINES).orElse(-1);
    Map<String, String> choices = new HashMap<>();
    Cube left = whole;
    for (int c : others) {
      if (c != lines) {
        String value = usual(left, c);
        choices.put(prefix + whole.column(c).name(), value);
        left = left.where(c, value);
      }
    }
    return choices;
  }

  private static String usual(Cube cube, int c) {
    List<String> values = cube.values(c);
    return values.stream()
        .filter(value -> cube.column(c).name().equals("age") && Cube.position(value) <= AGE)
        .max(Comparator.comparingDouble(Cube::position))
        .orElse(values.get(0));
  }

  private static Optional<Integer> best(Cube cube, List<Integer> columns, List<String> names) {
    return columns.stream().min(Comparator.comparing(c -> rank(names, cube.column(c).name())));
  }

  private static int rank(List<String> preferred, String name) {
    return preferred.contains(name) ? preferred.indexOf(name) : preferred.size();
  }
}
