package graunt.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on all parameters at once. A factorisation is kept for as long as steps with it
 * shrink fast; a step that does not lower the deviance is halved until it does.
 */
final class Newton {
  /** The fall in deviance that is still to be had at which a fit stops. */
  static final double TOLERANCE = 1e-9;

  private static final double LEAST_DAMPING = 1e-11;
  private static final double MOST_DAMPING = 1e8;
  private static final int MOST_STEPS = 400;
  private static final int[] NO_PINS = {};

  private final Predictor predictor;
  private final Likelihood likelihood;
  private final double[] penalty;
  private final double heldAt;
  private final double[] score;
  private final double[] step;
  private @Nullable Information own;
  private @Nullable Information current;
  private boolean near;
  private double damping = LEAST_DAMPING;
  private double objective = Double.NaN;
  private double deviance = Double.NaN;

  /**
   * @param penalty v, to hold v · shared still by adding the square of its change to the deviance;
   *     or empty
   */
  Newton(Predictor predictor, Likelihood likelihood, double[] penalty) {
    this.predictor = predictor;
    this.likelihood = likelihood;
    this.penalty = penalty;
    heldAt = Vectors.dot(penalty, predictor.shared);
    score = new double[predictor.size()];
    step = new double[score.length];
  }

  double deviance() {
    return deviance;
  }

  /** Starts with a factorisation from similar data, which is only read. */
  void reuse(Information similar) {
    current = similar;
  }

  /** The factorisation at the current values. */
  Information information() {
    evaluate();
    near = true;
    return factor();
  }

  /** One step of least squares on the link of the observed rates, which solves a linear model. */
  void leastSquares(boolean byDeaths) {
    likelihood.leastSquares(predictor, byDeaths);
    direction(factor());
    predictor.move(step, 1);
  }

  /**
   * Straight after {@link #leastSquares} on a linear model: moves every parameter, and solves
   * again. Only the part of the move that changes no cell's rate is left.
   */
  void solveFromElsewhere(boolean byDeaths) {
    Information information = Objects.requireNonNull(current);
    Arrays.setAll(step, i -> Math.sin(i * (i + 1.0)));
    predictor.move(step, 1);
    // The second step removes the trace that damping leaves in the first.
    for (int round = 0; round < 2; round++) {
      likelihood.leastSquares(predictor, byDeaths);
      direction(information);
      predictor.move(step, 1);
    }
  }

  /** Runs to the optimum. False if it is not reached, or if {@code hopeless} says to stop. */
  boolean maximise(double tolerance, BooleanSupplier hopeless) {
    evaluate();
    double previous = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MOST_STEPS && Double.isFinite(objective); steps++) {
      Information information = current;
      boolean fresh = information == null;
      if (information == null) {
        information = factor();
      }
      double gain = direction(information);
      if (gain < tolerance && damping < 1e-6) {
        return true;
      }
      // A new factorisation pays when it costs less than the steps that it saves.
      double slow = Math.min(0.3, 0.01 * information.costInSteps() * information.costInSteps());
      if (!fresh && gain > slow * previous) {
        current = null;
        previous = Double.POSITIVE_INFINITY;
        continue;
      }
      previous = gain;
      double taken = advance(information, fresh);
      if (taken < 1) {
        current = null;
      }
      if (fresh) {
        near = taken == 1;
        damping =
            taken > 0 ? Math.max(LEAST_DAMPING, damping / 100) : Math.max(1e-6, damping * 100);
      }
      if (damping > MOST_DAMPING || hopeless.getAsBoolean()) {
        break;
      }
    }
    return false;
  }

  /**
   * Takes as much of the step as lowers the deviance, and returns that share. A step along a curved
   * valley climbs its wall, so one that fails is first given a step back towards the floor.
   */
  private double advance(Information information, boolean mayHalve) {
    double before = objective + 1e-11 * (1 + Math.abs(objective));
    double[] full = step.clone();
    for (double share = 1; share > (mayHalve ? 0.01 : 0.9); share /= 2) {
      predictor.move(full, share);
      if (evaluate() <= before) {
        return share;
      }
      if (objective < 10 * before) {
        direction(information);
        predictor.move(step, 1);
        if (evaluate() <= before) {
          return share;
        }
        predictor.move(step, -1);
      }
      predictor.move(full, -share);
    }
    evaluate();
    return 0;
  }

  double evaluate() {
    deviance = likelihood.evaluate(predictor);
    objective = deviance + excess() * excess();
    return objective;
  }

  private double excess() {
    return Vectors.dot(penalty, predictor.shared) - heldAt;
  }

  /** Sets the step, and returns the fall in deviance that it promises. */
  private double direction(Information information) {
    predictor.score(likelihood.residuals, score);
    Vectors.addScaled(score, -excess(), penalty, 0, penalty.length);
    System.arraycopy(score, 0, step, 0, step.length);
    information.solve(step);
    return Vectors.dot(score, step);
  }

  private Information factor() {
    if (own == null) {
      own = new Information(predictor, penalty);
    }
    current = own;
    int[] pins = Pins.of(predictor);
    if (near && pins.length > 0 && own.factor(predictor, likelihood, damping, true, pins)) {
      return own;
    }
    // Far from the optimum Newton's matrix may be indefinite; the expected information never is.
    while (!own.factor(predictor, likelihood, damping, false, NO_PINS) && damping <= MOST_DAMPING) {
      damping *= 100;
    }
    return own;
  }
}
