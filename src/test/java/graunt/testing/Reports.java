package graunt.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Dataset;
import graunt.ingest.Tidy;
import graunt.report.Facts;
import graunt.report.Figure;
import graunt.report.Report;
import graunt.report.Table;
import graunt.report.Text;
import graunt.study.Request;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the tables and sentences of a report, for the tests of studies. */
public final class Reports {
  private Reports() {}

  public static Dataset tidy(CharSequence csv) {
    return Tidy.read(csv.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static List<Table.Row> rows(Report report, String table, String... where) {
    return report.table(table).orElseThrow().where(where);
  }

  /** The first that matches. */
  public static Table.Row row(Report report, String table, String... where) {
    return rows(report, table, where).get(0);
  }

  public static double[] column(Report report, String table, String column, String... where) {
    return rows(report, table, where).stream().mapToDouble(row -> row.number(column)).toArray();
  }

  public static double cell(Report report, String table, String column, String... where) {
    double[] values = column(report, table, column, where);
    assertTrue(values.length == 1, values.length + " rows match in " + table);
    return values[0];
  }

  public static String prose(Report report) {
    return Stream.of(
            report.blocks(Text.class).stream().map(Text::text),
            report.blocks(Figure.class).stream().map(Figure::caption),
            report.blocks(Facts.class).stream().map(Facts::toString))
        .flatMap(texts -> texts)
        .collect(Collectors.joining("\n"));
  }

  /** The sentences and tiles of the first section. */
  public static String finding(Report report) {
    return prose(new Report("", report.sections().subList(0, 1)));
  }

  public static void assertSays(Report report, String words) {
    assertTrue(prose(report).contains(words), () -> words + " is not in:\n" + prose(report));
  }

  /** No sentence or headline figure has a hole where a number should be. */
  public static void assertNoGaps(Report report) {
    String prose = prose(report);
    assertFalse(prose.matches("(?s).*(NaN|Infinity|[ =]–[ ,.%]).*"), prose);
  }

  public static void assertRefused(Request request, String parameter, String words) {
    assertTrue(request.errors().getOrDefault(parameter, "").contains(words), request.problem());
  }
}
