package graunt.study.reproduction;

import graunt.study.claims.Claim;
import java.util.List;
import java.util.Map;

/**
 * A claim at its place in a paper's table.
 *
 * @param at its coordinates: {@code in} (the paper's table), {@code run}, {@code table}, {@code
 *     read} (the column), and the values that pick the row
 * @param drawn whether the paper printed a random draw
 * @param rivals for the claim that a figure is the lowest of some: all those figures
 */
record Figure(Map<String, String> at, Claim claim, boolean drawn, List<Figure> rivals) {
  String at(String coordinate) {
    return at.getOrDefault(coordinate, "");
  }

  double printed() {
    return claim.published().value();
  }

  boolean liesIn(Map<String, List<String>> region) {
    return region.entrySet().stream().allMatch(e -> e.getValue().contains(at(e.getKey())));
  }
}
