package graunt.web.pages.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Report;
import graunt.report.Section;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static Report report(String unit, double[] years, double... values) {
    Chart chart =
        Chart.of("Expectancy", Axis.year("Year"), Axis.linear(unit))
            .line("Central", "plat", years, values)
            .build();
    return new Report("", List.of(Section.of("finding", "").add(chart).build()));
  }

  @Test
  void differencesAreTakenAtTheYearsThatBothHave() {
    Report a = report("Years", new double[] {2020, 2021, 2022}, 18, 18.5, Double.NaN);
    Report b = report("Years", new double[] {2021, 2022}, 18.25, 19);
    assertEquals(
        List.of(new Overlay.Difference("2021", "18.50", "18.25", "−0.25")),
        Overlay.of(a, b).orElseThrow().differences());
    assertTrue(Overlay.of(a, report("Rate", new double[] {2021}, 0.01)).isEmpty());
  }
}
