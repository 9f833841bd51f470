package graunt.service;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.jobs.JobQueue;
import graunt.report.Report;
import graunt.report.Table;
import graunt.store.Details;
import graunt.store.Page;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.store.ReportQuery;
import graunt.store.ReportStore;
import graunt.store.ResultStore;
import graunt.store.Status;
import graunt.store.Viewer;
import graunt.store.Visibility;
import graunt.study.Request;
import graunt.study.Studies;
import graunt.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/**
 * The reports as the current visitor may use them. What they may not is a {@link Refusal}. A {@code
 * key} is a report's id or the key of its link.
 */
@ApplicationScoped
public class Reports {
  private final ReportStore store;
  private final ResultStore results;
  private final JobQueue queue;
  private final Datasets datasets;
  private final Visitor visitor;

  Reports(
      ReportStore store, ResultStore results, JobQueue queue, Datasets datasets, Visitor visitor) {
    this.store = store;
    this.results = results;
    this.queue = queue;
    this.datasets = datasets;
    this.visitor = visitor;
  }

  /** Reads a study's values against the visitor's data sets: to draw a form, or to submit. */
  public Request prepare(String study, Map<String, ?> values) {
    return Request.of(study(study), values, datasets.catalog());
  }

  /** The same for the values of an earlier report or a bundle, which are to give its results. */
  public Request prepareAgain(String study, Map<String, ?> values) {
    return Request.ofStored(study(study), values, datasets.catalog());
  }

  private Study<?> study(String id) {
    Access.signedIn(visitor.viewer());
    return Studies.find(id).orElseThrow(() -> unknownStudy(id));
  }

  private static InputException unknownStudy(String id) {
    List<String> ids = Studies.all().stream().map(Study::id).toList();
    return new InputException(
        "study", "There is no study \"%s\". Choose from %s.".formatted(id, String.join(", ", ids)));
  }

  /** Queues a private report. An empty title becomes the study's, an empty author the visitor. */
  public ReportInfo submit(Request request, Details details) {
    Viewer viewer = Access.signedIn(visitor.viewer());
    if (!request.errors().isEmpty()) {
      throw new InvalidRequest(request);
    }
    return queue.submit(
        viewer.id(),
        request,
        new Details(
            details.title().isEmpty() ? request.title() : details.title(),
            details.author().isEmpty() ? viewer.name() : details.author(),
            details.notes()));
  }

  public ReportInfo find(String key) {
    return asSeen(readable(key), key);
  }

  public Page<ReportInfo> list(ReportQuery query) {
    return store.list(Access.signedIn(visitor.viewer()), query).map(r -> asSeen(r, r.id()));
  }

  /** The answer of a report, or "" if it has none. */
  @Internal
  public String answer(String key) {
    String id = readable(key).id();
    return store.answers(List.of(id)).getOrDefault(id, "");
  }

  /** The answers of a page that {@link #list} gave, by id. */
  @Internal
  public Map<String, String> answers(Page<ReportInfo> listed) {
    return store.answers(listed.items().stream().map(ReportInfo::id).toList());
  }

  /** The stored body of a report that is done. */
  public String html(String key) {
    return results.html(done(key).id());
  }

  public Report document(String key) {
    return results.document(done(key).id());
  }

  public Table table(String key, String table) {
    ReportInfo report = done(key);
    return results
        .table(report.id(), table)
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    "The report has no table \"%s\". It has %s."
                        .formatted(table, String.join(", ", report.tables()))));
  }

  /** The ids of the data sets that it reads, whether or not the visitor may read those. */
  public List<String> sources(String key) {
    return store.sources(readable(key).id());
  }

  /** Leaves a finished report as it is. */
  public ReportInfo cancel(String key) {
    queue.cancel(own(key));
    return find(key);
  }

  public void delete(String key) {
    store.delete(own(key));
  }

  public ReportInfo describe(String key, Details details) {
    String id = own(key);
    if (details.title().isEmpty()) {
      throw new InputException("title", "The title is empty. Give the report one.");
    }
    return store.describe(id, details);
  }

  /** Sets who may read it. Narrowing that replaces its link. */
  public ReportInfo share(String key, Visibility visibility) {
    return store.share(own(key), visibility);
  }

  /** Makes it private. The links given out so far stay dead if it is shared again. */
  public ReportInfo revoke(String key) {
    return share(key, Visibility.PRIVATE);
  }

  private ReportInfo asSeen(ReportInfo report, String key) {
    return Access.mayChange(visitor.viewer(), report) ? report : report.readOnly(key);
  }

  private ReportInfo readable(String key) {
    return store
        .find(key)
        .filter(report -> Access.mayRead(visitor.viewer(), report, key))
        .orElseThrow(() -> Refusal.notFound("report"));
  }

  private String own(String key) {
    ReportInfo report = readable(key);
    if (!Access.mayChange(visitor.viewer(), report)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN, "Only its owner can change or delete this report. Ask them.");
    }
    return report.id();
  }

  private ReportInfo done(String key) {
    ReportInfo report = readable(key);
    if (report.status() != Status.DONE) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The report has no results, as its status is \"%s\". %s"
              .formatted(
                  report.status().id(),
                  report.status().finished() ? "Run it again." : "Ask again when it is done."));
    }
    return report;
  }
}
