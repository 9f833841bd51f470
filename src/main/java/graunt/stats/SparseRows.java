package graunt.stats;

import java.util.Arrays;

/** The rows of a matrix, each as its few columns in rising order with their values. */
final class SparseRows {
  private int[] starts = new int[17];
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private int size;

  void add(int[] at, double[] entries) {
    int from = starts[size];
    if (from + at.length > columns.length) {
      columns = Arrays.copyOf(columns, 2 * (from + at.length));
      values = Arrays.copyOf(values, columns.length);
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    for (int k = 0; k < at.length; k++) {
      if (k > 0 && at[k] <= at[k - 1]) {
        throw new IllegalArgumentException("The columns of a row must rise");
      }
      columns[from + k] = at[k];
      values[from + k] = entries[k];
    }
    starts[++size] = from + at.length;
  }

  int size() {
    return size;
  }

  double dot(int row, double[] vector) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * vector[columns[k]];
    }
    return sum;
  }

  /** vector += scale times the row. */
  void addTo(double[] vector, int row, double scale) {
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      vector[columns[k]] += scale * values[k];
    }
  }

  void addOuterTo(Skyline matrix, int row, double weight) {
    matrix.addOuter(weight, columns, values, starts[row], starts[row + 1]);
  }

  /** Lowers first[i] to the earliest column that shares a row with column i. */
  void widen(int[] first) {
    for (int row = 0; row < size; row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        first[columns[k]] = Math.min(first[columns[k]], columns[starts[row]]);
      }
    }
  }
}
