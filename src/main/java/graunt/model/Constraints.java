package graunt.model;

import graunt.model.Parameters.Factor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks, from all the parameters that give the same rates, those of {@link Model#constraints}. */
final class Constraints {
  private final Model model;
  private final Cells cells;
  private final @Nullable CohortTrend cohortTrend;

  /** Reads the given age shapes from {@code start}. */
  Constraints(Model model, Cells cells, Parameters start) {
    this.model = model;
    this.cells = cells;
    cohortTrend =
        model
            .cohortIndex()
            .map(term -> new CohortTrend(model, cells, term, start.cohort().loading()))
            .orElse(null);
  }

  /** The number of parameters less the number of constraints. */
  int freeParameters() {
    int products = model.bilinearTerms();
    int loadings = products + (model.hasLevel() ? 1 : 0) + (model.hasEffectByAge() ? 1 : 0);
    int indices = model.periodIndices().size();
    // An estimated k can take on each index with an estimated loading; any other k, only a
    // constant.
    int constraints = products * loadings + (model.hasLevel() ? indices - products : 0);
    return loadings * cells.ages()
        + indices * cells.periods()
        - constraints
        + (model.hasCommonEffect() ? 1 : 0)
        + (model.estimatesCohortLoading() ? cells.ages() - 1 : 0)
        + (cohortTrend == null ? 0 : cohortTrend.freeParameters());
  }

  /** See {@link CohortTrend#slope}; empty for a model with no cohorts. */
  double[] cohortSlope() {
    return cohortTrend == null ? new double[0] : cohortTrend.slope();
  }

  /** Changes the parameters in place, and no rate. */
  Parameters impose(Parameters parameters) {
    if (model.estimatesCohortLoading()) {
      sumToOne(parameters.cohort());
    }
    if (cohortTrend != null) {
      cohortTrend.remove(parameters);
    }
    List<Factor> periods = parameters.periods();
    for (Factor period : periods) {
      if (model.hasLevel()) {
        Vectors.addScaled(parameters.level(), Vectors.centre(period.index()), period.loading());
      }
      if (model.hasEffectByAge()) {
        double[] z = parameters.effect().index();
        double slope = Vectors.dot(period.index(), z) / Vectors.dot(z, z);
        Vectors.addScaled(period.index(), -slope, z);
        Vectors.addScaled(parameters.effect().loading(), slope, period.loading());
      }
    }
    if (model.bilinearTerms() > 1) {
      orthogonalise(periods);
    }
    if (model.bilinearTerms() > 0) {
      periods.forEach(Constraints::sumToOne);
    }
    return parameters;
  }

  private void orthogonalise(List<Factor> periods) {
    double[][] sum = new double[cells.ages()][cells.periods()];
    for (Factor period : periods) {
      for (int x = 0; x < sum.length; x++) {
        Vectors.addScaled(sum[x], period.loading()[x], period.index());
      }
    }
    List<Factor> orthogonal = Svd.factors(sum);
    for (int i = 0; i < periods.size(); i++) {
      System.arraycopy(orthogonal.get(i).loading(), 0, periods.get(i).loading(), 0, cells.ages());
      System.arraycopy(orthogonal.get(i).index(), 0, periods.get(i).index(), 0, cells.periods());
    }
  }

  private static void sumToOne(Factor factor) {
    double scale = scaleOf(factor.loading());
    Vectors.scale(factor.loading(), 1 / scale);
    Vectors.scale(factor.index(), scale);
  }

  /** The sum of the loadings; 1 where they cancel, so that no parameter becomes infinite. */
  static double scaleOf(double[] loading) {
    double sum = Vectors.sum(loading);
    return sum * sum > 1e-16 * Vectors.dot(loading, loading) ? sum : 1;
  }
}
