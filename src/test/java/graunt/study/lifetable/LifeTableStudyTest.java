package graunt.study.lifetable;

import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.prose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Dataset;
import graunt.ingest.Importer;
import graunt.ingest.Tidy;
import graunt.report.Column;
import graunt.report.Report;
import graunt.report.Table;
import graunt.report.Table.Row;
import graunt.study.Request;
import graunt.study.Study;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeTableStudyTest {
  private final TestCatalog catalog = new TestCatalog();

  @TempDir Path folder;

  private Report run(Map<String, ?> parameters) {
    return catalog.run("life-table", parameters);
  }

  private static Table table(Report report, String id) {
    return report.table(id).orElseThrow();
  }

  private static Row at(Report report, String age) {
    return table(report, "life-table").where("age", age).get(0);
  }

  private void upload(String csv) {
    catalog.with("own", Tidy.read(csv.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void theExamplesRunAndTheirValuesReadBack() {
    for (Study.Example example : new LifeTableStudy().examples()) {
      Request request = catalog.request("life-table", example.parameters());
      assertEquals(request.values(), catalog.request("life-table", request.values()).values());
      Report report = request.run(TestCatalog.threads(2));
      assertEquals(
          List.of("age", "mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex"),
          table(report, "life-table").columns().stream().limit(9).map(Column::name).toList());
      assertEquals(8, table(report, "laws").where("status", "converged").size());
      Row birth = at(report, "0");
      assertTrue(birth.number("ex_lower_95") < birth.number("ex"));
      assertEquals(birth.number("ex") - 0.5, birth.number("ex_curtate"), 0.01);
    }
  }

  @Test
  void everyExampleDataSetWithWholeYearsRunsOnItsDefaults() {
    for (String id : List.of("slovenia", "denmark-causes", "us-road-deaths")) {
      assertTrue(table(run(Map.of("dataset", id)), "life-table").where().get(0).number("ex") > 0);
    }
  }

  @Test
  void givesThePublishedCzechExpectancy() {
    catalog.with("czechia", Fixtures.publicTidy("czechia"));
    Report report =
        run(
            Map.of(
                "dataset", "czechia", "year", 2003, "closure", "drop-open", "separation", "half"));
    assertEquals(75.31574117, at(report, "0").number("ex"), 1e-7);
  }

  @Test
  void theDecompositionAddsUpToTheGapBetweenTheSexes() {
    Map<String, Object> base = Map.of("dataset", "denmark", "year", 2000, "laws", List.of());
    Report women = run(with(base, Map.of("sex", "female", "compareSex", "male")));
    Report men = run(with(base, Map.of("sex", "male")));
    double gap = at(women, "0").number("ex") - at(men, "0").number("ex");
    for (String id : List.of("decomposition", "decomposition-bands")) {
      assertEquals(
          gap,
          table(women, id).where().stream().mapToDouble(r -> r.number("contribution")).sum(),
          1e-9);
    }
    double direct =
        at(men, "60").number("lx") / 1e5 * (yearsInTheSixties(women) - yearsInTheSixties(men));
    assertEquals(
        direct,
        table(women, "decomposition-bands").where("age", "60-69").get(0).number("direct"),
        1e-9);
  }

  private static double yearsInTheSixties(Report report) {
    return (at(report, "60").number("Tx") - at(report, "70").number("Tx"))
        / at(report, "60").number("lx");
  }

  @Test
  void theAbridgedTableKeepsTheIdentities() {
    Report report = run(Map.of("dataset", "denmark", "laws", List.of()));
    Row row = table(report, "abridged-life-table").where("age", "65-69").get(0);
    assertEquals(at(report, "65").number("ex"), row.number("ex"));
    double m = row.number("mx");
    assertEquals(5 * m / (1 + (1 - row.number("ax")) * 5 * m), row.number("qx"), 1e-12);
  }

  @Test
  void ratesAloneGiveATableWithNoIntervalsAndLawsWithAReason() {
    StringBuilder csv = new StringBuilder("year,age,rate\n");
    for (int age = 55; age <= 89; age++) {
      csv.append("2000,").append(age).append(",0.05\n");
    }
    upload(csv.toString());
    Report report = run(Map.of("dataset", "own", "laws", "gompertz"));
    assertEquals(20, at(report, "55").number("ex"), 1e-9);
    assertEquals("", at(report, "55").text("ex_lower_95"));
    assertTrue(
        table(report, "laws").where("status", "failed").get(0).text("reason").contains("exposure"));
  }

  @Test
  void aYearWithAHoleIsLeftOutOfTheTrendsAndRefusedAsTheTable() {
    upload(
        """
        year,age,deaths,exposure
        2000,80-84,10,100
        2000,85+,30,100
        2001,85+,30,100
        2002,80-84,300,100
        2002,85+,0,10
        """);
    assertEquals(2, table(run(Map.of("dataset", "own")), "trends").rows().size());
    assertFalse(
        catalog.request("life-table", Map.of("dataset", "own", "year", 2001)).errors().isEmpty());
  }

  @Test
  void refusalsNameTheParameter() {
    Map.<String, Object>of(
            "year", 1950, "compareYear", 2050, "lawAges", "120-125", "compareDataset", "slovenia")
        .forEach(
            (name, value) -> {
              Map<String, Object> given =
                  with(Map.of("dataset", "denmark", "year", 2000), Map.of(name, value));
              assertEquals(
                  List.of(name),
                  List.copyOf(catalog.request("life-table", given).errors().keySet()));
            });
  }

  private Report figures(String name, Map<String, ?> more) {
    catalog.with("own", Importer.read(Path.of("src/test/resources/figures/" + name)).data());
    return run(with(Map.of("dataset", "own", "laws", List.of()), more));
  }

  @Test
  void anOpenGroupThatIsTooLowIsNamedAndNotRestedOn() throws IOException {
    Report report = figures("open-group-too-low.csv", Map.of());
    assertSays(report, "open group 80+ is too low for its age");
    double expectancy = at(report, "0").number("ex");
    assertTrue(expectancy < 92);
    upload(read("open-group-too-low.csv").replace("15,589.2", "15,5892"));
    assertEquals(expectancy, at(run(Map.of("dataset", "own")), "0").number("ex"), 1e-12);
    Report held = figures("open-group-too-low.csv", Map.of("closure", "open"));
    assertEquals("", at(held, "0").text("ex") + at(held, "0").text("Tx"));
    assertTrue(at(held, "0").text("reason").contains("withheld"));
    assertFalse(prose(held).contains("111"));
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/figures/" + name));
  }

  @Test
  void oneDeathInTheOpenGroupHardlyMovesTheTable() throws IOException {
    double one = at(figures("one-death-in-open-group.csv", Map.of()), "0").number("ex");
    upload(read("one-death-in-open-group.csv").replace("90+,male,1,", "90+,male,0,"));
    assertEquals(one, at(run(Map.of("dataset", "own")), "0").number("ex"), 0.5);
    assertEquals(74, one, 1);
  }

  @Test
  void agesWithNoPopulationAreClosedByTheTrendOverAge() {
    StringBuilder csv = new StringBuilder("year,age,deaths,exposure\n");
    for (int age = 60; age <= 100; age++) {
      double deaths = 8000 * Math.exp(0.095 * (age - 60));
      csv.append(
          "2019," + age + (age == 100 ? "+," : ",") + deaths + (age < 85 ? ",1e6\n" : ",\n"));
    }
    upload(csv.toString());
    Report all = run(Map.of("dataset", "own"));
    Report cut = run(Map.of("dataset", "own", "ages", "60-84"));
    assertEquals(at(cut, "60").number("ex"), at(all, "60").number("ex"), 1e-9);
    assertSays(all, "From age 85 the rates are graduated");
  }

  @Test
  void aTableGivenAsQOrLComesBackAsGiven() throws IOException {
    for (String separation : List.of("half", "standard")) {
      Report report = figures("abridged-q.csv", Map.of("separation", separation));
      List<String> lines = read("abridged-q.csv").lines().skip(1).toList();
      assertEquals(lines.size(), table(report, "life-table").rows().size());
      for (String line : lines) {
        String[] cells = line.split(",", -1);
        assertEquals(Double.parseDouble(cells[3]), at(report, cells[1]).number("qx"), 1e-9, line);
      }
    }
    Report toOne = figures("q-to-one.csv", Map.of());
    assertEquals(2.354, at(toOne, "98").number("ex"), 5e-4);
    assertEquals(23, table(toOne, "life-table").rows().size());
    Report survivors = figures("survivors.csv", Map.of());
    assertEquals(5, at(survivors, "0").number("ex"), 1e-12);
    assertEquals(10_000, at(survivors, "9").number("lx"), 1e-8);
    assertEquals(10, table(survivors, "life-table").rows().size());
  }

  @Test
  void aGivenTableKeepsItsLastQThroughStorageAndDownload() throws IOException {
    for (int last : new int[] {40, 70, 90, 115}) {
      StringBuilder csv = new StringBuilder("year,age,qx\n");
      for (int age = 30; age <= last; age++) {
        csv.append("2000," + age + "," + 0.001 * Math.exp(0.075 * (age - 30)) + "\n");
      }
      Path file = Files.writeString(folder.resolve("table.csv"), csv);
      Files.write(file, Tidy.write(Importer.read(file).data()));
      for (Dataset data :
          List.of(Tidy.read(Files.readAllBytes(file)), Importer.read(file).data())) {
        catalog.with("own", data);
        double q = at(run(Map.of("dataset", "own")), "" + last).number("qx");
        assertEquals(0.001 * Math.exp(0.075 * (last - 30)), q, 1e-12);
      }
    }
  }

  @Test
  void agesFarFromTheEndOfLifeGiveOnlyTheYearsWithinThem() {
    Map<String, Object> men = Map.of("dataset", "denmark", "sex", "male", "laws", List.of());
    Report whole = run(men);
    Report working = run(with(men, Map.of("ages", "20-64")));
    double within = (at(whole, "20").number("Tx") - at(whole, "65").number("Tx"));
    assertEquals(within / at(whole, "20").number("lx"), at(working, "20").number("ex"), 1e-9);
    assertSays(working, "before age 65");
    Report few = run(with(men, Map.of("ages", "65-69")));
    assertEquals("", at(few, "65").text("ex"));
    assertSays(few, "4.80 years on average before age 70");
  }

  private static Map<String, Object> with(Map<String, ?> base, Map<String, ?> more) {
    Map<String, Object> all = new HashMap<>(base);
    all.putAll(more);
    return all;
  }
}
