package graunt.service;

import static java.util.Objects.requireNonNullElse;

import graunt.article.Embed;
import graunt.article.Markdown;
import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.report.Report;
import graunt.report.Section;
import graunt.store.ArticleInfo;
import graunt.store.ArticleStore;
import graunt.store.ArticleStore.Content;
import graunt.store.Details;
import graunt.store.Page;
import graunt.store.Refusal;
import graunt.store.ReportQuery;
import graunt.store.Viewer;
import graunt.store.Visibility;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The articles as the current visitor may use them. Each keeps a copy of what it embeds, so that
 * reading it opens no report, and deleting a report leaves it whole.
 */
@Internal
@ApplicationScoped
public class Articles {
  private static final Content EMPTY = new Content("", new Report("", List.of()));

  /** What an author gives. In a change, what is left out stays as it is. */
  public record Writing(
      @Nullable String title,
      @Nullable String markdown,
      @Nullable String visibility,
      @Nullable String author) {}

  private final ArticleStore store;
  private final Reports reports;
  private final Visitor visitor;

  Articles(ArticleStore store, Reports reports, Visitor visitor) {
    this.store = store;
    this.reports = reports;
    this.visitor = visitor;
  }

  public ArticleInfo add(Writing given) {
    Viewer viewer = Access.signedIn(visitor.viewer());
    return store.add(
        viewer.id(),
        details(given, new Details("", viewer.name(), "")),
        withParts(requireNonNullElse(given.markdown(), ""), EMPTY),
        visibility(given, Visibility.PRIVATE));
  }

  /**
   * @param revision the one that the author saw
   */
  public ArticleInfo change(String key, int revision, Writing given) {
    ArticleInfo old = own(key);
    Content content = store.content(old.id());
    return store.change(
        old.id(),
        revision,
        details(given, new Details(old.title(), old.author(), "")),
        given.markdown() == null ? content : withParts(given.markdown(), content),
        visibility(given, old.visibility()));
  }

  /** The text with its parts, as saving would keep it. The key is "" for a new article. */
  public Content draft(String key, String markdown) {
    Access.signedIn(visitor.viewer());
    return withParts(markdown, key.isEmpty() ? EMPTY : store.content(own(key).id()));
  }

  private static Details details(Writing given, Details old) {
    Details details = old.with(given.title(), given.author(), null);
    if (details.title().isEmpty()) {
      throw new InputException("title", "The title is empty. Give the article one.");
    }
    return details;
  }

  private static Visibility visibility(Writing given, Visibility old) {
    return given.visibility() == null ? old : Visibility.parse(given.visibility());
  }

  /** Parts that the article already has are kept. New ones need a report that may be read. */
  private Content withParts(String given, Content old) {
    String markdown = new Content(given, EMPTY.parts()).markdown();
    Map<String, Section> known =
        old.parts().sections().stream().collect(Collectors.toMap(Section::id, part -> part));
    List<Section> parts = new ArrayList<>();
    Map<String, List<Embed>> wanted = new LinkedHashMap<>();
    for (Embed embed :
        new Markdown(markdown).uses().stream().map(Markdown.Use::embed).distinct().toList()) {
      Section part = known.get(embed.address());
      if (part == null) {
        wanted.computeIfAbsent(embed.report(), any -> new ArrayList<>()).add(embed);
      } else {
        parts.add(part);
      }
    }
    wanted.forEach(
        (report, embeds) -> {
          Report document = document(report);
          embeds.forEach(embed -> parts.add(embed.copyFrom(document)));
        });
    return new Content(markdown, Embed.document(parts));
  }

  private Report document(String report) {
    try {
      return reports.document(report);
    } catch (Refusal e) {
      throw new InputException(
          "markdown", "Nothing of /r/%s can be embedded. %s".formatted(report, e.getMessage()));
    }
  }

  public ArticleInfo find(String key) {
    return asSeen(readable(key), key);
  }

  /** For rendering. Its addresses can be the keys of reports, and are not for readers. */
  public Content content(String key) {
    return store.content(readable(key).id());
  }

  /** The text, which for anyone but its owner lacks the keys of the reports that it embeds. */
  public String markdown(String key) {
    ArticleInfo article = readable(key);
    String text = store.content(article.id()).markdown();
    return Access.mayChange(visitor.viewer(), article) ? text : Markdown.withoutKeys(text);
  }

  public Page<ArticleInfo> list(ReportQuery.Scope scope, String words, int page, int size) {
    return store
        .list(Access.signedIn(visitor.viewer()), new ReportQuery(scope, words, "", page, size))
        .map(article -> asSeen(article, article.id()));
  }

  public void delete(String key) {
    store.delete(own(key).id());
  }

  /** Refuses an article that the visitor may only read. */
  public ArticleInfo own(String key) {
    ArticleInfo article = find(key);
    if (!article.editable()) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN, "Only its owner can change or delete this article. Ask them.");
    }
    return article;
  }

  private ArticleInfo asSeen(ArticleInfo article, String key) {
    return Access.mayChange(visitor.viewer(), article) ? article : article.readOnly(key);
  }

  private ArticleInfo readable(String key) {
    return store
        .find(key)
        .filter(article -> Access.mayRead(visitor.viewer(), article, key))
        .orElseThrow(() -> Refusal.notFound("article"));
  }
}
