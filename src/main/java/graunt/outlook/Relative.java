package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.Path;
import graunt.model.Cells;
import graunt.model.Model;
import graunt.stats.PenalisedPoisson;
import graunt.stats.PenalisedPoisson.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.util.MathArrays;

/**
 * A small population at its own level, on the trend of a large one: log m = log m(reference) + a +
 * b (x - x̄), with the reference forecast by the ensemble. Each path draws its own a and b.
 */
@Internal
public final class Relative implements Forecaster {
  public static final String ID = "relative";

  /** The difference from the reference seldom changes faster with age than this, a year of age. */
  private static final double USUAL_SLOPE = 0.02;

  /** The level is that of the last years: a scheme's mix of members changes. */
  private static final int LEVEL_YEARS = 15;

  /** A reference that ends earlier than this before the population says too little of its trend. */
  private static final int STALEST = 15;

  private final String referenceName;
  private final Supplier<Surface> reference;
  private final Supplier<Surface> otherSex;
  private final Map<List<Object>, History> sources = new ConcurrentHashMap<>();
  private final Map<List<Object>, Forecast> centres = new ConcurrentHashMap<>();

  /**
   * @param reference by any age groups that add up to the population's
   * @param otherSex the same for the other sex
   */
  public Relative(String referenceName, Supplier<Surface> reference, Supplier<Surface> otherSex) {
    this.referenceName = referenceName;
    this.reference = reference;
    this.otherSex = otherSex;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Relative";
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
    return 1;
  }

  @Override
  public Forecaster forOtherSex() {
    return new Relative(referenceName, /* reference= */ otherSex, /* otherSex= */ reference);
  }

  /**
   * The reference at the population's ages, up to its last year.
   *
   * @throws InputException if it lacks them
   */
  History source(Surface own) {
    int last = own.periods().get(own.periods().size() - 1).lastYear();
    return sources.computeIfAbsent(List.of(own.ages(), last), key -> read(own, last));
  }

  @Override
  public void check(Surface own) {
    source(own);
  }

  private History read(Surface own, int last) {
    Surface seen = reference.get().filterPeriods(period -> period.lastYear() <= last);
    int needed = Forecaster.ensemble().periodsNeeded(ForecastSettings.standard(1, new Seed(0)));
    if (seen.periods().size() < needed
        || seen.periods().get(seen.periods().size() - 1).lastYear() < last - STALEST) {
      throw new InputException(
          "referenceData",
          "%s needs at least %d years up to %d, the last of them since %d. Choose other reference data."
              .formatted(referenceName, needed, last, last - STALEST));
    }
    if (!own.hasCounts() || own.periods().get(0).length() != seen.periods().get(0).length()) {
      throw new InputException(
          "referenceData",
          "The relative model needs deaths and exposure, in periods as long as those of the reference. Choose other data, or another model.");
    }
    try {
      return History.of(seen.onAges(own.ages()), List.of(), ShockRule.AUTO);
    } catch (InputException e) {
      throw new InputException("referenceData", referenceName + ": " + e.getMessage());
    }
  }

  @Override
  public Forecast forecast(Cells cells, ForecastSettings settings, Work work) {
    return project(
        cells.surface(),
        settings,
        (trend, far) -> Forecaster.ensemble().forecast(trend, far, work));
  }

  @Override
  public Forecast centralForecast(Cells cells, ForecastSettings settings) {
    // A thousand refits with one more year all ask for the same forecast of the reference.
    return project(
        cells.surface(),
        settings,
        (trend, far) ->
            centres.computeIfAbsent(
                List.of(trend.surface().ages(), trend.surface().periods(), far.horizon()),
                key -> Forecaster.ensemble().centralForecast(trend, far)));
  }

  private Forecast project(
      Surface own,
      ForecastSettings settings,
      BiFunction<Cells, ForecastSettings, Forecast> ensemble) {
    History source = source(own);
    List<Period> periods = settings.periodsAfter(own);
    int years = periods.get(periods.size() - 1).lastYear() - source.last().lastYear();
    Forecast large =
        Outlook.resume(
            source,
            ensemble.apply(Cells.of(source.trend()), settings.withHorizon(years + source.gap())));
    double[] ages = own.ageMiddles();
    double middle = (ages[0] + ages[ages.length - 1]) / 2;
    Arrays.setAll(ages, x -> ages[x] - middle);
    Solution level = level(own, source.observed(), large, ages);
    double[] theta = level.parameters();
    double margin = 1.96 * Math.sqrt(level.variance(new double[] {1, 0}));
    String remark =
        String.format(
            Locale.ROOT,
            "The forecast is the ensemble's for %s, at this population's level: %.0f%% of its rates at age %.0f (95%% interval %.0f%% to %.0f%%), changing by %+.1f%% a year of age. It assumes that this level lasts.",
            referenceName,
            100 * Math.exp(theta[0]),
            middle,
            100 * Math.exp(theta[0] - margin),
            100 * Math.exp(theta[0] + margin),
            100 * theta[1]);
    return new Scaled(
        own.ages(), periods, large, ages, level, settings.seed().branch("level"), List.of(remark));
  }

  /** Against the reference's observed rates, or its forecast for years that it lacks. */
  private static Solution level(Surface own, Surface observed, Forecast large, double[] ages) {
    PenalisedPoisson regression =
        new PenalisedPoisson(2).penalise(1, 1, 1, 0, 1 / (USUAL_SLOPE * USUAL_SLOPE));
    Path central = large.central();
    int last = own.periods().get(own.periods().size() - 1).lastYear();
    for (int t = 0; t < own.periods().size(); t++) {
      Period period = own.periods().get(t);
      int known = observed.periods().indexOf(period);
      int step = large.stepOf(period.year());
      for (int x = 0; x < ages.length && period.lastYear() > last - LEVEL_YEARS; x++) {
        double rate = known >= 0 ? observed.rate(x, known) : step >= 0 ? central.rate(x, step) : 0;
        if (own.isCounted(x, t) && rate > 0) {
          regression.observe(
              own.deaths(x, t),
              own.exposure(x, t) * rate,
              new int[] {0, 1},
              new double[] {1, ages[x]});
        }
      }
    }
    return regression
        .solve()
        .orElseThrow(
            () ->
                new InputException(
                    "There are no deaths in the years shared with the reference, so there is no level. Widen the ages or the years."));
  }

  private record Scaled(
      List<AgeGroup> ages,
      List<Period> periods,
      Forecast large,
      double[] centred,
      Solution level,
      Seed seed,
      List<String> remarks)
      implements Forecast {
    @Override
    public Path central() {
      return scaled(large.central(), level.parameters());
    }

    @Override
    public Path path(int number) {
      double[] normals =
          ZigguratSampler.NormalizedGaussian.of(seed.branch(number).stream()).samples(2).toArray();
      return scaled(
          large.path(number), MathArrays.ebeAdd(level.parameters(), level.error(normals)));
    }

    private Path scaled(Path path, double[] theta) {
      int skipped = large.stepOf(periods.get(0).year());
      return Path.ofLogs(
          (x, h) -> path.predictor(x, h + skipped) + theta[0] + theta[1] * centred[x]);
    }
  }
}
