package graunt.store;

import graunt.compute.Internal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reports: their details, their sharing and their lists. */
@ApplicationScoped
@Transactional
public class ReportStore {
  /** Adds a private, queued report, which keeps its {@code sources} from deletion. */
  public ReportInfo add(
      String owner,
      String study,
      Map<String, Object> parameters,
      Collection<String> sources,
      Details details) {
    ReportRow row = new ReportRow();
    row.id = Ids.next();
    row.link = row.id;
    row.owner = owner;
    row.study = study;
    row.parameters = Json.write(parameters);
    row.describe(details);
    sources.stream().sorted().forEach(DatasetRow::lock);
    row.sources.addAll(sources);
    row.persistAndFlush();
    return row.info();
  }

  /** By its id or by the key of its link. */
  public Optional<ReportInfo> find(String key) {
    if (!Ids.isWellFormed(key)) {
      return Optional.empty();
    }
    return ReportRow.<ReportRow>findByIdOptional(key)
        .or(() -> ReportRow.<ReportRow>find("link", key).firstResultOptional())
        .map(ReportRow::info);
  }

  /** The ids of the data sets that it reads. */
  public List<String> sources(String id) {
    return ReportRow.<ReportRow>findByIdOptional(id).stream()
        .flatMap(row -> row.sources.stream())
        .sorted()
        .toList();
  }

  public Page<ReportInfo> list(Viewer viewer, ReportQuery query) {
    return Search.page(ReportRow.class, viewer, query).map(ReportRow::info);
  }

  /** By id, for those that have one. */
  @Internal
  public Map<String, String> answers(List<String> ids) {
    return ReportAnswerRow.<ReportAnswerRow>list("id in ?1", ids).stream()
        .collect(Collectors.toMap(row -> row.id, row -> row.answer));
  }

  public ReportInfo describe(String id, Details details) {
    ReportRow row = locked(id);
    row.describe(details);
    row.revision++;
    return row.info();
  }

  /** Narrowing the audience replaces the link, so that the old one never works again. */
  public ReportInfo share(String id, Visibility visibility) {
    ReportRow row = locked(id);
    if (visibility.compareTo(row.visibility) < 0) {
      row.link = Ids.next();
    }
    row.visibility = visibility;
    row.revision++;
    return row.info();
  }

  public void delete(String id) {
    locked(id).delete();
  }

  private static ReportRow locked(String id) {
    return ReportRow.<ReportRow>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> Refusal.notFound("report"));
  }
}
