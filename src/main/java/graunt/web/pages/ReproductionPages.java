package graunt.web.pages;

import graunt.data.InputException;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.TooLargeException;
import graunt.ingest.input.Upload;
import graunt.service.Datasets;
import graunt.service.Imports;
import graunt.service.Reports;
import graunt.store.DatasetInfo;
import graunt.store.Details;
import graunt.store.Refusal;
import graunt.study.Request;
import graunt.study.reproduction.Paper;
import graunt.study.reproduction.Papers;
import graunt.study.reproduction.ReproductionStudy;
import graunt.study.reproduction.Role;
import graunt.web.api.UploadForm;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The papers that can be reproduced, each with a place for its data. */
@Path("/reproductions")
public class ReproductionPages {
  /**
   * One role in a paper's form.
   *
   * @param chosen the id of its data set, or ""
   * @param error why its files were refused, or ""
   * @param preview the id of those files as an import that awaits an answer, or ""
   */
  public record Slot(Role role, String chosen, String error, String preview) {
    static Slot of(Role role, String chosen) {
      return new Slot(role, chosen, "", "");
    }
  }

  /** A paper's form, with the number of its example. */
  public record Card(Paper paper, int number, List<Slot> slots) {
    static Card of(Paper paper, List<Slot> slots) {
      return new Card(paper, Papers.all().indexOf(paper) + 1, slots);
    }

    static Card blank(Paper paper) {
      return of(paper, paper.roles().stream().map(role -> Slot.of(role, "")).toList());
    }
  }

  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance reproductions(
        List<Card> cards, List<DatasetInfo> datasets, String problem);
  }

  private final Datasets datasets;
  private final Imports imports;
  private final Reports reports;

  ReproductionPages(Datasets datasets, Imports imports, Reports reports) {
    this.datasets = datasets;
    this.imports = imports;
    this.reports = reports;
  }

  @GET
  public Response list() {
    return page(200, Papers.all().stream().map(Card::blank).toList(), "");
  }

  @GET
  @Path("{id}")
  public Response form(String id) {
    return page(200, List.of(Card.blank(paper(id))), "");
  }

  /** Imports each role's files and runs the reproduction. What was imported stays if it cannot. */
  @POST
  @Path("{id}")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response reproduce(String id, MultipartFormDataInput input) {
    Paper paper = paper(id);
    UploadForm form = new UploadForm(input);
    List<Slot> slots = paper.roles().stream().map(role -> fill(role, form)).toList();
    List<Card> again = List.of(Card.of(paper, slots));
    if (slots.stream().anyMatch(slot -> !slot.error.isEmpty())) {
      return page(
          400,
          again,
          "Some files could not be used. Those that could are saved, and chosen below.");
    }
    Map<String, String> chosen = new LinkedHashMap<>();
    slots.stream().filter(s -> !s.chosen.isEmpty()).forEach(s -> chosen.put(s.role.id(), s.chosen));
    try {
      Request request =
          reports.prepare(ReproductionStudy.ID, Map.of("paper", id, "datasets", chosen));
      return Html.redirect(
          "/r/" + reports.submit(request, Details.titled(paper.reportTitle(false))).id());
    } catch (InputException e) {
      return page(400, again, e.getMessage());
    } catch (Refusal e) {
      return page(e.reason().status(), again, e.getMessage());
    }
  }

  private Slot fill(Role role, UploadForm form) {
    String chosen = form.text("dataset." + role.id());
    List<Upload> files = form.files("file." + role.id());
    if (files.isEmpty()) {
      return Slot.of(role, chosen);
    }
    try {
      DatasetInfo added = imports.add(files, "", Mapping.NONE);
      if (added.kind() == role.kind()) {
        return Slot.of(role, added.id());
      }
      String error =
          "These files were saved as \"%s\", of the kind \"%s\". This role needs the kind \"%s\".";
      return new Slot(
          role, chosen, error.formatted(added.name(), added.kind().id(), role.kind().id()), "");
    } catch (TooLargeException | Refusal e) {
      return new Slot(role, chosen, String.valueOf(e.getMessage()), "");
    } catch (InputException e) {
      return new Slot(role, chosen, e.getMessage(), imports.begin(files));
    }
  }

  /** The examples are no paper's data. */
  private Response page(int status, List<Card> cards, String problem) {
    List<DatasetInfo> own = datasets.list().stream().filter(data -> !data.example()).toList();
    return Html.page(status, Templates.reproductions(cards, own, problem));
  }

  private static Paper paper(String id) {
    return Papers.find(id)
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    "There is no such paper. Choose one under Reproductions."));
  }
}
