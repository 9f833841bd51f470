package graunt.service;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.download.PaperData;
import graunt.download.Query;
import graunt.download.Sources;
import graunt.ingest.input.Mapping;
import graunt.store.DatasetInfo;
import graunt.store.Details;
import graunt.store.DownloadInfo;
import graunt.store.DownloadStore;
import graunt.store.Refusal;
import graunt.store.Viewer;
import graunt.study.reproduction.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The downloads as the current visitor may start and see them. */
@Internal
@Named
@ApplicationScoped
public class Downloads {
  private static final int MOST_UNFINISHED = 6;

  private final DownloadStore store;
  private final DownloadRunner runner;
  private final Datasets datasets;
  private final Visitor visitor;

  Downloads(DownloadStore store, DownloadRunner runner, Datasets datasets, Visitor visitor) {
    this.store = store;
    this.runner = runner;
    this.datasets = datasets;
    this.visitor = visitor;
  }

  public boolean enabled() {
    return !runner.settings().off();
  }

  public boolean allows(String source) {
    return runner.settings().ban(Sources.find(source)).isEmpty();
  }

  /** The hosts that were tried, if none takes a connection. */
  public List<String> unreachable() {
    return enabled() ? runner.downloader().unreachable() : List.of();
  }

  /**
   * @param name blank to name it after its content
   */
  public DownloadInfo start(
      String source, Map<String, ?> parameters, String name, Mapping answers) {
    owner();
    Query query = new Query(source, parameters);
    if (name.length() > Details.LINE_LENGTH) {
      throw new InputException(
          "name",
          "The name is too long. Shorten it to %d characters.".formatted(Details.LINE_LENGTH));
    }
    admit(List.of(query));
    return submit(query, name.isBlank() ? query.title() : name, answers.toString(), "", "");
  }

  /** Fetches a data set's source again, past the cache. */
  public DownloadInfo checkForNewer(String datasetId, Map<String, String> login) {
    DatasetInfo dataset = datasets.find(datasetId);
    DownloadInfo.Order first =
        store
            .origin(dataset.id())
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Reason.CONFLICT,
                        "This data set was not downloaded, so Graunt does not know where to look. Use Get data."))
            .order();
    String stem = dataset.name().replaceFirst(", as of [\\d-]{10}$", "");
    String name =
        stem.substring(0, Math.min(stem.length(), Details.LINE_LENGTH - 20))
            + ", as of "
            + LocalDate.now(ZoneOffset.UTC);
    return submit(admitted(first, login), name, first.mapping(), dataset.id(), first.purpose());
  }

  /**
   * Starts an ended download afresh.
   *
   * @param answer the label of one of its answers, or ""
   */
  public DownloadInfo again(String id, String answer, Map<String, String> login) {
    DownloadInfo ended = find(id);
    DownloadInfo.Order order = ended.order();
    if (ended.check()) {
      datasets.find(order.previous());
    }
    return submit(
        admitted(order, login),
        order.name(),
        ended.outcome().answers().getOrDefault(answer, order.mapping()),
        order.previous(),
        order.purpose());
  }

  /** The parts of a paper's data whose sources may be called. */
  public List<PaperData.Part> parts(String paper) {
    return PaperData.of(paper).stream().filter(part -> allows(part.source())).toList();
  }

  /** Starts a download for each part. With no login, it leaves out those that need one. */
  public void startPaper(String paper, Map<String, String> login) {
    Map<PaperData.Part, Query> queries = new LinkedHashMap<>();
    parts(paper).stream()
        .filter(part -> !part.needsLogin() || !login.isEmpty())
        .forEach(part -> queries.put(part, part.query(login)));
    if (queries.isEmpty()) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "No source that this Graunt may call has this paper's data, or it needs a login. Download the files yourself.");
    }
    admit(queries.values());
    queries.forEach(
        (part, query) ->
            submit(
                query,
                (part.unlike().isEmpty() ? "" : Role.STAND_IN + ": ") + query.title(),
                "",
                "",
                paper + "/" + part.role()));
  }

  /** The visitor's latest download for each of a paper's roles. */
  public Map<String, DownloadInfo> ofPaper(String paper) {
    Map<String, DownloadInfo> latest = new HashMap<>();
    list().stream()
        .filter(download -> download.order().purpose().startsWith(paper + "/"))
        .forEach(
            download ->
                latest.putIfAbsent(
                    download.order().purpose().substring(paper.length() + 1), download));
    return latest;
  }

  /** The visitor's latest, newest first. */
  public List<DownloadInfo> list() {
    return store.list(owner());
  }

  public DownloadInfo find(String id) {
    Viewer viewer = Access.signedIn(visitor.viewer());
    return store
        .find(id)
        .filter(download -> viewer.admin() || download.owner().equals(viewer.id()))
        .orElseThrow(() -> Refusal.notFound("download"));
  }

  /** The download that made a data set, if one did, for whoever may read that. */
  public List<DownloadInfo> origins(String datasetId) {
    return store.origin(datasets.find(datasetId).id()).stream().toList();
  }

  /** Leaves one that has ended as it is. */
  public DownloadInfo cancel(String id) {
    store.cancel(find(id).id());
    return find(id);
  }

  private Query admitted(DownloadInfo.Order order, Map<String, String> login) {
    Map<String, Object> parameters = new HashMap<>(order.parameters());
    parameters.putAll(login);
    Query query = new Query(order.source(), parameters);
    admit(List.of(query));
    return query;
  }

  private void admit(Collection<Query> queries) {
    for (Query query : queries) {
      Optional<String> ban = runner.settings().ban(query.source());
      if (ban.isPresent()) {
        throw new Refusal(Refusal.Reason.FORBIDDEN, ban.get());
      }
    }
    if (list().stream().filter(download -> !download.status().finished()).count() + queries.size()
        > MOST_UNFINISHED) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "You can have %d downloads at a time. Wait for one to end, or cancel it."
              .formatted(MOST_UNFINISHED));
    }
  }

  private DownloadInfo submit(
      Query query, String name, String mapping, String previous, String purpose) {
    DownloadInfo download =
        store.add(
            owner(),
            new DownloadInfo.Order(
                name, query.source().id(), query.values(), mapping, previous, purpose));
    runner.submit(download, query);
    return download;
  }

  private String owner() {
    return Access.signedIn(visitor.viewer()).id();
  }
}
