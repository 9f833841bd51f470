package graunt.study.temperature;

import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.UnitRoots.Critical;
import graunt.study.temperature.Analysis.Pairing;
import graunt.temperature.UnitRootTests;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether the index and the temperatures return to a line or a level. */
final class UnitRootSection {

  private final Table.Builder table =
      Table.of(
              "unit-roots",
              "Unit-root tests",
              Sample.columns(
                  Column.label("series", "Series"),
                  Column.decimals("phillips_perron", "Phillips-Perron", 3),
                  Column.decimals("kpss", "KPSS", 3),
                  Column.decimals("adf", "ADF", 3),
                  Column.text("verdict", "At 5%"),
                  Column.label("transform", "Scale"),
                  Column.label("deterministic", "About a"),
                  Column.count("lags", ""),
                  Column.decimals("phillips_perron_critical_1", "", 3),
                  Column.decimals("phillips_perron_critical_5", "", 3),
                  Column.decimals("phillips_perron_critical_10", "", 3),
                  Column.decimals("kpss_critical_1", "", 3),
                  Column.decimals("kpss_critical_5", "", 3),
                  Column.decimals("kpss_critical_10", "", 3),
                  Column.decimals("adf_critical_5", "", 3)))
          .caption(
              "Phillips-Perron and ADF reject a unit root when far below zero; KPSS rejects stationarity when large. Bold figures reject at 5%, and the verdict is unclear unless Phillips-Perron and KPSS agree. The download has the critical values.");

  private UnitRootSection() {}

  static Section of(Analysis analysis) {
    UnitRootSection rows = new UnitRootSection();
    String firstColumn = analysis.asked().columns().get(0).column();
    for (Pairing pairing : analysis.pairings()) {
      double[] times = pairing.association().times();
      if (pairing.column().equals(firstColumn)) {
        rows.add(pairing.sample(), "k", "none", true, times, pairing.association().index());
      }
      double[] values = pairing.association().series();
      boolean positive = Arrays.stream(values).allMatch(value -> value > 0);
      rows.add(
          pairing.sample(),
          pairing.column(),
          positive ? "log" : "none",
          false,
          times,
          positive ? Arrays.stream(values).map(Math::log).toArray() : values);
    }
    // A temperature is the same for both sexes, so the page shows it once.
    Set<List<String>> seen = new HashSet<>();
    rows.table.show(
        row ->
            row.text("series").equals("k")
                || seen.add(List.of(row.text("area"), row.text("series"), row.text("season"))));
    return Section.of("unit-roots", "Do the series wander?")
        .text(
            "A series with a unit root wanders without returning, and two such series often correlate by chance. The Lee-Carter index k is tested about a line, and each temperature about a level, in logs if it is positive throughout.")
        .add(rows.table.build())
        .build();
  }

  private void add(
      Sample sample, String name, String scale, boolean trend, double[] times, double[] series) {
    Optional<UnitRootTests> tested = UnitRootTests.of(series, times, trend);
    if (tested.isEmpty()) {
      table.row(
          sample.row(
              name,
              Double.NaN,
              Double.NaN,
              Double.NaN,
              "not tested: it needs " + UnitRootTests.FEWEST_YEARS + " evenly spaced years"));
      return;
    }
    UnitRootTests tests = tested.get();
    Critical ofPp = tests.ofPhillipsPerron();
    Critical ofKpss = tests.ofKpss();
    boolean returns = tests.returns();
    boolean wanders = tests.wanders();
    table.row(
        sample.row(
            name,
            tests.phillipsPerron(),
            tests.kpss(),
            tests.adf(),
            returns == wanders ? "unclear" : returns ? "stationary" : "not stationary",
            scale,
            trend ? "line" : "level",
            tests.lags(),
            ofPp.one(),
            ofPp.five(),
            ofPp.ten(),
            ofKpss.one(),
            ofKpss.five(),
            ofKpss.ten(),
            tests.ofAdf()));
    mark("phillips_perron", returns);
    mark("kpss", wanders);
    mark("adf", tests.adf() < tests.ofAdf());
  }

  private void mark(String column, boolean rejects) {
    if (rejects) {
      table.mark(column);
    }
  }
}
