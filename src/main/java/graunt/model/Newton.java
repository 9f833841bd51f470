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
  private static final double LEAST_CAUTION = 1e-6;
  private static final double MOST_CAUTION = 1e-2;
  private static final double FLAT = 1e-5;
  private static final int MOST_CORRECTIONS = 6;
  private static final int MOST_STEPS = 400;
  private static final int[] NO_PINS = {};

  private final Predictor predictor;
  private final Likelihood likelihood;
  private final double[] penalty;
  private final double heldAt;
  private final boolean ridge;
  private final double[] score;
  private final double[] step;
  private final Secants secants = new Secants();

  /** The last step, if it was taken whole and the score has not been found since. */
  private double @Nullable [] taken;

  private @Nullable Information own;
  private @Nullable Information current;
  private boolean near;

  /** More damping, after a step that had to be cut. It shortens the weakest directions most. */
  private double caution;

  /** Whether the current factorisation has any, and so promises too little. */
  private boolean cautious;

  private double damping = LEAST_DAMPING;
  private double objective = Double.NaN;
  private double deviance = Double.NaN;

  /**
   * @param penalty v, to hold v · shared still by adding the square of its change to the deviance;
   *     or empty
   * @param ridge whether the optimum may lie far along the weakest direction, where caution would
   *     stall
   */
  Newton(Predictor predictor, Likelihood likelihood, double[] penalty, boolean ridge) {
    this.ridge = ridge;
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
    // The step has turned the directions in which a product changes no rate, so it is out of date.
    if (Pins.of(predictor).length > 0) {
      current = null;
      near = true;
    }
  }

  /**
   * Straight after {@link #leastSquares} on a linear model: moves every parameter, and solves
   * again. Only the part of the move that changes no cell's rate is left.
   */
  void solveFromElsewhere(boolean byDeaths) {
    Arrays.setAll(step, i -> Math.sin(i * (i + 1.0)));
    predictor.move(step, 1);
    solveAgain(byDeaths);
  }

  /** One more step of the same least squares, which removes the trace that damping leaves. */
  void solveAgain(boolean byDeaths) {
    likelihood.leastSquares(predictor, byDeaths);
    direction(Objects.requireNonNull(current));
    predictor.move(step, 1);
  }

  /** Runs to the optimum. False if it is not reached, or if {@code hopeless} says to stop. */
  boolean maximise(double tolerance, BooleanSupplier hopeless) {
    evaluate();
    double previous = Double.POSITIVE_INFINITY;
    double promised = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MOST_STEPS && Double.isFinite(objective); steps++) {
      Information information = current;
      boolean fresh = information == null;
      if (information == null) {
        information = factor();
      }
      double gain = direction(information);
      if (!cautious && damping < 1e-6) {
        promised = gain;
      }
      // At an optimum that is flat to rounding error, only damped steps ever settle.
      boolean flat = fresh && promised < FLAT && gain < tolerance / 10;
      if (promised < tolerance || flat) {
        return true;
      }
      // A new factorisation pays when it costs less than the steps that it saves.
      double slow = Math.min(2, 0.04 * information.costInSteps() * information.costInSteps());
      if (!fresh && (gain > slow * previous || gain < tolerance)) {
        current = null;
        previous = Double.POSITIVE_INFINITY;
        continue;
      }
      previous = gain;
      double share = advance(information, fresh);
      if (share < 1) {
        current = null;
      }
      if (fresh) {
        near = share == 1;
        caution =
            near || ridge
                ? (caution > 2 * LEAST_CAUTION ? Math.max(LEAST_CAUTION, caution / 100) : 0)
                : Math.min(MOST_CAUTION, Math.max(LEAST_CAUTION, 10 * caution));
        damping =
            share > 0 ? Math.max(LEAST_DAMPING, damping / 100) : Math.max(1e-6, damping * 100);
      }
      if (damping > MOST_DAMPING || hopeless.getAsBoolean()) {
        break;
      }
    }
    return false;
  }

  /** Takes as much of the step as lowers the deviance, and returns that share. */
  private double advance(Information information, boolean mayHalve) {
    double before = objective + 1e-11 * (1 + Math.abs(objective));
    for (double share = 1; share > (mayHalve ? 0.01 : 0.9); share /= 2) {
      double[] move = step.clone();
      Vectors.scale(move, share);
      predictor.move(move, 1);
      if (evaluate() <= before) {
        taken = share == 1 ? move : null;
        return share;
      }
      if (correct(move, information, before)) {
        return share;
      }
      predictor.move(move, -1);
    }
    evaluate();
    return 0;
  }

  /**
   * A move along a curved valley climbs its wall. This brings it back to the floor for as long as
   * that goes fast, and says whether it got below {@code before}. It fits the residuals at the
   * move's end with the slopes at its start, since those are what the factorisation is of.
   */
  private boolean correct(double[] move, Information information, double before) {
    double[] correction = new double[move.length];
    double worst = 100 * before;
    for (int round = 0; round < MOST_CORRECTIONS && objective < worst; round++) {
      worst = round == 0 ? objective : Math.min(objective, (before + worst) / 2);
      double excess = excess();
      predictor.move(move, -1);
      score(excess, correction);
      information.solve(correction);
      Vectors.addScaled(move, 1, correction);
      predictor.move(move, 1);
      if (evaluate() <= before) {
        return true;
      }
    }
    return false;
  }

  private void score(double excess, double[] values) {
    predictor.score(likelihood.residuals, values);
    Vectors.addScaled(values, -excess, penalty, 0, penalty.length);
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
    double[] fall = score.clone();
    score(excess(), score);
    if (taken != null) {
      Vectors.addScaled(fall, -1, score);
      secants.add(taken, fall);
      taken = null;
    }
    System.arraycopy(score, 0, step, 0, step.length);
    secants.solve(information, step);
    return Vectors.dot(score, step);
  }

  private Information factor() {
    if (own == null) {
      own = new Information(predictor, penalty);
    }
    current = own;
    cautious = caution > 0;
    secants.clear();
    taken = null;
    int[] pins = Pins.of(predictor);
    if (near
        && pins.length > 0
        && own.factor(predictor, likelihood, damping + caution, true, pins)) {
      return own;
    }
    // Far from the optimum Newton's matrix may be indefinite; the expected information never is.
    while (!own.factor(predictor, likelihood, damping + caution, false, NO_PINS)
        && damping <= MOST_DAMPING) {
      damping *= 100;
    }
    return own;
  }
}
