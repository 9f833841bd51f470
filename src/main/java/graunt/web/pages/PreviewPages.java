package graunt.web.pages;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.jobs.QuickRuns;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.service.Reports;
import graunt.service.Visitor;
import graunt.store.Refusal;
import graunt.study.Request;
import graunt.study.form.Field;
import graunt.web.pages.explore.CellChoices;
import graunt.web.pages.form.Posted;
import graunt.web.pages.form.StudyForm;
import graunt.web.render.ReportRenderer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a study's form would give, from a quick run. */
@Internal
@Path("/studies")
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
public class PreviewPages {
  /** The most that a quick run takes of the settings that buy precision with time. */
  private static final Map<String, Integer> MOST =
      Map.of("paths", 200, "draws", 200, "bootstrap", 0);

  /** The tables that a claim can name, or why they are not known. */
  public record Cells(List<CellChoices> tables, String problem) {}

  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance quickRun(Gist gist, String picture, boolean simulated);

    static native TemplateInstance noQuickRun(String study, String reason, boolean retry);
  }

  private final Reports reports;
  private final QuickRuns runs;
  private final Visitor visitor;
  private final ReportRenderer renderer;

  PreviewPages(Reports reports, QuickRuns runs, Visitor visitor, ReportRenderer renderer) {
    this.reports = reports;
    this.runs = runs;
    this.visitor = visitor;
    this.renderer = renderer;
  }

  @POST
  @Path("{id}/preview")
  public Response preview(String id, MultivaluedMap<String, String> inputs) {
    Request request = quick(id, inputs);
    try {
      Gist gist = new Gist(run(request, false));
      String picture = gist.chart().map(renderer::picture).orElse("");
      boolean simulated = request.sources().stream().anyMatch(data -> data.entry().simulated());
      return Html.page(Templates.quickRun(gist, picture, simulated));
    } catch (InputException e) {
      return Html.page(Templates.noQuickRun(id, e.getMessage(), false));
    } catch (Refusal e) {
      boolean retry = e.reason() == Refusal.Reason.TOO_MANY;
      return Html.page(Templates.noQuickRun(id, e.getMessage(), retry));
    }
  }

  @POST
  @Path("{id}/cells")
  @Produces(MediaType.APPLICATION_JSON)
  public Cells cells(String id, MultivaluedMap<String, String> inputs) {
    Request request = quick(id, inputs);
    try {
      return new Cells(run(request, true).tables().stream().map(CellChoices::of).toList(), "");
    } catch (InputException | Refusal e) {
      return new Cells(List.of(), String.valueOf(e.getMessage()));
    }
  }

  private Report run(Request request, boolean whole) {
    if (!request.errors().isEmpty()) {
      throw new InputException("There is nothing to show until the settings can run.");
    }
    return runs.run(request, whole, visitor.hasGone());
  }

  private Request quick(String study, MultivaluedMap<String, String> inputs) {
    Map<String, Object> given = new HashMap<>(new Posted(inputs).values());
    given.keySet().removeAll(List.of("claims", "citation"));
    Request full =
        new StudyForm(given, values -> reports.prepare(study, values)).declaredOnly().request();
    if (!full.errors().isEmpty()) {
      return full;
    }
    given.keySet().retainAll(full.fields().stream().map(Field::name).toList());
    for (Field field : full.fields()) {
      Integer most = MOST.get(field.name());
      if (most != null && field.value() instanceof Integer asked && asked > most) {
        given.put(field.name(), most);
      }
    }
    return reports.prepare(study, given);
  }
}
