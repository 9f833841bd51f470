package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.AgeGroup;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Upload;
import graunt.report.Report;
import graunt.testing.Reports;
import graunt.testing.TestCatalog;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that import rightly, and then need a study's defaults or its refusal to fit them. */
class StudiesOfImportsTest {
  private static Mortality read(String file) {
    return (Mortality) Importer.read(Path.of("src/test/resources/import-cases", file)).data();
  }

  @Test
  void agesWithNoPopulationAreClosedByTheTrend() {
    Report report =
        TestCatalog.runOn(read("12-wonder-no-population-from-85/wonder.txt"), "life-table");
    Report below85 =
        TestCatalog.runOn(
            read("12-wonder-no-population-from-85/wonder.txt"), "life-table", "ages", "60-84");
    assertEquals(
        Reports.column(below85, "life-table", "ex")[0],
        Reports.column(report, "life-table", "ex")[0],
        1e-9);
  }

  @Test
  void ofRollingPeriodsTheLatestIsTaken() {
    Mortality data = read("15-overlapping-periods-default/nationallifetables.xlsx");
    assertEquals(Map.of(), TestCatalog.requestOn(data, "life-table").errors());
    Selection men = Selection.ALL.withSex(Sex.MALE);
    assertEquals(List.of(Period.ofYears(2018, 2020)), data.surface(men).periods());
    assertEquals(
        List.of(Period.ofYears(2017, 2019)),
        data.surface(men.withYears(new Range(2017, 2019))).periods());
  }

  @Test
  void anAreaThatIsMissingFromTheSumIsNamed() {
    String error =
        TestCatalog.requestOn(read("32-areas-with-missing-years/panel.csv"), "life-table")
            .errors()
            .get("area");
    assertTrue(error.contains("BB in 2020") && error.contains("Choose one area"), error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"life-table", "compare-models", "backtest", "longevity", "causes", "area-trends"})
  void aStudyOfDeathsAloneOffersTheJoin(String study) {
    String error =
        TestCatalog.requestOn(read("40-deaths-only-message/deaths.csv"), study)
            .errors()
            .get("dataset");
    assertTrue(
        error.contains("exposure or population is missing")
            && error.endsWith("/datasets/own/derive#join"),
        error);
  }

  @Test
  void aLongRunOfFivesIsOfGroups() {
    String rows =
        IntStream.rangeClosed(4, 17)
            .mapToObj(i -> "2020," + 5 * i + ",0.0" + (10 + 4 * i))
            .collect(Collectors.joining("\n"));
    Mortality data =
        (Mortality)
            Importer.read(
                    List.of(Upload.of("own.csv", ("year,age,rate\n" + rows).getBytes(UTF_8))),
                    Mapping.NONE)
                .data();
    assertEquals(
        List.of(AgeGroup.of(20, 24), AgeGroup.open(85)),
        List.of(data.ages().get(0), data.ages().get(13)));
  }
}
