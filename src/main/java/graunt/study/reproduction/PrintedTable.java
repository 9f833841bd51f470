package graunt.study.reproduction;

import graunt.study.claims.Cell;
import graunt.study.claims.Claim;
import graunt.study.claims.Margin;
import graunt.study.claims.Printed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A table of a paper, as text with bars between its cells.
 *
 * @param name such as "Table 5.1"
 * @param at the coordinates that all its figures share
 * @param years those that its figures need, if fewer than its run's; "own" for each figure's year
 * @param shown the figures that the page lists; all if empty
 * @param close in place of the usual 2%; "none" for whole numbers, which match or differ
 * @param lowestOf in place of figures, an earlier table: the claims are that its lowest models are
 *     so
 * @param simulationError the standard deviation of one random draw, by the heading of its column
 */
record PrintedTable(
    String name,
    String title,
    String caption,
    Map<String, String> at,
    String years,
    Map<String, List<String>> shown,
    String close,
    String lowestOf,
    Map<String, String> simulationError,
    String figures) {
  /** The heading of a table's only column of figures. */
  private static final String PLAIN = "value";

  private static final String EXACT = "none";
  private static final Margin NO_MARGIN = new Margin(0, false);

  private static final Set<String> NOT_OF_THE_ROW = Set.of("in", "run", "table", "read");

  /**
   * Two independent draws lie within this many standard deviations of each other 19 times in 20.
   */
  private static final double DRAWS_APART = 1.96 * Math.sqrt(2);

  /**
   * A heading that is a label heads figures. Any other names the coordinate of the rows' labels.
   */
  List<Figure> figures(Paper paper) {
    if (!lowestOf.isEmpty()) {
      return rankings(paper);
    }
    List<List<String>> rows = figures.lines().map(PrintedTable::cells).toList();
    List<String> headings = rows.get(0);
    int stubs = (int) headings.stream().takeWhile(heading -> !headsFigures(heading, paper)).count();
    List<Figure> all = new ArrayList<>();
    List<String> labels = new ArrayList<>(headings.subList(0, stubs));
    for (List<String> row : rows.subList(1, rows.size())) {
      if (row.size() != headings.size()) {
        throw new IllegalStateException(name + " has a row of another length: " + row);
      }
      Map<String, String> place = new LinkedHashMap<>(at);
      place.put("in", name);
      for (int c = 0; c < stubs; c++) {
        // A blank label repeats the one above.
        String label = row.get(c).isEmpty() ? labels.get(c) : row.get(c);
        labels.set(c, label);
        place.putAll(paper.labels().getOrDefault(label, Map.of(headings.get(c), label)));
      }
      for (int c = stubs; c < row.size(); c++) {
        all.add(figure(paper, labels, place, headings.get(c), Printed.parse(row.get(c))));
      }
    }
    return all;
  }

  /** One claim for each set of figures that differ only in their model. */
  private List<Figure> rankings(Paper paper) {
    PrintedTable source =
        paper.tables().stream().filter(t -> t.name.equals(lowestOf)).findFirst().orElseThrow();
    Map<Map<String, String>, List<Figure>> sets = new LinkedHashMap<>();
    for (Figure figure : source.figures(paper)) {
      Map<String, String> place = new HashMap<>(figure.at());
      place.remove("model");
      place.putAll(Map.of("in", name, "table", "ranking"));
      sets.computeIfAbsent(place, key -> new ArrayList<>()).add(figure);
    }
    List<Figure> all = new ArrayList<>();
    sets.forEach(
        (place, rivals) -> {
          Claim best =
              rivals.stream()
                  .min(Comparator.comparingDouble(Figure::printed))
                  .orElseThrow()
                  .claim();
          Claim first = new Claim(name, best.name(), Printed.parse("1"), best.cell(), 0, NO_MARGIN);
          all.add(new Figure(place, first, false, rivals));
        });
    return all;
  }

  String yearsOf(Figure figure, Paper.Run run) {
    return years.isEmpty() ? run.years() : years.equals("own") ? figure.at("year") : years;
  }

  /** A sentence on its margin, if that is not the usual one. */
  String margin() {
    if (!lowestOf.isEmpty()) {
      return "Each row is the model that is lowest in the paper, with its place here among the same models.";
    }
    return close.isEmpty() || close.equals(EXACT) ? "" : "Close means within " + close + ".";
  }

  String fullTitle() {
    return name + ". " + title;
  }

  private static List<String> cells(String line) {
    return List.of(line.split("\\|", -1)).stream().map(String::strip).toList();
  }

  private static boolean headsFigures(String heading, Paper paper) {
    return heading.equals(PLAIN) || paper.labels().containsKey(heading);
  }

  private Figure figure(
      Paper paper, List<String> stubs, Map<String, String> row, String heading, Printed published) {
    Map<String, String> place = new LinkedHashMap<>(row);
    List<String> labels = new ArrayList<>(stubs);
    if (!heading.equals(PLAIN)) {
      place.putAll(Objects.requireNonNull(paper.labels().get(heading), heading));
      labels.add(heading);
    }
    Map<String, String> keys = new LinkedHashMap<>(place);
    keys.keySet().removeAll(NOT_OF_THE_ROW);
    double error = Margin.parse(simulationError.getOrDefault(heading, "0")).around(published);
    boolean exact = close.equals(EXACT);
    return new Figure(
        place,
        new Claim(
            name,
            String.join(", ", labels),
            published,
            Cell.of(place.getOrDefault("table", ""), keys, place.getOrDefault("read", "")),
            exact ? 0 : Math.max(published.rounding(), DRAWS_APART * error),
            exact ? NO_MARGIN : close.isEmpty() ? Claim.USUALLY_NEAR : Margin.parse(close)),
        error > 0,
        List.of());
  }
}
