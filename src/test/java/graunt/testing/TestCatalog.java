package graunt.testing;

import graunt.compute.Work;
import graunt.data.Dataset;
import graunt.report.Report;
import graunt.study.Request;
import graunt.study.Studies;
import graunt.study.form.Catalog;
import graunt.study.form.Source;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;

/** The examples and any data that a test adds, to run studies with no server. */
public final class TestCatalog implements Catalog {
  private final Map<String, Dataset> added = new LinkedHashMap<>();

  public TestCatalog with(String id, Dataset data) {
    added.put(id, data);
    return this;
  }

  public Request request(String study, Map<String, ?> parameters) {
    return Request.of(Studies.find(study).orElseThrow(), parameters, this);
  }

  public Report run(String study, Map<String, ?> parameters) {
    return request(study, parameters).run(threads(2));
  }

  public static Work threads(int count) {
    return Work.of(ForkJoinPool.commonPool(), count, (fraction, step) -> {});
  }

  @Override
  public List<Entry> list(Dataset.Kind kind) {
    return added.keySet().stream()
        .map(id -> find(id).orElseThrow().entry())
        .filter(entry -> entry.kind() == kind)
        .toList();
  }

  @Override
  public Optional<Source<Dataset>> find(String id) {
    boolean example = Files.exists(Fixtures.exampleFile(id));
    return Optional.ofNullable(added.getOrDefault(id, example ? Fixtures.example(id) : null))
        .map(data -> new Source<>(new Entry(id, id, data.kind(), id, "", false), data));
  }

  /** Runs a study on one data set, with further parameters as names and values. */
  public static Report runOn(Dataset data, String study, Object... namesAndValues) {
    return requestOn(data, study, namesAndValues).run(threads(2));
  }

  public static Request requestOn(Dataset data, String study, Object... namesAndValues) {
    Map<String, Object> values = new HashMap<>(Map.of("dataset", "own"));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return new TestCatalog().with("own", data).request(study, values);
  }
}
