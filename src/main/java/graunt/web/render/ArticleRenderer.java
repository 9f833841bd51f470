package graunt.web.render;

import graunt.article.Embed;
import graunt.article.Markdown;
import graunt.compute.Internal;
import graunt.report.Report;
import graunt.report.Section;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Renders the body of an article: its text, with the embedded parts numbered in their order. */
@Internal
@ApplicationScoped
public class ArticleRenderer {
  @CheckedTemplate(basePath = "articles")
  static class Templates {
    private Templates() {}

    static native TemplateInstance body(String html, String outlines);

    static native TemplateInstance embedded(ReportView.Part part, String caption);
  }

  /**
   * @param parts a section for each part that the text embeds, with its address as the id
   */
  public String render(String markdown, Report parts) {
    Markdown text = new Markdown(markdown);
    List<Markdown.Use> uses = text.uses();
    List<Section> inOrder = uses.stream().map(use -> part(parts, use.embed())).toList();
    ReportView view = ReportView.of(Embed.document(inOrder), false);
    String html =
        text.html(i -> Templates.embedded(view.sections().get(i), uses.get(i).caption()).render());
    return Templates.body(html, view.outlines().getValue()).render();
  }

  /** Its id makes the anchors of its headings, and so must not be the report's address. */
  private static Section part(Report parts, Embed embed) {
    Section part =
        parts.sections().stream()
            .filter(section -> section.id().equals(embed.address()))
            .findFirst()
            .orElseThrow();
    return new Section("part-" + parts.sections().indexOf(part), part.title(), part.blocks());
  }
}
