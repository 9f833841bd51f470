package graunt.download;

import graunt.compute.Internal;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.ingest.Imported;
import graunt.ingest.Importer;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Upload;
import graunt.text.Phrases;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** What a download brought: the replies as they came, and the tables to import. */
@Internal
public final class Haul {
  private static final int MOST_ADDRESSES_NOTED = 4;

  /**
   * A data set that is ready to store.
   *
   * @param originals the replies, which can be read until the download ends
   */
  public record Result(
      Dataset data,
      List<String> notes,
      String credit,
      List<Upload> originals,
      List<Receipt> receipts) {}

  private final Source source;
  private final ReplyCache cache;
  private final List<Upload> originals = new ArrayList<>();
  private final List<Receipt> receipts = new ArrayList<>();
  private final List<Upload> tables = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Mapping mapping = Mapping.NONE;
  private String credit;
  private BiFunction<Mortality, List<String>, Mortality> trim = (data, remarks) -> data;

  Haul(Source source, ReplyCache cache) {
    this.source = source;
    this.cache = cache;
    credit = source.name();
  }

  /** A reply that the importer reads as it is. */
  void add(String name, Reply reply, Mapping settings) throws IOException {
    original(name, reply);
    table(name, reply.file(), settings);
  }

  void original(String name, Reply reply) throws IOException {
    originals.add(Upload.of(name, reply.file()));
    receipts.add(reply.receipt(name));
  }

  void table(String name, Path file, Mapping settings) {
    tables.add(Upload.of(name, file));
    if (!settings.toJson().isEmpty()) {
      mapping = mapping.then(settings.onlyFor(name));
    }
  }

  void note(String text) {
    notes.add(text);
  }

  /** Cuts down mortality data once it is read, and adds to the notes what it cut. */
  void trim(BiFunction<Mortality, List<String>, Mortality> how) {
    trim = how;
  }

  void credit(String text) {
    credit = text;
  }

  /**
   * Imports it, as an upload is.
   *
   * @param answers to the importer's questions
   * @throws QuestionException if there is one more
   */
  public Result read(Mapping answers, Runnable checkpoint) {
    Imported read;
    try {
      read = Importer.read(tables, mapping.then(answers), checkpoint);
    } catch (QuestionException e) {
      throw e;
    } catch (InputException e) {
      forget();
      throw new Failure(
          "The reply of %s could not be imported. %s".formatted(source.name(), e.getMessage()),
          URI.create(address()),
          false);
    }
    List<String> all = new ArrayList<>(notes);
    Dataset data =
        read.data() instanceof Mortality mortality ? trim.apply(mortality, all) : read.data();
    all.addAll(read.noteTexts());
    receipts.stream()
        .limit(MOST_ADDRESSES_NOTED)
        .forEach(r -> all.add("Downloaded at %s from %s".formatted(r.time(), r.address())));
    if (receipts.size() > MOST_ADDRESSES_NOTED) {
      all.add("The download had %s in all.".formatted(Phrases.count(receipts.size(), "file")));
    }
    all.add("Terms: " + source.terms());
    String day = receipts.get(0).time().substring(0, "2000-01-01".length());
    return new Result(
        data, all, "%s. Downloaded on %s.".formatted(credit, day), originals, receipts);
  }

  /** Takes its replies out of the cache, since they proved unsound together. */
  void forget() {
    receipts.forEach(receipt -> cache.forget(URI.create(receipt.address())));
  }

  /** That of its first reply. */
  public String address() {
    return receipts.get(0).address();
  }
}
