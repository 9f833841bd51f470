package graunt.causes;

import graunt.causes.LogitSpec.Method;
import java.util.Arrays;

/** A model laid over data: its coefficients, its time term, and which cells take part. */
final class LogitLayout {
  final Cells cells;
  final LogitSpec spec;
  final Design design;

  /** The time term in each period. */
  final double[] time;

  private final boolean[][] possible;

  LogitLayout(Cells cells, LogitSpec spec) {
    this.cells = cells;
    this.spec = spec;
    int ages = cells.ages.size();
    design = new Design(spec, cells.causes, ages);
    time = Arrays.stream(cells.years).map(this::timeIn).toArray();
    possible = new boolean[ages][cells.causes];
    boolean[] atAge = new boolean[ages];
    boolean[] ofCause = new boolean[cells.causes];
    for (int x = 0; x < ages; x++) {
      for (double[] odds : cells.odds[x]) {
        for (int c = 0; c < cells.causes; c++) {
          possible[x][c] |= odds[c] > 0;
          atAge[x] |= odds[c] > 0;
          ofCause[c] |= odds[c] > 0;
        }
      }
    }
    for (int x = 0; x < ages && !spec.has(Term.CAUSE_AGE); x++) {
      for (int c = 0; c < cells.causes; c++) {
        possible[x][c] = (atAge[x] || !spec.has(Term.AGE)) && (ofCause[c] || !spec.has(Term.CAUSE));
      }
    }
  }

  double timeIn(double year) {
    return spec.time().of(cells.clock(year));
  }

  /** False where a coefficient of its own has no death to rest on: its estimate is then Q = 0. */
  boolean isPossible(int x, int c) {
    return possible[x][c];
  }

  boolean isUsed(int x, int t, int c) {
    double odds = cells.odds[x][t][c];
    return possible[x][c] && (spec.method() != Method.MULTINOMIAL ? odds > 0 : odds >= 0);
  }

  /** Something done to a cell. */
  interface Visitor {
    void visit(int x, int t, int c);
  }

  void forEachUsed(Visitor visitor) {
    for (int x = 0; x < design.ages; x++) {
      forEachUsed(x, visitor);
    }
  }

  void forEachUsed(int x, Visitor visitor) {
    for (int t = 0; t < cells.periods; t++) {
      for (int c = 0; c < cells.causes; c++) {
        if (isUsed(x, t, c)) {
          visitor.visit(x, t, c);
        }
      }
    }
  }
}
