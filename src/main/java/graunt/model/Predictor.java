package graunt.model;

import graunt.model.Parameters.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parameters during a fit, laid out for block elimination:
 *
 * <pre>η(r, c) = Σ byRow(r) byColumn(c) + rowWeight(r) columnWeight(c) shared(group(r, c))</pre>
 *
 * <p>Rows are the ages or the periods, whichever have more parameters. The shared values are γ, or
 * the one θ of a common effect. A vector of all parameters holds the shared ones, then each column
 * factor, which together are "kept", and then the parameters of each row, which are eliminated.
 */
final class Predictor {
  /** One product; {@code freeByRow} and {@code freeByColumn} say which side is estimated. */
  record Product(double[] byRow, double[] byColumn, boolean freeByRow, boolean freeByColumn) {}

  final boolean rowsAreAges;
  final int rows;
  final int columns;
  final Product[] rowFree;
  final Product[] columnFree;
  final double[] shared;
  final double[] rowWeight;
  final double[] columnWeight;
  final int[] rowGroup;
  final int[] columnGroup;

  /** Whether rowWeight is estimated, as the last parameter of each row. */
  final boolean freeRowWeight;

  final int perRow;
  final int kept;

  private final Product[] products;
  private final Parameters parameters;
  private final boolean commonEffect;

  /** Works on a copy of {@code start}. */
  Predictor(Model model, Cells cells, Parameters start) {
    parameters = start.copy();
    freeRowWeight = model.estimatesCohortLoading();
    commonEffect = model.hasCommonEffect();
    int perAge =
        (model.hasLevel() ? 1 : 0) + model.bilinearTerms() + (model.hasEffectByAge() ? 1 : 0);
    rowsAreAges =
        freeRowWeight || perAge * cells.ages() >= start.periods().size() * cells.periods();
    rows = rowsAreAges ? cells.ages() : cells.periods();
    columns = rowsAreAges ? cells.periods() : cells.ages();
    products = products(model, cells);
    rowFree = Arrays.stream(products).filter(Product::freeByRow).toArray(Product[]::new);
    columnFree = Arrays.stream(products).filter(Product::freeByColumn).toArray(Product[]::new);

    Factor cohort = parameters.cohort();
    Cells.Diagonals groups =
        cohort.isPresent()
            ? cells.diagonals()
            : new Cells.Diagonals(new int[cells.ages()], new int[cells.periods()]);
    double[] byAge = cohort.isPresent() ? cohort.loading() : Vectors.filled(cells.ages(), 1);
    double[] byPeriod =
        commonEffect ? parameters.effect().index() : Vectors.filled(cells.periods(), 1);
    shared = commonEffect ? new double[] {parameters.effect().loading()[0]} : cohort.index();
    Arrays.setAll(shared, g -> Double.isNaN(shared[g]) ? 0 : shared[g]);
    rowWeight = rowsAreAges ? byAge : byPeriod;
    columnWeight = rowsAreAges ? byPeriod : byAge;
    rowGroup = rowsAreAges ? groups.byAge() : groups.byPeriod();
    columnGroup = rowsAreAges ? groups.byPeriod() : groups.byAge();
    perRow = rowFree.length + (freeRowWeight ? 1 : 0);
    kept = shared.length + columnFree.length * columns;
  }

  private Product[] products(Model model, Cells cells) {
    List<Product> all = new ArrayList<>();
    if (model.hasLevel()) {
      all.add(
          product(new Factor(parameters.level(), Vectors.filled(cells.periods(), 1)), true, false));
    }
    List<Term.PeriodIndex> terms = model.periodIndices();
    for (int i = 0; i < terms.size(); i++) {
      all.add(product(parameters.periods().get(i), terms.get(i).shape() == null, true));
    }
    if (model.hasEffectByAge()) {
      all.add(product(parameters.effect(), true, false));
    }
    return all.toArray(Product[]::new);
  }

  private Product product(Factor factor, boolean freeLoading, boolean freeIndex) {
    return rowsAreAges
        ? new Product(factor.loading(), factor.index(), freeLoading, freeIndex)
        : new Product(factor.index(), factor.loading(), freeIndex, freeLoading);
  }

  int size() {
    return kept + rows * perRow;
  }

  /** Where the parameters of a column factor start. */
  int offset(int columnFactor) {
    return shared.length + columnFactor * columns;
  }

  /** Fills in η along one row. */
  void row(int r, double[] eta) {
    if (shared.length == 0) {
      Arrays.fill(eta, 0);
    } else {
      sharedAlong(r, rowWeight[r], eta);
    }
    for (Product product : products) {
      Vectors.addScaled(eta, product.byRow[r], product.byColumn);
    }
  }

  /** Fills in weight · columnWeight(c) · shared(group(r, c)). */
  void sharedAlong(int r, double weight, double[] out) {
    int base = rowGroup[r];
    for (int c = 0; c < out.length; c++) {
      out[c] = weight * columnWeight[c] * shared[base + columnGroup[c]];
    }
  }

  /** Adds values(c) · ∂η(r, c)/∂shared to each cell's group. */
  void addToGroups(int r, double[] values, double[] byGroup) {
    if (shared.length > 0) {
      int base = rowGroup[r];
      double weight = rowWeight[r];
      for (int c = 0; c < values.length; c++) {
        byGroup[base + columnGroup[c]] += weight * columnWeight[c] * values[c];
      }
    }
  }

  /** Half the deviance's downhill gradient, from observed less fitted deaths. */
  void score(double[][] residuals, double[] score) {
    Arrays.fill(score, 0);
    double[] along = new double[columns];
    for (int q = 0; q < columnFree.length; q++) {
      Arrays.fill(along, 0);
      for (int r = 0; r < rows; r++) {
        Vectors.addScaled(along, columnFree[q].byRow[r], residuals[r]);
      }
      System.arraycopy(along, 0, score, offset(q), columns);
    }
    for (int r = 0, at = kept; r < rows; r++) {
      addToGroups(r, residuals[r], score);
      for (Product product : rowFree) {
        score[at++] = Vectors.dot(residuals[r], product.byColumn);
      }
      if (freeRowWeight) {
        sharedAlong(r, 1, along);
        score[at++] = Vectors.dot(residuals[r], along);
      }
    }
  }

  void move(double[] step, double scale) {
    Vectors.addScaled(shared, scale, step);
    for (int q = 0; q < columnFree.length; q++) {
      for (int c = 0, at = offset(q); c < columns; c++) {
        columnFree[q].byColumn[c] += scale * step[at++];
      }
    }
    for (int r = 0, at = kept; r < rows; r++) {
      for (Product product : rowFree) {
        product.byRow[r] += scale * step[at++];
      }
      if (freeRowWeight) {
        rowWeight[r] += scale * step[at++];
      }
    }
  }

  /** A copy of the current values. */
  Parameters parameters() {
    if (commonEffect) {
      Arrays.fill(parameters.effect().loading(), shared[0]);
    }
    return parameters.copy();
  }
}
