package graunt.jobs;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.report.Report;
import graunt.store.DatasetInfo;
import graunt.store.DatasetStore;
import graunt.store.ReportInfo;
import graunt.store.ReportStore;
import graunt.store.Results;
import graunt.store.StoredCatalog;
import graunt.store.Viewer;
import graunt.study.Request;
import graunt.study.Studies;
import graunt.study.Study;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Computes a stored report's results, outside any transaction. */
@Singleton
class Analysis {
  private final ReportStore reports;
  private final DatasetStore datasets;
  private final Renderer renderer;
  private final String version;

  Analysis(
      ReportStore reports,
      DatasetStore datasets,
      Renderer renderer,
      @ConfigProperty(name = "quarkus.application.version") String version) {
    this.reports = reports;
    this.datasets = datasets;
    this.renderer = renderer;
    this.version = version;
  }

  Results run(ReportInfo stored, Work work) {
    Study<?> study =
        Studies.find(stored.study())
            .orElseThrow(
                () ->
                    new InputException(
                        "The worker has no study \"%s\". Run the same version on every node."
                            .formatted(stored.study())));
    work.step("Reading the data");
    Request request = Request.ofStored(study, stored.parameters(), catalog(stored));
    Report report = Provenance.add(request.run(work.step("Computing")), request, version);
    work.step("Writing the report");
    return new Results(report, renderer.render(report), request.title());
  }

  /** The data that its owner could read on submitting it, and the examples. */
  private StoredCatalog catalog(ReportInfo stored) {
    List<DatasetInfo> readable =
        Stream.concat(
                reports.sources(stored.id()).stream().flatMap(id -> datasets.find(id).stream()),
                datasets.list(Viewer.STRANGER).stream().filter(DatasetInfo::example))
            .distinct()
            .toList();
    return new StoredCatalog(datasets, readable);
  }
}
