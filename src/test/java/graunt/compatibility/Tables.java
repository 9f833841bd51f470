package graunt.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import graunt.report.Column;
import graunt.study.Request;
import graunt.testing.KeptDatabase;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The tables that one request gave.
 *
 * @param parameters with the defaults filled in, as a stored report or a bundle has them
 * @param columns by the table's id
 */
record Tables(String study, Map<String, Object> parameters, Map<String, List<String>> columns) {
  static Tables ofThisBuild(String study, Map<String, Object> parameters) {
    Request request = new TestCatalog().request(study, parameters);
    assertEquals(Map.of(), request.errors(), study);
    Map<String, List<String>> columns = new TreeMap<>();
    request
        .run(TestCatalog.threads(2))
        .tables()
        .forEach(
            table -> columns.put(table.id(), table.columns().stream().map(Column::name).toList()));
    return new Tables(study, request.values(), columns);
  }

  /** From a study's id, a space and its parameters as JSON. */
  static Tables ofThisBuild(String request) throws IOException {
    String[] parts = request.split(" ", 2);
    return ofThisBuild(parts[0], KeptDatabase.JSON.readValue(parts[1], new TypeReference<>() {}));
  }

  /** Lines such as "backtest scores mape". */
  List<String> lines() {
    return columns.entrySet().stream()
        .flatMap(
            table -> table.getValue().stream().map(c -> study + " " + table.getKey() + " " + c))
        .toList();
  }

  @Override
  public String toString() {
    return study;
  }
}
