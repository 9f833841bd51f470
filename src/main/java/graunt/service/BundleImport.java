package graunt.service;

import graunt.data.InputException;
import graunt.ingest.Imported;
import graunt.ingest.input.Note;
import graunt.store.DatasetInfo;
import graunt.store.NewDataset;
import graunt.store.ReportInfo;
import graunt.study.form.Field;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Runs a bundle's study again here. No result is ever taken from the bundle itself. */
@ApplicationScoped
public class BundleImport {
  private final Reports reports;
  private final Datasets datasets;

  BundleImport(Reports reports, Datasets datasets) {
    this.reports = reports;
    this.datasets = datasets;
  }

  /** Stores the data that the visitor lacks, and queues the report. If refused, it keeps none. */
  public ReportInfo rerun(Path file) {
    List<String> added = new ArrayList<>();
    try {
      return rerun(file, added);
    } catch (RuntimeException e) {
      added.forEach(datasets::delete);
      throw e;
    }
  }

  private ReportInfo rerun(Path file, List<String> added) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      BundleArchive archive = new BundleArchive(zip);
      BundleManifest manifest = archive.manifest();
      Map<String, String> localIds = new HashMap<>();
      for (BundleManifest.Data data : manifest.datasets()) {
        Optional<String> held = held(data);
        String id = held.isPresent() ? held.get() : add(data, archive);
        localIds.put(data.id(), id);
        if (held.isEmpty()) {
          added.add(id);
        }
      }
      return reports.submit(
          reports.prepareAgain(manifest.study(), parameters(manifest, localIds)),
          manifest.details());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "file",
          "This is not a whole Graunt bundle. Download the bundle from the report's page, and send that zip file unchanged.");
    }
  }

  /** The visitor's data set with the same content and name, or any name if the bundle lacks it. */
  private Optional<String> held(BundleManifest.Data wanted) {
    return datasets.list().stream()
        .filter(own -> own.sha256().equals(wanted.sha256()))
        .filter(own -> wanted.file().isEmpty() || isLabelledAlike(own, wanted))
        .min(
            Comparator.comparing((DatasetInfo own) -> !own.id().equals(wanted.id()))
                .thenComparing(own -> !isLabelledAlike(own, wanted)))
        .map(DatasetInfo::id);
  }

  private static boolean isLabelledAlike(DatasetInfo own, BundleManifest.Data wanted) {
    return own.name().equals(wanted.name()) && own.simulated() == wanted.simulated();
  }

  private String add(BundleManifest.Data data, BundleArchive archive) throws IOException {
    if (data.file().isEmpty()) {
      throw new InputException(
          "file",
          "The bundle lacks the private data set \"%s\". Upload the same data first, or ask the report's owner for their bundle."
              .formatted(data.name()));
    }
    Imported read = archive.content(data);
    Stream<String> warnings =
        read.notes().stream().filter(note -> note.kind() == Note.Kind.WARNING).map(Note::text);
    List<String> notes = Stream.concat(data.notes().stream(), warnings).distinct().toList();
    return datasets
        .add(
            new NewDataset(
                data.name(), read.data(), notes, List.of(), data.credit(), data.simulated()))
        .id();
  }

  /** Data sets are named by data fields and inside objects. Other text may only look like an id. */
  private Map<String, Object> parameters(BundleManifest manifest, Map<String, String> localIds) {
    Map<String, Object> parameters = new LinkedHashMap<>(manifest.parameters());
    for (Field field : reports.prepare(manifest.study(), parameters).fields()) {
      if (field.control() instanceof Field.Data || parameters.get(field.name()) instanceof Map) {
        parameters.computeIfPresent(field.name(), (name, value) -> renamed(value, localIds));
      }
    }
    return parameters;
  }

  private static @Nullable Object renamed(@Nullable Object value, Map<String, String> localIds) {
    if (value instanceof Map<?, ?> object) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      object.forEach((key, inner) -> copy.put(key, renamed(inner, localIds)));
      return copy;
    }
    return value instanceof String id ? localIds.getOrDefault(id, id) : value;
  }
}
