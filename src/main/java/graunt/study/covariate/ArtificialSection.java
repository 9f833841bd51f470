package graunt.study.covariate;

import graunt.covariate.ArtificialStrata;
import graunt.model.Attempt;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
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
                "These strata are simulated, and test nothing about the series. They show where the deviances in Chembe (2016) come from.")
            .text(
                "One stratum is the data. Each year's level L of the series makes one more, in which every cell's deaths are multiplied by a Poisson(L) draw. Base and total are not two models: both come from one stratified fit, with A ages, G strata and n years.")
            .formula("base = deviance / ((A − 1)(G − 1)(n − 2))")
            .formula("total = deviance with k replaced by its straight line / (A G (n − 2))");
    List<ArtificialStrata> done = Analysis.present(analysis.artificial());
    if (!done.isEmpty()) {
      section.text(
          "Total is the worse fit, but has the larger divisor. The divisors alone put it %s below base, whatever the series; here the gap is %s%%. It turns negative where k is far from straight."
              .formatted(
                  Numbers.percent(done.get(0).improvementFromDivisors(), 1),
                  Wording.span(done.stream().mapToDouble(ArtificialStrata::improvement), 1)));
    }
    return section.add(table(analysis)).build();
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
    List<Evidence> evidence = analysis.evidence();
    for (int i = 0; i < evidence.size(); i++) {
      Evidence one = evidence.get(i);
      Attempt<ArtificialStrata> attempt = analysis.artificial().get(i);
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
