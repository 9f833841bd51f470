package graunt.service;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.data.Scale;
import graunt.store.DatasetInfo;
import graunt.store.DatasetStore;
import graunt.store.Details;
import graunt.store.NewDataset;
import graunt.store.ReportInfo;
import graunt.study.Improvements;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** A report's forecasts as improvement scales, for whoever may read the report. */
@Internal
@ApplicationScoped
public class Scales {
  private final Reports reports;
  private final Datasets datasets;
  private final DatasetStore store;
  private final Visitor visitor;

  Scales(Reports reports, Datasets datasets, DatasetStore store, Visitor visitor) {
    this.visitor = visitor;
    this.reports = reports;
    this.datasets = datasets;
    this.store = store;
  }

  public List<String> names(String key) {
    return List.copyOf(all(key).keySet());
  }

  /** The name may be empty if the report has one forecast. */
  public Scale find(String key, String name) {
    Map<String, Scale> all = all(key);
    Scale scale =
        name.isEmpty() && all.size() == 1 ? all.values().iterator().next() : all.get(name);
    if (scale == null) {
      throw new InputException(
          "forecast",
          all.isEmpty()
              ? "This report has no forecast of rates over two years or more. Run a study that forecasts."
              : "Name one of this report's forecasts: " + String.join("; ", all.keySet()) + ".");
    }
    return scale;
  }

  /** As a new data set of the visitor's. */
  public DatasetInfo save(String key, String name) {
    Access.signedIn(visitor.viewer());
    ReportInfo report = reports.find(key);
    Scale scale = find(key, name);
    boolean simulated =
        reports.sources(key).stream()
            .flatMap(id -> store.find(id).stream())
            .anyMatch(DatasetInfo::simulated);
    String title = "Improvements: " + report.subject() + (name.isEmpty() ? "" : " (" + name + ")");
    return datasets.add(
        new NewDataset(
            title.substring(0, Math.min(title.length(), Details.LINE_LENGTH)),
            scale,
            List.of(
                "From the central forecast of the report \""
                    + report.title()
                    + "\". It carries no uncertainty."),
            List.of(),
            "",
            simulated));
  }

  private Map<String, Scale> all(String key) {
    return Improvements.of(
        reports.document(key), Improvements.sex(reports.find(key).parameters().get("sex")));
  }
}
