package graunt.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.compute.Internal;
import graunt.service.Articles;
import graunt.service.Visitor;
import graunt.store.ArticleInfo;
import graunt.store.ArticleStore.Content;
import graunt.store.Viewer;
import graunt.web.api.Download;
import graunt.web.render.ArticleRenderer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;

/** An article as its readers see it: as a page, or as a file. */
@Internal
@Path("/a/{id}")
public class ArticlePages {
  @CheckedTemplate(basePath = "articles")
  static class Templates {
    private Templates() {}

    static native TemplateInstance article(ArticleInfo article, Viewer viewer, String body);

    static native TemplateInstance offline(ArticleInfo article, String body);
  }

  private final Articles articles;
  private final ArticleRenderer renderer;
  private final Visitor visitor;
  private final PackedPages packed;

  ArticlePages(Articles articles, ArticleRenderer renderer, Visitor visitor, PackedPages packed) {
    this.articles = articles;
    this.renderer = renderer;
    this.visitor = visitor;
    this.packed = packed;
  }

  @GET
  public Response show(String id, Request request, HttpHeaders headers) throws IOException {
    ArticleInfo article = articles.find(id);
    Viewer viewer = visitor.viewer();
    return packed.answer(
        List.of(article, viewer),
        () -> Templates.article(article, viewer, body(id)).render(),
        request,
        headers);
  }

  @GET
  @Path("article.html")
  public Response offline(String id, Request request) {
    ArticleInfo article = articles.find(id);
    return new Download(article.title(), "html", Html.TYPE)
        .answer(
            request,
            article.id() + "-" + article.revision(),
            () -> {
              byte[] file = Templates.offline(article, body(id)).render().getBytes(UTF_8);
              return out -> out.write(file);
            });
  }

  private String body(String id) {
    Content content = articles.content(id);
    return renderer.render(content.markdown(), content.parts());
  }
}
