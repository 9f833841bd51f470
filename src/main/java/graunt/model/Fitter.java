package graunt.model;

import graunt.compute.Checkpoint;
import graunt.data.Surface;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Fits any model. */
public final class Fitter {
  private static final int TWO_FACTOR_STARTS = 3;

  private Fitter() {}

  /** Fits every cell that has data. */
  public static Fit fit(Model model, Surface surface) {
    return fit(model, Cells.of(surface));
  }

  /**
   * A fit that does not converge is returned, with the reason as its last remark.
   *
   * @throws graunt.data.InputException if the model cannot be fitted to these cells
   */
  public static Fit fit(Model model, Cells cells) {
    Checkpoint.pass();
    Requirements.check(model, cells);
    return switch (model.estimator()) {
      case SVD, SVD_MATCHING_DEATHS -> SvdFitter.fit(model, cells);
      case LEAST_SQUARES -> new Estimation(model, cells, Starts.blank(model, cells)).leastSquares();
      case LIKELIHOOD -> maximise(model, cells);
    };
  }

  private static Fit maximise(Model model, Cells cells) {
    if (model.bilinearTerms() == 0) {
      return new Estimation(model, cells, Starts.blank(model, cells)).fromLeastSquares().maximise();
    }
    if (model.cohortIndex().isPresent()) {
      return RenshawHaberman.fit(model, cells);
    }
    Model plain = model.withTerms(Models.LEE_CARTER.terms());
    Fit leeCarter =
        new Estimation(plain, cells, Starts.margins(plain, cells)).fromLeastSquares().maximise();
    if (model.terms().equals(plain.terms())) {
      return leeCarter;
    }
    if (model.hasCommonEffect()) {
      Fit fit = new Estimation(model, cells, Starts.extending(leeCarter, model, 0)).maximise();
      return fit.converged()
          ? fit
          : best(List.of(fit, new Estimation(model, cells, Starts.mirroring(fit)).maximise()));
    }
    // A second product can settle on any of several patterns, so the strongest few are tried.
    return best(
        IntStream.range(0, model.bilinearTerms() > 1 ? TWO_FACTOR_STARTS : 1)
            .mapToObj(
                i -> new Estimation(model, cells, Starts.extending(leeCarter, model, i)).maximise())
            .toList());
  }

  /** The lowest deviance among the fits that converged, or among all if none did. */
  static Fit best(List<Fit> fits) {
    return fits.stream()
        .min(Comparator.comparing((Fit fit) -> !fit.converged()).thenComparingDouble(Fit::deviance))
        .orElseThrow();
  }
}
