package graunt.study.covariate;

import graunt.covariate.ArtificialStrata;
import graunt.data.AgeGroup;
import graunt.model.Attempt;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.covariate.Analysis.Tested;
import graunt.study.modelling.FanCharts;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Wording;
import java.util.List;

/** Stratified Lee-Carter on Chembe's artificial strata. */
final class ArtificialSection {
  private ArtificialSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section =
        Section.of("artificial", "Artificial strata (simulated)")
            .warning(
                "These strata are simulated, and test nothing about the series. Chembe (2016) makes them for want of real ones, and says that their output is for testing (section 3.4).")
            .text(
                "The paper does not say how its strata were drawn, or how the base and total deviances of its Table 2 are defined. What follows is inferred, since it gives figures close to those printed. One stratum is the data. Each year's level L of the series makes one more, in which every cell's deaths are multiplied by a Poisson(L) draw. Base and total then both come from one stratified fit, with A ages, G strata and n years.")
            .formula("base = deviance / ((A − 1)(G − 1)(n − 2))")
            .formula("total = deviance with k replaced by its straight line / (A G (n − 2))");
    List<Tested> done =
        analysis.tested().stream().filter(one -> attempt(one).result().isPresent()).toList();
    if (!done.isEmpty()) {
      section.text(
          "Total is the worse fit, but has the larger divisor. The divisors alone put it %s below base, whatever the series; here the gap is %s%%. It turns negative where k is far from straight."
              .formatted(
                  Numbers.percent(strata(done.get(0)).improvementFromDivisors(), 1),
                  Wording.span(done.stream().mapToDouble(one -> strata(one).improvement()), 1)));
    }
    section.add(table(analysis));
    done.stream().limit(SeriesGrid.DRAWN).forEach(one -> section.add(agePatterns(one)));
    return section.add(effects(done)).add(ageEffects(done)).build();
  }

  private static Attempt<ArtificialStrata> attempt(Tested one) {
    return one.artificial().orElseThrow();
  }

  private static ArtificialStrata strata(Tested one) {
    return attempt(one).result().orElseThrow();
  }

  /** The year whose level it has, or "data". */
  private static String name(Tested one, int stratum) {
    return stratum == 0 ? "data" : one.history().observed().periods().get(stratum - 1).toString();
  }

  private static Chart agePatterns(Tested one) {
    ArtificialStrata strata = strata(one);
    double[] ages = one.history().observed().ageMiddles();
    Chart.Builder chart =
        Chart.of(
                one.who().name() + ": age effect of each stratum",
                FanCharts.AGE,
                Axis.linear("a(x) + α(g), log rate"))
            .caption(
                "As in the paper's Figures 4 to 6, with one line for each year's level L. Each lies about log L above the data, because its deaths were multiplied by about L.")
            .line("The data", Chart.OBSERVED, ages, strata.agePattern(0));
    for (int g = 1; g < strata.strata(); g++) {
      chart.line(
          g == 1 || g == strata.years() ? "Level of " + name(one, g) : "",
          Chart.shade(g - 1, strata.years()),
          ages,
          strata.agePattern(g));
    }
    return chart.build();
  }

  private static Table effects(List<Tested> done) {
    Table.Builder table =
        Table.of(
                "artificial-effects",
                "The effect of each simulated stratum",
                SeriesGrid.columns(
                    Column.label("stratum", "Stratum"),
                    Column.significant("level", "Level L", 4),
                    Column.decimals("effect", "α", 4)))
            .downloadOnly();
    for (Tested one : done) {
      ArtificialStrata strata = strata(one);
      for (int g = 0; g < strata.strata(); g++) {
        table.row(
            one.all().areaId(),
            one.all().sexId(),
            name(one, g),
            g == 0 ? Double.NaN : strata.levels()[g - 1],
            strata.effects()[g]);
      }
    }
    return table.build();
  }

  private static Table ageEffects(List<Tested> done) {
    Table.Builder table =
        Table.of(
                "artificial-age-effects",
                "a(x) + α(g) of the strata that are drawn",
                SeriesGrid.columns(
                    Column.label("stratum", "Stratum"),
                    Column.label("age", "Age"),
                    Column.decimals("value", "Log rate", 4)))
            .downloadOnly();
    for (Tested one : done.stream().limit(SeriesGrid.DRAWN).toList()) {
      List<AgeGroup> ages = one.history().observed().ages();
      for (int g = 0; g < strata(one).strata(); g++) {
        double[] values = strata(one).agePattern(g);
        for (int x = 0; x < values.length; x++) {
          table.row(one.all().areaId(), one.all().sexId(), name(one, g), ages.get(x), values[x]);
        }
      }
    }
    return table.build();
  }

  private static Table table(Analysis analysis) {
    Table.Builder table =
        Table.of(
            "artificial-strata",
            "Base and total deviance of the simulated strata",
            SeriesGrid.columns(
                Column.decimals("base", "Base", 2),
                Column.decimals("total", "Total", 2),
                Column.decimals("improvement", "Gap, %", 2),
                Column.decimals("improvement_from_divisors", "Gap from the divisors, %", 2),
                Column.decimals("deviance", "", 0),
                Column.decimals("linear_deviance", "", 0),
                Column.count("ages", "A"),
                Column.count("strata", "G"),
                Column.count("years", "n"),
                Column.text("reason", "Remark")));
    for (Tested tested : analysis.tested()) {
      Evidence one = tested.all();
      Attempt<ArtificialStrata> attempt = attempt(tested);
      attempt
          .result()
          .ifPresentOrElse(
              s ->
                  table.row(
                      one.areaId(),
                      one.sexId(),
                      s.base(),
                      s.total(),
                      s.improvement(),
                      s.improvementFromDivisors(),
                      s.deviance(),
                      s.linearDeviance(),
                      s.ages(),
                      s.strata(),
                      s.years()),
              () ->
                  table.row(
                      one.areaId(),
                      one.sexId(),
                      null,
                      null,
                      null,
                      null,
                      null,
                      null,
                      null,
                      null,
                      null,
                      attempt.reason()));
    }
    return table.build();
  }
}
