package graunt.article;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.InputException;
import graunt.report.Column;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  private static String html(String text) {
    return new Markdown(text).html(i -> "[part " + i + "]").replace("\n", "");
  }

  @Test
  void rawHtmlAndScriptLinksStayText() {
    assertEquals("<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>", html("<script>alert(1)</script>"));
    assertEquals("<p>[go](javascript:alert(1))</p>", html("[go](javascript:alert(1))"));
    for (String text :
        List.of(
            "[a](JaVaScRiPt:x)",
            "[a](java&#9;script:x)",
            "<javascript:x>",
            "![a](data:text/html,x)")) {
      assertFalse(html(text).matches(".*<(a|img).*"), text);
    }
    assertTrue(html("[a](https://example.org/a:b)").contains("href=\"https://example.org/a:b\""));
    assertFalse(html("![a](https://example.org/a.png)").contains("<img"));
  }

  @Test
  void partsFollowTheirParagraphInOrder() {
    String text =
        "# Basis\n\nSee ![one](/r/a#figure-3) ![two](https://host/r/b#table-x)\n\n![](/r/a)";
    assertEquals("<h2>Basis</h2><p>See  </p>[part 0][part 1][part 2]", html(text));
    assertEquals(
        List.of("/r/a#figure-3", "/r/b#table-x", "/r/a#finding"),
        new Markdown(text).uses().stream().map(use -> use.embed().address()).toList());
    assertEquals("See", new Markdown(text).opening());
  }

  @Test
  void endlessNestingIsRefused() {
    String deep = "*a **a ".repeat(5_000) + "b" + " a** a*".repeat(5_000);
    assertThrows(InputException.class, () -> new Markdown(deep));
  }

  @Test
  void aCopyOfATableHoldsOnlyWhatItsPageShows() {
    Table table =
        Table.of("t", "T", Column.label("age", "Age"), Column.count("deaths", ""))
            .row("64", 7)
            .row("65", 9)
            .mark("age")
            .show(row -> row.text("age").equals("65"))
            .build();
    Report report = new Report("Danes", List.of(Section.of("s", "S").add(table).build()));
    Table copy = (Table) new Embed("a", "table-t").copyFrom(report).blocks().get(0);
    assertEquals(List.of(List.of("65")), copy.rows());
    assertEquals(List.of(new Table.Mark(0, 0)), copy.marked());
    assertThrows(InputException.class, () -> new Embed("a", "figure-1").copyFrom(report));
  }
}
