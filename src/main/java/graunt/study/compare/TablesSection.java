package graunt.study.compare;

import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.forecast.Bootstrap;
import graunt.forecast.Fan;
import graunt.lifetable.LifeTable;
import graunt.model.Apci;
import graunt.outlook.Course;
import graunt.outlook.Expectancies;
import graunt.outlook.Gate;
import graunt.outlook.IndexFuture;
import graunt.outlook.Prospect;
import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.lifetable.LifeTableRows;
import graunt.study.modelling.FanCharts;
import graunt.study.modelling.ParameterPlots;
import graunt.study.modelling.ParameterVector;
import graunt.study.modelling.QuotedRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The results as tables, mostly for download. */
final class TablesSection {
  private static final Column MODEL = Column.label("model", "Model");
  private static final Column AGE = Column.label("age", "Age");
  private static final Column YEAR = Column.label("year", "Year");

  private final Analysis analysis;
  private final boolean bootstrapped;

  private TablesSection(Analysis analysis) {
    this.analysis = analysis;
    bootstrapped = analysis.asked().settings().replicates() > 0;
  }

  static Section of(Analysis analysis) {
    TablesSection tables = new TablesSection(analysis);
    Section.Builder section =
        Section.of("tables", "Tables")
            .add(tables.rates())
            .add(tables.expectancies())
            .add(tables.lifeTables());
    if (tables.bootstrapped) {
      section.add(tables.bootstrap());
    }
    return section.add(tables.parameters()).add(tables.indices()).build();
  }

  private Table rates() {
    List<Column> columns =
        new ArrayList<>(List.of(MODEL, AGE, YEAR, Column.significant("rate", "Rate", 3)));
    for (int level : Fan.LEVELS) {
      columns.add(Column.significant("lower_" + level, level == 95 ? "Lower 95%" : "", 3));
      columns.add(Column.significant("upper_" + level, level == 95 ? "Upper 95%" : "", 3));
    }
    columns.addAll(lastColumns((name, heading) -> Column.significant(name, heading, 3)));
    List<AgeGroup> ages = analysis.observed().ages();
    List<String> shown =
        Arrays.stream(FanCharts.tellingAges(analysis.cells().surface()))
            .mapToObj(x -> ages.get(x).toString())
            .toList();
    Table.Builder table =
        Table.of("forecast", "Forecast death rates", columns)
            .caption(
                "Central death rates m. The intervals are for the underlying rate: an observed rate adds Poisson noise.")
            .show(row -> isLast(row) && shown.contains(row.text("age")));
    for (Entrant entrant : analysis.forecasts()) {
      Prospect prospect = entrant.forecast();
      for (int age = 0; age < ages.size(); age++) {
        int x = age;
        Course course = prospect.rates().get(x);
        Optional<Fan> fan = Optional.of(prospect.fans().rates().get(x));
        List<double[]> series = new ArrayList<>(List.of(course.values()));
        Fan.LEVELS.forEach(level -> addInterval(series, fan, level));
        addInterval(series, prospect.fixedParameters().map(fixed -> fixed.rates().get(x)), 95);
        addInterval(series, fan, 90);
        addRows(table, entrant, ages.get(x), course, course, series);
      }
    }
    return table.build();
  }

  private List<Column> lastColumns(BiFunction<String, String, Column> number) {
    return List.of(
        number.apply("lower_95_fixed", bootstrapped ? "Lower, parameters fixed" : ""),
        number.apply("upper_95_fixed", bootstrapped ? "Upper, parameters fixed" : ""),
        number.apply("lower_90", ""),
        number.apply("upper_90", ""),
        Column.reason());
  }

  private Table expectancies() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                MODEL,
                AGE,
                YEAR,
                Column.decimals("period", "Period", 2),
                Column.decimals("cohort", "Cohort", 2),
                Column.decimals("lower_95", "Period, lower 95%", 2),
                Column.decimals("upper_95", "Period, upper 95%", 2)));
    columns.addAll(lastColumns((name, heading) -> Column.decimals(name, heading, 2)));
    String first = analysis.history().last().next().toString();
    Table.Builder table =
        Table.of("life-expectancy", "Forecast life expectancy", columns)
            .caption(
                "Period expectancy uses one year's rates. Cohort expectancy follows those of that age through the rest of their lives, so it carries the central forecast on far past the horizon; the longevity study gives its interval.")
            .show(
                row ->
                    row.text("age").equals(Integer.toString(analysis.age()))
                        && (isLast(row) || row.text("year").equals(first)));
    for (Entrant entrant : analysis.forecasts()) {
      Prospect prospect = entrant.forecast();
      for (Expectancies all : prospect.expectancies().result().stream().toList()) {
        for (int age : all.period().keySet()) {
          Optional<Fan> fan = Optional.ofNullable(prospect.fans().expectancy().get(age));
          List<double[]> series =
              new ArrayList<>(List.of(all.periodAt(age).values(), all.cohortAt(age).values()));
          addInterval(series, fan, 95);
          addInterval(series, prospect.fixedParameters().map(f -> f.expectancy().get(age)), 95);
          addInterval(series, fan, 90);
          addRows(table, entrant, age, all.periodAt(age), all.cohortAt(age), series);
        }
      }
    }
    return table.build();
  }

  private static void addInterval(List<double[]> series, Optional<Fan> fan, int level) {
    series.add(fan.map(f -> f.lower(level)).orElse(new double[0]));
    series.add(fan.map(f -> f.upper(level)).orElse(new double[0]));
  }

  /** One row a period, with the gaps of the figure; an empty series leaves its column empty. */
  private static void addRows(
      Table.Builder table,
      Entrant entrant,
      Object age,
      Course figure,
      Course reasons,
      List<double[]> series) {
    for (int h = 0; h < figure.periods().size(); h++) {
      List<Object> cells = new ArrayList<>(List.of(entrant.id(), age, figure.periods().get(h)));
      for (double[] values : series) {
        cells.add(h < values.length && !figure.at(h).isWithheld() ? values[h] : Double.NaN);
      }
      cells.add(reasons.at(h).whyWithheld());
      table.row(cells.toArray());
    }
  }

  private boolean isLast(Table.Row row) {
    return row.text("year").equals(analysis.lastForecast().toString());
  }

  private Table lifeTables() {
    Period year = analysis.lastForecast();
    String lead = analysis.lead().map(Entrant::id).orElse("");
    Table.Builder table =
        Table.of(
                "life-table",
                "Period life table for "
                    + year
                    + analysis.lead().map(e -> ", " + e.name()).orElse(""),
                LifeTableRows.columns(
                    Column.label("model", ""), Column.label("year", ""), Column.reason()))
            .caption(LifeTableRows.CAPTION + " The download has every model's table.");
    for (Entrant entrant : analysis.forecasts()) {
      for (Expectancies all : entrant.forecast().expectancies().result().stream().toList()) {
        LifeTable last = all.last();
        for (int x = 0; x < last.size(); x++) {
          Quote rate = Gate.rate(last, x).restingOn(analysis.ending(entrant));
          Quote e =
              Gate.expectancy(
                  last.start(x), year.year(), last.expectancy(x), Double.NaN, Double.NaN);
          table.row(QuotedRows.of(last, x, rate, e, entrant.id(), year));
        }
        table.show(row -> row.text("model").equals(lead) && LifeTableRows.isUseful(last, row));
      }
    }
    return table.build();
  }

  private Table bootstrap() {
    Table.Builder table =
        Table.of(
            "bootstrap",
            "Bootstrap refits",
            MODEL,
            Column.count("replicates", "Used"),
            Column.count("failed", "Failed"),
            Column.text("reason", "First failure"));
    for (Entrant entrant : analysis.entrants()) {
      if (entrant.isFitted()) {
        Bootstrap refits = entrant.bootstrap();
        table.row(entrant.id(), refits.replicates().size(), refits.failed(), refits.firstFailure());
      }
    }
    return table.build();
  }

  private Table parameters() {
    Table.Builder table = ParameterPlots.table();
    for (Entrant entrant : analysis.entrants()) {
      if (entrant.isFitted()) {
        ParameterPlots.addRows(table, entrant.fit().orElseThrow(), entrant.fitBootstrap());
      }
      for (Apci.Term term : entrant.smoothed().map(Apci::terms).orElse(List.of())) {
        for (int i = 0; i < term.values().length; i++) {
          table.row(entrant.id(), term.name(), term.first() + i, term.values()[i]);
        }
      }
    }
    return table.build();
  }

  private Table indices() {
    Table.Builder table =
        Table.of(
                "index-forecast",
                "Forecast indices",
                MODEL,
                Column.label("term", "Term"),
                Column.label("at", "Year or cohort"),
                Column.significant("value", "Value", 4),
                Column.significant("lower_95", "Lower 95%", 4),
                Column.significant("upper_95", "Upper 95%", 4),
                Column.text("process", "Time-series model"),
                Column.significant("lower_90", "Lower 90%", 4),
                Column.significant("upper_90", "Upper 90%", 4))
            .caption(
                analysis.history().skipsShocks()
                    ? "These carry on the fit without the shock years, from its last year."
                    : "")
            .downloadOnly();
    for (Entrant entrant : analysis.forecasts()) {
      for (ParameterVector vector : entrant.fit().map(ParameterVector::of).orElse(List.of())) {
        entrant.future(vector).ifPresent(future -> addIndex(table, entrant, vector, future));
      }
    }
    return table.build();
  }

  private static void addIndex(
      Table.Builder table, Entrant entrant, ParameterVector vector, IndexFuture future) {
    Fan fan = future.fan();
    double[] central = future.central();
    for (int h = 0; h < central.length; h++) {
      table.row(
          entrant.id(),
          vector.term(),
          future.positions()[h],
          central[h],
          fan.lower(95)[h],
          fan.upper(95)[h],
          future.model().name(),
          fan.lower(90)[h],
          fan.upper(90)[h]);
    }
  }
}
