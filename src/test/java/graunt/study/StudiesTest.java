package graunt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import graunt.report.Report;
import graunt.report.Text;
import graunt.study.form.Field;
import graunt.testing.TestCatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every study. */
class StudiesTest {
  static Stream<Arguments> examples() {
    return Studies.all().stream()
        .flatMap(
            study ->
                study.examples().stream()
                    .map(example -> Arguments.of(study.id(), example.parameters())));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void filledInParametersMakeTheSameRequest(String study, Map<String, Object> parameters) {
    Request request = new TestCatalog().request(study, parameters);
    assertEquals(Map.of(), request.errors());
    Request again = new TestCatalog().request(study, request.values());
    assertEquals(Map.of(), again.errors());
    assertEquals(request.values(), again.values());
  }

  static Stream<Arguments> everyStudyOnEveryExample() {
    List<String> datasets =
        List.of(
            "denmark",
            "finland",
            "slovenia",
            "denmark-causes",
            "denmark-weekly",
            "us-road-deaths",
            "simulated-regions");
    return Studies.all().stream()
        .filter(study -> study.examples().get(0).parameters().containsKey("dataset"))
        .flatMap(study -> datasets.stream().map(dataset -> Arguments.of(study.id(), dataset)));
  }

  @ParameterizedTest
  @MethodSource("everyStudyOnEveryExample")
  @Tag("slow")
  void defaultsGiveAReportOrARefusalBeforeRunning(String study, String dataset) {
    Map<String, Object> example = Studies.find(study).orElseThrow().examples().get(0).parameters();
    Map<String, Object> values = new HashMap<>(Map.of("dataset", dataset));
    if (example.containsKey("series")) {
      values.put("series", "world-climate");
    }
    List<String> names = names(new TestCatalog().request(study, example));
    if (names.contains("paths")) {
      values.put("paths", 1000);
    }
    Request request = new TestCatalog().request(study, values);
    assertEquals(names, names(request));
    if (request.errors().isEmpty()) {
      Report report = request.run(TestCatalog.threads(2));
      assertEquals("finding", report.sections().get(0).id());
      report.sections().stream()
          .flatMap(section -> section.blocks().stream())
          .filter(Text.class::isInstance)
          .map(block -> ((Text) block).text())
          .forEach(text -> assertFalse(text.matches("(?s).*\\b(NaN|null|Infinity)\\b.*"), text));
    }
  }

  private static List<String> names(Request request) {
    return request.fields().stream().map(Field::name).toList();
  }
}
