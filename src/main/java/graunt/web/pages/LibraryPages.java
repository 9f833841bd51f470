package graunt.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.data.InputException;
import graunt.service.Articles;
import graunt.service.Datasets;
import graunt.service.Reports;
import graunt.store.ArticleInfo;
import graunt.store.DatasetInfo;
import graunt.store.Page;
import graunt.store.ReportInfo;
import graunt.store.ReportQuery;
import graunt.study.Studies;
import graunt.study.Study;
import graunt.web.pages.compare.Comparison;
import graunt.web.pages.compare.Overlay;
import graunt.web.render.ReportRenderer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists of reports, and two of them side by side. */
@Path("/reports")
public class LibraryPages {
  /**
   * One page of a search.
   *
   * @param beside the report that another is being chosen to stand beside, or ""
   */
  public record Listing(ReportQuery query, Page<ReportInfo> page, String beside) {
    public boolean library() {
      return query.scope() == ReportQuery.Scope.PUBLISHED;
    }

    public boolean filtered() {
      return !query.words().isEmpty() || !query.study().isEmpty();
    }

    public String address(boolean library, int number) {
      return "/reports?scope=%s&q=%s&study=%s&page=%d&beside=%s"
          .formatted(
              library ? "published" : "mine",
              URLEncoder.encode(query.words(), UTF_8),
              URLEncoder.encode(query.study(), UTF_8),
              number,
              beside)
          .replaceAll("&\\w+=(?=&|$)", "");
    }

    /** The same search among the articles. */
    public String articles() {
      return address(library(), 1).replace("/reports", "/articles");
    }

    public String newer() {
      return address(library(), Math.min(page.page() - 1, page.pages()));
    }

    public String older() {
      return address(library(), page.page() + 1);
    }
  }

  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance reports(
        Listing listing,
        List<Study<?>> studies,
        String first,
        Map<String, String> answers,
        Page<ArticleInfo> articles);

    static native TemplateInstance compare(
        Comparison comparison, @Nullable Overlay overlay, String overlaid, String figures);
  }

  private static final int ARTICLES_SHOWN = 3;

  private final Articles articles;
  private final Reports reports;
  private final Datasets datasets;
  private final ReportRenderer renderer;

  LibraryPages(Reports reports, Datasets datasets, ReportRenderer renderer, Articles articles) {
    this.articles = articles;
    this.datasets = datasets;
    this.reports = reports;
    this.renderer = renderer;
  }

  @GET
  public Response list(
      @RestQuery @DefaultValue("mine") String scope,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @DefaultValue("") String study,
      @RestQuery @DefaultValue("1") int page,
      @RestQuery @DefaultValue("") String beside) {
    ReportQuery.Scope chosen =
        scope.equals("published") ? ReportQuery.Scope.PUBLISHED : ReportQuery.Scope.MINE;
    ReportQuery query = new ReportQuery(chosen, q, study, page, ReportQuery.PAGE_SIZE);
    String first = beside.isEmpty() ? "" : reports.find(beside).title();
    Listing listing = new Listing(query, reports.list(query), beside);
    Page<ArticleInfo> written =
        beside.isEmpty() && study.isEmpty() && page == 1
            ? articles.list(chosen, q, 1, ARTICLES_SHOWN)
            : new Page<>(List.of(), 1, 1, 0);
    return Html.page(
        Templates.reports(listing, Studies.all(), first, reports.answers(listing.page()), written));
  }

  @GET
  @Path("compare")
  public Response compare(
      @RestQuery @DefaultValue("") String a, @RestQuery @DefaultValue("") String b) {
    if (a.isEmpty() || b.isEmpty()) {
      throw new InputException("Two reports are needed. Open one, and choose Compare.");
    }
    Comparison comparison = new Comparison(side(a), side(b));
    Optional<Overlay> overlay = Overlay.of(comparison.a().document(), comparison.b().document());
    String overlaid = overlay.map(Overlay::chart).map(renderer::picture).orElse("");
    return Html.page(
        Templates.compare(
            comparison, overlay.orElse(null), overlaid, renderer.sections(comparison.figures())));
  }

  private Comparison.Side side(String key) {
    Map<String, String> uploads =
        reports.sources(key).stream()
            .flatMap(id -> datasets.lookUp(id).stream())
            .filter(dataset -> !dataset.example())
            .collect(Collectors.toMap(DatasetInfo::id, DatasetInfo::name));
    return new Comparison.Side(reports.find(key), reports.document(key), uploads);
  }
}
