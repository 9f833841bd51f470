package graunt.study.temperature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.seasons.SeasonalRates;
import graunt.seasons.SeasonalRates.Origin;
import graunt.study.form.Catalog;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.series.Season;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeasonalRatesTest {
  private static final LocalDate END = LocalDate.of(2007, 1, 1);
  private static final AgeGroup AGE = AgeGroup.single(70);

  private final Population yearly = population(data(Period.ofYear(2001), END, AGE, period -> 1000));

  private static Source<Mortality> data(
      Period first, LocalDate end, AgeGroup age, ToDoubleFunction<Period> deaths) {
    Mortality.Builder rows = new Mortality.Builder();
    for (Period p = first; p.start().isBefore(end); p = p.next()) {
      rows.add(
          new Mortality.Cell(p, age, Sex.TOTAL, Area.NONE, ""),
          deaths.applyAsDouble(p),
          50_000 * p.length(),
          Double.NaN,
          Double.NaN);
    }
    return new Source<>(
        new Catalog.Entry("id", "Name", Dataset.Kind.MORTALITY, "", "", false), rows.build());
  }

  private static Population population(Source<Mortality> source) {
    return new Population(source, Selection.ALL);
  }

  /** Three a day in the cold months and two in the warm. */
  private static double wintry(Period period) {
    return period.days() * (period.month() >= 5 && period.month() <= 10 ? 2.0 : 3.0);
  }

  @Test
  void monthsAndDaysAddUpToSeasons() {
    for (Period first :
        new Period[] {Period.ofMonth(2001, 1), Period.ofDay(LocalDate.of(2001, 1, 1))}) {
      Surface cold =
          rates(
                  population(data(first, END, AGE, SeasonalRatesTest::wintry)),
                  Season.COLD,
                  Optional.empty())
              .surface();
      assertEquals(3 * 181, cold.deaths(0, 0), 1e-9);
      assertEquals(3 * 182, cold.deaths(0, 3), 1e-9);
      assertEquals(50_000 * 181 / 365.0, cold.exposure(0, 0), 1e-6);
    }
  }

  @Test
  void aWeekAcrossTheEdgeIsSplitByItsDays() {
    Population weekly =
        population(data(Period.ofWeek(LocalDate.of(2001, 1, 1)), END, AGE, period -> 7));
    assertEquals(184, rates(weekly, Season.WARM, Optional.empty()).surface().deaths(0, 2), 1e-9);
  }

  @Test
  void aShortRunOfMonthsScalesEveryYearAlike() {
    Source<Mortality> months =
        data(
            Period.ofMonth(2011, 11),
            LocalDate.of(2014, 8, 1),
            AgeGroup.ALL,
            SeasonalRatesTest::wintry);
    SeasonalRates cold = rates(yearly, Season.COLD, Optional.of(months));
    Surface warm = rates(yearly, Season.WARM, Optional.of(months)).surface();
    assertEquals(Origin.SCALED, cold.origin());

    assertEquals(25_000, cold.surface().exposure(0, 4));
    assertEquals(600, cold.surface().deaths(0, 4), 1e-9);
    assertEquals(400, warm.deaths(0, 4), 1e-9);
  }

  @Test
  void deathsOfTheSameAgesAndYearsGiveEachYearItsOwnShare() {
    Source<Mortality> months =
        data(Period.ofMonth(2001, 1), END, AGE, p -> p.equals(Period.ofMonth(2003, 8)) ? 9 : 1);
    SeasonalRates warm = rates(yearly, Season.WARM, Optional.of(months));
    assertEquals(Origin.SHARED, warm.origin());
    assertEquals(500, warm.surface().deaths(0, 1), 1e-9);
    assertEquals(700, warm.surface().deaths(0, 2), 1e-9);
  }

  @Test
  void lessThanAYearOfMonthsIsRefused() {
    Source<Mortality> months =
        data(Period.ofMonth(2011, 1), LocalDate.of(2011, 10, 1), AgeGroup.ALL, period -> 100);
    assertEquals(
        "seasonalDeaths",
        assertThrows(InputException.class, () -> rates(yearly, Season.COLD, Optional.of(months)))
            .parameter());
  }

  private static SeasonalRates rates(
      Population who, Season season, Optional<Source<Mortality>> deaths) {
    return new Seasons(List.of(season), deaths, false, false).rates(who, season);
  }

  private static Surface winters(
      Population who, Optional<Source<Mortality>> deaths, boolean whole) {
    return new Seasons(List.of(Season.COLD), deaths, true, whole).rates(who, Season.COLD).surface();
  }

  @Test
  void aHardDecemberCountsInTheWinterOfTheNextYear() {
    Source<Mortality> months =
        data(Period.ofMonth(2001, 1), END, AGE, p -> p.equals(Period.ofMonth(2002, 12)) ? 9 : 1);
    assertArrayEquals(
        new double[] {6, 6, 14, 6},
        firstDeaths(winters(population(months), Optional.empty(), false)),
        1e-9);
    // 2002's thousand deaths fall 50 to a month, and 450 in its December.
    assertArrayEquals(
        new double[] {500, 1000 / 6.0 + 200, 500 + 1000 / 3.0, 500},
        firstDeaths(winters(yearly, Optional.of(months), false)),
        1e-9);
  }

  @Test
  void aScaledWinterTakesAThirdFromTheYearBefore() {
    Population rising =
        population(data(Period.ofYear(2001), END, AGE, p -> 300 * (p.year() - 2000)));
    Optional<Source<Mortality>> months =
        Optional.of(
            data(
                Period.ofMonth(2011, 1),
                LocalDate.of(2012, 1, 1),
                AgeGroup.ALL,
                SeasonalRatesTest::wintry));
    assertArrayEquals(
        new double[] {180, 300, 480, 660}, firstDeaths(winters(rising, months, false)), 1e-9);
    Surface whole = winters(rising, months, true);
    assertArrayEquals(new double[] {360, 600, 960, 1320}, firstDeaths(whole), 1e-9);
    assertEquals(50_000, whole.exposure(0, 1));
  }

  private static double[] firstDeaths(Surface surface) {
    return IntStream.range(0, 4).mapToDouble(t -> surface.deaths(0, t)).toArray();
  }
}
