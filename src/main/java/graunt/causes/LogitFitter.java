package graunt.causes;

import graunt.causes.LogitSpec.Method;
import graunt.compute.Work;

/** Least squares on the log-odds, or Newton's method on the multinomial likelihood. */
final class LogitFitter {
  private static final int MOST_STEPS = 100;
  private static final int MOST_HALVINGS = 30;
  private static final double TOLERANCE = 1e-11;

  private final LogitLayout layout;
  private final Cells cells;

  private LogitFitter(LogitLayout layout) {
    this.layout = layout;
    cells = layout.cells;
  }

  static LogitFit fit(Cells cells, LogitSpec spec, Work work) {
    LogitFitter fitter = new LogitFitter(new LogitLayout(cells, spec));
    NormalEquations plain = new NormalEquations(fitter.layout.design, fitter::unweighted, null);
    return spec.method() != Method.MULTINOMIAL
        ? new LogitFit(new Predictor(fitter.layout, plain.solution()), plain, plain.rank(), true)
        : fitter.maximise(plain, work);
  }

  private LogitFit maximise(NormalEquations pattern, Work work) {
    NormalEquations equations = new NormalEquations(layout.design, this::start, pattern);
    Predictor current = new Predictor(layout, equations.solution());
    double deviance = current.total(Predictor::deviance);
    boolean converged = false;
    for (int step = 0; step < MOST_STEPS && !converged; step++) {
      work.checkpoint();
      Predictor from = current;
      equations = new NormalEquations(layout.design, (x, sums) -> newton(from, x, sums), pattern);
      double[][] direction = equations.solution();
      double slack = TOLERANCE * (deviance + 100);
      for (int halving = 0; halving < MOST_HALVINGS; halving++) {
        Predictor trial = from.moved(direction, Math.scalb(1.0, -halving));
        double next = trial.total(Predictor::deviance);
        if (next <= deviance + slack) {
          converged = next >= deviance - slack;
          current = trial;
          deviance = next;
          break;
        }
      }
      if (current.equals(from)) {
        break;
      }
    }
    return new LogitFit(current, equations, pattern.rank(), converged);
  }

  private void unweighted(int age, NormalEquations.Age sums) {
    layout.forEachUsed(
        age,
        (x, t, c) -> {
          sums.weigh(c, c, layout.time[t], 1);
          double odds = cells.odds[x][t][c];
          sums.pull(c, layout.time[t], odds > 0 ? Math.log(odds) : 0);
        });
  }

  /** Log-odds weighted by deaths, with a little added so that the zeros count. */
  private void start(int age, NormalEquations.Age sums) {
    layout.forEachUsed(
        age,
        (x, t, c) -> {
          double deaths = cells.deaths(x, t, c) + 0.1;
          sums.weigh(c, c, layout.time[t], deaths);
          sums.pull(c, layout.time[t], deaths * Math.log(deaths / cells.base[x][t]));
        });
  }

  /** Score D - μ and information diag(μ) - μμ' / N; Poisson in an open group, so only diag(μ). */
  private void newton(Predictor at, int x, NormalEquations.Age sums) {
    double[] expected = new double[cells.causes];
    boolean closed = !cells.ages.get(x).isOpen();
    for (int t = 0; t < cells.periods; t++) {
      if (!cells.isKnown(x, t)) {
        continue;
      }
      at.expected(x, t, expected);
      double entrants = cells.entrants(x, t);
      for (int c = 0; c < expected.length; c++) {
        sums.pull(c, layout.time[t], cells.deaths(x, t, c) - expected[c]);
        sums.weigh(c, c, layout.time[t], expected[c]);
        for (int other = 0; closed && other < expected.length; other++) {
          sums.weigh(c, other, layout.time[t], -expected[c] * expected[other] / entrants);
        }
      }
    }
  }
}
