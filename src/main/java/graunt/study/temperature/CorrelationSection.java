package graunt.study.temperature;

import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.stats.Correlation;
import graunt.study.form.Choice;
import graunt.study.series.Association.Basis;
import graunt.study.series.CorrelationTables;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import graunt.study.temperature.Analysis.Pairing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The temperatures beside the mortality index. */
final class CorrelationSection {
  private CorrelationSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("correlation", "Temperature and the mortality index");
    analysis.pairings().stream()
        .filter(
            p ->
                p.sample().season() == analysis.asked().seasons().first()
                    && p.column().equals(analysis.asked().columns().get(0).column()))
        .limit(2)
        .forEach(
            p ->
                section.addAll(
                    CorrelationTables.charts(p.sample().name(), p.column(), p.association())));
    for (Correlation.Method method : Correlation.Method.values()) {
      section.add(matrix(method, analysis));
    }
    List<CorrelationTables.Entry> entries =
        analysis.pairings().stream()
            .map(
                p ->
                    new CorrelationTables.Entry(
                        Stream.concat(p.sample().key().stream(), Stream.of(p.column())).toList(),
                        p.association()))
            .toList();
    return section
        .add(
            CorrelationTables.correlations(
                    Sample.columns(Column.label("column", "Temperature")), entries)
                .downloadOnly()
                .build())
        .add(effects(analysis))
        .build();
  }

  /** Populations and temperatures down, bases and seasons across. */
  private static Table matrix(Correlation.Method method, Analysis analysis) {
    List<Season> seasons = analysis.asked().seasons().chosen();
    List<Column> columns =
        new ArrayList<>(SeriesGrid.columns(Column.label("column", "Temperature")));
    int keys = columns.size();
    for (Basis basis : Basis.values()) {
      for (Season season : seasons) {
        String heading =
            Words.capitalised(basis.label())
                + (seasons.size() == 1 ? "" : ", " + Choice.idOf(season));
        columns.add(Column.decimals(Choice.idOf(season) + basis.suffix(), heading, 2));
      }
    }
    Map<List<String>, List<Pairing>> rows = new LinkedHashMap<>();
    for (Pairing p : analysis.pairings()) {
      rows.computeIfAbsent(
              List.of(p.sample().key().get(0), p.sample().key().get(1), p.column()),
              key -> new ArrayList<>())
          .add(p);
    }
    String id = Choice.idOf(method);
    Table.Builder table =
        Table.of(id, Words.capitalised(id) + "'s correlation with the index", columns)
            .caption(
                method == Correlation.Method.PEARSON
                    ? "Bold figures have p below 0.05, if the years are taken as independent. A real link should show in the yearly changes too."
                    : "");
    rows.forEach(
        (key, pairings) -> {
          Object[] cells = Arrays.copyOf(key.toArray(), columns.size(), Object[].class);
          List<String> significant = new ArrayList<>();
          for (Pairing p : pairings) {
            for (Basis basis : Basis.values()) {
              int at =
                  keys
                      + List.of(Basis.values()).indexOf(basis) * seasons.size()
                      + seasons.indexOf(p.sample().season());
              Correlation correlation = p.association().correlation(method, basis);
              cells[at] = correlation.estimate();
              if (correlation.p() < 0.05) {
                significant.add(columns.get(at).name());
              }
            }
          }
          table.row(cells);
          significant.forEach(table::mark);
        });
    return table.build();
  }

  private static Table effects(Analysis analysis) {
    boolean shocks = analysis.pairings().stream().anyMatch(p -> p.history().skipsShocks());
    boolean withheld =
        analysis.pairings().stream()
            .anyMatch(p -> p.effect().isWithheld() || p.calmEffect().isWithheld());
    Table.Builder table =
        Table.of(
                "effects",
                "Change in death rates for one degree beyond the trend",
                Sample.columns(
                    Column.label("column", "Temperature"),
                    Column.decimals("percent", "Change, %", 2),
                    Column.decimals("lower_95", "Lower 95%", 2),
                    Column.decimals("upper_95", "Upper 95%", 2),
                    Column.pValue("p", "p"),
                    Column.decimals(
                        "percent_without_shocks", shocks ? "Without shock years, %" : "", 2),
                    Column.pValue("p_without_shocks", shocks ? "p" : ""),
                    Column.text("reason", withheld ? "Why empty" : "")))
            .caption(
                "At all ages together; a degree is one unit of the series. Unlike the correlations, these p-values allow for trends and persistence.");
    for (Pairing p : analysis.pairings()) {
      Quote effect = p.effect();
      table.row(
          p.sample()
              .row(
                  p.column(),
                  effect.value(),
                  effect.lower(),
                  effect.upper(),
                  p.association().effect().p(),
                  p.calmEffect().value(),
                  p.calm().effect().p(),
                  effect.restingOn(p.calmEffect()).whyWithheld()));
    }
    return table.build();
  }
}
