package graunt.study.experience;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static graunt.testing.TestCatalog.requestOn;
import static graunt.testing.TestCatalog.runOn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.experience.Investigation;
import graunt.experience.OfLives;
import graunt.ingest.Derive;
import graunt.ingest.Tidy;
import graunt.lifetable.StandardTable;
import graunt.outlook.Quote;
import graunt.report.Report;
import graunt.testing.Fixtures;
import graunt.testing.SimulatedScheme;
import graunt.testing.TestCatalog;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExperienceStudyTest {
  private static final String STUDY = "experience";
  private static final Dataset MEMBERS =
      Fixtures.imported(java.nio.file.Path.of("src/test/resources/scheme/members.csv"));

  private static Report example(int number) {
    return new TestCatalog().run(STUDY, new ExperienceStudy().examples().get(number).parameters());
  }

  @Test
  void theSchemeMatchesItsReference() {
    Report report = runOn(MEMBERS, STUDY, "expected", "denmark", "from", "2003", "to", "2012");
    JsonNode expected = Fixtures.reference("scheme").get("experience");
    for (String figure : List.of("exposure", "actual", "expected", "ratio", "ratio_amounts")) {
      assertEquals(
          1, cell(report, "summary", figure) / expected.get(figure).asDouble(), 0.002, figure);
    }
    assertEquals(
        rows(report, "summary"), rows(runOn(MEMBERS, STUDY, "expected", "denmark"), "summary"));
    double credibility = Math.sqrt(1232 / 1537.0);
    assertEquals(
        100 + credibility * (100 * cell(report, "summary", "ratio") - 100),
        cell(report, "basis", "percent", "weight", "lives"),
        1e-9);
    assertSays(report, "within chance");
    assertSays(report, "varies beyond chance by amount");
    assertNoGaps(report);
  }

  @Test
  void theSurvivalModelMatchesItsReference() {
    Report report = example(2);
    JsonNode expected = Fixtures.reference("more-methods").get("gompertz_late_entry");
    for (String figure : List.of("estimate", "standard_error")) {
      assertArrayEquals(
          Fixtures.numbers(expected.get(figure)),
          column(report, "survival-model", figure),
          1e-5,
          figure);
    }
    assertTrue(report.table("survival-model").orElseThrow().caption().contains("642.42"));
    assertFalse(rows(report, "graduation").isEmpty());
    assertNoGaps(report);
  }

  @Test
  void minnesotaMatchesSurvexp() {
    Report report = example(1);
    JsonNode expected = Fixtures.reference("more-methods").get("actual_against_expected");
    assertArrayEquals(
        Fixtures.numbers(expected.get("actual")),
        column(report, "groups", "actual", "factor", "sex"));
    assertEquals(
        1,
        cell(report, "summary", "expected")
            / Arrays.stream(Fixtures.numbers(expected.get("expected"))).sum(),
        0.02);
    // The reference changes year on birthdays, which here lags by a year. These are pyears by
    // calendar year.
    assertEquals(1, cell(report, "groups", "expected", "level", "female") / 1368.505, 0.003);
    assertEquals(1, cell(report, "groups", "expected", "level", "male") / 1204.724, 0.003);
    assertNoGaps(report);
  }

  @Test
  void exposureAndDeathsAddUpHoweverTheWindowIsCut() {
    Random random = new Random(1);
    Report whole = runOn(MEMBERS, STUDY, "expected", "denmark");
    for (int trial = 0; trial < 8; trial++) {
      LocalDate cut = LocalDate.of(2003, 3, 1).plusDays(random.nextInt(3500));
      int age = 65 + random.nextInt(25);
      boolean byAge = trial % 2 == 0;
      Report before =
          runOn(
              MEMBERS,
              STUDY,
              "expected",
              "denmark",
              byAge ? "ages" : "to",
              byAge ? "0-" + (age - 1) : cut.minusDays(1).toString());
      Report after =
          runOn(
              MEMBERS,
              STUDY,
              "expected",
              "denmark",
              byAge ? "ages" : "from",
              byAge ? age + "-130" : cut.toString());
      for (String figure : List.of("exposure", "actual", "expected")) {
        assertEquals(
            cell(whole, "summary", figure),
            cell(before, "summary", figure) + cell(after, "summary", figure),
            1e-6,
            figure);
        for (String factor : List.of("age", "year", "sex", "amount")) {
          assertEquals(
              cell(after, "summary", figure),
              Arrays.stream(column(after, "groups", figure, "factor", factor)).sum(),
              1e-6,
              factor);
        }
      }
    }
  }

  @Test
  void aKnownPercentageIsRecoveredWithNominalCoverage() {
    StandardTable denmark =
        new StandardTable(
            "expected", "Denmark", (Mortality) Fixtures.example("denmark"), Area.NONE, false);
    Investigation.Scope all =
        new Investigation.Scope(
            LocalDate.of(2003, 1, 1), LocalDate.of(2012, 12, 31), new Range(0, 130));
    int trials = 300;
    for (boolean byAmounts : new boolean[] {false, true}) {
      int inside = 0;
      double mean = 0;
      for (int seed = 0; seed < trials; seed++) {
        graunt.experience.Totals totals =
            new OfLives(SimulatedScheme.of(500, amount -> 0.85, seed), all, Optional.of(denmark))
                .all();
        Quote ratio = byAmounts ? totals.ratioByAmounts() : totals.ratio();
        inside += ratio.lower() < 0.85 && 0.85 < ratio.upper() ? 1 : 0;
        mean += ratio.value() / trials;
      }
      assertEquals(0.85, mean, 0.02);
      assertEquals(0.95, inside / (double) trials, 0.035);
    }
  }

  @Test
  void countsMeetTheirOwnTableExactly() {
    Report report =
        new TestCatalog()
            .run(
                STUDY,
                Map.of(
                    "dataset", "denmark", "expected", "denmark", "from", "2005", "ages", "60-99"));
    assertEquals(1, cell(report, "summary", "ratio"), 1e-9);
    assertEquals(0.11, column(report, "survival-model", "estimate")[1], 0.02);
    Dataset banded =
        Derive.ages((Mortality) Fixtures.example("denmark"), "0-59, 60-74, 75-84, 85+").data();
    assertEquals(1, cell(runOn(banded, STUDY, "expected", "denmark"), "summary", "ratio"), 1e-9);
  }

  @Test
  void noLevelDescribesFewerThanFiveLives() {
    StringBuilder csv = new StringBuilder("sex,birth,entry,exit,died,job\n");
    for (int i = 0; i < 20; i++) {
      csv.append(
          "%s,%d-02-03,2005-01-01,2009-06-30,%d,%s\n"
              .formatted(
                  i < 2 ? "female" : "male",
                  i == 0 ? 1910 : 1938 + i % 3,
                  i % 2,
                  i == 0 ? "director" : i < 8 ? "clerk" : "driver"));
    }
    Report report = runOn(tidy(csv), STUDY, "expected", "denmark", "by", List.of("sex", "job"));
    assertEquals(
        List.of("driver", "all others"),
        rows(report, "groups", "factor", "job").stream().map(row -> row.text("level")).toList());
    assertEquals(1, rows(report, "groups", "factor", "sex").size());
    assertTrue(
        rows(report, "groups", "factor", "age").stream()
            .noneMatch(row -> row.text("level").startsWith("9")));
    assertFalse(report.toString().contains("director"));
  }

  @Test
  void yearsBeforeDeathsWereRecordedAreLeftOut() {
    String file = new String(Tidy.write(SimulatedScheme.example()), UTF_8);
    Dataset early = tidy(file.replace(",2003-01-01,", ",1999-07-01,"));
    assertEquals("2003-01-01", requestOn(early, STUDY).values().get("from"));
    assertSays(runOn(early, STUDY, "from", "1999"), "Nobody died in 1999, 2000, 2001 and 2002");
  }

  @Test
  void aTableThatFallsShortSaysWhereAndHowToExtendIt() {
    TestCatalog catalog =
        new TestCatalog()
            .with(
                "late",
                tidy(new String(Tidy.write(MEMBERS), UTF_8).replace("2013-01-01", "2015-01-01")))
            .with("members", MEMBERS)
            .with("short", tidy(denmarkBelow90()));
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", "late", "expected", "denmark")),
        "expected",
        "lacks 2013-2014");
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", "members", "expected", "short")),
        "expected",
        "at ages 90-");
    assertEquals(
        1,
        cell(
                catalog.run(
                    STUDY, Map.of("dataset", "members", "expected", "short", "extend", true)),
                "summary",
                "expected")
            / 1279.8,
        0.02);
    assertRefused(
        requestOn(Fixtures.example("retirement-home"), STUDY, "expected", "denmark"),
        "expected",
        "no dates");
  }

  private static String denmarkBelow90() {
    return new String(Fixtures.bytes(Fixtures.exampleFile("denmark")), UTF_8)
        .replaceAll("(?m)^\\d{4},9\\d\\+?,.*\\n", "");
  }

  @Test
  void theExampleIsItsSimulation() {
    assertArrayEquals(
        Fixtures.bytes(Fixtures.exampleFile("simulated-scheme")),
        Tidy.write(SimulatedScheme.example()));
  }

  @Test
  void theLifeTableIsGraduatedAsItsReference() {
    JsonNode both = Fixtures.reference("more-methods").get("whittaker_henderson");
    for (String way : List.of("fixed", "by_marginal_likelihood")) {
      Report report =
          new TestCatalog()
              .run(
                  "life-table",
                  Map.of(
                      "dataset",
                      "denmark",
                      "sex",
                      "male",
                      "ages",
                      "50-98",
                      "year",
                      2012,
                      "smooth",
                      "whittaker",
                      "laws",
                      List.of(),
                      "lambda",
                      way.equals("fixed") ? "10000" : ""));
      JsonNode expected = both.get(way);
      assertEquals(
          1, column(report, "graduation", "lambda")[0] / expected.get("lambda").asDouble(), 1e-3);
      assertEquals(
          expected.get("log_rate_85").asDouble(),
          cell(report, "graduation", "log_rate", "age", "85"),
          1e-5);
      assertEquals(
          expected.get("standard_error_65").asDouble(),
          cell(report, "graduation", "standard_error", "age", "65"),
          1e-5);
      assertEquals(
          expected.get("log_rate_65").asDouble(),
          Math.log(cell(report, "life-table", "mx", "age", "65")),
          1e-5);
    }
  }
}
