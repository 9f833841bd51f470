package graunt.study.heat;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.study.Request;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeatAndColdStudyTest {
  private static final SimulatedCity SMALL = SimulatedCity.of(1100, 100, 3);

  private static Request request(String deaths, String temperatures, Map<String, ?> more) {
    Map<String, Object> values =
        new HashMap<>(Map.of("dataset", "deaths", "series", "weather", "draws", 200));
    values.putAll(more);
    return new TestCatalog()
        .with("deaths", tidy(deaths))
        .with("weather", tidy(temperatures))
        .request("heat-and-cold", values);
  }

  private static Report run(String deaths, String temperatures, Map<String, ?> more) {
    return request(deaths, temperatures, more).run(TestCatalog.threads(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"chicago", "london"})
  void theCitiesMatchDlnm(String city) throws IOException {
    String file = Files.readString(Fixtures.fieldFile("daily/" + city + ".csv"));
    Report report =
        run(
            file.replaceAll("(?m),[^,\\n]*$", ""),
            file.replaceAll("(?m),[^,\\n]*,", ","),
            Map.of());
    JsonNode expected = Fixtures.reference("more-methods").get("heat_and_cold").get(city);
    for (String figure : List.of("deviance", "minimum_temperature")) {
      assertEquals(
          1, cell(report, "summary", figure) / expected.get(figure).asDouble(), 1e-6, figure);
    }
    // London's reference stopped one step early. This is R's glm with epsilon = 1e-13.
    double dispersion = city.equals("london") ? 1.126084761 : expected.get("dispersion").asDouble();
    assertEquals(1, cell(report, "summary", "dispersion") / dispersion, 1e-6);
    for (int end = 0; end < 2; end++) {
      String cause = end == 0 ? "cold" : "heat";
      assertEquals(
          expected.get("percent_" + cause).asDouble(),
          cell(report, "attribution", "percent", "cause", cause),
          1e-4);
      Row risk = rows(report, "risk").get(98 * end);
      assertEquals(expected.get("risk_1st_99th").get(end).asDouble(), risk.number("risk"), 1e-4);
      assertEquals(expected.get("lower_95").get(end).asDouble(), risk.number("lower_95"), 1e-4);
      assertEquals(expected.get("upper_95").get(end).asDouble(), risk.number("upper_95"), 1e-4);
    }
    assertNoGaps(report);
  }

  @Test
  void aKnownCurveIsRecovered() {
    SimulatedCity city = SimulatedCity.of(5000, 5000, 2);
    Report report = run(city.deaths(), city.temperatures(), Map.of("warming", 1));
    assertEquals(SimulatedCity.SAFEST, cell(report, "summary", "minimum_temperature"), 1.5);
    for (Row row : rows(report, "risk")) {
      assertEquals(
          SimulatedCity.logRisk(row.number("temperature")), Math.log(row.number("risk")), 0.02);
    }
    assertEquals(city.coldPercent(), cell(report, "attribution", "percent", "cause", "cold"), 0.7);
    assertEquals(city.heatPercent(), cell(report, "attribution", "percent", "cause", "heat"), 0.1);
    assertTrue(cell(report, "lags", "risk", "cause", "heat", "lag", "0") > 1.08);
    assertEquals(1, cell(report, "lags", "risk", "cause", "heat", "lag", "10"), 0.005);

    // The true change of each day's charge, a degree warmer.
    double net =
        city.temperatures()
            .lines()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.substring(11)))
            .map(t -> Math.exp(-SimulatedCity.logRisk(t)) - Math.exp(-SimulatedCity.logRisk(t + 1)))
            .average()
            .orElseThrow();
    assertEquals(100 * net, cell(report, "warming", "percent", "cause", "net"), 0.15);
  }

  @Test
  void theExampleIsItsSimulationAndHoldsTheTruth() throws IOException {
    SimulatedCity city = SimulatedCity.example();
    assertEquals(city.deaths(), Files.readString(Fixtures.exampleFile("simulated-city")));
    Report report =
        new TestCatalog()
            .run("heat-and-cold", new HeatAndColdStudy().examples().get(0).parameters());
    Row cold = row(report, "attribution", "cause", "cold");
    assertTrue(
        cold.number("lower_95") < city.coldPercent()
            && city.coldPercent() < cold.number("upper_95"));
  }

  @Test
  void aGapIsRefusedUnlessItIsAllowed() {
    String gap = SMALL.temperatures().replaceAll("2011-03-0[45],.*\n", "");
    assertRefused(request(SMALL.deaths(), gap, Map.of()), "series", "2011-03-04 and 2011-03-05");
    assertRefused(
        request(SMALL.deaths().replaceAll("2011-07-01,.*\n", ""), SMALL.temperatures(), Map.of()),
        "dataset",
        "2011-07-01");
    Report whole = run(SMALL.deaths(), SMALL.temperatures(), Map.of());
    Report allowed = run(SMALL.deaths(), gap, Map.of("missingDays", 2));
    assertEquals(column(whole, "risk", "risk")[10], column(allowed, "risk", "risk")[10], 0.03);
  }

  @Test
  void whatGivesNoCurveIsRefusedWithWhatIsNeeded() {
    assertRefused(
        request(SMALL.deaths(), SMALL.temperatures().replaceAll(",-?\\d.*", ",12"), Map.of()),
        "column",
        "constant");
    assertRefused(
        request(SMALL.deaths(), SMALL.temperatures(), Map.of("years", "2010")),
        "years",
        "at least 730 days");
    assertRefused(
        request(SMALL.deaths(), "year,temperature\n2010,9\n2011,10\n", Map.of()),
        "series",
        "each day");
    assertRefused(
        request("year,deaths\n2010,9\n2011,10\n", SMALL.temperatures(), Map.of()),
        "dataset",
        "by day");
  }
}
