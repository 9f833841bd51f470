package graunt.study.temperature;

import graunt.compute.Work;
import graunt.forecast.Forecaster;
import graunt.outlook.Outlook;
import graunt.report.Column;
import graunt.temperature.AgeCorrelation;
import graunt.temperature.Contender.Role;
import graunt.temperature.Search;
import graunt.temperature.Showing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every model's showing on one sample, fitted up to {@code lastYear}.
 *
 * @param byAge for each of the sample's temperatures
 * @param searches one for each contender, if the threshold is searched
 */
record Window(
    Sample sample,
    int lastYear,
    Showing.Ground ground,
    List<AgeCorrelation> byAge,
    List<Search> searches,
    List<Showing> showings) {
  /** A figure of which less is better. */
  enum Criterion {
    AIC,
    MAPE,
    MAPE_LOG,
    FORECAST_MAPE;

    String column() {
      return name().toLowerCase(Locale.ROOT);
    }

    double of(Showing showing) {
      Showing.Figures figures = showing.figures();
      return switch (this) {
        case AIC -> figures.aic();
        case MAPE -> figures.mape();
        case MAPE_LOG -> figures.mapeLog();
        case FORECAST_MAPE -> figures.forecastMape();
      };
    }
  }

  /** Among the converged models of these roles. */
  Optional<Showing> best(Criterion criterion, Role... roles) {
    return showings.stream()
        .filter(o -> o.converged() && Arrays.asList(roles).contains(o.contender().role()))
        .filter(o -> Double.isFinite(criterion.of(o)))
        .min(Comparator.comparingDouble(criterion::of));
  }

  /** By how much the best temperature model is below the best of another role; NaN if unknown. */
  double lead(Criterion criterion, Role over) {
    return least(criterion, over) - least(criterion, Role.TEMPERATURE);
  }

  double least(Criterion criterion, Role role) {
    return best(criterion, role).map(criterion::of).orElse(Double.NaN);
  }

  /** The lowest among the baselines and the temperature models. */
  Optional<Showing> winner(Criterion criterion) {
    return best(criterion, Role.BASELINE, Role.TEMPERATURE);
  }

  /** From 1 for the lowest, among the rivals; NaN without a converged figure. */
  double rank(Criterion criterion, Showing showing) {
    double own = criterion.of(showing);
    return showing.converged() && Double.isFinite(own)
        ? 1.0 + rivals().stream().filter(o -> o.converged() && criterion.of(o) < own).count()
        : Double.NaN;
  }

  boolean beatsBaselines(Criterion criterion, Showing showing) {
    return showing.converged() && criterion.of(showing) < least(criterion, Role.BASELINE);
  }

  /** The backtest of a role's best model by AIC, a choice that the later years have no part in. */
  double backtestOfBest(Role role) {
    return best(Criterion.AIC, role).map(Criterion.FORECAST_MAPE::of).orElse(Double.NaN);
  }

  /** The number of rivals that have a backtest. */
  long backtests() {
    return rivals().stream().filter(o -> Double.isFinite(o.figures().forecastMape())).count();
  }

  /** Without the placebo. */
  List<Showing> rivals() {
    return showings.stream().filter(o -> o.contender().role() != Role.PLACEBO).toList();
  }

  /** The columns of a sample and last_year, and then these. */
  static List<Column> columns(Column... more) {
    return Stream.concat(
            Sample.columns(Column.label("last_year", "Fitted to")).stream(), Stream.of(more))
        .toList();
  }

  /** A row for {@link #columns}. */
  Object[] row(Object... more) {
    return sample.row(Stream.concat(Stream.of(lastYear), Stream.of(more)).toArray());
  }

  /** Without a bootstrap unless {@code replicates} asks for one. */
  Outlook outlook(Showing showing, Parameters asked, int replicates, Work work) {
    return Outlook.of(
        ground.history(),
        Forecaster.of(showing.model()),
        ground.clipCohorts(),
        sample.settings(asked).withReplicates(replicates),
        work);
  }

  Optional<Search> searchOf(Showing showing) {
    return searches.stream()
        .filter(search -> search.contender().id().equals(showing.contender().id()))
        .findFirst();
  }
}
