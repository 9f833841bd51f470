package graunt.covariate;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Goodness;
import graunt.model.Model;
import graunt.stats.Estimate;
import graunt.stats.FTest;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lee-Carter with an effect of a series, set against Lee-Carter alone. */
@Internal
public record EffectFit(Fit fit, Goodness goodness, Goodness leeCarter) {
  /** A model, with its fit or the reason why it has none. */
  public record Entry(Model model, Attempt<EffectFit> attempt) {
    public static Entry of(Model model, Fit leeCarter) {
      return new Entry(
          model,
          Attempt.of(() -> fit(model, leeCarter.cells()))
              .then(fit -> new EffectFit(fit, Goodness.of(fit), Goodness.of(leeCarter))));
    }

    private static Fit fit(Model model, Cells cells) {
      if (cells.ages() < 2) {
        throw new InputException(
            "At one age k fits every year, and leaves nothing for the series to explain. Widen the ages.");
      }
      return Fitter.fit(model, cells);
    }

    public Optional<EffectFit> converged() {
      return attempt.result().filter(result -> result.fit.converged());
    }

    /** NaN if it has no fit. */
    public double improvement() {
      return attempt.result().map(EffectFit::improvement).orElse(Double.NaN);
    }
  }

  /** The fall in deviance, in percent. */
  public double improvement() {
    return 100 * (1 - goodness.poissonDeviance() / leeCarter.poissonDeviance());
  }

  /** The quasi-likelihood test: it allows for overdispersion, but takes cells as independent. */
  public FTest test() {
    return FTest.of(
        leeCarter.poissonDeviance() - goodness.poissonDeviance(),
        goodness.parameters() - leeCarter.parameters(),
        goodness.poissonDeviance(),
        degrees());
  }

  private int degrees() {
    return goodness.cells() - goodness.parameters();
  }

  /**
   * Of a common effect. Its likelihood is far from quadratic, so the error is read off the test.
   */
  public Estimate commonEffect() {
    double theta = fit.parameters().effect().loading()[0];
    return new Estimate(theta, Math.abs(theta) / Math.sqrt(test().f()), degrees());
  }

  /** Of an age-specific effect: θ(x), with errors scaled by the dispersion. */
  public List<Estimate> effectsByAge() {
    EffectInformation information = new EffectInformation(fit);
    double[] theta = fit.parameters().effect().loading();
    double[] z = fit.parameters().effect().index();
    return IntStream.range(0, theta.length)
        .mapToObj(
            x ->
                new Estimate(
                    theta[x],
                    Math.sqrt(goodness.dispersion() / information.information(z, x)),
                    degrees()))
        .toList();
  }
}
