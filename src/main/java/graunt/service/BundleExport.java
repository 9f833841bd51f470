package graunt.service;

import graunt.data.Dataset;
import graunt.report.Csv;
import graunt.report.Table;
import graunt.store.Bytes;
import graunt.store.DatasetInfo;
import graunt.store.DatasetStore;
import graunt.store.ReportInfo;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Packs a report's data, parameters and seed as a zip file that another Graunt can rerun. */
@ApplicationScoped
public class BundleExport {
  private final Reports reports;
  private final Datasets datasets;
  private final DatasetStore store;
  private final String version;

  BundleExport(
      Reports reports,
      Datasets datasets,
      DatasetStore store,
      @ConfigProperty(name = "quarkus.application.version") String version) {
    this.reports = reports;
    this.datasets = datasets;
    this.store = store;
    this.version = version;
  }

  /** Lives, and data that the visitor may not read, are named and hashed but absent. */
  public Bytes.Writer of(String key) {
    ReportInfo report = reports.find(key);
    Map<String, String> tables = new LinkedHashMap<>();
    for (Table table : reports.document(key).tables()) {
      tables.put(table.id(), Bytes.sha256(out -> Csv.write(table, out)));
    }
    Map<String, Bytes.Writer> files = new LinkedHashMap<>();
    List<BundleManifest.Data> listed = new ArrayList<>();
    for (String id : reports.sources(key)) {
      boolean readable =
          datasets.lookUp(id).filter(data -> data.kind() != Dataset.Kind.LIVES).isPresent();
      BundleManifest.Data data = describe(store.find(id).orElseThrow(), readable);
      listed.add(data);
      if (readable) {
        files.put(data.file(), datasets.tidy(id));
      }
    }
    BundleManifest manifest =
        new BundleManifest(
            BundleManifest.FORMAT,
            version,
            report.study(),
            report.details(),
            report.parameters(),
            listed,
            tables);
    return out -> write(manifest, files, out);
  }

  private static BundleManifest.Data describe(DatasetInfo data, boolean readable) {
    return new BundleManifest.Data(
        data.id(),
        data.name(),
        data.sha256(),
        data.credit(),
        data.simulated(),
        readable ? data.notes() : List.of(),
        readable ? "data/" + data.id() + ".csv" : "");
  }

  private static void write(
      BundleManifest manifest, Map<String, Bytes.Writer> files, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(BundleManifest.FILE));
      zip.write(manifest.json());
      for (Map.Entry<String, Bytes.Writer> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        file.getValue().writeTo(zip);
      }
    }
  }
}
