package graunt.web.pages;

import graunt.data.InputException;
import graunt.service.Reports;
import graunt.store.Details;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.study.Request;
import graunt.study.Studies;
import graunt.study.Study;
import graunt.web.pages.form.Posted;
import graunt.web.pages.form.StudyForm;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

@Path("/studies")
public class StudyPages {
  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance studies(List<Study<?>> studies);

    static native TemplateInstance study(StudyForm form, String title, String refusal);
  }

  private final Reports reports;

  StudyPages(Reports reports) {
    this.reports = reports;
  }

  @GET
  public Response list() {
    return Html.page(Templates.studies(Studies.all()));
  }

  /** The query may hold parameters to start on, or {@code from}: a report whose own to take. */
  @GET
  @Path("{id}")
  public Response form(String id, UriInfo address) {
    Posted query = new Posted(address.getQueryParameters());
    if (query.text("from").isEmpty()) {
      return Html.page(Templates.study(form(id, query.values()).withExampleData(), "", ""));
    }
    ReportInfo earlier = reports.find(query.text("from"));
    Map<String, Object> values = new LinkedHashMap<>(earlier.parameters());
    reports.prepareAgain(id, values).values().forEach(values::putIfAbsent);
    return Html.page(
        Templates.study(form(id, values), Formats.untitled(earlier) ? "" : earlier.title(), ""));
  }

  /** Runs the study, or only draws the form again if {@code _changed} names a field. */
  @POST
  @Path("{id}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response submit(String id, MultivaluedMap<String, String> inputs) {
    Posted posted = new Posted(inputs);
    StudyForm form = form(id, posted.values());
    String title = posted.text("_title");
    if (!posted.text("_changed").isEmpty()) {
      return Html.page(Templates.study(form.after(posted.text("_changed")), title, ""));
    }
    if (!form.request().errors().isEmpty()) {
      return Html.page(400, Templates.study(form, title, ""));
    }
    try {
      return queue(form.request(), title);
    } catch (InputException e) {
      return Html.page(400, Templates.study(form, title, e.getMessage()));
    } catch (Refusal e) {
      return Html.page(e.reason().status(), Templates.study(form, title, e.getMessage()));
    }
  }

  @POST
  @Path("{id}/examples/{number}")
  public Response runExample(String id, int number) {
    List<Study.Example> examples = study(id).examples();
    if (number < 1 || number > examples.size()) {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND, "There is no such example. See the study's page.");
    }
    Study.Example example = examples.get(number - 1);
    return queue(reports.prepare(id, example.parameters()), example.title());
  }

  private Response queue(Request request, String title) {
    return Html.redirect("/r/" + reports.submit(request, Details.titled(title)).id());
  }

  private StudyForm form(String id, Map<String, Object> given) {
    Study<?> study = study(id);
    return new StudyForm(given, values -> reports.prepare(study.id(), values)).declaredOnly();
  }

  private static Study<?> study(String id) {
    return Studies.find(id)
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.NOT_FOUND, "There is no such study. Choose one under Studies."));
  }
}
