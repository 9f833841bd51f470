package graunt.study;

import static graunt.testing.Reports.prose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Work;
import graunt.data.Grouping;
import graunt.data.Mortality;
import graunt.ingest.Derive;
import graunt.ingest.Importer;
import graunt.ingest.Tidy;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Upload;
import graunt.report.Figure;
import graunt.report.Report;
import graunt.testing.TestCatalog;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grouping in the place of area, from the file to the report. */
class GroupWordsTest {
  private static byte[] file(String header, List<String> groups) {
    StringBuilder csv = new StringBuilder("year,age," + header + ",deaths,exposure\n");
    for (int g = 0; g < groups.size(); g++) {
      for (int year = 2000; year < 2015; year++) {
        for (int age = 60; age < 90; age++) {
          long deaths =
              Math.round(
                  5e4
                      * Math.exp(
                          -10
                              + 0.095 * age
                              - 0.15 * g
                              - (0.01 + 0.004 * g) * (year - 2000)
                              + 0.01 * Math.sin(year * (g + 2))));
          csv.append("%d,%d,%s,%d,%d\n".formatted(year, age, groups.get(g), deaths, 50_000 + age));
        }
      }
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Mortality read(byte[] file, Mapping mapping) {
    return (Mortality) Importer.read(List.of(Upload.of("own.csv", file)), mapping).data();
  }

  private static Mortality answered(byte[] file) {
    Question question =
        assertThrows(QuestionException.class, () -> read(file, Mapping.NONE)).question();
    return read(
        file,
        question.answers().stream()
            .filter(answer -> answer.label().startsWith("Groups of people"))
            .findFirst()
            .orElseThrow()
            .mapping());
  }

  @Test
  void theNameComesFromTheFileAndSurvivesStorageAndRegrouping() {
    Mortality data = answered(file("Income_Quintile", List.of("1", "2", "3", "4", "5")));
    Grouping quintile = new Grouping("income quintile");
    assertEquals(quintile, data.grouping());
    assertEquals(5, data.areas().size());
    byte[] stored = Tidy.write(data);
    assertEquals(quintile, ((Mortality) Tidy.read(stored)).grouping());
    assertArrayEquals(stored, Tidy.write(read(stored, Mapping.NONE)));
    assertEquals(quintile, ((Mortality) Derive.ages(data, "5").data()).grouping());
  }

  @Test
  void aHeaderNamesOnlyGroupsOfPeople() {
    List<String> groups = List.of("Alpha", "Beta");
    assertEquals(
        "ethnicities",
        read(file("Ethnicity", groups), Mapping.NONE.with("columns", Map.of("Ethnicity", "area")))
            .grouping()
            .plural());
    assertEquals(
        Grouping.AREA,
        read(file("LAD21NM", groups), Mapping.NONE.with("columns", Map.of("LAD21NM", "area")))
            .grouping());
    assertEquals("education group", Grouping.named("Education").noun());
    assertEquals("IMD decile", Grouping.named("IMD deciles").noun());
  }

  @ParameterizedTest
  @ValueSource(strings = {"area-trends", "area-clusters", "coherent"})
  void formsAndReportsUseItAndLeaveTheUsersNamesAlone(String study) {
    TestCatalog catalog =
        new TestCatalog()
            .with("own", answered(file("income", List.of("Poor area", "Middle", "Rich"))));
    Request request =
        catalog.request(
            study,
            study.equals("coherent")
                ? Map.of("dataset", "own", "areas", "Poor area, Rich")
                : Map.of("dataset", "own"));
    Report report = request.run(Work.serial());
    List<String> words = new ArrayList<>(List.of(prose(report), report.subject(), request.title()));
    request.fields().forEach(field -> words.add(field.label() + " " + field.help()));
    report
        .blocks(Figure.class)
        .forEach(figure -> words.add(figure.title() + " " + figure.caption()));
    report
        .tables()
        .forEach(
            table ->
                table
                    .columns()
                    .forEach(
                        column ->
                            words.add(
                                table.title() + " " + table.caption() + " " + column.heading())));
    String all = String.join("\n", words);
    assertTrue(all.contains("Poor area") && all.toLowerCase(Locale.ROOT).contains("income group"));
    assertEquals(
        List.of(),
        all.replace("Poor area", "")
            .lines()
            .filter(line -> line.matches("(?i).*\\bareas?\\b.*"))
            .toList());
    assertTrue(
        report.tables().stream()
            .flatMap(table -> table.columns().stream())
            .anyMatch(column -> column.name().equals("area")));
  }
}
