package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Model;
import graunt.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The ensemble's trend, giving way to that of the leading half of some reference populations. Its
 * intervals are as wide as the errors that this recipe made for all of them from earlier years.
 */
@Internal
public record Pooled(References references) implements Forecaster {
  public static final String ID = "pooled";

  private static final int PERIODS_NEEDED = 7;

  /** The part of an error that all ages share, and how far in age the rest moves together. */
  private static final double SHARED = 0.6;

  private static final double NEARBY = 10;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Pooled";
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
    return PERIODS_NEEDED;
  }

  @Override
  public Forecaster forOtherSex() {
    return new Pooled(references.forOtherSex());
  }

  @Override
  public Forecast forecast(Cells cells, ForecastSettings settings, Work work) {
    Surface surface = cells.surface();
    Leaders leaders = leaders(surface);
    References.Usable usable = references.on(surface);
    double[] ages = surface.ageMiddles();
    PooledErrors errors =
        new PooledErrors(new AgeLines(surface, AgeLines.kernel(ages)), usable.lines(), ages);
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The pooled forecast sets out on the ensemble's trend, and gives way to that of the leading half of %d reference populations: %s. Its intervals are calibrated on %d past forecasts of all of them, up to %d years ahead; further ahead they are extrapolated."
            .formatted(
                usable.lines().size(),
                Phrases.list(leaders.names(), References.MOST_NAMED),
                errors.forecasts(),
                errors.reach()));
    if (!usable.leftOut().isEmpty()) {
      remarks.add(
          "These references lack the ages or the years, and are left out: "
              + Phrases.list(usable.leftOut(), References.MOST_NAMED)
              + ".");
    }
    return FieldForecast.of(
        surface,
        settings,
        centre(surface, leaders, settings),
        errors::variance,
        new ErrorField(
            Calibration.correlation(Calibration.nearness(ages, NEARBY), SHARED), errors.growth()),
        remarks);
  }

  @Override
  public Forecast centralForecast(Cells cells, ForecastSettings settings) {
    Surface surface = cells.surface();
    return FieldForecast.central(surface, settings, centre(surface, leaders(surface), settings));
  }

  @Override
  public void check(Surface surface) {
    leaders(surface);
  }

  private Leaders leaders(Surface surface) {
    if (surface.periods().size() < PERIODS_NEEDED) {
      throw new InputException(
          "The pooled model needs at least %d years, and there are %d. Fit more years."
              .formatted(PERIODS_NEEDED, surface.periods().size()));
    }
    return references.on(surface).leaders();
  }

  private static double[][] centre(Surface surface, Leaders leaders, ForecastSettings settings) {
    double length = settings.periodsAfter(surface).get(0).length();
    int steps = settings.periodsAfter(surface).size();
    double[][] ahead = Blend.of(surface, settings.horizon() + (int) length).logRates();
    // The ensemble's level at the origin is where its first two steps point back to.
    double[][] own = new double[ahead.length][steps + 1];
    for (int x = 0; x < own.length; x++) {
      own[x][0] = 2 * ahead[x][0] - ahead[x][1];
      System.arraycopy(ahead[x], 0, own[x], 1, steps);
    }
    return leaders.follow(own, length);
  }
}
