package graunt.study.excess;

import graunt.excess.Excess;
import graunt.excess.Excess.Method;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.form.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The totals: by method, by group, as a rate, and in ordinary years. */
final class TotalsSection {
  private TotalsSection() {}

  static Section methods(Analysis analysis) {
    Table.Builder summary =
        table("summary", "Excess deaths by method", Column.label("method", "Method"));
    Stream.concat(Stream.of(analysis.asked().method()), Stream.of(Method.values()))
        .distinct()
        .forEach(method -> row(summary, analysis.by(method), Choice.idOf(method)));
    Table.Builder check =
        table(
                "ordinary-years",
                "The same periods of ordinary years",
                Column.label("method", "Method"),
                Column.label("from", "From"))
            .caption(
                "Each has a baseline of its own. A sound interval holds zero about 19 times in 20.")
            .show(row -> row.text("method").equals(Choice.idOf(analysis.asked().method())));
    analysis
        .trials()
        .forEach(trial -> row(check, trial.excess(), Choice.idOf(trial.method()), trial.first()));
    Section.Builder section =
        Section.of("methods", "How much the method matters").add(summary.build());
    int tried = analysis.trialsOf(Method.BY_AGE).size();
    if (tried > 0) {
      section.text(
          "In %s, the interval held zero %s."
              .formatted(
                  Words.count(tried, "ordinary year"),
                  Words.list(
                      Parameters.METHODS.stream()
                          .map(
                              m ->
                                  Words.count(analysis.held(m.value()), "time")
                                      + " for \""
                                      + m.label()
                                      + "\"")
                          .toList())));
    }
    return section.add(check.build()).build();
  }

  static Section groups(Analysis analysis) {
    Table.Builder table =
        table(
                "groups",
                "Excess deaths by group",
                Column.label("factor", "By"),
                Column.label("level", "Group"))
            .caption("Of many groups, about one in twenty stands out by chance.");
    analysis.groups().forEach(group -> row(table, group.excess(), group.factor(), group.level()));
    Section.Builder section = Section.of("groups", "Who died");
    List<Analysis.Group> ages =
        analysis.groups().stream().filter(group -> group.factor().equals("age")).toList();
    if (!ages.isEmpty()) {
      List<Quote> deaths = ages.stream().map(age -> Analysis.excess(age.excess())).toList();
      double[] x = IntStream.range(0, ages.size()).asDoubleStream().toArray();
      section.add(
          Chart.of(
                  "Excess deaths by age",
                  Axis.categories("Age", ages.stream().map(Analysis.Group::level).toList()),
                  Axis.linear("Deaths"))
              .add(
                  Chart.Mark.BARS,
                  "",
                  "expected",
                  x,
                  deaths.stream().mapToDouble(Quote::value).toArray())
              .range(
                  "95%",
                  Chart.OBSERVED,
                  x,
                  deaths.stream().mapToDouble(Quote::lower).toArray(),
                  deaths.stream().mapToDouble(Quote::upper).toArray())
              .build());
    }
    return section.add(table.build()).add(measures(analysis)).build();
  }

  private static Table measures(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "measures",
                "As a rate, and in years of life",
                Column.label("measure", ""),
                Column.text("description", "Measure"),
                Column.decimals("value", "Value", 1),
                Column.decimals("lower_95", "Lower 95%", 1),
                Column.decimals("upper_95", "Upper 95%", 1),
                Column.reason())
            .caption(
                "Rates are per 100,000 person-years of the European Standard Population of 2013. The observed one has Dobson's limits.");
    Quote none = Quote.withheld("A standardised rate needs deaths and population by age.");
    Optional<Analysis.Standardised> rate = analysis.standardised();
    measure(
        table,
        "observed-rate",
        "Observed standardised rate",
        rate.map(Analysis.Standardised::observed).orElse(none));
    measure(
        table,
        "expected-rate",
        "Expected standardised rate",
        rate.map(known -> Gate.statistic(known.expected()).restingOn(known.excess())).orElse(none));
    measure(
        table,
        "excess-rate",
        "Excess standardised rate",
        rate.map(Analysis.Standardised::excess).orElse(none));
    measure(
        table,
        "years-lost",
        "Years of life lost",
        analysis
            .yearsLost()
            .result()
            .orElseGet(() -> Quote.withheld(analysis.yearsLost().reason())));
    return table.build();
  }

  private static void measure(Table.Builder table, String id, String name, Quote quote) {
    table.row(id, name, quote.value(), quote.lower(), quote.upper(), quote.whyWithheld());
  }

  private static Table.Builder table(String id, String title, Column... keys) {
    List<Column> columns = new ArrayList<>(List.of(keys));
    columns.addAll(
        List.of(
            Column.count("observed", "Observed"),
            Column.count("expected", "Expected"),
            Column.count("excess", "Excess"),
            Column.count("standard_error", ""),
            Column.count("lower_95", "Lower 95%"),
            Column.count("upper_95", "Upper 95%"),
            Column.decimals("percent", "Excess, %", 1),
            Column.reason()));
    return Table.of(id, title, columns);
  }

  private static void row(Table.Builder table, Excess excess, Object... keys) {
    Quote deaths = Analysis.excess(excess);
    table
        .row(keys)
        .set("observed", excess.observedInAll())
        .set("expected", deaths.isWithheld() ? null : excess.expectedInAll())
        .set("excess", deaths.value())
        .set("standard_error", deaths.isWithheld() ? null : excess.total().standardError())
        .set("lower_95", deaths.lower())
        .set("upper_95", deaths.upper())
        .set("percent", Analysis.percent(excess).value())
        .set("reason", deaths.whyWithheld());
  }
}
