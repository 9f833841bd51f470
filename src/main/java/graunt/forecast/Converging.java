package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Apci;
import graunt.model.Cells;
import graunt.model.Model;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * APCI's last improvements, each converging to a stated long-term rate. The model says nothing of
 * its own errors, so the intervals are as wide as the ensemble's on the same data.
 *
 * @param longTermRate the yearly fall of log m, up to age 85
 */
@Internal
public record Converging(double longTermRate, double periodSmoothing) implements Forecaster {
  public static final String ID = "apci";

  /** By age: the share of the long-term rate, and the years over which each part converges. */
  private static final double[][] SHARE = {{85, 110}, {1, 0}};

  private static final double[][] AGE_YEARS = {{50, 60, 80, 95}, {10, 20, 20, 5}};
  private static final double[][] COHORT_YEARS = {{20, 50, 60, 95}, {10, 40, 40, 5}};

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "APCI";
  }

  @Override
  public Optional<Model> model() {
    return Optional.empty();
  }

  @Override
  public boolean followsOwnTrend() {
    return false;
  }

  @Override
  public int periodsNeeded(ForecastSettings settings) {
    return Forecaster.ensemble().periodsNeeded(settings);
  }

  @Override
  public Forecast forecast(Cells cells, ForecastSettings settings, Work work) {
    double[][] centre = centre(cells.surface(), settings.horizon());
    Calibration calibration = Ensemble.calibration(cells, work);
    String remark =
        String.format(
            Locale.ROOT,
            "The last year's improvements converge to the stated long-term rate of %.2f%% a year, which falls to 0 from age 85 to 110. That rate is an assumption, not an estimate. The intervals are as wide as the ensemble's past errors on this data. This is not the CMI's model, whose software is closed.",
            100 * longTermRate);
    return FieldForecast.of(
        cells.surface(),
        settings,
        centre,
        calibration::variance,
        calibration.field(),
        List.of(remark));
  }

  @Override
  public Forecast centralForecast(Cells cells, ForecastSettings settings) {
    return FieldForecast.central(
        cells.surface(), settings, centre(cells.surface(), settings.horizon()));
  }

  @Override
  public void check(Surface surface) {
    Apci.obstacle(surface)
        .ifPresent(
            reason -> {
              throw new InputException("ages", reason);
            });
  }

  private double[][] centre(Surface surface, int horizon) {
    Apci fit = Apci.fit(surface, periodSmoothing);
    double[][] logRates = new double[surface.ages().size()][horizon];
    for (int x = 0; x < logRates.length; x++) {
      int age = fit.firstAge() + x;
      double target = longTermRate * at(SHARE, age);
      double log = fit.logRate(x, fit.lastYear());
      for (int t = 1; t <= horizon; t++) {
        log -= target + (fit.ageImprovement(x) - target) * left(t / at(AGE_YEARS, age));
        // A cohort that was below the fitted ages in the last year brings nothing.
        log -= x < t ? 0 : fit.cohortImprovement(x - t) * left(t / at(COHORT_YEARS, age - t));
        logRates[x][t - 1] = log;
      }
    }
    return logRates;
  }

  /** 1 - (3u² - 2u³), and 0 once converged. */
  private static double left(double u) {
    return u >= 1 ? 0 : 1 - u * u * (3 - 2 * u);
  }

  /** Linear between the knots, and constant outside them. */
  private static double at(double[][] knots, int age) {
    double[] ages = knots[0];
    double inside = Math.max(ages[0], Math.min(ages[ages.length - 1], age));
    int i = 1;
    while (ages[i] < inside) {
      i++;
    }
    return knots[1][i - 1]
        + (knots[1][i] - knots[1][i - 1]) * (inside - ages[i - 1]) / (ages[i] - ages[i - 1]);
  }
}
