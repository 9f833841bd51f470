package graunt.store;

import graunt.article.Markdown;
import graunt.compute.Internal;
import graunt.report.Report;
import graunt.report.ReportJson;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** Articles: their text, their sharing and their lists. */
@Internal
@ApplicationScoped
@Transactional
public class ArticleStore {
  /**
   * @param parts a section for each embedded part, with its address as the id
   */
  public record Content(String markdown, Report parts) {
    public Content {
      markdown = Texts.withoutControls(markdown);
    }
  }

  public ArticleInfo add(String owner, Details details, Content content, Visibility visibility) {
    ArticleRow row = new ArticleRow();
    row.id = Ids.next();
    row.link = row.id;
    row.owner = owner;
    row.visibility = visibility;
    ArticleContentRow body = new ArticleContentRow();
    body.id = row.id;
    write(row, body, details, content);
    row.persistAndFlush();
    body.persist();
    return row.info();
  }

  /**
   * Narrowing the audience replaces the link, so that the old one never works again.
   *
   * @param revision the one that the change was made to; any later one refuses it
   */
  public ArticleInfo change(
      String id, int revision, Details details, Content content, Visibility visibility) {
    ArticleRow row = locked(id);
    if (row.revision != revision) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The article was changed meanwhile. Look at it, and save again to replace that change.");
    }
    if (visibility.compareTo(row.visibility) < 0) {
      row.link = Ids.next();
    }
    row.visibility = visibility;
    row.revision++;
    row.changed = Instant.now();
    write(row, body(id), details, content);
    return row.info();
  }

  private static void write(
      ArticleRow row, ArticleContentRow body, Details details, Content content) {
    Markdown text = new Markdown(content.markdown());
    row.title = details.title();
    row.author = details.author();
    row.opening = Texts.line(text.opening());
    row.searchText =
        Texts.lines(String.join("\n", row.title, row.author, text.words()))
            .toLowerCase(Locale.ROOT);
    body.markdown = content.markdown();
    body.parts = Bytes.gzip(out -> ReportJson.write(content.parts(), out));
  }

  /** By its id or by the key of its link. */
  public Optional<ArticleInfo> find(String key) {
    return Ids.isWellFormed(key)
        ? ArticleRow.<ArticleRow>find("id = ?1 or link = ?1", key)
            .firstResultOptional()
            .map(ArticleRow::info)
        : Optional.empty();
  }

  public Content content(String id) {
    ArticleContentRow body = body(id);
    return new Content(body.markdown, Bytes.gunzip(body.parts, ReportJson::read));
  }

  /** An article belongs to no study, so the query names none. */
  public Page<ArticleInfo> list(Viewer viewer, ReportQuery query) {
    return Search.page(ArticleRow.class, viewer, query).map(ArticleRow::info);
  }

  public void delete(String id) {
    locked(id).delete();
  }

  private static ArticleContentRow body(String id) {
    return ArticleContentRow.<ArticleContentRow>findByIdOptional(id)
        .orElseThrow(() -> Refusal.notFound("article"));
  }

  private static ArticleRow locked(String id) {
    return ArticleRow.<ArticleRow>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> Refusal.notFound("article"));
  }
}
