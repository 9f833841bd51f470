package graunt.study;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Range;
import graunt.data.Scale;
import graunt.data.Sex;
import graunt.model.Attempt;
import graunt.report.Column;
import graunt.report.Report;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forecasts in a report's tables, read as improvement scales. */
@Internal
public final class Improvements {
  /** The tables that hold forecast rates by age and year, with the column of the rate. */
  private static final Map<String, String> RATES = Map.of("projected-q", "mx", "forecast", "rate");

  /** Every other label of a row tells one forecast from another. */
  private static final List<String> NOT_NAMES = List.of("age", "year", "sex", "reason");

  private record Cell(Sex sex, int age) {}

  private record Probability(int year, double q) {}

  private Improvements() {}

  /** Whether a report with these tables may have any. */
  public static boolean areIn(Collection<String> tables) {
    return tables.stream().anyMatch(RATES::containsKey);
  }

  /**
   * By the name of the forecast, such as "ensemble" or "DNK, li-lee". A scale starts in the
   * forecast's second year: 1 - q(year) / q(year before), with q = m / (1 + m/2).
   *
   * @param sex of the rows that name none
   */
  public static Map<String, Scale> of(Report report, Sex sex) {
    Map<String, List<Scale.Row>> rows = new LinkedHashMap<>();
    for (Table table : report.tables()) {
      List<String> columns = table.columns().stream().map(Column::name).toList();
      String rate = RATES.get(table.id());
      if (rate != null && columns.containsAll(List.of("age", "year", rate))) {
        read(table, rate, sex, rows);
      }
    }
    Map<String, Scale> scales = new LinkedHashMap<>();
    rows.forEach(
        (name, cells) ->
            Attempt.of(() -> new Scale(cells))
                .result()
                .ifPresent(scale -> scales.put(name, scale)));
    return scales;
  }

  private static void read(
      Table table, String rate, Sex usual, Map<String, List<Scale.Row>> scales) {
    List<String> labels =
        table.columns().stream().filter(c -> !c.holdsNumbers()).map(Column::name).toList();
    Map<List<Object>, Probability> last = new HashMap<>();
    for (Table.Row row : table.where()) {
      double m = row.number(rate);
      if (m > 0) {
        String name =
            labels.stream()
                .filter(label -> !NOT_NAMES.contains(label))
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        Cell cell =
            new Cell(
                labels.contains("sex") ? sex(row.text("sex")) : usual,
                AgeGroup.parse(row.text("age")).start());
        Probability now = new Probability(Range.parse(row.text("year")).first(), m / (1 + m / 2));
        Probability before = last.put(List.of(name, cell), now);
        for (int year = before == null ? now.year : before.year;
            before != null && year < now.year;
            year++) {
          double improvement = 1 - Math.pow(now.q / before.q, 1.0 / (now.year - before.year));
          scales
              .computeIfAbsent(name.isEmpty() ? "forecast" : name, any -> new ArrayList<>())
              .add(new Scale.Row(cell.sex, year + 1, cell.age, improvement));
        }
      }
    }
  }

  /** The total for anything but "male" and "female". */
  public static Sex sex(@Nullable Object id) {
    return Stream.of(Sex.values()).filter(sex -> sex.id().equals(id)).findFirst().orElse(Sex.TOTAL);
  }
}
