package graunt.study.limited;

import graunt.lifetable.Abridged;
import graunt.lifetable.LifeTable;
import graunt.outlook.Course;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.lifetable.LifeTableRows;
import graunt.study.limited.Analysis.Lives;
import graunt.study.modelling.FanCharts;
import java.util.List;

/** The forecast's period life tables, and life expectancy at the youngest age. */
record ExpectancySection(Analysis analysis, Lives lives) {
  Section section() {
    List<Column> columns = LifeTableRows.columns(Column.label("year", ""), Column.reason());
    Table.Builder last =
        Table.of("life-table", "Abridged life table for " + analysis.lastPeriod(), columns)
            .caption(LifeTableRows.CAPTION);
    addRows(last, analysis.outlook().lastStep());
    Table.Builder all =
        Table.of("life-tables", "Abridged life tables for every forecast year", columns)
            .downloadOnly();
    for (int h = 0; h < lives.tables().size(); h++) {
      addRows(all, h);
    }
    Section.Builder section = Section.of("life-table", "Life expectancy").add(table());
    LifeTableRows.closureWarning(lives.last()).ifPresent(section::note);
    return section.add(last.build()).add(all.build()).build();
  }

  private void addRows(Table.Builder rows, int step) {
    LifeTable table = lives.tables().get(step);
    var year = analysis.outlook().periods().get(step);
    for (Abridged group : Abridged.of(table, i -> !isSingle(table, i) || !isSingle(table, i - 1))) {
      int x = group.firstRow();
      Quote quote =
          Gate.expectancy(table.start(x), year.year(), table.expectancy(x), Double.NaN, Double.NaN)
              .restingOn(lives.student().at(step), Gate.rate(table, x));
      if (quote.isWithheld()) {
        rows.row(group.age()).set("year", year).set("reason", quote.whyWithheld());
      } else {
        rows.row(LifeTableRows.row(table, group, year));
      }
    }
  }

  private static boolean isSingle(LifeTable table, int x) {
    return table.ages().get(x).width() == 1 && !table.isOpen(x);
  }

  String name() {
    return LifeTableRows.expectancyName(lives.last().plan(), lives.age());
  }

  Chart chart() {
    Course student = lives.student();
    double[] times = student.times();
    String colour = ForecastSection.COLOUR;
    return FanCharts.past(
            Chart.of(name(), Axis.year("Year"), Axis.linear("Years"))
                .caption(ForecastSection.BANDS)
                .band(ForecastSection.STUDENT, colour, times, student.lower(), student.upper())
                .band(
                    ForecastSection.NORMAL,
                    colour,
                    times,
                    lives.normal().lower(),
                    lives.normal().upper())
                .line("Forecast", colour, times, student.values()),
            lives.past())
        .build();
  }

  private Table table() {
    Table.Builder table =
        Table.of(
                "life-expectancy",
                name(),
                ForecastSection.withIntervals(
                    (name, heading) -> Column.decimals(name, heading, 1),
                    Column.label("age", ""),
                    Column.label("year", "Year"),
                    Column.decimals("period", "Years", 1)))
            .show(row -> ForecastSection.isShownYear(analysis, row.text("year")));
    for (int t = 0; t < lives.past().periods().size(); t++) {
      Quote past = lives.past().at(t);
      table
          .row(lives.age(), lives.past().periods().get(t), past.value())
          .set("reason", past.whyWithheld());
    }
    for (int h = 0; h < lives.tables().size(); h++) {
      Quote normal = lives.normal().at(h);
      Quote student = lives.student().at(h);
      table.row(
          lives.age(),
          lives.student().periods().get(h),
          student.value(),
          normal.lower(),
          normal.upper(),
          student.lower(),
          student.upper(),
          student.whyWithheld());
    }
    return table.caption("Past years have no interval.").build();
  }
}
