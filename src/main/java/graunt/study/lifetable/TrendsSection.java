package graunt.study.lifetable;

import graunt.data.Period;
import graunt.lifetable.AgeAtDeath;
import graunt.lifetable.LifeTable;
import graunt.outlook.Course;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How the life table changed over the chosen years. */
final class TrendsSection {
  private static final int CURVES = 4;
  private static final int ROWS_SHOWN = 10;

  private final Analysis analysis;
  private final PeriodTable chosen;
  private final List<PeriodTable> years;

  TrendsSection(Analysis analysis) {
    this.analysis = analysis;
    chosen = analysis.chosen();
    years = analysis.years();
  }

  private static double value(Optional<Quote> measure) {
    return measure.map(Quote::value).orElse(Double.NaN);
  }

  Section section() {
    Section.Builder section = Section.of("trends", "Survival and the age at death");
    change().ifPresent(section::text);
    List<Period> kept = years.stream().map(PeriodTable::period).toList();
    List<Period> missing =
        chosen.surface().periods().stream().filter(p -> !kept.contains(p)).toList();
    if (!missing.isEmpty()) {
      section.note("Left out, as some ages have no death rate: " + Words.list(missing) + ".");
    }
    if (analysis.difference().flatMap(DifferenceSection::chart).isPresent()) {
      section.add(survivalCurves(analysis));
    }
    List<PeriodTable> whole = years.stream().filter(y -> !y.expectancy(0).isWithheld()).toList();
    if (!whole.isEmpty()) {
      section.add(deathCurves(spaced(whole)));
    }
    if (whole.size() > 1) {
      section.add(lifespans());
      if (whole.stream().anyMatch(year -> year.interquartileRange().isPresent())) {
        section.add(spreads());
      }
    }
    return section.add(table()).build();
  }

  private Optional<String> change() {
    PeriodTable first = years.get(0);
    PeriodTable last = years.get(years.size() - 1);
    double[] spread = {value(first.interquartileRange()), value(last.interquartileRange())};
    double[] oldest = {value(first.ageAtDeath(0.9)), value(last.ageAtDeath(0.9))};
    if (years.size() < 2 || Double.isNaN(spread[0] + spread[1] + oldest[0] + oldest[1])) {
      return Optional.empty();
    }
    return Optional.of(
        ("The middle half of deaths spanned %s years of age in %s and %s in %s: the survival curve"
                + " became %s rectangular. The age that one in ten reach went from %s to %s: the"
                + " curve %s.")
            .formatted(
                Numbers.decimals(spread[0], 1),
                first.period(),
                Numbers.decimals(spread[1], 1),
                last.period(),
                spread[1] < spread[0] ? "more" : "no more",
                Numbers.decimals(oldest[0], 1),
                Numbers.decimals(oldest[1], 1),
                oldest[1] > oldest[0] ? "expanded" : "did not expand"));
  }

  private static List<PeriodTable> spaced(List<PeriodTable> years) {
    return IntStream.range(0, CURVES)
        .map(i -> i * (years.size() - 1) / (CURVES - 1))
        .distinct()
        .mapToObj(years::get)
        .toList();
  }

  /** A curve whose closure is not trusted stops with the data. */
  static Chart survivalCurves(Analysis analysis) {
    Chart.Builder chart =
        Chart.of("Survival curves", Axis.linear("Age"), Axis.linear("Still alive (%)"))
            .caption(
                "A squarer curve means deaths packed into fewer ages (rectangularisation); a curve"
                    + " further right, longer lives for the longest lived (expansion).");
    List<PeriodTable> drawn = spaced(analysis.years());
    for (PeriodTable year : drawn) {
      LifeTable table = year.table();
      int own = Math.min(table.size(), table.plan().ownRows() + 1);
      int rows = year.expectancy(0).isWithheld() ? own : table.size();
      chart.line(
          year.period().toString(),
          Chart.shade(drawn.indexOf(year), drawn.size()),
          IntStream.range(0, rows).mapToDouble(table::start).toArray(),
          IntStream.range(0, rows).mapToDouble(x -> percent(table.survivors(x))).toArray());
    }
    return chart.build();
  }

  private static Chart deathCurves(List<PeriodTable> drawn) {
    Chart.Builder chart =
        Chart.of("Death curves", Axis.linear("Age"), Axis.linear("Deaths per year of age (%)"))
            .caption("The adult peak is the modal age at death. The last age group is not drawn.");
    for (PeriodTable year : drawn) {
      AgeAtDeath age = new AgeAtDeath(year.table());
      chart.line(
          year.period().toString(),
          Chart.shade(drawn.indexOf(year), drawn.size()),
          age.ages(),
          Arrays.stream(age.density()).map(TrendsSection::percent).toArray());
    }
    return chart.build();
  }

  private static double percent(double lives) {
    return 100 * lives / LifeTable.RADIX;
  }

  private Chart lifespans() {
    int from = chosen.table().start(0);
    Course mean = course(year -> year.expectancy(0).map(e -> from + e));
    double[] time = mean.times();
    Chart.Builder chart =
        Chart.of("The typical age at death", Axis.year("Year"), Axis.linear("Age"))
            .caption(
                (from == 0 ? "" : "Of those alive at " + from + ". ")
                    + LifeTableRows.end(chosen.table())
                        .map(end -> "The mean counts no years after " + end + ".")
                        .orElse("Early deaths pull the mean down, but not the mode."));
    if (chosen.error().isPresent()) {
      chart.band("", "mean", time, mean.lower(), mean.upper());
    }
    return chart
        .line("Mean", "mean", time, mean.values())
        .line("Median", "median", time, column(year -> year.ageAtDeath(0.5)))
        .line("Mode", "mode", time, column(PeriodTable::modalAge))
        .build();
  }

  private Chart spreads() {
    return Chart.of(
            "The spread of ages at death",
            Axis.year("Year"),
            Axis.linear("Interquartile range (years)"))
        .caption(
            "The years of age that hold the middle half of deaths. A fall is rectangularisation.")
        .line(
            "",
            Chart.OBSERVED,
            years.stream().mapToDouble(year -> year.period().time()).toArray(),
            column(PeriodTable::interquartileRange))
        .build();
  }

  private Course course(Function<PeriodTable, Quote> measure) {
    return Course.of(
        years.stream().map(PeriodTable::period).toList(), t -> measure.apply(years.get(t)));
  }

  private double[] column(Function<PeriodTable, Optional<Quote>> measure) {
    return years.stream().map(measure).mapToDouble(TrendsSection::value).toArray();
  }

  private Table table() {
    LifeTable shape = chosen.table();
    boolean pension = shape.start(0) < PeriodTable.PENSION_AGE && chosen.atPensionAge().isPresent();
    boolean intervals = years.stream().anyMatch(year -> year.error().isPresent());
    int step = (years.size() + ROWS_SHOWN - 1) / ROWS_SHOWN;
    List<String> shown =
        IntStream.range(0, years.size())
            .filter(i -> i == 0 || (years.size() - 1 - i) % step == 0)
            .mapToObj(i -> years.get(i).period().toString())
            .toList();
    Table.Builder table =
        Table.of(
                "trends",
                "Measures of the length of life",
                Column.label("year", "Year"),
                Column.label("age", ""),
                Column.decimals("ex", "e at " + shape.start(0), 2),
                Column.decimals("ex_lower_95", intervals ? "95% from" : "", 2),
                Column.decimals("ex_upper_95", intervals ? "to" : "", 2),
                Column.decimals("e65", pension ? "e at 65" : "", 2),
                Column.decimals("modal_age", "Modal age", 1),
                Column.decimals("median_age", "Median age", 1),
                Column.decimals("interquartile_range", "Interquartile range", 1),
                Column.decimals("age_90_percent", "Age that 10% reach", 1),
                Column.reason())
            .caption("A dash is a measure that lies outside the table's ages.")
            .show(row -> shown.contains(row.text("year")));
    for (PeriodTable year : years) {
      Quote e = year.expectancy(0);
      table.row(
          year.period(),
          year.table().start(0),
          e.value(),
          e.lower(),
          e.upper(),
          value(year.atPensionAge()),
          value(year.modalAge()),
          value(year.ageAtDeath(0.5)),
          value(year.interquartileRange()),
          value(year.ageAtDeath(0.9)),
          year.atPensionAge().map(e::restingOn).orElse(e).whyWithheld());
    }
    return table.build();
  }
}
