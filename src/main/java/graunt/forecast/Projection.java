package graunt.forecast;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Fit;
import graunt.model.Link;
import graunt.model.Parameters;
import graunt.model.Parameters.Factor;
import graunt.stats.SeriesModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One set of parameters carried forward by time-series models of its indices. A covariate is
 * carried forward as one more period index, after the model's own.
 */
public final class Projection {
  private final Link link;
  private final Parameters parameters;
  private final ForecastSettings settings;
  private final int[] years;
  private final int[] ages;
  private final double[][] loadings;
  private final PeriodDynamics periods;
  private final @Nullable CohortDynamics cohorts;
  private final double[] level;
  private final double[] noFuture;
  private final List<AgeGroup> withoutJumpOff = new ArrayList<>();

  Projection(Fit fit, ForecastSettings settings) {
    this(fit, fit.parameters(), settings, i -> settings.periodModel(), settings.cohortModel());
  }

  private Projection(
      Fit fit,
      Parameters parameters,
      ForecastSettings settings,
      IntFunction<IndexModel> periodModels,
      IndexModel cohortModel) {
    this.parameters = parameters;
    this.settings = settings;
    link = fit.model().link();
    Surface surface = fit.surface();
    years = settings.periodsAfter(surface).stream().mapToInt(Period::year).toArray();
    ages = surface.ages().stream().mapToInt(AgeGroup::start).toArray();
    List<Factor> factors = new ArrayList<>(parameters.periods());
    if (parameters.effect().isPresent()) {
      factors.add(parameters.effect());
    }
    loadings = factors.stream().map(Factor::loading).toArray(double[][]::new);
    periods = new PeriodDynamics(factors, surface, settings, periodModels);
    int youngest = years[years.length - 1] - ages[0];
    cohorts =
        parameters.cohort().isPresent()
            ? new CohortDynamics(
                fit.cells().cohorts(), parameters.cohort().index(), cohortModel, youngest)
            : null;
    noFuture = new double[futureBirthYears().length];
    level = parameters.level().clone();
    if (settings.jumpOff() == JumpOff.OBSERVED) {
      moveToObserved(surface, factors);
    }
  }

  /** Other estimates of the same fit, with the orders that were chosen for this one. */
  Projection replicate(Fit fit, Parameters other) {
    IndexModel cohortModel = cohortModel().map(IndexModel::like).orElse(settings.cohortModel());
    return new Projection(
        fit, other, settings, i -> IndexModel.like(periodModels().get(i)), cohortModel);
  }

  /** Adds each age's last residual to its level. */
  private void moveToObserved(Surface surface, List<Factor> factors) {
    int last = surface.periods().size() - 1;
    double[] gamma = cohorts == null ? new double[0] : cohorts.future(Normals.NONE, false);
    for (int x = 0; x < ages.length; x++) {
      double fitted = level[x] + cohortTerm(x, surface.periods().get(last).year(), gamma);
      for (Factor factor : factors) {
        fitted += factor.loading()[x] * factor.index()[last];
      }
      double observed = link.predictor(surface.rate(x, last));
      if (Double.isFinite(observed)) {
        level[x] += observed - fitted;
      } else {
        withoutJumpOff.add(surface.ages().get(x));
      }
    }
  }

  private double cohortTerm(int x, int year, double[] gamma) {
    return cohorts == null
        ? 0
        : parameters.cohort().loading()[x] * cohorts.at(year - ages[x], gamma);
  }

  public Parameters parameters() {
    return parameters;
  }

  /** The fitted time-series model of each period index. */
  public List<SeriesModel> periodModels() {
    return periods.models();
  }

  public Optional<SeriesModel> cohortModel() {
    return Optional.ofNullable(cohorts).map(CohortDynamics::model);
  }

  /** The years of birth in {@link Indices#cohort}. */
  public double[] futureBirthYears() {
    return cohorts == null ? new double[0] : cohorts.birthYears();
  }

  /** The ages whose last rate is zero or missing, which set out from the fitted one. */
  List<AgeGroup> withoutJumpOff() {
    return withoutJumpOff;
  }

  Indices central() {
    return future(Normals.NONE, Normals.NONE);
  }

  Indices simulate(Seed seed) {
    return future(Normals.of(seed), cohorts == null ? Normals.NONE : Normals.of(seed.branch(0)));
  }

  private Indices future(DoubleSupplier forPeriods, DoubleSupplier forCohorts) {
    boolean drifts = settings.driftUncertainty();
    return new Indices(
        periods.future(years.length, forPeriods, drifts),
        cohorts == null ? new double[0] : cohorts.future(forCohorts, drifts));
  }

  /** The period indices, with a covariate's. */
  int indices() {
    return loadings.length;
  }

  double loading(int index, int x) {
    return loadings[index][x];
  }

  /** The part of η that is the same in every future. */
  double known(int x, int step) {
    return level[x] + cohortTerm(x, years[step], noFuture);
  }

  /** The cohorts of {@link Indices#cohort} that a cell takes its γ from, with their shares. */
  Map<Integer, Double> futureCohorts(int x, int step) {
    return cohorts == null ? Map.of() : cohorts.futureShares(years[step] - ages[x]);
  }

  /** One future of the indices, and so of the rates. */
  public final class Indices implements Path {
    private final double[][] period;
    private final double[] cohort;

    private Indices(double[][] period, double[] cohort) {
      this.period = period;
      this.cohort = cohort;
    }

    Projection projection() {
      return Projection.this;
    }

    /** The array is the path's own. */
    double[] periods(int index) {
      return period[index];
    }

    /** Likewise. */
    double[] cohorts() {
      return cohort;
    }

    public double period(int index, int step) {
      return period[index][step];
    }

    /** γ of the cohorts after the last that was estimated. */
    public double cohort(int step) {
      return cohort[step];
    }

    @Override
    public Link link() {
      return link;
    }

    @Override
    public double predictor(int x, int step) {
      double sum = level[x] + cohortTerm(x, years[step], cohort);
      for (int i = 0; i < period.length; i++) {
        sum += loadings[i][x] * period[i][step];
      }
      return sum;
    }

    /** Term by term, in loops that the JIT vectorises. */
    @Override
    public void predictors(int step, int from, int to, double[] eta) {
      if (cohorts == null) {
        System.arraycopy(level, from, eta, from, to - from);
      } else {
        cohorts.along(years[step], ages, cohort, from, to, eta);
        double[] loading = parameters.cohort().loading();
        for (int x = from; x < to; x++) {
          eta[x] = level[x] + loading[x] * eta[x];
        }
      }
      for (int i = 0; i < period.length; i++) {
        double[] loading = loadings[i];
        double k = period[i][step];
        for (int x = from; x < to; x++) {
          eta[x] += loading[x] * k;
        }
      }
    }
  }
}
