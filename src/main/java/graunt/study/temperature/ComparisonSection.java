package graunt.study.temperature;

import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.form.Choice;
import graunt.study.series.SeriesGrid;
import graunt.study.temperature.Window.Criterion;
import graunt.temperature.Contender;
import graunt.temperature.Contender.Role;
import graunt.temperature.Showing;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The models' fit and backtests, window by window. */
final class ComparisonSection {
  private static final int MOST_SHOWN = 60;

  private ComparisonSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section =
        Section.of("comparison", "Does temperature improve the model?")
            .add(tally(analysis))
            .add(comparison(analysis))
            .add(placebo(analysis));
    boolean inFinding =
        !Summary.showsScenarios(analysis) && ThresholdSection.charts(analysis).findAny().isEmpty();
    backtests(analysis).skip(inFinding ? 1 : 0).forEach(section::add);
    Table flags = flags(analysis);
    return (flags.rows().isEmpty() ? section : section.add(flags)).build();
  }

  static Stream<Chart> backtests(Analysis analysis) {
    return analysis.firstSeason().stream()
        .limit(SeriesGrid.DRAWN)
        .flatMap(sample -> backtests(sample, analysis).stream());
  }

  private static Table tally(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "tally",
                "How often each model is the best",
                Column.label("model", "Model"),
                Column.count("best_aic", "By AIC"),
                Column.count("best_mape", "By MAPE"),
                Column.count("best_forecast", "By backtest"),
                Column.decimals("mean_forecast_mape", "Mean backtest MAPE, %", 1))
            .caption(
                "Over every population, window and season with data of its own. The mean is over the backtests that every model completed.");
    List<Window> windows = analysis.distinctWindows();
    analysis
        .meanBacktests()
        .forEach(
            (model, mean) ->
                table.row(
                    model.id(),
                    wins(windows, model.id(), Criterion.AIC),
                    wins(windows, model.id(), Criterion.MAPE),
                    wins(windows, model.id(), Criterion.FORECAST_MAPE),
                    mean.value()));
    return table.build();
  }

  private static long wins(List<Window> windows, String id, Criterion criterion) {
    return windows.stream()
        .flatMap(w -> w.winner(criterion).stream())
        .filter(o -> o.contender().id().equals(id))
        .count();
  }

  private static Table comparison(Analysis analysis) {
    boolean all =
        analysis.windows().size() * analysis.windows().get(0).rivals().size() <= MOST_SHOWN;
    String season = Choice.idOf(analysis.asked().seasons().first());
    Table.Builder table =
        Table.of(
                "comparison",
                "Fit and forecast error",
                Window.columns(
                    Column.label("model", "Model"),
                    Column.count("parameters", "Parameters"),
                    Column.count("aic", "AIC"),
                    Column.decimals("mape", "MAPE, %", 2),
                    Column.decimals("mape_log", "MAPE of logs, %", 2),
                    Column.decimals("forecast_mape", "Backtest MAPE, %", 2),
                    Column.count("threshold", analysis.asked().searches() ? "Threshold" : ""),
                    Column.label("best", ""),
                    Column.label("flag", "Flag"),
                    Column.label("status", ""),
                    Column.count("deviance", ""),
                    Column.count("bic", ""),
                    Column.text("reason", ""),
                    Column.count("aic_rank", ""),
                    Column.count("mape_rank", ""),
                    Column.count("mape_log_rank", ""),
                    Column.count("forecast_mape_rank", ""),
                    Column.label("beats_baselines", "")))
            .caption(
                "The best of each window is in bold. A backtest scores the forecast on all later years, so a window that ends with the data has none. MAPE cannot punish extra parameters, and AIC can."
                    + (all ? "" : " The download has every season."))
            .show(row -> all || row.text("season").equals(season));
    analysis
        .windows()
        .forEach(window -> window.rivals().forEach(showing -> addRow(table, window, showing)));
    return table.build();
  }

  private static void addRow(Table.Builder table, Window window, Showing showing) {
    Showing.Figures f = showing.figures();
    List<String> best =
        Stream.of(Criterion.values())
            .filter(c -> window.winner(c).equals(Optional.of(showing)))
            .map(Criterion::column)
            .toList();
    table.row(
        window.row(
            showing.contender().id(),
            f.parameters(),
            f.aic(),
            f.mape(),
            f.mapeLog(),
            f.forecastMape(),
            showing.hasThreshold() ? showing.threshold() : Double.NaN,
            String.join(" ", best),
            showing.flag(),
            showing.status(),
            f.deviance(),
            f.bic(),
            showing.remark(),
            window.rank(Criterion.AIC, showing),
            window.rank(Criterion.MAPE, showing),
            window.rank(Criterion.MAPE_LOG, showing),
            window.rank(Criterion.FORECAST_MAPE, showing),
            Stream.of(Criterion.values())
                .filter(c -> window.beatsBaselines(c, showing))
                .map(Criterion::column)
                .collect(Collectors.joining(" "))));
    best.forEach(table::mark);
  }

  private static Table placebo(Analysis analysis) {
    String season = Choice.idOf(analysis.asked().seasons().first());
    Table.Builder table =
        Table.of(
                "placebo",
                "Temperature against a plain trend",
                Window.columns(
                    Column.count("baseline_aic", "AIC, best without"),
                    Column.count("temperature_aic", "AIC, best temperature"),
                    Column.count("placebo_aic", "AIC, placebo"),
                    Column.decimals(
                        "temperature_forecast_mape", "Backtest, that temperature, %", 2),
                    Column.decimals("placebo_forecast_mape", "Backtest, placebo, %", 2)))
            .caption(
                "The placebo is the Seklecka model with the calendar year in place of temperature. What it gains comes from the fourth index alone.")
            .show(row -> row.text("season").equals(season));
    for (Window window : analysis.windows()) {
      table.row(
          window.row(
              window.least(Criterion.AIC, Role.BASELINE),
              window.least(Criterion.AIC, Role.TEMPERATURE),
              window.least(Criterion.AIC, Role.PLACEBO),
              window.backtestOfBest(Role.TEMPERATURE),
              window.backtestOfBest(Role.PLACEBO)));
    }
    return table.build();
  }

  private static Optional<Chart> backtests(Sample sample, Analysis analysis) {
    List<Window> windows =
        analysis.windowsOf(sample).stream()
            .filter(w -> w.backtests() > 0)
            .sorted(Comparator.comparingInt(Window::lastYear))
            .toList();
    if (windows.isEmpty()) {
      return Optional.empty();
    }
    Chart.Builder chart =
        Chart.of(
            sample.name() + ": backtests",
            Axis.categories(
                "Fitted to", windows.stream().map(w -> Integer.toString(w.lastYear())).toList()),
            Axis.linear("MAPE of the later years, %"));
    double[] x = IntStream.range(0, windows.size()).asDoubleStream().toArray();
    for (int m = 0; m < windows.get(0).rivals().size(); m++) {
      int position = m;
      Contender contender = windows.get(0).rivals().get(m).contender();
      chart.add(
          Chart.Mark.BARS,
          contender.name(),
          contender.id(),
          x,
          windows.stream()
              .mapToDouble(w -> w.rivals().get(position).figures().forecastMape())
              .toArray());
    }
    return Optional.of(chart.build());
  }

  private static Table flags(Analysis analysis) {
    Table.Builder table =
        Table.of(
            "flags",
            "Flagged fits and forecasts",
            Window.columns(Column.label("model", "Model"), Column.text("reason", "Reason")));
    Set<String> shown = new HashSet<>();
    for (Window window : analysis.windows()) {
      window.rivals().stream()
          .filter(o -> !o.flag().isEmpty())
          .forEach(o -> table.row(window.row(o.contender().id(), o.remark())));
    }
    return table
        .caption("The first of each model; the download has all.")
        .show(row -> shown.add(row.text("model")))
        .build();
  }
}
