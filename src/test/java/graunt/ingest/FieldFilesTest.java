package graunt.ingest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.testing.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real files of many publishers, read in place, each against a figure that its publisher states.
 */
@Tag("slow")
class FieldFilesTest {
  private static final Path FIELD = Path.of("../shared/data/field");

  private static Imported read(String file, String mapping, String answers) {
    Fixtures.require(Files.isDirectory(FIELD), FIELD.toString());
    return Answering.read(
        List.of(FIELD.resolve(file)),
        mapping,
        answers.isEmpty() ? List.of() : List.of(answers.split(";", -1)));
  }

  /** The sum of a measure over the cells that start in a year, and are of a sex and a first age. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          imports/12613-0003.csv | '' | deaths | 2018 | | | 954874
          imports/1310083701_StatCan_Life_Table_2020_databaseLoadingData.csv | '' | q | 2020 | | 0 | 0.00433
          imports/2019_Life_Table.csv | '' | q | 2019 | | 0 | 0.00439
          imports/2006m.csv | '' | deaths | 2006 | MALE | | 52706
          imports/2006z.csv | '' | deaths | 2006 | FEMALE | | 51735
          imports/Austria_Population_Observation_M.csv | death q | q | 1947 | MALE | 0 | 0.086051
          imports/Jaehrliche_Sterbetafeln_1947_bis_2022_fuer_Oesterreich.ods | '' | q | 1947 | MALE | 0 | 0.086051
          imports/PerLifeTables_M_Hist_TR2020.csv | '' | q | 2017 | MALE | 0 | 0.006304
          imports/PopolazioneEta-Territorio-Regioni.csv | '' | population | 2002 | MALE | 0 | 268267
          imports/t17.csv | '' | q | 1980 | FEMALE | 0 | 0.00245
          imports/VSD349204_20230924_095835_74.csv.gz | '' | deaths | 2021 | MALE | 0 | 165
          imports/deathsarea2014-Table2.csv | '' | deaths | 2014 | MALE | | 245142
          imports/deathsarea2014-Table2.csv | '' | deaths | 2014 | FEMALE | | 256282
          imports/mortalityRate.csv | '' | rate | 2020 | TOTAL | 0 | 0.002519513
          imports/mr.csv | female, male;rate m | rate | 1921 | FEMALE | 0 | 0.056429
          imports/nationallifetables3yruk.xlsx | '' | rate | 2018 | MALE | 0 | 0.004233
          imports/nationallifetables3yruk.xlsx | '' | rate | 2018 | FEMALE | 0 | 0.003509
          imports/px-x-0102020206_111.px | '' | deaths | 1803 | | | 40420
          imports/px-x-0102020206_111.px | '' | deaths | 2020 | | | 76195
          imports/us_annual_deaths.txt | '' | deaths | | | | 13963729
          imports/weekly-deaths-70895ned.csv | '' | deaths | 2019 | TOTAL | | 151885
          tables/t17.xml | '' | q | 1980 | FEMALE | 0 | 0.00245
          tables/t428.xml | '' | q | 1986 | MALE | 15 | 0.00052
          tables/t3534.xml | '' | q | 2012 | MALE | 50 | 0.00488
          """)
  void givesItsFigure(
      String file,
      String answers,
      String measure,
      Integer year,
      Sex sex,
      Integer age,
      double expected) {
    Mortality data = (Mortality) read(file, "", answers).data();
    IntToDoubleFunction value =
        switch (measure) {
          case "deaths" -> data::deaths;
          case "population" -> data::population;
          case "rate" -> data::rate;
          default -> row -> Mortality.probability(data.cell(row).age(), data.rate(row));
        };
    double sum =
        Answering.rows(
                data,
                cell ->
                    (year == null || cell.period().year() == year)
                        && (sex == null || cell.sex() == sex)
                        && (age == null || cell.age().start() == age))
            .mapToDouble(value)
            .sum();
    assertEquals(expected, sum, 1e-9 * expected);
  }

  @Test
  void lifeExpectanciesAreRefused() {
    String message =
        assertThrows(InputException.class, () -> read("imports/12621-0002.csv", "", ""))
            .getMessage();
    assertTrue(message.contains("life expectancies"), message);
  }

  @Test
  void ratesOfTheGlobalBurdenOfDisease() {
    Mortality data =
        (Mortality) read("imports/IHME-GBD_2019_4_Cause_Mortality_Rates.csv", "", "").data();
    int row =
        Answering.rows(
                data, cell -> cell.age().start() == 15 && cell.cause().startsWith("Ischemic"))
            .findFirst()
            .orElseThrow();
    assertEquals(1.349888e-6, data.rate(row), 1e-12);
  }

  @Test
  void theWorldIsKeptOnRequest() {
    String file = "imports/WPP2017_MORT_F04_2_DEATHS_BY_AGE_MALE.csv";
    Predicate<Mortality.Cell> boys =
        cell ->
            cell.area().name().equals("WORLD")
                && cell.age().start() == 0
                && cell.period().year() == 1950;
    assertEquals(53_932_000, Answering.deaths(read(file, "{\"totals\": \"keep\"}", ""), boys));
    assertEquals(0, Answering.deaths(read(file, "", ""), boys));
  }

  @Test
  void scales() {
    assertEquals(
        -0.0153,
        ((Scale) read("imports/USA_PensionPlans_MP2014_Male.csv", "", "").data())
            .improvement(Sex.MALE, 20, 1951));
    assertEquals(
        -0.0149, ((Scale) read("tables/t3610.xml", "", "").data()).improvement(Sex.MALE, 20, 1951));
    assertEquals(
        0.01, ((Scale) read("tables/t2583.xml", "", "").data()).improvement(Sex.MALE, 0, 2040));
  }

  @Test
  void centralEnglandsTemperature() {
    Series series = (Series) read("imports/cetml1659on.dat", "", "").data();
    assertEquals(3.0, series.values("average", Area.NONE).get(Period.ofMonth(1659, 1)));
  }

  @Test
  void dailyDeathsUnderAnUnknownHeader() {
    Imported read = read("imports/deces_jours_2014-2020.csv", "", "Deaths");
    assertEquals(
        18,
        Answering.deaths(
            read, cell -> cell.period().equals(Period.ofDay(LocalDate.of(2018, 1, 1)))));
  }

  @Test
  void oneSheetOfMany() {
    Imported read = read("imports/publishedweek532020.xlsx", "", "Weekly figures 2020");
    Period first = Period.ofWeek(LocalDate.of(2019, 12, 28));
    assertEquals(
        30,
        Answering.deaths(
            read,
            cell ->
                cell.period().equals(first) && cell.sex() == Sex.MALE && cell.age().start() == 0));
    // The sum of the sheet's rows for persons. Its total has one death more, of unknown age.
    assertEquals(12_253, Answering.deaths(read, cell -> cell.period().equals(first)));
  }

  /** Against the files' own rows for all ages and both sexes. */
  @ParameterizedTest
  @CsvSource({"DNK, 2021-04-26, 1000", "USA, 2015-01-05, 61882"})
  void weeklyInputFiles(String country, LocalDate monday, double deaths) {
    Imported read = read("weekly/" + country + "stmf.csv", "", "");
    assertEquals(
        deaths,
        Answering.deaths(
            read,
            cell -> cell.period().start().equals(monday) && cell.area().code().equals(country)));
  }
}
