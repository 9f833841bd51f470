package graunt.web.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Report;
import graunt.report.Section;
import graunt.testing.Specimen;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReportRendererTest {
  @Inject ReportRenderer renderer;

  @Test
  void hostileLabelsStayTextInHtmlAndInChartData() throws IOException {
    String html = renderer.render(Specimen.of(Specimen.HOSTILE));
    assertFalse(html.contains("<img"));
    assertFalse(html.contains("<!--"));
    assertFalse(html.contains("NOT_FOUND"));
    Matcher data =
        Pattern.compile("<script type=\"application/json\">(.*?)</script>").matcher(html);
    assertTrue(data.find());
    assertEquals(
        Specimen.HOSTILE, new ObjectMapper().readTree(data.group(1)).at("/x/label").asText());
  }

  @Test
  void tablesAreFormattedMarkedAndLinked() {
    String html = renderer.render(Specimen.of("Label"));
    assertTrue(html.contains("<td class=\"num marked\">0.300</td>"));
    assertTrue(html.contains("<td class=\"num\">–</td>"));
    assertTrue(html.contains("href=\"?table=rates\""));
    assertTrue(html.contains("<a href=\"#method\">Method</a>"));
    assertEquals(html.indexOf("M0 0h10"), html.lastIndexOf("M0 0h10"));
  }

  @Test
  void negativeNumbersGetAMinusSignAndRangesKeepTheirHyphen() {
    String html = renderer.render(Specimen.of("-2.8% (-9.9 to -1) at 20-85"));
    assertTrue(html.contains("<p>−2.8% (−9.9 to −1) at 20-85</p>"));
  }

  @Test
  void aModelKeepsItsColourAndOtherKeysAvoidTheirNeighbours() {
    Palette alone = palette("lee-carter");
    Palette crowded = palette("Lazio", "plat", "lee-carter");
    assertEquals(alone.of("lee-carter"), crowded.of("lee-carter"));
    assertNotEquals(crowded.of("lee-carter"), crowded.of("Lazio"));
    assertNotEquals(crowded.of("plat"), crowded.of("Lazio"));
  }

  @Test
  void orderedGroupsGetOrderedColours() {
    Palette deciles = palette("Decile 10", "Decile 1", "Decile 2");
    assertEquals("#86bd3c", deciles.of("Decile 1"));
    assertEquals("#440154", deciles.of("Decile 10"));
  }

  @Test
  void chartDataIsRoundedButDaysStayApart() {
    assertEquals(
        "[0.33333,null,1974]",
        PlotJson.rounded(new double[] {1.0 / 3, Double.NaN, 1974}, 5).toString());
    assertEquals(
        "[2001.0027,2002]", PlotJson.rounded(new double[] {2001 + 1 / 365.0, 2002}, 5).toString());
  }

  private static Palette palette(String... keys) {
    Chart.Builder chart = Chart.of("", Axis.linear(""), Axis.linear(""));
    for (String key : keys) {
      chart.line(key, key, new double[0], new double[0]);
    }
    return new Palette(new Report("", List.of(Section.of("s", "").add(chart.build()).build())));
  }
}
