package graunt.study.temperature;

import graunt.data.Selection;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FanCharts;
import graunt.study.series.SeriesGrid;
import graunt.temperature.Contender.Role;
import graunt.temperature.Showing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Seklecka model's four indices, overlaid across data sets that differ in one thing. */
final class IndexSection {
  /** One fit; the traits are its season, temperature, sex and area. */
  private record Entry(Sample sample, Showing showing, List<String> traits) {}

  private static final List<String> TRAITS = List.of("season", "temperature", "sex", "area");

  private IndexSection() {}

  /** Nothing if no such model converged. */
  static Optional<Section> of(Analysis analysis) {
    List<Entry> all = new ArrayList<>();
    for (Window window : analysis.longestWindows()) {
      Selection who = window.sample().population().selection();
      List<Showing> own =
          window.showings().stream()
              .filter(showing -> showing.contender().role() == Role.TEMPERATURE)
              .toList();
      for (int c = 0; c < own.size(); c++) {
        if (own.get(c).converged()) {
          all.add(
              new Entry(
                  window.sample(),
                  own.get(c),
                  List.of(
                      window.sample().season().label(),
                      window.sample().temperatures().get(c).column(),
                      who.sex().people(),
                      who.area().name())));
        }
      }
    }
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Section.Builder section =
        Section.of("indices", "The indices across data sets")
            .text(
                all.size() == 1
                    ? "Choose several seasons, temperatures, sexes or areas to see the Seklecka model's indices overlaid."
                    : "The Seklecka model's four indices, fitted to %d, as in the thesis's Figures 6.1 to 6.4. Each set of charts varies one thing from %s, %s. Lines that lie together show an index that does not depend on it."
                        .formatted(
                            analysis.asked().longestLastYear(),
                            all.get(0).sample.name(),
                            all.get(0).traits.get(1)));
    for (int trait = 0; trait < TRAITS.size(); trait++) {
      overlay(all, trait, section);
    }
    return Optional.of(section.add(table(all)).build());
  }

  private static void overlay(List<Entry> all, int trait, Section.Builder section) {
    List<String> first = all.get(0).traits;
    List<Entry> some =
        all.stream()
            .filter(
                entry ->
                    IntStream.range(0, first.size())
                        .allMatch(
                            other ->
                                other == trait || entry.traits.get(other).equals(first.get(other))))
            .limit(SeriesGrid.DRAWN)
            .toList();
    if (some.size() < 2) {
      return;
    }
    section.heading("By " + TRAITS.get(trait));
    for (int i = 0; i < some.get(0).showing.figures().indices().size(); i++) {
      Chart.Builder chart =
          Chart.of(term(i) + " by " + TRAITS.get(trait), FanCharts.YEAR, Axis.linear(term(i)));
      for (Entry entry : some) {
        String name = entry.traits.get(trait);
        chart.line(
            name, name, entry.showing.figures().times(), entry.showing.figures().indices().get(i));
      }
      section.add(chart.build());
    }
  }

  private static String term(int index) {
    return "k" + (index + 1);
  }

  private static Table table(List<Entry> all) {
    Table.Builder table =
        Table.of(
                "indices",
                "The indices of every Seklecka model",
                Sample.columns(
                    Column.label("model", "Model"),
                    Column.label("term", "Term"),
                    Column.label("year", "Year"),
                    Column.significant("value", "Value", 4)))
            .downloadOnly();
    for (Entry entry : all) {
      Showing.Figures figures = entry.showing.figures();
      for (int i = 0; i < figures.indices().size(); i++) {
        for (int t = 0; t < figures.times().length; t++) {
          table.row(
              entry.sample.row(
                  entry.showing.contender().id(),
                  term(i),
                  Numbers.exact(figures.times()[t]),
                  figures.indices().get(i)[t]));
        }
      }
    }
    return table.build();
  }
}
