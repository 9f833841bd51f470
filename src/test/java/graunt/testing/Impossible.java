package graunt.testing;

import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Report;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Looks through a report for figures that no population could have, by rules of its own. */
public final class Impossible {
  private static final Pattern EXPECTANCY =
      Pattern.compile("ex(_(lower|upper)_95)?|e65|(cohort_)?expectancy");
  private static final Pattern IN_ITS_TABLE =
      Pattern.compile("period|cohort|start|end|years|(?!change)(\\w+_)?(lower|upper)_95");
  private static final Pattern YEARS_SAID = Pattern.compile("(\\d[\\d,]*\\.\\d+) (more )?years");
  private static final Pattern HOLE = Pattern.compile("\\b(NaN|null|Infinity)\\b|[ =(]–[ ,.%)]|%s");

  private Impossible() {}

  public static List<String> in(Report report) {
    List<String> found = new ArrayList<>();
    for (Table table : report.tables()) {
      List<String> names = table.columns().stream().map(Column::name).toList();
      for (Table.Row row : table.where()) {
        String age = names.contains("age") ? row.text("age").replaceFirst("\\D.*", "") : "";
        for (Column column : table.columns()) {
          if (column.holdsNumbers()) {
            double value = row.number(column.name());
            double most =
                most(table.id(), column.name(), age.isEmpty() ? 0 : Integer.parseInt(age));
            if (value > most || (value < 0 && most < Double.POSITIVE_INFINITY)) {
              found.add(table.id() + "." + column.name() + " in " + row.cells());
            }
          }
        }
      }
    }
    for (Chart chart : report.blocks(Chart.class)) {
      boolean years = chart.title().toLowerCase(Locale.ROOT).contains("expectancy at 65");
      if (years
          && chart.layers().stream()
              .flatMapToDouble(layer -> Arrays.stream(layer.y()))
              .anyMatch(y -> y > 45)) {
        found.add(chart.title());
      }
    }
    YEARS_SAID
        .matcher(Reports.finding(report))
        .results()
        .filter(said -> Double.parseDouble(said.group(1).replace(",", "")) > 105)
        .forEach(said -> found.add(said.group()));
    String prose = Reports.prose(report);
    HOLE.matcher(prose)
        .results()
        .forEach(hole -> found.add(prose.substring(Math.max(0, hole.start() - 80), hole.end())));
    return found;
  }

  private static double most(String table, String column, int age) {
    if (EXPECTANCY.matcher(column).matches()
        || (table.equals("life-expectancy") && IN_ITS_TABLE.matcher(column).matches())) {
      // Nobody expects to pass 105, or 12 more years once very old; an upper limit may lie higher.
      double years = Math.max(105 - (column.equals("e65") ? 65 : age), 12);
      return column.contains("upper") ? 1.25 * years : years;
    }
    if (table.equals("forecast") && column.matches("rate|(lower|upper)_95")) {
      return 2;
    }
    return switch (column) {
      case "qx" -> 1;
      case "annuity" -> 35;
      default -> Double.POSITIVE_INFINITY;
    };
  }
}
