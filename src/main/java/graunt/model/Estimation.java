package graunt.model;

import graunt.data.InputException;
import graunt.data.Surface;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One run of the fitter from one start. */
final class Estimation {
  /** A fitted rate this far below its age's overall rate, where nobody died, is on its way to 0. */
  private static final double VANISHED = 1e-5;

  /** A trend in γ of this much a year is only there to cancel an opposite one in b(x) k(t). */
  private static final double RUNAWAY_TREND = 0.15;

  private final Model model;
  private final Cells cells;
  private final Constraints constraints;
  private final Predictor predictor;
  private final Newton newton;
  private final boolean holdTrend;
  private Optional<String> undetermined = Optional.empty();

  Estimation(Model model, Cells cells, Parameters start) {
    this(model, cells, start, new Constraints(model, cells, start), false);
  }

  /**
   * @param holdTrend hold Σcγ where it starts, as a restriction of the model
   */
  Estimation(
      Model model, Cells cells, Parameters start, Constraints constraints, boolean holdTrend) {
    this.model = model;
    this.cells = cells;
    this.constraints = constraints;
    this.holdTrend = holdTrend;
    if (constraints.freeParameters() > cells.count()) {
      throw new InputException(
          "%s has %d parameters here and only %d cells to fit them to. Widen the ages or the years."
              .formatted(model.name(), constraints.freeParameters(), cells.count()));
    }
    predictor = new Predictor(model, cells, start);
    Likelihood likelihood = new Likelihood(model.link(), cells, predictor.rowsAreAges);
    double[] penalty = holdTrend ? constraints.cohortSlope() : new double[0];
    if (holdTrend) {
      // Stiffer than all the data together, yet far from swamping it in rounding error.
      Vectors.scale(penalty, 3 * Math.sqrt(likelihood.totalDeaths()) * meanCohortLoading());
    }
    newton = new Newton(predictor, likelihood, penalty, model.hasCommonEffect());
  }

  private double meanCohortLoading() {
    return predictor.freeRowWeight
        ? Math.abs(Vectors.sum(predictor.rowWeight)) / predictor.rows
        : 1;
  }

  Estimation fromLeastSquares() {
    newton.leastSquares(true);
    identify(true);
    return this;
  }

  Fit leastSquares() {
    // The second step removes the trace that damping leaves in the first.
    newton.leastSquares(false);
    newton.leastSquares(false);
    identify(false);
    newton.evaluate();
    return result(Optional.empty());
  }

  private void identify(boolean byDeaths) {
    if (model.bilinearTerms() == 0) {
      Parameters first = constraints.impose(predictor.parameters());
      newton.solveFromElsewhere(byDeaths);
      // As a start for the likelihood, a solution that agrees with the first is near enough.
      if (!byDeaths || differenceFrom(first).isPresent()) {
        newton.solveAgain(byDeaths);
        undetermined = differenceFrom(first);
      }
    }
  }

  private Optional<String> differenceFrom(Parameters first) {
    return Identification.trouble(model, cells, first, constraints.impose(predictor.parameters()));
  }

  Fit maximise() {
    return maximise(Newton.TOLERANCE);
  }

  /** Goes on from a factorisation of similar data. */
  Fit maximise(Information similar, double tolerance) {
    newton.reuse(similar);
    return maximise(tolerance);
  }

  Information information() {
    return newton.information();
  }

  Fit maximise(double tolerance) {
    boolean reached = newton.maximise(tolerance, runaway());
    Optional<String> trouble = vanishedCell();
    if (!reached && trouble.isEmpty()) {
      trouble =
          Optional.of(
              "The likelihood still rose when the fit stopped, so its parameters are not well determined. Use more years or a simpler model.");
    }
    return result(trouble);
  }

  private BooleanSupplier runaway() {
    if (model.bilinearTerms() == 0 || model.cohortIndex().isEmpty()) {
      return () -> false;
    }
    double[] slope = constraints.cohortSlope();
    double years = 0;
    for (int c = 0; c < slope.length; c++) {
      years += slope[c] * c * cells.cohorts().step();
    }
    double limit = RUNAWAY_TREND * years;
    return () -> Math.abs(Vectors.dot(slope, predictor.shared)) * meanCohortLoading() > limit;
  }

  private Optional<String> vanishedCell() {
    Surface surface = cells.surface();
    double[] eta = new double[predictor.columns];
    for (int x = 0; x < cells.ages(); x++) {
      double overall = Double.NaN;
      for (int t = 0; t < cells.periods(); t++) {
        if (surface.deaths(x, t) == 0 && cells.isUsed(x, t)) {
          overall = Double.isNaN(overall) ? overallRate(x) : overall;
          predictor.row(predictor.rowsAreAges ? x : t, eta);
          if (Math.exp(eta[predictor.rowsAreAges ? t : x]) < VANISHED * overall) {
            return Optional.of(
                "The fitted rate at age %s in %s, where nobody died, runs to zero, so the parameters have no finite optimum. Group the ages more widely, or leave that age out."
                    .formatted(surface.ages().get(x), surface.periods().get(t)));
          }
        }
      }
    }
    return Optional.empty();
  }

  private double overallRate(int x) {
    double deaths = 0;
    double exposure = 0;
    for (int t = 0; t < cells.periods(); t++) {
      deaths += cells.isUsed(x, t) ? cells.surface().deaths(x, t) : 0;
      exposure += cells.isUsed(x, t) ? cells.surface().exposure(x, t) : 0;
    }
    return deaths / exposure;
  }

  private Fit result(Optional<String> unfinished) {
    Optional<String> trouble = undetermined.or(() -> unfinished);
    if (!Double.isFinite(newton.deviance())) {
      throw new InputException(
          model.name()
              + " gives no finite likelihood here. Check the data for rates that are far too high, or narrow the ages.");
    }
    return new Fit(
        model,
        cells,
        constraints.impose(predictor.parameters()),
        constraints.freeParameters() - (holdTrend ? 1 : 0),
        Math.max(0, newton.deviance()),
        trouble.isEmpty(),
        trouble.map(List::of).orElse(List.of()));
  }
}
