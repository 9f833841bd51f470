package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Scale;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Upload;
import graunt.testing.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The folders of src/test/resources/import-cases: made-up numbers in the publishers' layouts. */
class PublishersCasesTest {
  private static final Path CASES = Path.of("src/test/resources/import-cases");

  /** The answers to the questions that are fair. Any other case must raise none. */
  private static final Map<String, List<String>> ANSWERS =
      Map.of(
          "05", List.of("Probability of death q"),
          "23", List.of("2000"),
          "24", List.of("female, male, total", "Central death rate m"),
          "31", List.of("Deaths"));

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path folder(String number) {
    return list(CASES).stream()
        .filter(f -> f.getFileName().toString().startsWith(number))
        .findFirst()
        .orElseThrow();
  }

  private static Imported read(String number) {
    Path folder = folder(number);
    Path mapping = folder.resolve("mapping.json");
    return Answering.read(
        list(folder).stream()
            .filter(f -> !f.equals(mapping) && !f.endsWith("expected.csv"))
            .toList(),
        Files.exists(mapping) ? new String(Fixtures.bytes(mapping), UTF_8) : "",
        ANSWERS.getOrDefault(number, List.of()));
  }

  static List<String> withExpectedData() {
    return list(CASES).stream()
        .filter(folder -> Files.exists(folder.resolve("expected.csv")))
        .map(folder -> folder.getFileName().toString())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("withExpectedData")
  void givesTheExpectedData(String name) {
    String expected =
        new String(Fixtures.bytes(CASES.resolve(name).resolve("expected.csv")), UTF_8);
    ImportCasesTest.assertData(expected, read(name.substring(0, 2)).data(), name);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          41 | year,age,deaths,exposure / 2019,65-74,3600,200000 | counted once
          43 | week_start,deaths / 2018-12-16,560 / 2018-12-23,570 / 2018-12-30,580 | 16 known deaths
          45 | year,age,sex,area,cause,deaths / 2021,20-24,male,CZ,All other causes,100 / 2021,20-24,male,CZ,C00-D48,50 / 2021,20-24,male,CZ,Rest of ACC,30 / 2021,20-24,male,CZ,Rest of V01-Y89,60 / 2021,20-24,male,CZ,V_Y85,60 | counts once
          50 | date,high,low / 2020-01-01,12,3.2 / 2020-01-02,,4.1 / 2020-01-03,11.8, | 2 cells that failed a quality check
          51 | date,high_fahrenheit / 2020-07-01,81 / 2020-07-02,89 | °F
          52 | year,month,average_fahrenheit / 2020,1,18.3 / 2020,4,36.1 / 2020,7,55.4 | °F
          54 | year,age,deaths / 2019,60,10 / 2019,61,20 | no exposure
          55 | year,month,deaths / 2019,1,10 / 2019,2,20 / 2019,3,30 | its month
          56 | year,age,deaths / 2019,60,10 | hidden sheets Sheet2
          57 | year,age,deaths / 2019,0,5 / 2019,1-4,2 / 2019,5-9,1 / 2019,10-14,3 / 2019,15-19,3 | is taken as 1-4
          58 | week_start,deaths / 2025-12-21,600 / 2025-12-28,620 / 2026-01-04,640 | MMWR
          """)
  void givesItsDataAndItsNote(String number, String expected, String note) {
    Imported read = read(number);
    ImportCasesTest.assertData(expected.replace(" / ", "\n"), read.data(), number);
    assertNote(note, read);
  }

  private static void assertNote(String part, Imported read) {
    assertTrue(
        read.noteTexts().stream().anyMatch(text -> text.contains(part)),
        read.noteTexts()::toString);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"20, life expectancies", "48, demo_magec"})
  void isRefused(String number, String reason) {
    InputException refusal = assertThrows(InputException.class, () -> read(number));
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "01, Global Burden of Disease", "03, United Nations", "07, Social Security",
        "09, Human Mortality Database", "11, Eurostat",
    "12, CDC WONDER", "16, Destatis", "21, Statistics Netherlands", "23, Society of Actuaries",
        "25, Statistics Canada",
    "26, Instituto Nacional", "35, World Mortality Dataset", "50, NOAA"
  })
  void thePublisherIsCredited(String number, String publisher) {
    assertTrue(read(number).credit().contains(publisher), read(number).credit());
  }

  @Test
  void anOwnTableHasNoCredit() {
    assertEquals("", read("40").credit());
  }

  @Test
  void deathsOfAnUnknownWeekAreCounted() {
    assertNote("1,100 known deaths", read("11"));
  }

  @Test
  void aScaleIsItsOwnKind() {
    Scale scale = (Scale) read("33").data();
    assertEquals(-0.011, scale.improvement(Sex.MALE, 0, 2018));
    assertEquals(-0.006, scale.improvement(Sex.MALE, 20, 2019));
    assertEquals(0.004, scale.improvement(Sex.MALE, 22, 2050));
    assertThrows(InputException.class, () -> scale.improvement(Sex.FEMALE, 22, 2020));
    byte[] tidy = Tidy.write(scale);
    assertEquals(scale.rows(), ((Scale) Tidy.read(tidy)).rows());
    assertEquals(
        scale.rows(),
        ((Scale) Importer.read(List.of(Upload.of("data.csv", tidy)), Mapping.NONE).data()).rows());
  }

  @Test
  void aPartialYearIsLeftOut() {
    Imported read = read("42");
    assertEquals(Period.ofYear(2025), Collections.max(((Mortality) read.data()).periods()));
    assertNote("2026 (provisional and partial)", read);
  }

  @Test
  void theWholeShortlistCountsEachDeathOnce() {
    Imported read = read("46");
    assertEquals(7300, Answering.deaths(read, cell -> true));
    assertEquals(100, Answering.deaths(read, cell -> cell.cause().equals("K70_K73_K74")));
    assertNote("Left out K72-K75", read);
  }

  @Test
  void bordersThatChangeAreNamed() {
    Imported read = read("47");
    assertEquals(9200 + 4400, Answering.deaths(read, cell -> cell.period().year() == 1989));
    assertEquals(8900 + 4100, Answering.deaths(read, cell -> cell.period().year() == 1998));
    assertEquals(
        List.of("Germany", "France"),
        ((Mortality) read.data()).areas().stream().map(Area::name).toList());
    assertNote("The borders of France change", read);
  }

  @Test
  void aConfidentialCellIsMissing() {
    assertEquals(
        Double.NaN,
        Answering.deaths(
            read("49"), cell -> cell.cause().equals("J") && cell.period().year() == 2022));
  }

  @Test
  void aWeekWithoutDeathsHasItsYearsExposure() {
    Surface weeks = ((Mortality) read("53").data()).surface(Selection.ALL.withSex(Sex.MALE));
    assertEquals(0, weeks.deaths(0, 1));
    assertEquals(35_000 / 52.0, weeks.exposure(0, 1), 1e-9);
  }
}
