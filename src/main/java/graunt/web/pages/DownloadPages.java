package graunt.web.pages;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.download.PaperData;
import graunt.download.Search;
import graunt.ingest.input.Mapping;
import graunt.service.Downloads;
import graunt.service.Reruns;
import graunt.store.DownloadInfo;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.store.Status;
import graunt.study.reproduction.Paper;
import graunt.study.reproduction.Papers;
import graunt.study.reproduction.Role;
import graunt.web.pages.form.Posted;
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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Getting data: the search, a download's progress and outcome, and a paper's downloads. */
@Internal
@Path("/downloads")
public class DownloadPages {
  private static final int MOST_RECENT = 8;

  /** One of a paper's roles, with what can be fetched for it and what has been. */
  public record Need(Role role, PaperData.@Nullable Part part, @Nullable DownloadInfo download) {}

  @CheckedTemplate(basePath = "downloads")
  static class Templates {
    private Templates() {}

    static native TemplateInstance search(
        String q,
        List<Search.Group> groups,
        List<String> unreachable,
        List<DownloadInfo> recent,
        String problem);

    static native TemplateInstance download(DownloadInfo download, List<ReportInfo> reports);

    static native TemplateInstance progress(DownloadInfo download);

    static native TemplateInstance paper(Paper paper, List<Need> needs, boolean running);
  }

  private final Downloads downloads;
  private final Reruns reruns;

  DownloadPages(Downloads downloads, Reruns reruns) {
    this.downloads = downloads;
    this.reruns = reruns;
  }

  @GET
  public Response search(@RestQuery @DefaultValue("") String q) {
    return search(200, q, "");
  }

  private Response search(int status, String words, String problem) {
    List<Search.Group> groups =
        Search.find(words).stream()
            .map(
                group ->
                    new Search.Group(
                        group.country(),
                        group.offers().stream()
                            .filter(offer -> downloads.allows(offer.source().id()))
                            .toList()))
            .filter(group -> !group.offers().isEmpty())
            .toList();
    return Html.page(
        status,
        Templates.search(
            words,
            groups,
            downloads.unreachable(),
            downloads.list().stream().limit(MOST_RECENT).toList(),
            problem));
  }

  /** The form's own inputs start with "_", and the rest are the source's parameters. */
  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response start(MultivaluedMap<String, String> inputs) {
    Posted posted = new Posted(inputs);
    try {
      return to(downloads.start(posted.text("_source"), posted.values(), "", Mapping.NONE));
    } catch (InputException e) {
      return search(400, posted.text("_q"), e.getMessage());
    }
  }

  @POST
  @Path("newer/{dataset}")
  public Response checkForNewer(
      String dataset,
      @RestForm @DefaultValue("") String email,
      @RestForm @DefaultValue("") String password) {
    return to(downloads.checkForNewer(dataset, login(email, password)));
  }

  @GET
  @Path("{id}")
  public Response show(String id) {
    DownloadInfo download = downloads.find(id);
    return download.status() == Status.DONE && !download.check()
        ? Html.redirect("/datasets/" + download.dataset())
        : Html.page(Templates.download(download, reruns.candidates(download)));
  }

  /** What htmx polls. At the end it tells the page to load again. */
  @GET
  @Path("{id}/progress")
  public Response progress(String id) {
    DownloadInfo download = downloads.find(id);
    return download.status().finished()
        ? Response.noContent().header("HX-Refresh", "true").build()
        : Html.page(Templates.progress(download));
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(String id) {
    return to(downloads.cancel(id));
  }

  @POST
  @Path("{id}/again")
  public Response again(
      String id,
      @RestForm @DefaultValue("") String answer,
      @RestForm @DefaultValue("") String email,
      @RestForm @DefaultValue("") String password) {
    return to(downloads.again(id, answer, login(email, password)));
  }

  @POST
  @Path("{id}/rerun")
  public Response rerun(String id, @RestForm List<String> report) {
    downloads.find(id);
    if (report.isEmpty()) {
      throw new InputException("No report is ticked. Go back, and choose one or more.");
    }
    List<ReportInfo> queued = reruns.run(id, report);
    return Html.redirect(queued.size() == 1 ? "/r/" + queued.get(0).id() : "/reports");
  }

  @GET
  @Path("papers/{id}")
  public Response paper(String id) {
    Paper paper = Papers.find(id).orElseThrow(() -> Refusal.notFound("paper"));
    Map<String, DownloadInfo> latest = downloads.ofPaper(id);
    List<Need> needs =
        paper.roles().stream()
            .map(
                role ->
                    new Need(
                        role,
                        downloads.parts(id).stream()
                            .filter(part -> part.role().equals(role.id()))
                            .findFirst()
                            .orElse(null),
                        latest.get(role.id())))
            .toList();
    return Html.page(
        Templates.paper(
            paper,
            needs,
            latest.values().stream().anyMatch(download -> !download.status().finished())));
  }

  @POST
  @Path("papers/{id}")
  public Response startPaper(
      String id,
      @RestForm @DefaultValue("") String email,
      @RestForm @DefaultValue("") String password) {
    String paper = Papers.find(id).orElseThrow(() -> Refusal.notFound("paper")).id();
    downloads.startPaper(paper, login(email, password));
    return Html.redirect("/downloads/papers/" + paper);
  }

  private static Map<String, String> login(String email, String password) {
    return password.isEmpty() ? Map.of() : Map.of("email", email, "password", password);
  }

  private static Response to(DownloadInfo download) {
    return Html.redirect("/downloads/" + download.id());
  }
}
