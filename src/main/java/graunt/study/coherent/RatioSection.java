package graunt.study.coherent;

import static graunt.study.modelling.FanCharts.AGE;
import static graunt.study.modelling.FanCharts.YEAR;

import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Goodness;
import graunt.model.LiLee;
import graunt.outlook.Coherence;
import graunt.outlook.Coherence.View;
import graunt.outlook.Course;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.List;

/** The ratios between the populations under each model. */
final class RatioSection {
  private final Analysis analysis;
  private final Coherence models;
  private final Group group;

  private RatioSection(Analysis analysis) {
    this.analysis = analysis;
    models = analysis.models();
    group = analysis.group();
  }

  static Section of(Analysis analysis) {
    RatioSection ratios = new RatioSection(analysis);
    Section.Builder section = Section.of("ratios", "Do the populations stay together?");
    if (ratios.models.views().stream().noneMatch(view -> analysis.endRatio(view).isWithheld())) {
      section
          .add(ratios.byAge())
          .add(ratios.atAges(ratios.models.separate()))
          .add(ratios.atAges(ratios.models.coherent()));
    }
    return section.add(ratios.comparison()).add(ratios.ratios()).add(ratios.forecast()).build();
  }

  /** Every table of this study starts with the area and the sex. */
  static Table.Builder table(String id, String title, Column... more) {
    List<Column> columns =
        new ArrayList<>(List.of(Column.label("area", ""), Column.label("sex", "")));
    columns.addAll(List.of(more));
    return Table.of(id, title, columns);
  }

  static String whichAreDrawn(Analysis analysis) {
    return analysis.group().size() > Analysis.MOST_DRAWN
        ? " The six populations that drift most are drawn."
        : "";
  }

  static Chart overTime(Analysis analysis) {
    Coherence models = analysis.models();
    double[] past = analysis.grid().times();
    if (analysis.group().size() == 2) {
      Chart.Builder chart =
          Chart.of("Ratio over time", YEAR, Axis.linear("Ratio of " + analysis.ratioName()))
              .caption("The ratio of the death rates, as a geometric mean over the ages.")
              .points("Observed", Chart.OBSERVED, past, models.past().overTime(0));
      for (View view : models.views()) {
        Course ratio = view.ratios(0, models.periods());
        chart.line(view.name(), view.id(), ratio.times(), ratio.values());
      }
      return chart.build();
    }
    Chart.Builder chart =
        Chart.of("Ratios over time", YEAR, Axis.log("Ratio to the others"))
            .caption(
                "Points are observed, solid lines Li-Lee and dashes the separate forecasts, as geometric means over the ages."
                    + whichAreDrawn(analysis));
    for (int g : analysis.ranked()) {
      String name = analysis.group().label(g);
      Course together = models.coherent().ratios(g, models.periods());
      chart
          .points("", name, past, models.past().overTime(g))
          .line(name, name, together.times(), together.values())
          .dashed(
              "", name, together.times(), models.separate().ratios(g, models.periods()).values());
    }
    return chart.build();
  }

  private Chart byAge() {
    double[] ages = analysis.grid().ageMiddles();
    int g = analysis.focus();
    Chart.Builder chart =
        Chart.of(
                "Ratio by age in " + analysis.end(),
                AGE,
                Axis.log("Ratio of " + analysis.ratioName()))
            .caption(
                "An average can hide ages that move in opposite directions. At 1 the rates are equal.")
            .guide(ages[0], 1, ages[ages.length - 1], 1)
            .dashed(
                "Fitted in " + analysis.start(),
                Chart.OBSERVED,
                ages,
                models.coherent().ratios().byAge(g, 0));
    for (View view : models.views()) {
      chart.line(view.name(), view.id(), ages, view.ratios().byAge(g, models.lastStep()));
    }
    return chart.build();
  }

  private Chart atAges(View view) {
    List<AgeGroup> ages = analysis.grid().ages();
    int drawn = Math.min(Analysis.MOST_DRAWN, ages.size());
    double[] future = models.periods().stream().mapToDouble(Period::time).toArray();
    Chart.Builder chart =
        Chart.of(
                view.name() + ": ratios at single ages",
                YEAR,
                Axis.log("Ratio of " + analysis.ratioName()))
            .caption(
                view.id().equals(LiLee.ID)
                    ? "Each line levels off as the populations' own indices come to rest."
                    : "Each line keeps its slope for ever.");
    for (int i = 0; i < drawn; i++) {
      int x = (2 * i + 1) * ages.size() / (2 * drawn);
      chart.line(
          "Age " + ages.get(x),
          Chart.shade(i, drawn),
          future,
          view.ratios().atAge(analysis.focus(), x));
    }
    return chart.build();
  }

  private Table comparison() {
    Table.Builder table =
        table(
                "comparison",
                "Fit and ratios under each model",
                Column.label("model", "Model"),
                Column.text("population", "Population"),
                Column.decimals("r_squared", "R²", 3),
                Column.count("deviance", analysis.grid().hasCounts() ? "Deviance" : ""),
                Column.decimals("mape", "MAPE, %", 1),
                Column.decimals("ratio_start", "Ratio, " + analysis.start(), 3),
                Column.decimals("ratio_end", "Ratio, " + analysis.end(), 3),
                Column.decimals("ratio_movement", "Still moving, % a year", 3),
                Column.reason())
            .caption(
                "A ratio is the population's modelled rate over the others', averaged over the ages."
                    + " The last column is how fast the ratios at single ages still move at the end."
                    + " Li-Lee has more parameters, so a closer fit is no evidence for it.");
    for (int g = 0; g < group.size(); g++) {
      for (View view : models.views()) {
        Surface data = analysis.histories().get(g).fitted();
        Goodness goodness = Goodness.of(Cells.of(data), view.fitted()[g], 0);
        Quote end = view.ratio(g, models.lastStep());
        table.row(
            group.areaId(g),
            group.sex(g).id(),
            view.id(),
            group.label(g),
            Goodness.explained(data, view.fitted()[g]),
            goodness.poissonDeviance(),
            goodness.mape(),
            view.ratio(g, 0).value(),
            end.value(),
            end.isWithheld() ? null : models.pace(view, g),
            end.whyWithheld());
      }
    }
    return table.build();
  }

  private Table forecast() {
    Table.Builder table =
        table(
                "forecast",
                "Forecast death rates",
                Column.label("model", "Model"),
                Column.label("age", "Age"),
                Column.label("year", "Year"),
                Column.significant("rate", "Rate", 4),
                Column.significant("lower_95", "Lower 95%", 4),
                Column.significant("upper_95", "Upper 95%", 4),
                Column.reason())
            .downloadOnly();
    List<String> ages = group.surfaces().get(0).ages().stream().map(String::valueOf).toList();
    List<String> years = models.periods().stream().skip(1).map(String::valueOf).toList();
    for (int g = 0; g < group.size(); g++) {
      String sex = group.sex(g).id();
      for (View view : models.views()) {
        for (int x = 0; x < ages.size(); x++) {
          for (int h = 0; h < years.size(); h++) {
            Quote rate = view.rate(g, x, h);
            table.row(
                group.areaId(g),
                sex,
                view.id(),
                ages.get(x),
                years.get(h),
                rate.value(),
                rate.lower(),
                rate.upper(),
                rate.whyWithheld());
          }
        }
      }
    }
    return table.build();
  }

  private Table ratios() {
    Table.Builder table =
        table(
                "ratios",
                "Ratios to the other populations, averaged over the ages",
                Column.label("model", "Model"),
                Column.label("year", "Year"),
                Column.decimals("ratio", "Ratio", 3),
                Column.reason())
            .downloadOnly();
    List<Period> past = analysis.grid().periods();
    for (int g = 0; g < group.size(); g++) {
      String sex = group.sex(g).id();
      for (int t = 0; t < past.size(); t++) {
        table.row(group.areaId(g), sex, "observed", past.get(t), models.past().overall(g, t));
      }
      for (View view : models.views()) {
        for (int h = 1; h <= models.lastStep(); h++) {
          Quote ratio = view.ratio(g, h);
          table.row(
              group.areaId(g),
              sex,
              view.id(),
              models.periods().get(h),
              ratio.value(),
              ratio.whyWithheld());
        }
      }
    }
    return table.build();
  }
}
