package graunt.study.temperature;

import graunt.data.Period;
import graunt.data.Surface;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.form.Population;
import graunt.study.modelling.FanCharts;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesGrid;
import graunt.temperature.Temperature;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The seasonal rates and temperatures themselves. */
final class DataSection {
  private DataSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("data", "Rates and temperatures");
    Covariate first = analysis.asked().columns().get(0);
    Set<String> drawn = new HashSet<>();
    for (Sample sample : analysis.samples()) {
      Population who = sample.population();
      String area = first.areaFor(who).name();
      String title =
          "Temperature"
              + (area.isEmpty() ? "" : " in " + area)
              + (first.isYearly(who) ? "" : ", " + sample.season().label());
      if (drawn.size() < SeriesGrid.DRAWN && drawn.add(title)) {
        section.add(temperatures(title, sample));
      }
    }
    analysis.asked().grid().stream()
        .limit(SeriesGrid.DRAWN)
        .forEach(who -> section.add(rates(who, analysis.samples())));
    return section.add(temperatureTable(analysis)).add(rateTable(analysis)).build();
  }

  private static Chart temperatures(String title, Sample sample) {
    Chart.Builder chart = Chart.of(title, FanCharts.YEAR, Axis.linear("Mean, in the series' unit"));
    sample
        .temperatures()
        .forEach(
            t ->
                chart.line(
                    t.column(), "seklecka-" + t.column(), sample.surface().times(), t.means()));
    return chart.build();
  }

  private static Chart rates(Population who, List<Sample> samples) {
    List<Sample> own = samples.stream().filter(sample -> sample.population().equals(who)).toList();
    int x = own.get(0).middleAge();
    Chart.Builder chart =
        Chart.of(
            who.name() + ": death rate at " + own.get(0).surface().ages().get(x),
            FanCharts.YEAR,
            FanCharts.RATE);
    for (Sample sample : own) {
      String season = sample.season().label();
      chart.line(
          season,
          season,
          sample.surface().times(),
          FanCharts.positive(sample.surface().ratesAt(x)));
    }
    return chart.build();
  }

  private static Table temperatureTable(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "temperatures",
                "Mean temperatures by season and year",
                Sample.columns(
                    Column.label("column", "Column"),
                    Column.label("year", "Year"),
                    Column.decimals("value", "Mean", 2)))
            .downloadOnly();
    for (Sample sample : analysis.samples()) {
      for (Temperature temperature : sample.temperatures()) {
        for (int t = 0; t < temperature.means().length; t++) {
          table.row(
              sample.row(temperature.column(), temperature.years().get(t), temperature.means()[t]));
        }
      }
    }
    return table.build();
  }

  private static Table rateTable(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "seasonal-rates",
                "Rates by season at the ages of the fan charts",
                Sample.columns(
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.decimals("deaths", "Deaths", 1),
                    Column.count("exposure", "Exposure"),
                    Column.significant("rate", "Rate", 3)))
            .downloadOnly();
    for (Sample sample : analysis.samples()) {
      Surface data = sample.surface();
      List<Period> years = data.periods();
      for (int x : sample.fanAges()) {
        for (int t = 0; t < years.size(); t++) {
          table.row(
              sample.row(
                  data.ages().get(x),
                  years.get(t),
                  data.deaths(x, t),
                  data.exposure(x, t),
                  data.rate(x, t)));
        }
      }
    }
    return table.build();
  }
}
