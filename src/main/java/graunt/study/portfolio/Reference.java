package graunt.study.portfolio;

import static graunt.study.modelling.PensionFields.PENSIONERS;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.StandardTable;
import graunt.model.Attempt;
import graunt.model.Models;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.ShockRule;
import graunt.portfolio.Trend;
import graunt.study.Limits;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ModelChoice;
import graunt.study.modelling.ShockFields;
import graunt.study.modelling.TableChoice;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The population whose forecast gives the improvements, if a model is chosen, and in any case the
 * risk of the trend.
 *
 * @param populations by sex; none if the data has no history
 * @param models by sex; none if no model is chosen
 */
record Reference(
    Map<Sex, Population> populations,
    Map<Sex, ModelChoice> models,
    ShockRule shocks,
    ForecastSettings settings) {
  private static final int RECENT_YEARS = 40;
  private static final int FEWEST_YEARS = 5;
  private static final int YEARS_JUDGED = 30;

  static Reference read(Form form, TableChoice table, LocalDate date) {
    Optional<Source<Mortality>> given =
        form.ask(
                "referenceData",
                "Reference data",
                "National data, for the model and for the risk of the trend. Left empty, the table itself.")
            .optionalDataset(Dataset.Kind.MORTALITY, Mortality.class);
    Source<Mortality> source = given.orElse(table.source());
    Area stated = TableChoice.area(form, "referenceArea", given);
    Area area =
        given.isEmpty()
                || (stated.equals(Area.NONE) && source.entry().equals(table.source().entry()))
            ? table.area()
            : stated;
    Range all =
        source
            .data()
            .sharedYears(area.equals(Area.NONE) ? List.of() : List.of(area))
            .orElse(new Range(0, 0));
    int last = Math.min(all.last(), date.getYear() - 1);
    Selection cells =
        Selection.ALL
            .withArea(area)
            .withAges(PENSIONERS)
            .withYears(new Range(last - RECENT_YEARS + 1, last));
    List<Sex> sexes = List.of(Sex.MALE, Sex.FEMALE);
    List<Population> bySex =
        sexes.stream()
            .map(
                sex ->
                    new Population(source, cells.withSex(StandardTable.sexIn(source.data(), sex))))
            .toList();
    List<ModelChoice> chosen = ModelChoice.optionalEach(form, bySex);
    Map<Sex, Population> populations = new EnumMap<>(Sex.class);
    Map<Sex, ModelChoice> models = new EnumMap<>(Sex.class);
    for (int i = 0; i < sexes.size(); i++) {
      if (!chosen.isEmpty()) {
        models.put(sexes.get(i), chosen.get(i));
      }
      if (Attempt.of(bySex.get(i)::surface).result().filter(Reference::hasHistory).isPresent()) {
        populations.put(sexes.get(i), bySex.get(i));
      }
    }
    ForecastSettings usual =
        ForecastSettings.standard(Limits.HORIZON, new Seed(1)).withDriftUncertainty(true);
    ShockRule shocks = ShockFields.read(form, List.copyOf(populations.values()), List.of());
    return new Reference(populations, models, shocks, ForecastFields.settings(form, usual));
  }

  private static boolean hasHistory(Surface surface) {
    return surface.periods().size() >= FEWEST_YEARS
        && surface.periods().stream().allMatch(period -> period.year() == period.lastYear());
  }

  boolean isChosen() {
    return !models.isEmpty();
  }

  /** Refuses a chosen model that cannot be fitted. */
  void check(Set<Sex> sexes) {
    models.forEach(
        (sex, model) -> {
          if (sexes.contains(sex)) {
            History history = history(sex);
            ForecastFields.check(settings, model.cells(history.fitted(), settings).surface(), 1);
            model.check(history);
          }
        });
  }

  private History history(Sex sex) {
    Population population = populations.get(sex);
    if (population == null) {
      throw new InputException(
          "referenceData",
          "A forecast needs %d single years of rates for %s at ages from %d, before the valuation. Choose national data as the reference data."
              .formatted(FEWEST_YEARS, sex.people(), PENSIONERS.first()));
    }
    return ForecastFields.history(population, List.of(), shocks, YEARS_JUDGED);
  }

  Forecaster forecaster(Sex sex) {
    ModelChoice model = models.get(sex);
    return model != null
        ? model.forecasters().get(0)
        : Forecaster.of(
            history(sex).fitted().hasCounts() ? Models.LEE_CARTER : Models.LEE_CARTER_SVD);
  }

  String name() {
    Population one = populations.values().iterator().next();
    return one.selection().area().equals(Area.NONE)
        ? one.source().name()
        : one.selection().area().name();
  }

  /** Up to a year, if that is within the longest horizon. */
  Trend trend(Set<Sex> sexes, int lastYear, Work work) {
    Map<Sex, Outlook> outlooks = new EnumMap<>(Sex.class);
    for (Sex sex : sexes) {
      History history = history(sex);
      int horizon =
          Math.max(YEARS_JUDGED, Math.min(Limits.HORIZON, lastYear - history.last().lastYear()));
      int clip = Optional.ofNullable(models.get(sex)).map(ModelChoice::clipCohorts).orElse(0);
      outlooks.put(
          sex,
          Outlook.of(
              history,
              forecaster(sex),
              clip,
              settings.withHorizon(horizon),
              YEARS_JUDGED,
              work.part(1.0 / sexes.size())));
    }
    return new Trend(outlooks);
  }
}
