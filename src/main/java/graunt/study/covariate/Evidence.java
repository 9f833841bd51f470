package graunt.study.covariate;

import graunt.compute.Seed;
import graunt.covariate.EffectFit;
import graunt.covariate.Effects;
import graunt.covariate.Lookalikes;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Fit;
import graunt.model.Model;
import graunt.model.Models;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.Estimate;
import graunt.study.form.Population;
import graunt.study.series.Association;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesGrid;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * All that one population says about the covariate.
 *
 * @param models the common effect, then the age-specific one
 * @param placebos the same two with the year as the series
 * @param beyondTrend at each age, the effect on the log rate of the series' moves about its trend
 */
record Evidence(
    Population population,
    Fit leeCarter,
    Association association,
    List<EffectFit.Entry> models,
    List<EffectFit.Entry> placebos,
    Lookalikes lookalikes,
    List<Estimate> beyondTrend) {

  /** The tests of which {@link #leastP} is the best. */
  static final int TESTS = 3;

  /** The share of the series' gain from which the placebo is said to do as well. */
  private static final double AS_WELL = 0.8;

  static Evidence of(Population population, Surface surface, Covariate covariate, Seed seed) {
    double[] z = covariate.values(population, surface.periods());
    Fit leeCarter = SeriesGrid.leeCarter(surface);

    return new Evidence(
        population,
        leeCarter,
        Association.of(leeCarter, z),
        effectModels(periods -> z).stream().map(m -> EffectFit.Entry.of(m, leeCarter)).toList(),
        effectModels(periods -> periods.stream().mapToDouble(Period::time).toArray()).stream()
            .map(m -> m.named(m.id() + "-placebo", m.name() + ", placebo"))
            .map(m -> EffectFit.Entry.of(m, leeCarter))
            .toList(),
        surface.hasCounts() && surface.ages().size() > 1
            ? Lookalikes.test(leeCarter, z, Lookalikes.COUNT, seed)
            : new Lookalikes(Double.NaN, Double.NaN),
        Effects.byAge(surface, z));
  }

  private static List<Model> effectModels(graunt.model.Covariate series) {
    return List.of(Models.commonEffect(series), Models.ageSpecificEffect(series));
  }

  String areaId() {
    return population.areaId();
  }

  String sexId() {
    return population.selection().sex().id();
  }

  EffectFit.Entry common() {
    return models.get(0);
  }

  EffectFit.Entry byAge() {
    return models.get(1);
  }

  /** Of the effect beyond the trend and the two look-alike tests; 1 if none could be made. */
  double leastP() {
    return DoubleStream.of(association.effect().p(), lookalikes.commonP(), lookalikes.byAgeP())
        .filter(Double::isFinite)
        .min()
        .orElse(1);
  }

  /** The converged effect model with this id, or with the lower BIC. */
  Optional<EffectFit> chosen(String id) {
    return models.stream()
        .filter(entry -> id.equals(Parameters.BEST) || entry.model().id().equals(id))
        .flatMap(entry -> entry.converged().stream())
        .min(Comparator.comparingDouble(fit -> fit.goodness().bic()));
  }

  /** The fall in deviance with an effect by age, in percent. */
  Quote gain() {
    return Gate.statistic(byAge().improvement());
  }

  Quote placeboGain() {
    return Gate.statistic(placebos.get(1).improvement());
  }

  boolean hasGains() {
    return !gain().isWithheld() && !placeboGain().isWithheld();
  }

  boolean placeboDoesAsWell() {
    return placeboGain().value() >= AS_WELL * gain().value();
  }

  Quote correlation(Association.Basis basis) {
    return Gate.statistic(association.pearson(basis).estimate());
  }
}
