package graunt.web.pages;

import graunt.data.Dataset;
import graunt.service.Datasets;
import graunt.service.Visitor;
import graunt.store.DatasetInfo;
import graunt.store.OriginalFile;
import graunt.store.Visibility;
import graunt.study.form.Catalog;
import graunt.study.form.Form;
import graunt.web.pages.dataset.Preview;
import graunt.web.pages.dataset.StudyLink;
import graunt.web.pages.form.FieldView;
import graunt.web.pages.form.Posted;
import graunt.web.render.ReportRenderer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;

@Path("/datasets")
public class DatasetPages {
  /** The data sets under one heading. */
  public record Shelf(String heading, List<DatasetInfo> datasets) {}

  /**
   * What the visitor can do with a data set.
   *
   * @param uses the reports that read it, and so keep it from deletion
   */
  public record Actions(
      List<StudyLink> studies,
      List<OriginalFile> originals,
      boolean editable,
      boolean shareable,
      long uses) {}

  @CheckedTemplate(basePath = "pages")
  static class Templates {
    private Templates() {}

    static native TemplateInstance datasets(List<Shelf> shelves);

    static native TemplateInstance dataset(
        DatasetInfo dataset, Actions actions, List<FieldView> choices, String preview);
  }

  private final Datasets datasets;
  private final ReportRenderer renderer;
  private final Visitor visitor;

  DatasetPages(Datasets datasets, ReportRenderer renderer, Visitor visitor) {
    this.datasets = datasets;
    this.renderer = renderer;
    this.visitor = visitor;
  }

  @GET
  public Response list() {
    List<DatasetInfo> all = datasets.list();
    return Html.page(
        Templates.datasets(
            List.of(
                shelf("Mortality", Dataset.Kind.MORTALITY, all),
                shelf("Lives", Dataset.Kind.LIVES, all),
                shelf("Series", Dataset.Kind.SERIES, all),
                shelf("Improvement scales", Dataset.Kind.SCALE, all),
                shelf("Boundaries", Dataset.Kind.BOUNDARIES, all))));
  }

  private static Shelf shelf(String heading, Dataset.Kind kind, List<DatasetInfo> all) {
    return new Shelf(heading, all.stream().filter(dataset -> dataset.kind() == kind).toList());
  }

  /** The query chooses the sex, area and cause to draw. */
  @GET
  @Path("{id}")
  public Response show(String id, UriInfo address) {
    DatasetInfo dataset = datasets.find(id);
    Catalog catalog = datasets.catalog();
    Form form = new Form(new Posted(address.getQueryParameters()).values(), Map.of(), catalog);
    Preview preview = Preview.of(datasets.data(id), form);
    boolean editable = datasets.editable(dataset);
    boolean personal = dataset.kind() == Dataset.Kind.LIVES;
    Actions actions =
        new Actions(
            StudyLink.of(dataset, catalog),
            datasets.originals(id),
            editable,
            editable && !personal && !visitor.viewer().local(),
            editable && !personal ? datasets.uses(id) : 0);
    return Html.page(
        Templates.dataset(
            dataset, actions, preview.choices(), renderer.sections(preview.report())));
  }

  @POST
  @Path("{id}/sharing")
  public Response share(String id, @RestForm @DefaultValue("") String visibility) {
    return Html.redirect("/datasets/" + datasets.share(id, Visibility.parse(visibility)).id());
  }

  @POST
  @Path("{id}/delete")
  public Response delete(String id) {
    datasets.delete(id);
    return Html.redirect("/datasets");
  }
}
