package graunt.model;

import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Parameters.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lee-Carter by decomposition of the log rates. It reads every known cell, clipped or not. */
final class SvdFitter {
  private static final int MOST_NAMED = 8;

  private SvdFitter() {}

  static Fit fit(Model model, Cells cells) {
    Surface surface = cells.surface();
    double[][] logRates = new double[cells.ages()][cells.periods()];
    List<String> zeros = new ArrayList<>();
    for (int x = 0; x < logRates.length; x++) {
      for (int t = 0; t < logRates[x].length; t++) {
        double rate = surface.rate(x, t);
        if (rate == 0) {
          zeros.add("age " + surface.ages().get(x) + " in " + surface.periods().get(t));
          rate = Likelihood.HALF_A_DEATH / surface.exposure(x, t);
        }
        logRates[x][t] = model.link().predictor(rate);
      }
      if (Arrays.stream(logRates[x]).filter(Double::isFinite).count() < 2) {
        throw new InputException(
            "Age %s has a usable rate in only one year, which shows no trend. Leave that age out, or widen the years."
                .formatted(surface.ages().get(x)));
      }
    }
    RankOne svd = RankOne.of(logRates).summingToOne();
    if (model.estimator() == Model.Estimator.SVD_MATCHING_DEATHS) {
      for (int t = 0; t < cells.periods(); t++) {
        svd.k()[t] = matchingDeaths(surface, model.link(), svd, t);
      }
    }
    Parameters parameters =
        new Parameters(svd.a(), List.of(new Factor(svd.b(), svd.k())), Factor.NONE, Factor.NONE);
    double deviance = Double.NaN;
    if (cells.hasCounts()) {
      Predictor predictor = new Predictor(model, cells, parameters);
      deviance = new Likelihood(model.link(), cells, predictor.rowsAreAges).evaluate(predictor);
    }
    int count = 2 * cells.ages() + cells.periods() - 2;
    Fit fit = new Fit(model, cells, parameters, count, deviance, true, List.of());
    return zeros.isEmpty() ? fit : fit.withRemark(repair(zeros, cells.hasCounts()));
  }

  private static String repair(List<String> zeros, boolean counted) {
    int named = Math.min(zeros.size(), MOST_NAMED);
    String where =
        String.join(", ", zeros.subList(0, named))
            + (zeros.size() > named ? " and " + (zeros.size() - named) + " more cells" : "");
    return counted
        ? "The SVD cannot take the logarithm of zero, so it uses half a death at " + where + "."
        : "The rate is zero at %s. With no exposure to repair them, the SVD leaves those cells out, which overstates mortality at their ages. Choose older ages, or group them."
            .formatted(where);
  }

  /** The k at which the period's fitted deaths equal the observed, by Newton's method on logs. */
  private static double matchingDeaths(Surface surface, Link link, RankOne svd, int t) {
    double k = svd.k()[t];
    for (int step = 0; step < 100; step++) {
      double observed = 0;
      double fitted = 0;
      double slope = 0;
      for (int x = 0; x < svd.a().length; x++) {
        if (surface.isCounted(x, t)) {
          double expected = surface.exposure(x, t) * link.rate(svd.a()[x] + svd.b()[x] * k);
          observed += surface.deaths(x, t);
          fitted += expected;
          slope += expected * svd.b()[x];
        }
      }
      double gap = Math.log(observed / fitted);
      if (Math.abs(gap) < 1e-13) {
        return k;
      }
      k += gap * fitted / slope;
    }
    throw new InputException(
        "No value of k gives the deaths of %s, because b(x) changes sign. Fit without the second stage."
            .formatted(surface.periods().get(t)));
  }
}
