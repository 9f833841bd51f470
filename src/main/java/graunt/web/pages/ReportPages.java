package graunt.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.service.Reports;
import graunt.service.Visitor;
import graunt.store.ReportInfo;
import graunt.store.Status;
import graunt.store.Viewer;
import graunt.web.api.Download;
import graunt.web.render.OfflineTables;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A report as its readers see it: in progress, finished, or as a file. */
@Path("/r/{id}")
public class ReportPages {
  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance report(
        ReportInfo report, Viewer viewer, String answer, String body);

    static native TemplateInstance offline(ReportInfo report, String body);

    static native TemplateInstance unfinished(ReportInfo report);

    static native TemplateInstance progress(ReportInfo report);
  }

  private final Reports reports;
  private final Visitor visitor;
  private final PackedPages packed;

  ReportPages(Reports reports, Visitor visitor, PackedPages packed) {
    this.reports = reports;
    this.visitor = visitor;
    this.packed = packed;
  }

  /** The stored body links to a table as {@code ?table=id}, which holds under any key. */
  @GET
  public Response show(
      String id, @RestQuery @Nullable String table, Request request, HttpHeaders headers)
      throws IOException {
    ReportInfo report = reports.find(id);
    if (table != null) {
      UriBuilder csv = UriBuilder.fromPath("/api/reports/{id}/tables/{table}.csv");
      return Html.redirect(csv.build(report.id(), table).toString());
    }
    if (report.status() != Status.DONE) {
      return Html.page(Templates.unfinished(report));
    }
    Viewer viewer = visitor.viewer();
    return packed.answer(
        List.of(report.version(), viewer),
        () -> Templates.report(report, viewer, reports.answer(id), reports.html(id)).render(),
        request,
        headers);
  }

  /** What htmx polls. At the end it tells the page to load again. */
  @GET
  @Path("progress")
  public Response progress(String id) {
    ReportInfo report = reports.find(id);
    return report.status().finished()
        ? Response.noContent().header("HX-Refresh", "true").build()
        : Html.page(Templates.progress(report));
  }

  @POST
  @Path("cancel")
  public Response cancel(String id) {
    return Html.redirect("/r/" + reports.cancel(id).id());
  }

  @GET
  @Path("report.html")
  public Response offline(String id, Request request) {
    ReportInfo report = reports.find(id);
    return new Download(report.title(), "html", Html.TYPE)
        .answer(
            request,
            report.version() + "offline",
            () -> {
              String body = OfflineTables.embed(reports.html(id), reports.document(id));
              byte[] file = Templates.offline(report, body).render().getBytes(UTF_8);
              return out -> out.write(file);
            });
  }
}
