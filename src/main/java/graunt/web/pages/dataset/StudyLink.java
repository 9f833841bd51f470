package graunt.web.pages.dataset;

import graunt.store.DatasetInfo;
import graunt.store.Summary;
import graunt.study.Request;
import graunt.study.Studies;
import graunt.study.Study;
import graunt.study.form.Catalog;
import graunt.study.form.Field;
import graunt.web.pages.form.StudyForm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A study's form, started on a data set. */
public record StudyLink(String title, String address) {
  /** Past this, checking the data against every study would hold up the page. */
  private static final int MOST_ROWS_CHECKED = 50_000;

  /** One for each study that takes data of this kind, and does not refuse this set. */
  public static List<StudyLink> of(DatasetInfo dataset, Catalog catalog) {
    return Studies.all().stream().flatMap(study -> of(study, dataset, catalog).stream()).toList();
  }

  private static Optional<StudyLink> of(Study<?> study, DatasetInfo dataset, Catalog catalog) {
    return Request.of(study, Map.of(), catalog).fields().stream()
        .filter(
            f -> f.control() instanceof Field.Data data && data.entries().contains(dataset.entry()))
        .findFirst()
        .filter(field -> takes(study, field, dataset, catalog))
        .map(field -> "/studies/%s?%s=%s".formatted(study.id(), field.name(), dataset.id()))
        .map(address -> new StudyLink(study.title(), address));
  }

  /** Its defaults must run, but for another data set that is still to be chosen, or a limit. */
  private static boolean takes(Study<?> study, Field field, DatasetInfo dataset, Catalog catalog) {
    Summary summary = dataset.summary();
    if (summary.rows() > MOST_ROWS_CHECKED && !study.id().equals("heat-and-cold")) {
      return !field.name().equals("dataset")
          || ((!study.id().equals("causes") || summary.causes() > 1)
              && (!study.id().startsWith("area-") || summary.areas() > 1));
    }
    Request request =
        new StudyForm(
                Map.of(field.name(), dataset.id()), values -> Request.of(study, values, catalog))
            .withExampleData()
            .request();
    Map<String, String> errors = new HashMap<>(request.errors());
    request.fields().stream()
        .filter(
            other -> other.control() instanceof Field.Data && !other.name().equals(field.name()))
        .forEach(other -> errors.remove(other.name()));
    if (!field.name().equals("dataset")) {
      // The other settings are still the example's, and need not suit this series or map.
      return !errors.containsKey(field.name());
    }
    return errors.values().stream().allMatch(error -> error.contains("and the limit is"));
  }
}
