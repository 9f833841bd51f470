package graunt.web.pages;

import graunt.article.Embed;
import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.service.Articles;
import graunt.service.Articles.Writing;
import graunt.service.Reports;
import graunt.service.Visitor;
import graunt.store.ArticleInfo;
import graunt.store.ArticleStore.Content;
import graunt.store.Page;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.store.ReportQuery;
import graunt.store.Status;
import graunt.web.pages.form.Posted;
import graunt.web.render.ArticleRenderer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;

/** Listing, writing, sharing and deleting articles. */
@Internal
@Path("/articles")
public class ArticleEditorPages {
  private static final int REPORTS_ON_OFFER = 200;

  /**
   * What the editor holds.
   *
   * @param id "" for a new article
   */
  public record Draft(
      String id, int revision, String title, String author, String markdown, String visibility) {
    Writing writing() {
      return new Writing(title, markdown, visibility.isEmpty() ? null : visibility, author);
    }
  }

  @CheckedTemplate(basePath = "articles")
  static class Templates {
    private Templates() {}

    static native TemplateInstance list(Page<ArticleInfo> page, String scope, String words);

    static native TemplateInstance editor(
        Draft draft, String error, String preview, List<ReportInfo> reports, boolean local);

    static native TemplateInstance parts(String report, Map<String, String> parts);

    static native TemplateInstance refused(String reason);
  }

  private final Articles articles;
  private final Reports reports;
  private final ArticleRenderer renderer;
  private final Visitor visitor;

  ArticleEditorPages(
      Articles articles, Reports reports, ArticleRenderer renderer, Visitor visitor) {
    this.articles = articles;
    this.reports = reports;
    this.renderer = renderer;
    this.visitor = visitor;
  }

  @GET
  public Response list(
      @RestQuery @DefaultValue("mine") String scope,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @DefaultValue("1") int page) {
    boolean library = scope.equals("published");
    ReportQuery.Scope chosen = library ? ReportQuery.Scope.PUBLISHED : ReportQuery.Scope.MINE;
    return Html.page(
        Templates.list(
            articles.list(chosen, q, page, ReportQuery.PAGE_SIZE), library ? scope : "mine", q));
  }

  /** From a report, it starts with that report's summary. */
  @GET
  @Path("new")
  public Response start(@RestQuery @DefaultValue("") String report) {
    String title = report.isEmpty() ? "" : reports.find(report).title();
    String text = report.isEmpty() ? "" : "![](" + new Embed(report, "finding").address() + ")\n\n";
    return editor(200, new Draft("", 0, title, visitor.viewer().name(), text, "private"), "");
  }

  @GET
  @Path("{id}/edit")
  public Response edit(String id) {
    ArticleInfo article = articles.own(id);
    Draft draft =
        new Draft(
            article.id(),
            article.revision(),
            article.title(),
            article.author(),
            articles.markdown(id),
            article.visibility().id());
    return editor(200, draft, "");
  }

  /** What is refused comes back in the editor, as it was typed. */
  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response save(MultivaluedMap<String, String> inputs) {
    Posted posted = new Posted(inputs);
    String id = posted.text("id");
    int current = id.isEmpty() ? 0 : articles.own(id).revision();
    Draft draft =
        new Draft(
            id,
            current,
            posted.text("title"),
            posted.text("author"),
            posted.text("markdown"),
            posted.text("visibility"));
    int seen = posted.text("revision").equals(Integer.toString(current)) ? current : -1;
    try {
      ArticleInfo saved =
          id.isEmpty() ? articles.add(draft.writing()) : articles.change(id, seen, draft.writing());
      return Html.redirect("/a/" + saved.id());
    } catch (InputException e) {
      return editor(400, draft, e.getMessage());
    } catch (Refusal e) {
      return editor(e.reason().status(), draft, e.getMessage());
    }
  }

  @POST
  @Path("preview")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response preview(MultivaluedMap<String, String> inputs) {
    Posted posted = new Posted(inputs);
    return Response.ok(rendered(posted.text("id"), posted.text("markdown")), Html.TYPE).build();
  }

  /** Buttons that embed each part of a report. */
  @GET
  @Path("parts")
  public Response parts(@RestQuery @DefaultValue("") String report) {
    return Html.page(
        Templates.parts(
            report, report.isEmpty() ? Map.of() : Embed.offer(reports.document(report))));
  }

  @POST
  @Path("{id}/delete")
  public Response delete(String id) {
    articles.delete(id);
    return Html.redirect("/articles");
  }

  private String rendered(String id, String markdown) {
    try {
      Content content = articles.draft(id, markdown);
      return renderer.render(content.markdown(), content.parts());
    } catch (InputException e) {
      return Templates.refused(e.getMessage()).render();
    }
  }

  private Response editor(int status, Draft draft, String error) {
    List<ReportInfo> offered =
        reports
            .list(new ReportQuery(ReportQuery.Scope.ALL, "", "", 1, REPORTS_ON_OFFER))
            .items()
            .stream()
            .filter(report -> report.status() == Status.DONE)
            .toList();
    String preview = rendered(draft.id(), draft.markdown());
    return Html.page(
        status, Templates.editor(draft, error, preview, offered, visitor.viewer().local()));
  }
}
