package graunt.study.coherent;

import static graunt.study.modelling.FanCharts.AGE;
import static graunt.study.modelling.FanCharts.YEAR;

import graunt.data.Period;
import graunt.forecast.LiLeeForecast;
import graunt.model.LiLee;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.MeanReversion;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The terms of Li-Lee, and whether each population's own index reverts. */
final class LiLeeSection {
  private final Analysis analysis;
  private final Group group;

  private LiLeeSection(Analysis analysis) {
    this.analysis = analysis;
    group = analysis.group();
  }

  static Section of(Analysis analysis) {
    LiLeeSection inside = new LiLeeSection(analysis);
    return Section.of("li-lee", "Inside Li-Lee")
        .addAll(inside.terms())
        .add(inside.reversion())
        .add(inside.parameters())
        .build();
  }

  private List<Chart> terms() {
    double[] ages = analysis.grid().ageMiddles();
    double[] past = analysis.histories().get(0).trend().times();
    double end = past[past.length - 1];
    double[] future =
        DoubleStream.concat(
                DoubleStream.of(end),
                analysis.models().periods().stream().skip(1).mapToDouble(Period::time))
            .toArray();
    LiLeeForecast forecast = analysis.models().forecast();
    LiLee fit = forecast.fit();
    double[] ahead = Arrays.stream(future).map(year -> year - end).toArray();
    Chart common =
        Chart.of("Common index, K", YEAR, Axis.linear("K"))
            .caption("The trend that all share, and its forecast.")
            .line("", LiLee.ID, past, fit.commonFactor().index())
            .dashed(
                "", LiLee.ID, future, Arrays.stream(ahead).map(forecast.common()::mean).toArray())
            .build();
    Chart loading =
        Chart.of("Common response, B", AGE, Axis.linear("B"))
            .caption("How far each age moves with the common index.")
            .line("", LiLee.ID, ages, fit.commonFactor().loading())
            .build();
    Chart.Builder indices =
        Chart.of("Own indices, k", YEAR, Axis.linear("k, for b of root mean square 1"))
            .caption(
                "What the common trend leaves: 0.1 is about 10% at a typical age. It should wander, not trend."
                    + RatioSection.whichAreDrawn(analysis));
    Chart.Builder loadings =
        Chart.of("Own responses, b", AGE, Axis.linear("b, scaled to a root mean square of 1"))
            .caption("The ages at which each population departs from the common trend.");
    for (int g : analysis.ranked()) {
      // Loadings of both signs can sum to almost nothing, so Σb = 1 is no scale to compare by.
      double[] b = fit.ownFactor(g).loading();
      double scale = Math.sqrt(Arrays.stream(b).map(v -> v * v).average().orElseThrow());
      String name = group.label(g);
      indices.line(
          name, name, past, Arrays.stream(fit.ownFactor(g).index()).map(k -> k * scale).toArray());
      indices.dashed(
          "",
          name,
          future,
          Arrays.stream(ahead).map(h -> forecast.ownIndex(g, h) * scale).toArray());
      loadings.line(name, name, ages, Arrays.stream(b).map(v -> v / scale).toArray());
    }
    return List.of(common, loading, indices.build(), loadings.build());
  }

  private Table reversion() {
    Table.Builder table =
        RatioSection.table(
                "reversion",
                "Does each population's own index revert?",
                Column.text("population", "Population"),
                Column.decimals("phi", "φ", 3),
                Column.decimals("half_life", "Half-life, years", 1),
                Column.decimals("dickey_fuller", "Dickey-Fuller", 2),
                Column.label("reverts", "Reverts"))
            .caption(
                "φ is the share of a deviation that is left after a year; from 1 up there is no"
                    + " half-life. \"Unproven\" is a φ that the test cannot tell from 1.");
    LiLeeForecast forecast = analysis.models().forecast();
    for (int g = 0; g < group.size(); g++) {
      MeanReversion fit = forecast.estimated().get(g);
      String reverts = forecast.isHeld(g) ? "no" : fit.isSignificant() ? "yes" : "unproven";
      table.row(
          group.areaId(g),
          group.sex(g).id(),
          group.label(g),
          fit.phi(),
          fit.halfLife(),
          fit.dickeyFuller(),
          reverts);
    }
    return table.build();
  }

  private Table parameters() {
    Table.Builder table =
        RatioSection.table(
                "parameters",
                "Parameters",
                Column.label("model", "Model"),
                Column.label("term", "Term"),
                Column.label("at", "Age or year"),
                Column.significant("value", "Value", 4))
            .downloadOnly();
    LiLee fit = analysis.models().all().liLee();
    addTerm(table, "", "", LiLee.ID, "B", analysis.grid().ages(), fit.commonFactor().loading());
    addTerm(table, "", "", LiLee.ID, "K", analysis.grid().periods(), fit.commonFactor().index());
    for (int g = 0; g < group.size(); g++) {
      addTerms(table, g, LiLee.ID, fit.own().get(g).parameters());
      addTerms(
          table,
          g,
          analysis.models().separate().id(),
          analysis.models().all().separate().get(g).parameters());
    }
    return table.build();
  }

  private void addTerms(Table.Builder table, int g, String model, graunt.model.Parameters values) {
    String area = group.areaId(g);
    String sex = group.sex(g).id();
    addTerm(table, area, sex, model, "a", analysis.grid().ages(), values.level());
    addTerm(
        table, area, sex, model, "b", analysis.grid().ages(), values.periods().get(0).loading());
    addTerm(
        table, area, sex, model, "k", analysis.grid().periods(), values.periods().get(0).index());
  }

  private static void addTerm(
      Table.Builder table,
      String area,
      String sex,
      String model,
      String term,
      List<?> at,
      double[] values) {
    for (int i = 0; i < values.length; i++) {
      table.row(area, sex, model, term, at.get(i), values[i]);
    }
  }
}
