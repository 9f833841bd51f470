package graunt.web.pages;

import graunt.compute.Internal;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.Table;
import graunt.service.Reports;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.web.pages.explore.Exploration;
import graunt.web.render.ReportRenderer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Map;

/** A stored report's tables, to chart, sort and filter. */
@Internal
@Path("/r/{id}")
public class ExplorePages {
  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance explore(
        ReportInfo report, Gist gist, Exploration view, String picture);
  }

  private final Reports reports;
  private final ReportRenderer renderer;

  ExplorePages(Reports reports, ReportRenderer renderer) {
    this.reports = reports;
    this.renderer = renderer;
  }

  @GET
  @Path("explore")
  public Response explore(String id, UriInfo address) {
    Map<String, String> asked = new HashMap<>();
    address.getQueryParameters().forEach((name, values) -> asked.put(name, values.get(0)));
    Report document = reports.document(id);
    String name = asked.getOrDefault("table", "");
    Table table =
        (name.isEmpty() ? Exploration.first(document.tables()) : document.table(name))
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "The report has no such table. Open the report, and choose Explore."));
    Exploration view = new Exploration(table, asked);
    String picture = view.chart().map(renderer::picture).orElse("");
    return Html.page(Templates.explore(reports.find(id), new Gist(document), view, picture));
  }
}
