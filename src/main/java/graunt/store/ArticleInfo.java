package graunt.store;

import graunt.compute.Internal;
import java.time.Instant;

/**
 * All that is known of an article without loading it. Its keys work as in {@link ReportInfo}.
 *
 * @param opening the start of its text
 */
@Internal
public record ArticleInfo(
    String id,
    String link,
    boolean editable,
    String owner,
    Visibility visibility,
    String title,
    String author,
    String opening,
    Instant created,
    Instant changed,
    int revision) {

  /** The path to give to others. */
  public String url() {
    return "/a/" + link;
  }

  public ArticleInfo readOnly(String key) {
    return new ArticleInfo(
        key, link, false, owner, visibility, title, author, opening, created, changed, revision);
  }
}
