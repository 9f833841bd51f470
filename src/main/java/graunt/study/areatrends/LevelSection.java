package graunt.study.areatrends;

import graunt.areas.AreaModel;
import graunt.areas.AreaRates;
import graunt.areas.Panel;
import graunt.areas.Spread;
import graunt.data.Area;
import graunt.data.Period;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.BoxPlot;
import graunt.report.Column;
import graunt.report.Figure;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.report.Table;
import graunt.study.region.AreaFigures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/** Deaths and rates by area, and their spread over time. */
final class LevelSection {
  private static final int SHOWN_AT_EACH_END = 10;

  private LevelSection() {}

  static Section of(Analysis analysis, AreaFigures figures) {
    Section.Builder section = Section.of("levels", "Deaths and rates by area");
    if (analysis.panel().content() == Panel.Content.COUNTS) {
      section.add(
          figures.of(
              "Deaths",
              "All periods together. This mostly shows how many people each has.",
              "Deaths",
              Shading.SEQUENTIAL,
              analysis.rates().deaths()));
      if (analysis.panel().hasAges()) {
        section.add(crude(analysis, figures, ""));
      }
    }
    return section.add(areas(analysis)).add(boxes(analysis)).add(periods(analysis)).build();
  }

  private static Table periods(Analysis analysis) {
    SortedMap<Integer, Spread> spreads = analysis.rates().spreads(false);
    List<Integer> ranked =
        Spread.ranked(spreads.values().stream().mapToDouble(Spread::median).toArray());
    Table.Builder table =
        Table.of(
                "periods",
                "The areas' " + analysis.modelled() + "s in each period",
                Column.label("period", "Period"),
                Column.significant("min", "Min", 3),
                Column.significant("q1", "Q1", 3),
                Column.significant("median", "Median", 3),
                Column.significant("q3", "Q3", 3),
                Column.significant("max", "Max", 3),
                Column.count("rank", "Rank of the median, from the highest"),
                Column.decimals("residual_sd", "Residual SD", 4))
            .downloadOnly();
    spreads.forEach(
        (t, s) ->
            table.row(
                analysis.panel().periods().get(t),
                s.min(),
                s.q1(),
                s.median(),
                s.q3(),
                s.max(),
                fromTop(ranked, t),
                analysis.model().residualsIn(t).sd()));
    return table.build();
  }

  /** 1 for the last of the ranked; NaN for one that is not among them. */
  private static double fromTop(List<Integer> ranked, int one) {
    int at = ranked.indexOf(one);
    return at < 0 ? Double.NaN : ranked.size() - at;
  }

  /** The rate by which the areas are ranked. */
  static Figure headline(Analysis analysis, AreaFigures figures) {
    return analysis.panel().hasAges()
        ? figures.of(
            "Age-standardised death rate",
            "The rate that each area would have with "
                + analysis.asked().standard().description
                + "."
                + figures.legend(),
            AreaFigures.RATE,
            Shading.SEQUENTIAL,
            AreaFigures.scaled(analysis.levels()))
        : crude(analysis, figures, figures.legend());
  }

  private static Figure crude(Analysis analysis, AreaFigures figures, String legend) {
    return figures.of(
        "Crude death rate",
        "Deaths over person-years. An older population has a higher one." + legend,
        AreaFigures.RATE,
        Shading.SEQUENTIAL,
        AreaFigures.scaled(analysis.rates().crude()));
  }

  /** By year, or for shorter periods by calendar month with the years together. */
  private static BoxPlot boxes(Analysis analysis) {
    List<Period> periods = analysis.panel().periods();
    boolean yearly = periods.get(0).unit() == Period.Unit.YEAR;
    List<BoxPlot.Box> boxes = new ArrayList<>();
    analysis
        .rates()
        .spreads(!yearly)
        .forEach(
            (key, s) -> {
              double[] at =
                  AreaFigures.scaled(new double[] {s.min(), s.q1(), s.median(), s.q3(), s.max()});
              boxes.add(
                  new BoxPlot.Box(
                      yearly ? periods.get(key).toString() : ModelSection.monthName(key),
                      at[0],
                      at[1],
                      at[2],
                      at[3],
                      at[4]));
            });
    return new BoxPlot(
        "The areas' " + analysis.modelled() + "s by " + (yearly ? "year" : "month"),
        "A box holds the middle half of the areas, with a line at the median. The whiskers reach the extremes.",
        yearly ? "Year" : "Month",
        Axis.linear(AreaFigures.RATE),
        boxes);
  }

  private static Table areas(Analysis analysis) {
    AreaRates rates = analysis.rates();
    AreaModel model = analysis.model();
    List<Area> areas = analysis.panel().areas();
    boolean ages = rates.panel().hasAges();
    double[] deaths = rates.deaths();
    double[] exposure = rates.exposure();
    double[] crude = rates.crude();
    double[] standardised = rates.standardised();
    List<Integer> ranked = Spread.ranked(standardised);
    double[] misfit = model.misfit();
    List<Integer> byMisfit = Spread.ranked(misfit);
    Set<String> shown = new HashSet<>();
    for (int i = 0; i < Math.min(SHOWN_AT_EACH_END, ranked.size()); i++) {
      shown.add(areas.get(ranked.get(i)).code());
      shown.add(areas.get(ranked.get(ranked.size() - 1 - i)).code());
    }
    Table.Builder table =
        Table.of(
                "areas",
                "The areas, from the highest rate down",
                Column.label("area", ""),
                Column.text("area_name", "Area"),
                Column.count("deaths", "Deaths"),
                Column.count("exposure", "Person-years"),
                Column.significant("rate", "Crude rate", 3),
                Column.significant("standardised_rate", ages ? "Standardised rate" : "", 3),
                Column.decimals("a", "a", 3),
                Column.significant("b", "b", 3),
                Column.decimals("residual_rmse", "", 4),
                Column.count("residual_rank", ""),
                Column.significant("lower_95", "Lower 95%", 3),
                Column.significant("upper_95", "Upper 95%", 3))
            .caption(
                "Rates are per person-year, and the limits are those of the "
                    + (ages ? "standardised" : "crude")
                    + " rate. The page shows the ten highest and ten lowest.")
            .show(row -> shown.contains(row.text("area")));
    for (int g = 0; g < areas.size(); g++) {
      if (Double.isNaN(standardised[g])) {
        ranked.add(0, g);
      }
    }
    for (int i = ranked.size() - 1; i >= 0; i--) {
      int g = ranked.get(i);
      Quote level = analysis.level(g);
      table.row(
          areas.get(g).code(),
          areas.get(g).name(),
          deaths[g],
          exposure[g],
          crude[g],
          ages ? standardised[g] : Double.NaN,
          model.a()[g],
          model.b()[g],
          misfit[g],
          fromTop(byMisfit, g),
          level.lower(),
          level.upper());
    }
    return table.build();
  }
}
