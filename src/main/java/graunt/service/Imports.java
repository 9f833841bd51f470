package graunt.service;

import graunt.data.Area;
import graunt.data.Mortality;
import graunt.ingest.Imported;
import graunt.ingest.Importer;
import graunt.ingest.Preview;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Upload;
import graunt.report.Words;
import graunt.store.DatasetInfo;
import graunt.store.NewDataset;
import graunt.store.PendingImport;
import graunt.store.PendingImports;
import graunt.text.Phrases;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes data sets of the visitor's files: at once, or after a preview. */
@ApplicationScoped
public class Imports {
  private static final int MOST_AREAS_NAMED = 5;

  private final Datasets datasets;
  private final PendingImports pending;
  private final ImportTurns turns;
  private final Visitor visitor;

  Imports(Datasets datasets, PendingImports pending, ImportTurns turns, Visitor visitor) {
    this.datasets = datasets;
    this.pending = pending;
    this.turns = turns;
    this.visitor = visitor;
  }

  /**
   * Reads the files and stores them as one private data set.
   *
   * @param name blank to name it after the files
   * @throws InputException if they cannot be read, or raise a question
   */
  public DatasetInfo add(List<Upload> files, String name, Mapping mapping) {
    Runnable checkpoint = checkpoint();
    return turns.take(
        checkpoint,
        () -> {
          Imported read = Importer.read(files, mapping, checkpoint);
          checkpoint.run();
          return datasets.add(
              new NewDataset(
                  name.isBlank() ? nameFor(files, read) : name,
                  read.data(),
                  read.noteTexts(),
                  files,
                  read.credit(),
                  false));
        });
  }

  /** Stops an import whose client has gone, so that it does not hold a turn for nothing. */
  private Runnable checkpoint() {
    BooleanSupplier gone = visitor.hasGone();
    return () -> {
      if (gone.getAsBoolean()) {
        throw new CancellationException();
      }
    };
  }

  /** The file's own name; for several files, the few areas that they cover, if they name any. */
  public static String nameFor(List<Upload> files, @Nullable Imported read) {
    if (files.size() > 1
        && read != null
        && read.data() instanceof Mortality data
        && data.areas().size() <= MOST_AREAS_NAMED
        && !data.areas().contains(Area.NONE)) {
      return Words.list(data.areas().stream().map(Area::name).toList());
    }
    return Phrases.list(
        files.stream()
            .map(file -> file.name().replaceFirst("(?<=.)\\.[A-Za-z]{2,8}(\\.gz)?$", ""))
            .toList(),
        1);
  }

  /** Keeps the files for a preview, at /datasets/import/{id}, and returns that id. */
  public String begin(List<Upload> files) {
    ImportLimits.check(files);
    return pending.add(owner(), files);
  }

  public PendingImport find(String id) {
    return pending.find(owner(), id);
  }

  /** The view is made within the import's turn, since it holds the data. */
  public <V> V preview(PendingImport upload, Function<Preview, V> view) {
    Runnable checkpoint = checkpoint();
    return turns.take(
        checkpoint,
        () -> view.apply(Importer.preview(upload.files(), upload.mapping(), checkpoint)));
  }

  public void setMapping(String id, Mapping mapping) {
    pending.setMapping(owner(), id, mapping);
  }

  public DatasetInfo save(String id, String name) {
    PendingImport upload = find(id);
    DatasetInfo saved = add(upload.files(), name, upload.mapping());
    pending.remove(id);
    return saved;
  }

  public void discard(String id) {
    pending.remove(find(id).id());
  }

  private String owner() {
    return Access.signedIn(visitor.viewer()).id();
  }
}
