package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.lifetable.YieldCurve;
import graunt.report.Numbers;
import graunt.study.form.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A yield curve as a user gives it: lines of term and rate, or rates alone for years 1, 2, 3 .. */
@Internal
public record PastedCurve(List<Point> points) {
  static final double LOWEST_RATE = -0.05;
  static final double HIGHEST_RATE = 0.25;

  private static final int LONGEST_TERM = 200;
  private static final int MOST_POINTS = 2400;
  private static final Pattern HEADER = Pattern.compile("\\W*\\p{L}.*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+%?");

  /** A spot rate, as a fraction, at a term in years. */
  public record Point(double term, double rate) {}

  /** Reads text, a JSON list of rates or of pairs, or a JSON object from term to rate. */
  static PastedCurve read(Object given) {
    List<String> lines = new ArrayList<>(lines(given));
    boolean header = !lines.isEmpty() && HEADER.matcher(lines.get(0)).matches();
    boolean percent = header && lines.remove(0).contains("%");
    List<List<String>> rows = lines.stream().map(PastedCurve::cells).toList();
    if (rows.size() == 1 && !isPair(rows.get(0))) {
      rows = rows.get(0).stream().map(List::of).toList();
    }
    if (rows.isEmpty() || rows.size() > MOST_POINTS) {
      throw new InputException("Give from 1 to " + MOST_POINTS + " points, one a line.");
    }
    List<Point> points = new ArrayList<>();
    for (List<String> row : rows) {
      if (row.isEmpty() || row.size() > 2 || row.size() != rows.get(0).size()) {
        throw new InputException(
            "Point %d is not like \"10, 0.03\". Give a term in years and a rate on every line, or rates alone."
                .formatted(points.size() + 1));
      }
      double term = row.size() == 1 ? points.size() + 1 : Values.number(row.get(0));
      points.add(new Point(term(term), rate(row.get(row.size() - 1), percent)));
    }
    points.sort(Comparator.comparingDouble(Point::term));
    PastedCurve pasted = new PastedCurve(List.copyOf(points));
    pasted.requireDistinctTerms();
    return pasted;
  }

  private static List<String> lines(Object given) {
    if (given instanceof Map<?, ?>) {
      return Values.object(given).entrySet().stream()
          .map(entry -> entry.getKey() + "\t" + Values.text(entry.getValue()))
          .toList();
    }
    if (given instanceof List<?> list) {
      return list.stream()
          .map(
              item ->
                  item instanceof List<?>
                      ? String.join("\t", Values.items(item))
                      : String.valueOf(item))
          .toList();
    }
    return given.toString().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** Where a tab or a semicolon parts the cells, a comma is a decimal mark. */
  private static List<String> cells(String line) {
    String text = line.replaceAll("\\h%", "%").replace('−', '-');
    boolean decimalCommas = text.contains("\t") || text.contains(";");
    if (!decimalCommas && DECIMAL_COMMA.matcher(text).matches()) {
      throw new InputException(
          "\"%s\" could be one rate, or a term and a rate. Write rates with a decimal point."
              .formatted(line));
    }
    return Arrays.stream(text.split(decimalCommas ? "[\\t;]" : "[,\\s]"))
        .map(cell -> cell.strip().replace(',', '.'))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static boolean isPair(List<String> cells) {
    return cells.size() == 2
        && !cells.get(0).endsWith("%")
        && Values.number(cells.get(0)) >= HIGHEST_RATE;
  }

  private static double term(double years) {
    if (years <= 0 || years > LONGEST_TERM) {
      throw new InputException(
          "%s is not a term. Give years from now, above 0 and at most %d."
              .formatted(Numbers.exact(years), LONGEST_TERM));
    }
    return years;
  }

  private static double rate(String cell, boolean percent) {
    boolean marked = cell.endsWith("%");
    double number = Values.number(marked ? cell.substring(0, cell.length() - 1) : cell);
    double rate = BigDecimal.valueOf(number).movePointLeft(marked || percent ? 2 : 0).doubleValue();
    if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
      throw new InputException(
          "%s is not a rate from -5%% to 25%%. Write three percent as 0.03 or as 3%%."
              .formatted(cell));
    }
    return rate;
  }

  private void requireDistinctTerms() {
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).term() == points.get(i - 1).term()) {
        throw new InputException(
            "The term %s is given twice. Keep one rate for it."
                .formatted(Numbers.exact(points.get(i).term())));
      }
    }
  }

  /** With every rate raised by so much. */
  YieldCurve curve(double shift) {
    return YieldCurve.of(
        points.stream().mapToDouble(Point::term).toArray(),
        points.stream().mapToDouble(point -> point.rate() + shift).toArray());
  }

  /** Text that {@link #read} gives back. */
  String text() {
    return points.stream()
        .map(point -> Numbers.exact(point.term()) + ", " + Numbers.exact(point.rate()))
        .collect(Collectors.joining("\n"));
  }
}
