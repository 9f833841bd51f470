package graunt.store;

import graunt.compute.Internal;
import graunt.download.Receipt;
import graunt.download.Source;
import graunt.download.Sources;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A download, running or ended.
 *
 * @param dataset its data set, once it is done
 */
@Internal
public record DownloadInfo(
    String id,
    String owner,
    Order order,
    Status status,
    double progress,
    String step,
    @Nullable String error,
    @Nullable String dataset,
    Outcome outcome,
    Instant created) {

  /**
   * What was asked for.
   *
   * @param parameters without any login
   * @param mapping the answers to the importer's questions, or ""
   * @param previous the data set that it is to bring up to date, or ""
   * @param purpose a paper and a role, as in "valter-2019/causes", or ""
   */
  public record Order(
      String name,
      String source,
      Map<String, Object> parameters,
      String mapping,
      String previous,
      String purpose) {}

  /**
   * @param changes from the previous data set, in sentences
   * @param answers to the importer's question, if that stopped it: mappings by their labels
   */
  public record Outcome(List<Receipt> files, List<String> changes, Map<String, String> answers) {
    static final Outcome NONE = new Outcome(List.of(), List.of(), Map.of());
  }

  public Source source() {
    return Sources.find(order.source);
  }

  /** Whether it checked for newer data. */
  public boolean check() {
    return !order.previous.isEmpty();
  }

  /** Whether it found newer data, and made a data set of it. */
  public boolean newer() {
    return !outcome.changes.isEmpty();
  }

  public long percent() {
    return Math.round(100 * progress);
  }
}
