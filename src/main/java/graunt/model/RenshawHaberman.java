package graunt.model;

import graunt.data.InputException;
import graunt.data.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fits a model with both b(x) k(t) and a cohort index. A trend can almost, but not quite, pass from
 * one to the other, so the likelihood often rises for ever along that ridge. The fit with Σcγ = 0
 * (Hunt and Villegas 2015) stands unless a better, free optimum is found.
 */
final class RenshawHaberman {
  private static final String TRENDLESS =
      "The likelihood has no finite optimum: a trend drifts without end between the period and"
          + " cohort indices. The fit therefore holds Σcγ = 0 (Hunt and Villegas 2015).";

  /** Yearly trends in γ. The ridge has two sides and a fit seldom crosses, so each is tried. */
  private static final double[] TRENDS = {0, -0.05, 0.05};

  private static final double USUAL_YEARS = 50;

  /** The tolerance of a fit that only serves to start the free one. */
  private static final double AS_A_START = 0.01;

  private RenshawHaberman() {}

  static Fit fit(Model model, Cells cells) {
    Model plain = model.withTerms(Models.RENSHAW_HABERMAN.terms());
    Fit apc = Fitter.fit(model.withTerms(Models.APC.terms()), cells);
    if (Identification.failed(apc)) {
      throw new InputException(apc.remarks().get(0));
    }
    List<Fit> profile = new ArrayList<>();
    for (double trend : TRENDS) {
      boolean loaded = model.estimatesCohortLoading();
      double tolerance = trend == 0 || loaded ? Newton.TOLERANCE : AS_A_START;
      Fit fit = held(plain, cells, tilted(apc, trend * reach(apc)), tolerance);
      profile.add(loaded ? held(model, cells, fit.parameters(), tolerance) : fit);
    }
    Fit held = profile.get(0);
    Fit free = new Estimation(model, cells, Fitter.best(profile).parameters()).maximise();
    if (free.converged() && (free.deviance() < held.deviance() || !held.converged())) {
      return free;
    }
    return held.converged() ? held.withRemark(TRENDLESS) : held;
  }

  /**
   * The share of those trends that is tried. The ridge's other side begins where γ has taken over
   * all of k's drift. Over centuries the full trend goes far past that, and the fit creeps back.
   */
  private static double reach(Fit apc) {
    List<Period> periods = apc.surface().periods();
    double[] k = apc.parameters().periods().get(0).index();
    double years = periods.get(k.length - 1).year() - periods.get(0).year();
    double drift = Math.abs(k[k.length - 1] - k[0]) / years;
    return Math.min(1, Math.max(USUAL_YEARS / years, 3 * drift / TRENDS[2]));
  }

  /** The same rates with a linear trend, so much a year, moved from a and k into γ. */
  private static Parameters tilted(Fit apc, double trend) {
    Parameters tilted = apc.parameters().copy();
    Cells.Diagonals diagonals = apc.cells().diagonals();
    double slope = trend * apc.cells().cohorts().step();
    double[] k = tilted.periods().get(0).index();
    double[] gamma = tilted.cohort().index();
    Arrays.setAll(gamma, c -> gamma[c] + slope * c);
    Arrays.setAll(k, t -> k[t] - slope * diagonals.byPeriod()[t]);
    Arrays.setAll(tilted.level(), x -> tilted.level()[x] - slope * diagonals.byAge()[x]);
    return tilted;
  }

  private static Fit held(Model model, Cells cells, Parameters start, double tolerance) {
    return new Estimation(model, cells, start, new Constraints(model, cells, start), true)
        .maximise(tolerance);
  }

  /** Whether the fit holds Σcγ = 0, as its refits must. */
  static boolean isTrendless(Fit fit) {
    return fit.remarks().contains(TRENDLESS);
  }
}
