package graunt.report;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Changes a report's words, and leaves its ids, formulas, cells and names of things as they are.
 */
public record Rewording(UnaryOperator<String> words) {
  public Report of(Report report) {
    return new Report(
        of(report.subject()),
        report.sections().stream()
            .map(
                section ->
                    new Section(
                        section.id(),
                        of(section.title()),
                        section.blocks().stream().map(this::of).toList()))
            .toList());
  }

  private Block of(Block block) {
    if (block instanceof Text text) {
      return text.role() == Text.Role.FORMULA ? text : new Text(text.role(), of(text.text()));
    } else if (block instanceof Facts facts) {
      return new Facts(
          facts.headline(),
          facts.facts().stream()
              .map(fact -> new Facts.Fact(of(fact.label()), of(fact.value()), of(fact.detail())))
              .toList());
    } else if (block instanceof Table table) {
      List<Column> columns =
          table.columns().stream()
              .map(
                  column ->
                      new Column(
                          column.name(), of(column.heading()), column.format(), column.digits()))
              .toList();
      return new Table(
          table.id(),
          of(table.title()),
          of(table.caption()),
          columns,
          table.rows(),
          table.shown(),
          table.marked());
    }
    return figure((Figure) block);
  }

  private Figure figure(Figure figure) {
    String title = of(figure.title());
    String caption = of(figure.caption());
    if (figure instanceof Chart chart) {
      return new Chart(title, caption, of(chart.x()), of(chart.y()), chart.layers());
    } else if (figure instanceof HeatMap map) {
      return new HeatMap(
          title,
          caption,
          of(map.x()),
          of(map.y()),
          of(map.valueLabel()),
          map.shading(),
          map.values());
    } else if (figure instanceof BoxPlot plot) {
      return new BoxPlot(title, caption, of(plot.xLabel()), of(plot.y()), plot.boxes());
    } else if (figure instanceof Choropleth map) {
      return new Choropleth(
          title, caption, of(map.valueLabel()), map.shading(), map.outlines(), map.values());
    }
    return new Tree(title, caption, of(((Tree) figure).root()));
  }

  private Tree.Node of(Tree.Node node) {
    return new Tree.Node(
        node.branch(),
        of(node.label()),
        of(node.detail()),
        node.colourClass(),
        node.children().stream().map(this::of).toList());
  }

  private Axis of(Axis axis) {
    return new Axis(of(axis.label()), axis.scale(), axis.categories());
  }

  private String of(String text) {
    return words.apply(text);
  }
}
