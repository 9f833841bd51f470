package graunt.experience;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.stats.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The survival model log μ = a + b (x - 80) + βᵀz. It maximises Σ d log μ(exit) - ∫ μ from entry to
 * exit, which allows for late entry.
 *
 * @param terms the level at 80, the slope, then each level of a factor against its first
 * @param against each factor's first level
 */
@Internal
public record Gompertz(Map<String, Estimate> terms, List<String> against, double logLikelihood) {
  public static final int CENTRE = 80;

  private static final int MOST_STEPS = 50;
  private static final int MOST_TERMS = 120;

  /**
   * Spans of age, in years from {@link #CENTRE}.
   *
   * @param weights how many lived through each
   * @param at the age of its deaths
   */
  record Spells(
      double[] from,
      double[] to,
      double[] weights,
      double[] deaths,
      double[] at,
      List<RiskFactor> factors) {}

  /**
   * Empty if the deaths do not determine it. A level with no deaths has no estimate, and is left
   * out.
   */
  static Optional<Gompertz> fit(Spells spells, Work work) {
    List<String> names = new ArrayList<>(List.of("level at " + CENTRE, "slope"));
    Map<String, Estimate> terms = new LinkedHashMap<>();
    names.forEach(name -> terms.put(name, Estimate.UNKNOWN));
    List<String> against = new ArrayList<>();
    // By factor and level: its term, 0 for the first level, or -1 for one with no deaths.
    int[][] columns = new int[spells.factors.size()][];
    for (int f = 0; f < columns.length; f++) {
      RiskFactor factor = spells.factors.get(f);
      double[] deaths = new double[factor.levels().size()];
      IntStream.range(0, spells.at.length)
          .forEach(i -> deaths[factor.codes()[i]] += spells.deaths[i]);
      columns[f] = new int[deaths.length];
      boolean based = false;
      for (int level = 0; level < deaths.length; level++) {
        String name =
            (factor.name().equals(RiskFactor.SEX) ? "" : factor.name() + ": ")
                + factor.levels().get(level);
        columns[f][level] = deaths[level] == 0 ? -1 : based ? names.size() : 0;
        if (columns[f][level] == 0) {
          against.add(name);
          based = true;
        } else {
          terms.put(name, Estimate.UNKNOWN);
          names.addAll(deaths[level] == 0 ? List.of() : List.of(name));
        }
      }
    }
    return names.size() > MOST_TERMS
        ? Optional.empty()
        : maximise(spells, columns, names.size(), work)
            .map(
                best -> {
                  RealMatrix covariance = best.solver().orElseThrow().getInverse();
                  for (int j = 0; j < names.size(); j++) {
                    terms.put(
                        names.get(j),
                        Estimate.normal(best.theta[j], Math.sqrt(covariance.getEntry(j, j))));
                  }
                  return new Gompertz(terms, against, best.likelihood);
                });
  }

  private static Optional<Point> maximise(Spells spells, int[][] columns, int size, Work work) {
    double[] theta = new double[size];
    theta[1] = 0.1;
    Point start = new Point(spells, columns, theta.clone());
    theta[0] = Math.log((start.score[0] + start.information[0][0]) / start.information[0][0]);
    Point point = new Point(spells, columns, theta);
    for (int steps = 0; steps < MOST_STEPS && Double.isFinite(point.likelihood); steps++) {
      work.checkpoint();
      Optional<DecompositionSolver> solver = point.solver();
      if (solver.isEmpty()) {
        break;
      }
      RealVector step = solver.get().solve(new ArrayRealVector(point.score));
      if (step.getLInfNorm() < 1e-8) {
        return Optional.of(point);
      }
      Point from = point;
      for (int halvings = 0;
          halvings == 0 || (halvings < 20 && !(point.likelihood >= from.likelihood - 1e-6));
          halvings++) {
        point =
            new Point(
                spells,
                columns,
                step.mapMultiply(Math.pow(0.5, halvings))
                    .add(new ArrayRealVector(from.theta))
                    .toArray());
      }
    }
    return Optional.empty();
  }

  /** The likelihood and its first two derivatives. */
  private static final class Point {
    private final double[] theta;
    private final double[] score;
    private final double[][] information;
    private double likelihood;

    Point(Spells spells, int[][] columns, double[] theta) {
      this.theta = theta;
      score = new double[theta.length];
      information = new double[theta.length][theta.length];
      int[] own = new int[columns.length + 1];
      for (int i = 0; i < spells.at.length; i++) {
        int count = 1;
        boolean kept = true;
        for (int f = 0; f < columns.length; f++) {
          own[count] = columns[f][spells.factors.get(f).codes()[i]];
          kept &= own[count] >= 0;
          count += own[count] > 0 ? 1 : 0;
        }
        if (kept) {
          add(spells, i, own, count);
        }
      }
      for (int j = 0; j < theta.length; j++) {
        information[j][1] = information[1][j];
      }
    }

    private void add(Spells spells, int i, int[] own, int count) {
      double level = 0;
      for (int j = 0; j < count; j++) {
        level += theta[own[j]];
      }
      // ∫ μ, ∫ x μ and ∫ x² μ in closed form, which needs a slope that is not quite 0.
      double b = Math.abs(theta[1]) < 1e-4 ? 1e-4 : theta[1];
      double x0 = spells.from[i];
      double x1 = spells.to[i];
      double first = spells.weights[i] * Math.exp(level + b * x0);
      double last = spells.weights[i] * Math.exp(level + b * x1);
      double hazard = (last - first) / b;
      double mean = (x1 * last - x0 * first - hazard) / b;
      double deaths = spells.deaths[i];
      likelihood += deaths * (level + b * spells.at[i]) - hazard;
      score[1] += deaths * spells.at[i] - mean;
      information[1][1] += (x1 * x1 * last - x0 * x0 * first - 2 * mean) / b;
      for (int j = 0; j < count; j++) {
        score[own[j]] += deaths - hazard;
        information[1][own[j]] += mean;
        for (int k = 0; k < count; k++) {
          information[own[j]][own[k]] += hazard;
        }
      }
    }

    Optional<DecompositionSolver> solver() {
      try {
        return Optional.of(
            new CholeskyDecomposition(
                    new Array2DRowRealMatrix(information), 1e-9, 1e-9 * information[0][0])
                .getSolver());
      } catch (MathIllegalArgumentException e) {
        return Optional.empty();
      }
    }
  }
}
