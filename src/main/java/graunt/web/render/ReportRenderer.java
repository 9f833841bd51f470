package graunt.web.render;

import graunt.compute.Internal;
import graunt.report.Figure;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.Section;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Renders the body of a report: its contents and sections, with no title and no page round it. */
@ApplicationScoped
public class ReportRenderer {
  @CheckedTemplate(basePath = "report")
  static class Templates {
    private Templates() {}

    static native TemplateInstance body(ReportView report, List<Folding> folds, String source);

    static native TemplateInstance picture(FigureView figure, String outlines);
  }

  /** The HTML to store. Its links are relative to the report's page, whose address can change. */
  public String render(Report report) {
    return body(report, true, new Gist(report).source());
  }

  /** Sections for a page that is no stored report, and so has no contents or table downloads. */
  public String sections(Report report) {
    return body(report, false, "");
  }

  private static String body(Report report, boolean stored, String source) {
    ReportView view = ReportView.of(report, stored);
    return Templates.body(view, Folding.of(view.sections(), stored), source).render();
  }

  /** One figure, with no number. */
  @Internal
  public String picture(Figure figure) {
    Report alone = new Report("", List.of(new Section("", "", List.of(figure))));
    Palette palette = new Palette(alone);
    FigureView view = FigureView.of(figure, 0, palette, new PlotJson(palette, alone.outlines()));
    return Templates.picture(view, PlotJson.outlines(alone.outlines()).getValue()).render();
  }
}
