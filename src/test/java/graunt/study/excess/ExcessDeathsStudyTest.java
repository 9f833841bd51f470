package graunt.study.excess;

import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.finding;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static graunt.testing.TestCatalog.requestOn;
import static graunt.testing.TestCatalog.runOn;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Regrouping;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.testing.Fixtures;
import graunt.testing.Simulated;
import graunt.testing.TestCatalog;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExcessDeathsStudyTest {
  private static final String STUDY = "excess-deaths";
  private static final Dataset DENMARK = Fixtures.example("denmark-weekly");

  private static Dataset field(String country) {
    return Fixtures.imported(Fixtures.fieldFile("weekly/" + country + "stmf.csv"));
  }

  /**
   * An ageing population from 2010 to 2016, with a season, and deaths raised by a factor of the
   * date.
   */
  private static Mortality simulated(Period first, long seed, ToDoubleFunction<LocalDate> factor) {
    UniformRandomProvider random = new Seed(seed).stream();
    Mortality.Builder data = new Mortality.Builder();
    for (Period period = first; period.year() < 2017; period = period.next()) {
      double t = period.time() - 2010;
      for (AgeGroup age : Simulated.groups("0-64", "65-84", "85+")) {
        for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
          double exposure =
              period.length()
                  * (age.start() == 0 ? 2e6 : age.isOpen() ? 4e4 * (1 + 0.01 * t * t) : 4e5);
          double season = period.unit() == Period.Unit.YEAR ? 0 : -0.1 * Math.cos(2 * Math.PI * t);
          double mean =
              exposure
                  * (age.start() == 0 ? 0.002 : age.isOpen() ? 0.17 : 0.03)
                  * Math.exp(season - 0.02 * t)
                  * factor.applyAsDouble(period.start());
          if (mean > 0) {
            data.add(
                new Mortality.Cell(period, age, sex, Area.NONE, Mortality.ALL_CAUSES),
                PoissonSampler.of(random, mean).sample(),
                exposure,
                Double.NaN,
                Double.NaN);
          }
        }
      }
    }
    return data.build();
  }

  private static Mortality weekly(ToDoubleFunction<LocalDate> factor) {
    return simulated(Period.ofWeek(LocalDate.of(2010, 1, 4)), 1, factor);
  }

  @Test
  void theLinearBaselineMatchesItsReference() {
    Report report =
        runOn(
            DENMARK,
            STUDY,
            "from",
            "2007-12-31",
            "to",
            "2008-12-28",
            "baselineYears",
            5,
            "method",
            "linear");
    JsonNode expected = Fixtures.reference("more-methods").get("excess_linear");
    for (String figure : List.of("observed", "expected", "standard_error")) {
      assertEquals(
          1,
          cell(report, "summary", figure, "method", "linear") / expected.get(figure).asDouble(),
          1e-8,
          figure);
    }
    assertEquals(List.of(), rows(report, "periods", "late", "true"));
  }

  static Stream<Period> calendars() {
    return Stream.of(
        Period.ofWeek(LocalDate.of(2010, 1, 4)), Period.ofMonth(2010, 1), Period.ofYear(2010));
  }

  @ParameterizedTest
  @MethodSource("calendars")
  void aKnownExcessIsRecoveredWithItsCoverage(Period first) {
    int inside = 0;
    double mean = 0;
    for (int seed = 0; seed < 20; seed++) {
      // 2015 has 53 weeks.
      Mortality data = simulated(first, seed, day -> day.getYear() == 2015 ? 1.1 : 1);
      Row row =
          row(runOn(data, STUDY, "from", "2015", "to", "2015"), "summary", "method", "by-age");
      double truth = row.number("observed") / 11;
      inside += row.number("lower_95") < truth && truth < row.number("upper_95") ? 1 : 0;
      mean += row.number("percent") / 20;
    }
    assertEquals(10, mean, 0.4);
    assertTrue(inside >= 18, inside + " of 20");
  }

  @Test
  void week53CountsAndThePartsAddUp() {
    Report report = runOn(weekly(day -> 1), STUDY, "from", "2014-12-29", "to", "2016-01-03");
    assertEquals(53, rows(report, "periods").size());
    assertEquals(0, cell(report, "summary", "percent", "method", "by-age"), 1.5);
    for (String method : List.of("by-age", "linear", "mean")) {
      Report by =
          runOn(
              weekly(day -> 1), STUDY, "from", "2014-12-29", "to", "2016-01-03", "method", method);
      double[] expected = column(by, "periods", "expected");
      assertEquals(1, expected[52] / expected[51], 0.01, method);
    }
    double excess = cell(report, "summary", "excess", "method", "by-age");
    assertEquals(
        excess, Arrays.stream(column(report, "groups", "excess", "factor", "age")).sum(), 1e-6);
    assertEquals(
        excess, Arrays.stream(column(report, "groups", "excess", "factor", "sex")).sum(), 1e-6);
    assertEquals(excess, column(report, "periods", "cumulative")[52], 1e-6);
    assertTrue(finding(report).contains("within chance"));
  }

  @Test
  void aPartOfAYearCanCrossNewYear() {
    LocalDate from = LocalDate.of(2015, 12, 1);
    Report report =
        runOn(
            weekly(day -> !day.isBefore(from) && day.isBefore(from.plusMonths(2)) ? 1.3 : 1),
            STUDY,
            "from",
            "2015-12",
            "to",
            "2016-01");
    assertEquals(8, rows(report, "periods").size());
    assertEquals(30, cell(report, "summary", "percent", "method", "by-age"), 4);
  }

  @Test
  void theStandardisedRateHasDobsonsLimitsAndYearsLostFollowTheAges() {
    Mortality grouped =
        Regrouping.ages(
            (Mortality) Fixtures.example("denmark"),
            IntStream.rangeClosed(0, 18)
                .mapToObj(i -> i == 18 ? AgeGroup.open(90) : new AgeGroup(5 * i, 5))
                .toList());
    Row rate =
        row(
            runOn(grouped, STUDY, "sex", "male", "from", "2012", "to", "2012"),
            "measures",
            "measure",
            "observed-rate");
    assertArrayEquals(
        new double[] {1311.797, 1294.923, 1328.827},
        new double[] {rate.number("value"), rate.number("lower_95"), rate.number("upper_95")},
        1e-3);

    // At a constant rate of 0.1 every death takes 10 years.
    Surface flat =
        Simulated.exact(
            Simulated.groups("85-89", "90+"),
            Simulated.years(2000, 2005),
            1e4,
            (x, t) -> t == 5 ? 0.12 : 0.1);
    assertEquals(
        4000,
        cell(
            runOn(Simulated.dataset(flat), STUDY, "ages", "85-90"),
            "measures",
            "value",
            "measure",
            "years-lost"),
        1e-3);
  }

  @Test
  void lateRegistrationIsFlagged() {
    Report report = runOn(weekly(day -> day.isAfter(LocalDate.of(2016, 12, 15)) ? 0.6 : 1), STUDY);
    assertEquals(2, rows(report, "periods", "late", "true").size());
    assertSays(report, "late registration");
  }

  @Test
  void aShortBaselineOrAGapIsRefused() {
    assertRefused(
        requestOn(DENMARK, STUDY, "from", "1994-06-01", "to", "1994-12-31"),
        "baselineYears",
        "at least 3 ordinary years");
    assertRefused(
        requestOn(DENMARK, STUDY, "from", "2000", "baselineYears", 1),
        "baselineYears",
        "at least 3");
    assertRefused(
        requestOn(DENMARK, STUDY, "from", "2000", "baselineYears", 10),
        "baselineYears",
        "at least 10");
    assertRefused(
        requestOn(weekly(day -> day.equals(LocalDate.of(2014, 3, 3)) ? 0 : 1), STUDY),
        "dataset",
        "missing for 2014-03-03");
    assertRefused(requestOn(DENMARK, STUDY, "from", "31/12/2000"), "from", "not a date");
  }

  @Test
  void theIntervalHoldsInOrdinaryYears() {
    int held = 0;
    int years = 0;
    for (Dataset data : List.of(DENMARK, field("DNK"), field("USA"))) {
      List<Period> weeks = ((Mortality) data).periods();
      for (int year = weeks.get(2).year() + 3;
          year <= Math.min(2019, weeks.get(weeks.size() - 1).year());
          year++) {
        Row row = row(runOn(data, STUDY, "from", year, "to", year), "summary", "method", "by-age");
        held += row.number("lower_95") <= 0 && 0 <= row.number("upper_95") ? 1 : 0;
        years++;
      }
    }
    assertTrue(years >= 20 && held >= 0.9 * years, held + " of " + years);
  }

  @Test
  void thePandemicStandsOutNearItsPublishedFigure() {
    Report report = runOn(field("USA"), STUDY, "from", "2019-12-29", "to", "2020-12-26");
    Row byAge = row(report, "summary", "method", "by-age");
    assertEquals(1, byAge.number("excess") / 486_102, 0.1);
    assertTrue(byAge.number("lower_95") > 300_000);
    Report flu =
        new TestCatalog().run(STUDY, new ExcessDeathsStudy().examples().get(0).parameters());
    assertTrue(cell(flu, "summary", "lower_95", "method", "by-age") > 0);
  }
}
