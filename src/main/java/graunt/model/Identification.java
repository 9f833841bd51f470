package graunt.model;

import java.util.Optional;
import java.util.function.IntFunction;

/** Finds a parameter of a linear model that the cells and the constraints leave undetermined. */
final class Identification {
  /** Of a move of about 1 in every parameter, a determined one keeps only rounding error. */
  private static final double KEPT = 1e-3;

  private static final String OPENING = "These cells do not determine ";

  private final Model model;
  private final Cells cells;
  private double largest = KEPT;
  private String name = "";

  private Identification(Model model, Cells cells) {
    this.model = model;
    this.cells = cells;
  }

  /** Compares two solutions from different starts, both with the constraints imposed. */
  static Optional<String> trouble(Model model, Cells cells, Parameters one, Parameters other) {
    Identification search = new Identification(model, cells);
    search.compare(one, other);
    return search.name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (OPENING
                    + "%s: other values fit them exactly as well, and would give another forecast. Widen the ages, %sor choose a simpler model.")
                .formatted(search.name, cells.clip() > 0 ? "clip fewer cohorts, " : ""));
  }

  static boolean failed(Fit fit) {
    return fit.remarks().stream().anyMatch(remark -> remark.startsWith(OPENING));
  }

  private void compare(Parameters one, Parameters other) {
    for (int i = 0; i < one.periods().size(); i++) {
      String k = model.symbol("k", i);
      compare(
          one.periods().get(i).index(),
          other.periods().get(i).index(),
          t -> k + " in " + cells.surface().periods().get(t));
    }
    compare(one.level(), other.level(), x -> "a at age " + cells.surface().ages().get(x));
    compare(
        one.cohort().index(),
        other.cohort().index(),
        c -> "γ for those born in " + cells.cohorts().birthYear(c));
  }

  private void compare(double[] one, double[] other, IntFunction<String> names) {
    for (int i = 0; i < one.length; i++) {
      if (Math.abs(one[i] - other[i]) > largest) {
        largest = Math.abs(one[i] - other[i]);
        name = names.apply(i);
      }
    }
  }
}
