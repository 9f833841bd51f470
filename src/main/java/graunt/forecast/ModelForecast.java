package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.model.Fit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A fitted model's forecast. With a bootstrap, the paths take its replicates in turn. */
public final class ModelForecast implements Forecast {
  private static final int FEW_PERIODS = 10;

  private final Fit fit;
  private final ForecastSettings settings;
  private final Projection estimate;
  private final Bootstrap bootstrap;
  private final List<Projection> projections;
  private final List<Period> periods;
  private final Seed pathSeed;

  private ModelForecast(
      Fit fit,
      ForecastSettings settings,
      Projection estimate,
      Bootstrap bootstrap,
      List<Projection> replicates) {
    this.fit = fit;
    this.settings = settings;
    this.estimate = estimate;
    this.bootstrap = bootstrap;
    projections = replicates.isEmpty() ? List.of(estimate) : replicates;
    periods = settings.periodsAfter(fit.surface());
    pathSeed = settings.seed().branch("paths");
  }

  /**
   * @throws graunt.data.InputException if there are too few years for the time-series models
   */
  public static ModelForecast of(Fit fit, ForecastSettings settings, Work work) {
    Projection estimate = new Projection(fit, settings);
    Bootstrap bootstrap = bootstrap(fit, settings, work.part(0.8));
    List<Projection> replicates =
        work.part(0.2)
            .map(
                bootstrap.replicates().size(),
                i -> estimate.replicate(fit, bootstrap.replicates().get(i)));
    return new ModelForecast(fit, settings, estimate, bootstrap, replicates);
  }

  private static Bootstrap bootstrap(Fit fit, ForecastSettings settings, Work work) {
    return settings.replicates() == 0 || !fit.converged()
        ? Bootstrap.NONE
        : Bootstrap.of(fit, settings.replicates(), settings.seed().branch("bootstrap"), work);
  }

  /** The bootstrap of another fit, with the same replicates and seed. */
  @Internal
  public Bootstrap bootstrapOf(Fit other, Work work) {
    return bootstrap(other, settings, work);
  }

  public Fit fit() {
    return fit;
  }

  /** The estimate's own time-series models. */
  public Projection projection() {
    return estimate;
  }

  public Bootstrap bootstrap() {
    return bootstrap;
  }

  /** The same shocks on the estimate alone. */
  public ModelForecast withoutParameterUncertainty() {
    return new ModelForecast(fit, settings, estimate, Bootstrap.NONE, List.of());
  }

  @Override
  public List<AgeGroup> ages() {
    return fit.surface().ages();
  }

  @Override
  public List<Period> periods() {
    return periods;
  }

  @Override
  public Projection.Indices central() {
    return estimate.central();
  }

  @Override
  public Projection.Indices path(int number) {
    return projections.get(number % projections.size()).simulate(pathSeed.branch(number));
  }

  @Override
  public Sheaf sheaf(List<Path> paths) {
    return new IndexSheaf(paths.stream().map(Projection.Indices.class::cast).toList());
  }

  @Override
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!estimate.withoutJumpOff().isEmpty()) {
      remarks.add(
          "The last observed rate is zero, missing or out of range at age %s, so the forecast there sets out from the fitted rate."
              .formatted(
                  estimate.withoutJumpOff().stream()
                      .map(String::valueOf)
                      .collect(Collectors.joining(", "))));
    }
    int seen = fit.cells().periods() - settings.lookBackStart(fit.surface());
    if (seen < FEW_PERIODS) {
      remarks.add(
          "The trend and its variance rest on only %d points in time, so the intervals are themselves very uncertain and probably too narrow."
              .formatted(seen));
    }
    if (bootstrap.failed() > 0) {
      remarks.add(
          "%d of %d bootstrap replicates failed and are left out, which narrows the intervals. The first: %s"
              .formatted(bootstrap.failed(), settings.replicates(), bootstrap.firstFailure()));
    }
    return remarks;
  }
}
