package graunt.web.pages;

import graunt.service.Reports;
import graunt.service.Scales;
import graunt.service.Visitor;
import graunt.store.ReportInfo;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;

/** Takes a report's forecast away as an improvement scale. */
@Path("/r/{id}/scale")
public class ScalePages {
  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance scale(
        ReportInfo report, List<String> forecasts, boolean signedIn);
  }

  private final Reports reports;
  private final Scales scales;
  private final Visitor visitor;

  ScalePages(Reports reports, Scales scales, Visitor visitor) {
    this.reports = reports;
    this.scales = scales;
    this.visitor = visitor;
  }

  @GET
  public Response show(String id) {
    return Html.page(
        Templates.scale(reports.find(id), scales.names(id), visitor.viewer().signedIn()));
  }

  @POST
  public Response save(String id, @RestForm @DefaultValue("") String forecast) {
    return Html.redirect("/datasets/" + scales.save(id, forecast).id());
  }
}
