package graunt.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import graunt.compute.Internal;
import graunt.service.Articles;
import graunt.service.Articles.Writing;
import graunt.store.ArticleInfo;
import graunt.store.Page;
import graunt.store.ReportQuery;
import graunt.study.form.Choice;
import graunt.study.form.Values;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Internal
@Path("/api/articles")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Articles")
public class ArticlesApi {
  /**
   * @param link the page to give to others, which differs from {@code url} once a link was revoked
   * @param markdown left out of lists
   */
  public record Article(
      String id,
      String url,
      String link,
      String title,
      String author,
      String visibility,
      Instant created,
      Instant changed,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String markdown) {
    static Article of(ArticleInfo info, @Nullable String markdown) {
      return new Article(
          info.id(),
          "/a/" + info.id(),
          info.url(),
          info.title(),
          info.author(),
          info.visibility().id(),
          info.created(),
          info.changed(),
          markdown);
    }
  }

  private final Articles articles;

  ArticlesApi(Articles articles) {
    this.articles = articles;
  }

  @POST
  @Operation(summary = "Write an article")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Writing.class)))
  @APIResponseSchema(value = Article.class, responseCode = "201")
  public RestResponse<Article> add(InputStream json) throws IOException {
    String id = articles.add(JsonBody.read(json, Writing.class)).id();
    return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, find(id))
        .header(HttpHeaders.LOCATION, "/api/articles/" + id)
        .build();
  }

  @GET
  @Operation(summary = "List or search articles, newest first; scope is all, mine or published")
  public Page<Article> list(
      @RestQuery @DefaultValue("all") String scope,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @DefaultValue("1") String page,
      @RestQuery @DefaultValue("" + ReportQuery.PAGE_SIZE) String size) {
    ReportQuery.Scope chosen =
        Values.choice(scope, Choice.ofEnum(ReportQuery.Scope.values(), Enum::name)).value();
    return articles
        .list(chosen, q, (int) Values.number(page), (int) Values.number(size))
        .map(info -> Article.of(info, null));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get an article with its text")
  public Article find(String id) {
    return Article.of(articles.find(id), articles.markdown(id));
  }

  @PATCH
  @Path("{id}")
  @Operation(summary = "Change the title, text, author or visibility (private, link, published)")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Writing.class)))
  public Article change(String id, InputStream json) throws IOException {
    int revision = articles.own(id).revision();
    return find(articles.change(id, revision, JsonBody.read(json, Writing.class)).id());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete an article")
  public void delete(String id) {
    articles.delete(id);
  }
}
