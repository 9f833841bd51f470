package graunt.forecast;

import graunt.compute.Seed;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Link;
import graunt.model.Model;
import graunt.model.Refitter;
import graunt.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.jspecify.annotations.Nullable;

/**
 * What the central forecast may be after one more period of data (Richards, Currie and Ritchie
 * 2014): take the period's rates from a path, draw its deaths on the last exposure, and forecast
 * again by the same recipe. It may be used on many threads.
 */
public final class Revision {
  /** More deaths than this in a cell are as good as certain, and too many for the sampler. */
  private static final double MOST_DRAWN = 1e9;

  private final Forecaster forecaster;
  private final Cells cells;
  private final ForecastSettings settings;
  private final Forecast forecast;
  private final UnaryOperator<Path> resume;

  /** The step of the new period, which is later than 0 if the data ends in a gap. */
  private final int next;

  private final List<Period> periods;
  private final Seed seed;
  private final @Nullable Refitter refitter;

  /** The forecast is that of the forecaster on these cells, with these settings. */
  public Revision(
      Forecaster forecaster, Cells cells, ForecastSettings settings, Forecast forecast) {
    this.forecaster = forecaster;
    this.cells = cells;
    this.settings = settings;
    this.forecast = forecast instanceof Resumed resumed ? resumed.trend() : forecast;
    resume = forecast instanceof Resumed resumed ? resumed::along : path -> path;
    next = this.forecast.periods().size() - forecast.periods().size();
    periods = new ArrayList<>(cells.surface().periods());
    periods.add(forecast.periods().get(0));
    seed = settings.seed().branch("next period");
    refitter = warmStart();
  }

  /** Every refit starts from the fit to the next period's expected deaths. */
  private @Nullable Refitter warmStart() {
    if (!(forecast instanceof ModelForecast fitted)
        || !cells.hasCounts()
        || fitted.fit().model().effect().isPresent()) {
      return null;
    }
    Path central = forecast.central();
    Surface expected = withDeaths(x -> lastExposure(x) * central.rate(x, next));
    return new Refitter(
        Fitter.fit(carriedOn(fitted.fit(), fitted.central()), Cells.of(expected, cells.clip())));
  }

  /**
   * Whether deaths are drawn. Rates alone have none, and the naive forecast's steps are those of
   * observed rates, with their noise in them already.
   */
  public boolean drawsDeaths() {
    return cells.hasCounts() && !(forecaster instanceof Naive);
  }

  /**
   * Step 0 of the forecast's path with this number, then the central forecast made after it.
   *
   * @throws graunt.data.InputException if the refit fails or does not converge
   */
  public Path after(int number) {
    Path lived = forecast.path(number);
    Path revised = refit(observe(lived, seed.branch(number).stream()), lived);
    return resume.apply(
        new Path() {
          @Override
          public Link link() {
            return lived.link();
          }

          @Override
          public double predictor(int x, int step) {
            return step <= next ? lived.predictor(x, step) : revised.predictor(x, step - next - 1);
          }
        });
  }

  private Path refit(Surface longer, Path lived) {
    if (forecast instanceof ModelForecast fitted && lived instanceof Projection.Indices indices) {
      Fit fit =
          refitter == null
              ? Fitter.fit(carriedOn(fitted.fit(), indices), Cells.of(longer, cells.clip()))
              : refitter.refit(deathsOf(longer));
      return fitted.projection().replicate(fit.requireConverged(), fit.parameters()).central();
    }
    return forecaster.centralForecast(Cells.of(longer, cells.clip()), settings).central();
  }

  /** No series reaches the next period: age shapes stay as fitted, and z follows the path. */
  private Model carriedOn(Fit fit, Projection.Indices path) {
    Model model = fit.model();
    List<Term> terms = new ArrayList<>();
    int index = 0;
    for (Term term : model.terms()) {
      if (term instanceof Term.PeriodIndex period) {
        double[] loading = fit.parameters().periods().get(index++).loading();
        Term.Shape shape = period.shape();
        terms.add(
            shape == null
                ? term
                : new Term.PeriodIndex(new Term.Shape(shape.formula(), any -> loading.clone())));
      } else if (term instanceof Term.Effect effect) {
        double[] z =
            append(
                fit.parameters().effect().index(), path.period(model.periodIndices().size(), next));
        terms.add(new Term.Effect(any -> z.clone(), effect.byAge()));
      } else {
        terms.add(term);
      }
    }
    return new Model(model.id(), model.name(), model.link(), model.estimator(), terms);
  }

  private Surface observe(Path lived, UniformRandomProvider random) {
    if (!cells.hasCounts()) {
      return Surface.ofRates(
          cells.surface().ages(), periods, extend(cells.surface()::rate, x -> lived.rate(x, next)));
    }
    return withDeaths(
        x -> {
          double expected = lastExposure(x) * lived.rate(x, next);
          boolean drawn = drawsDeaths() && expected > 0 && expected < MOST_DRAWN;
          return drawn ? PoissonSampler.of(random, expected).sample() : expected;
        });
  }

  private double lastExposure(int x) {
    return cells.surface().exposure(x, cells.periods() - 1);
  }

  private Surface withDeaths(IntToDoubleFunction next) {
    Surface surface = cells.surface();
    return Surface.ofCounts(
        surface.ages(),
        periods,
        extend(surface::deaths, next),
        extend(surface::exposure, this::lastExposure));
  }

  private double[][] deathsOf(Surface longer) {
    return extend(longer::deaths, x -> longer.deaths(x, cells.periods()));
  }

  private interface Grid {
    double at(int x, int t);
  }

  private double[][] extend(Grid known, IntToDoubleFunction next) {
    int last = cells.periods();
    double[][] values = new double[cells.ages()][last + 1];
    for (int x = 0; x < values.length; x++) {
      for (int t = 0; t < last; t++) {
        values[x][t] = known.at(x, t);
      }
      values[x][last] = next.applyAsDouble(x);
    }
    return values;
  }

  private static double[] append(double[] values, double next) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = next;
    return longer;
  }
}
