package graunt.web.pages.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExplorationTest {
  private static final Table TABLE = table();

  /** The interval is that of "period", though "cohort" stands next to it. */
  private static Table table() {
    Table.Builder table =
        Table.of(
            "life-expectancy",
            "Expectancy",
            Column.label("model", "Model"),
            Column.label("age", "Age"),
            Column.label("year", "Year"),
            Column.decimals("period", "Period", 1),
            Column.decimals("cohort", "Cohort", 1),
            Column.decimals("lower_95", "", 1),
            Column.decimals("upper_95", "", 1));
    for (String model : List.of("apc", "plat")) {
      for (int age : new int[] {5, 65, 100}) {
        for (int year = 2020; year < 2023; year++) {
          double value = 110 - age + (year - 2020) / 2.0;
          table.row(model, age, year, value, value + 0.8, value - 1, value + 1);
        }
      }
    }
    return table.build();
  }

  private static List<String> names(Exploration view) {
    return view.chart().orElseThrow().layers().stream().map(Chart.Layer::name).toList();
  }

  @Test
  void itStartsAt65WithALineForEachModel() {
    Exploration view = new Exploration(TABLE, Map.of());
    assertEquals("Expectancy: age 65", view.chart().orElseThrow().title());
    assertEquals(
        List.of("Age-period-cohort, 95%", "Age-period-cohort", "Plat, 95%", "Plat"), names(view));
    assertEquals("?table=life-expectancy&at.age=65&page=1", view.address());
  }

  @Test
  void aPickedYearPutsAgeAlongTheAxisAndAnIntervalStaysWithItsOwnColumn() {
    Exploration view =
        new Exploration(TABLE, Map.of("at.year", "2022", "at.model", "plat", "show", "cohort"));
    assertEquals(List.of("Cohort"), names(view));
    Chart.Layer line = view.chart().orElseThrow().layers().get(0);
    assertArrayEquals(new double[] {5, 65, 100}, line.x());
    assertArrayEquals(new double[] {106.8, 46.8, 11.8}, line.y(), 1e-9);
  }

  @Test
  void agesSortAsNumbersAndWordsFindNames() {
    Exploration view =
        new Exploration(TABLE, Map.of("sort", "-age", "q", "PERIOD-cohort 2021", "page", "9"));
    assertEquals(
        List.of("100", "65", "5"), view.rows().stream().map(row -> row.get(1).text()).toList());
    assertEquals("3 of 18 rows", view.extent());
    assertEquals("Lower 95%", view.headings().get(5).text());
  }
}
