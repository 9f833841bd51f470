package graunt.study.backtest;

import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.Pooled;
import graunt.forecast.References;
import graunt.lifetable.LifeTablePlan;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.ShockRule;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Ages 55-89 of eleven countries, by sex, fitted on 30 years and scored up to 2019. */
@Tag("slow")
class LongSkillTest {
  private static final List<String> MODELS = List.of("pooled", "ensemble", "lee-carter");

  private static List<Report> backtests(String origins) {
    return Stream.of("female", "male")
        .map(
            sex ->
                TestCatalog.runOn(
                    Fixtures.panel(),
                    "backtest",
                    "areas",
                    "BEL,BGR,CAN,CZE,ESP,FRA,GBR_NP,HUN,JPN,NOR,USA",
                    "sex",
                    sex,
                    "ages",
                    "55-89",
                    "years",
                    "1950-2019",
                    "models",
                    MODELS,
                    "origins",
                    origins,
                    "horizon",
                    30,
                    "paths",
                    1000))
        .toList();
  }

  /** Over the horizons of one decade, weighed by the cases behind each. */
  private static double mean(
      List<Report> reports, String table, String column, int decade, String... where) {
    String weight = table.equals("figure-scores") ? "cases" : "cells";
    List<Row> rows =
        reports.stream()
            .flatMap(report -> rows(report, table, where).stream())
            .filter(row -> (int) (row.number("horizon") - 1) / 10 == decade)
            .toList();
    return rows.stream().mapToDouble(row -> row.number(column) * row.number(weight)).sum()
        / rows.stream().mapToDouble(row -> row.number(weight)).sum();
  }

  private static double score(List<Report> reports, String model, String column, int decade) {
    return mean(reports, "scores-by-horizon", column, decade, "model", model);
  }

  private static double bias(List<Report> reports, String model) {
    return mean(reports, "figure-scores", "bias", 2, "model", model, "figure", "expectancy");
  }

  @Test
  void poolingHalvesTheErrorAtThirtyYearsAndItsIntervalsHold() {
    List<Report> early = backtests("1979,1989,1999");
    List<Report> late = backtests("2009");
    for (String model : MODELS) {
      for (String column : List.of("mape", "coverage_95", "log_width_95")) {
        System.out.printf(
            Locale.ROOT,
            "%s %s: %.3f %.3f %.3f, from 2009 %.3f%n",
            model,
            column,
            score(early, model, column, 0),
            score(early, model, column, 1),
            score(early, model, column, 2),
            score(late, model, column, 0));
      }
      System.out.printf(Locale.ROOT, "%s bias of e65 at 21-30: %.2f%n", model, bias(early, model));
    }
    Stream.of(early, late).flatMap(List::stream).forEach(LongSkillTest::printLosses);

    double[] most = {5.2, 9.5, 14.0};
    for (int decade = 0; decade < most.length; decade++) {
      assertTrue(score(early, "pooled", "mape", decade) <= most[decade]);
      assertEquals(0.94, score(early, "pooled", "coverage_95", decade), 0.04);
    }
    assertTrue(score(late, "pooled", "mape", 0) <= 5.0);
    assertTrue(score(early, "pooled", "log_width_95", 2) <= 0.85);
    assertEquals(0, bias(early, "pooled"), 0.35);
  }

  private static void printLosses(Report report) {
    List<String> lost =
        rows(report, "scores-by-area", "model", "pooled").stream()
            .filter(
                row ->
                    row.number("mape")
                        > cell(
                            report,
                            "scores-by-area",
                            "mape",
                            "model",
                            "ensemble",
                            "area",
                            row.text("area")))
            .map(row -> row.text("area"))
            .toList();
    System.out.println(report.subject() + ": the ensemble did better in " + lost);
  }

  /** A check, not a target: the UN's is another model's forecast. */
  @Test
  void lifeExpectancyIn2070LiesNearerTheUnsThanTheEnsemblesDoes() throws IOException {
    Map<String, String> codes =
        Map.of(
            "BEL", "56", "BGR", "100", "EST", "233", "FRA", "250", "JPN", "392", "NOR", "578",
            "USA", "840");
    double[] gaps = new double[2];
    for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
      List<String> un =
          Files.readAllLines(
              Fixtures.fieldFile(sex == Sex.MALE ? "wpp/e0Mproj.txt" : "wpp/e0Fproj.txt"));
      List<String> header = List.of(un.get(0).replace("\"", "").split("\t"));
      for (String area : new TreeSet<>(codes.keySet())) {
        String[] cells =
            un.stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[header.indexOf("country_code")].equals(codes.get(area)))
                .findFirst()
                .orElseThrow();
        double theirs =
            (Double.parseDouble(cells[header.indexOf("2065-2070")])
                    + Double.parseDouble(cells[header.indexOf("2070-2075")]))
                / 2;
        double[] ours = {in2070(area, sex, true), in2070(area, sex, false)};
        System.out.printf(
            Locale.ROOT,
            "%s %s in 2070: pooled %.1f, ensemble %.1f, UN %.1f%n",
            area,
            sex.id(),
            ours[0],
            ours[1],
            theirs);
        Arrays.setAll(gaps, i -> gaps[i] + Math.abs(ours[i] - theirs));
      }
    }
    assertTrue(gaps[0] < gaps[1], Arrays.toString(gaps));
  }

  private static double in2070(String code, Sex sex, boolean pooled) {
    Mortality panel = Fixtures.panel();
    List<Area> others = panel.areas().stream().filter(area -> !area.code().equals(code)).toList();
    Area own =
        panel.areas().stream().filter(area -> area.code().equals(code)).findFirst().orElseThrow();
    Surface surface =
        panel.surface(
            Selection.ALL
                .withArea(own)
                .withSex(sex)
                .withAges(new Range(0, 99))
                .withYears(new Range(1970, 2019)));
    Forecaster model =
        pooled ? new Pooled(References.of(panel, others, sex, 2019)) : Forecaster.ensemble();
    Outlook outlook =
        Outlook.of(
            History.of(surface, List.of(), ShockRule.AUTO),
            model,
            0,
            ForecastSettings.standard(51, new Seed(1)),
            Work.serial());
    return outlook
        .table(LifeTablePlan.standard(surface.ages(), sex), outlook.lastStep())
        .expectancyAt(0);
  }
}
