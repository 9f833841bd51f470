package graunt.store;

import graunt.study.Improvements;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a report without loading its results.
 *
 * @param id the key by which this viewer reaches it, in every route
 * @param link the key to give to others. It is the id until a link is revoked
 * @param editable whether this viewer may cancel, edit, share and delete it
 * @param subject what was studied; "" until it is done
 * @param tables the ids of its tables
 * @param revision counts the changes to its details and its sharing
 */
public record ReportInfo(
    String id,
    String link,
    boolean editable,
    String owner,
    Visibility visibility,
    String study,
    Map<String, Object> parameters,
    Details details,
    String subject,
    List<String> tables,
    Run run,
    Instant created,
    int revision) {

  /**
   * The state of its job.
   *
   * @param progress from 0 to 1
   * @param step what is being done, or ""
   * @param elapsedMs time spent running, without the wait in the queue
   */
  public record Run(
      Status status, double progress, String step, @Nullable String error, long elapsedMs) {}

  public String title() {
    return details.title();
  }

  public Status status() {
    return run.status();
  }

  /** Whether it gives a percentage of a table, to value pensions with. */
  public boolean hasBasis() {
    return study.equals("experience") && tables.contains("basis");
  }

  public boolean hasForecast() {
    return Improvements.areIn(tables);
  }

  /** The path to give to others. */
  public String url() {
    return "/r/" + link;
  }

  /** Changes whenever anything shown of a finished report does: the stuff of an ETag. */
  public String version() {
    return id + "-" + status().id() + "-" + revision + (editable ? "-own" : "");
  }

  /** As somebody sees it who may only read it, and who knows it by {@code key}. */
  public ReportInfo readOnly(String key) {
    return new ReportInfo(
        key,
        link,
        false,
        owner,
        visibility,
        study,
        parameters,
        details,
        subject,
        tables,
        run,
        created,
        revision);
  }
}
