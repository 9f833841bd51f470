package graunt.study.longevity;

import static graunt.study.modelling.PensionFields.PENSIONERS;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.Closure;
import graunt.lifetable.Contract;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Model;
import graunt.outlook.History;
import graunt.outlook.Relative;
import graunt.outlook.ShockRule;
import graunt.study.Limits;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Values;
import graunt.study.lifetable.LifeTableFields;
import graunt.study.modelling.Borrowing;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ModelChoice;
import graunt.study.modelling.PensionFields;
import graunt.study.modelling.ShockFields;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What the longevity study was asked.
 *
 * @param annuity the contract whose capital heads the report
 * @param year at whose start it is valued
 * @param pooled that model, if references are at hand
 * @param settings their horizon is that of the projected expectancies
 */
record Parameters(
    Population population,
    List<Integer> excludeYears,
    int age,
    Contract annuity,
    int year,
    PensionFields pension,
    ModelChoice model,
    Optional<Forecaster> pooled,
    ShockRule shocks,
    ForecastSettings settings,
    int paths,
    int refits,
    Closure closure,
    Separation separation) {

  static final int LEAST_REFITS = 1_000;

  private static final int MOST_REFITS = 10_000;
  private static final int PENSION_AGE = 65;
  private static final int NEARLY_ALL_PAID = 95;
  private static final int OLDEST = 130;
  private static final int LATEST = 50;
  private static final int SPOUSE_GAP = 10;
  private static final int RECENT_YEARS = 40;

  static Parameters read(Form form) {
    Population population = CommonFields.population(form, agesFor(form), RECENT_YEARS);
    List<Integer> excluded = ForecastFields.excludeYears(form);
    int age =
        form.group("Contract")
            .ask("age", "Age", "On the valuation date.")
            .followsData()
            .integer(usualAge(population), 0, OLDEST);
    int after =
        Attempt.of(
                    () ->
                        History.of(population.surface(), List.of(), ShockRule.KEEP)
                            .last()
                            .lastYear())
                .result()
                .orElse(population.selection().years().last())
            + 1;
    int year =
        form.ask(
                "date",
                "Valuation date",
                "Taken to the nearest New Year. The earliest is the end of the data.")
            .followsData()
            .date(LocalDate.of(after, 1, 1), false)
            .plusMonths(6)
            .getYear();
    if (year < after || year > after + LATEST) {
      form.reject(
          "date",
          "Choose a date from %d-01-01, where the data ends, to %d. For an earlier one, choose earlier years."
              .formatted(after, after + LATEST));
    }
    PensionFields pension = PensionFields.read(form);
    Contract annuity = annuity(form, pension);
    Borrowing references = Borrowing.read(form.group("Forecast"), population);
    Optional<Forecaster> pooled =
        references.canPool() ? Optional.of(references.pooled()) : Optional.empty();
    // A pension lasts decades, over which a borrowed trend has erred least.
    ModelChoice model =
        ModelChoice.one(
            form,
            List.of(
                pooled
                    .map(Forecaster::id)
                    .orElse(references.isStated() ? Relative.ID : "lee-carter")),
            references);
    // Capital that left out the uncertainty of the trend would miss the main risk.
    ForecastSettings usual =
        ForecastSettings.standard(ForecastFields.horizon(form, 30, population), new Seed(1))
            .withDriftUncertainty(true);
    ShockRule shocks = ShockFields.read(form, List.of(population), excluded);
    ForecastSettings settings = ForecastFields.settings(form, usual);
    int paths = ForecastFields.paths(form, 10_000);
    int refits =
        form.ask(
                "refits",
                "Refits",
                "Simulated years, each with a refit, behind the one-year value at risk.")
            .advanced()
            .integer(LEAST_REFITS, LEAST_REFITS, MOST_REFITS);
    return new Parameters(
        population,
        excluded,
        age,
        annuity,
        year,
        pension,
        model,
        pooled,
        shocks,
        settings,
        paths,
        refits,
        LifeTableFields.closure(form, population),
        LifeTableFields.separation(form));
  }

  /** The pension ages, reaching down to a younger contract's. */
  private static Range agesFor(Form form) {
    Object age = form.given("age");
    Object share = form.given("spouseShare");
    try {
      int first = age == null ? PENSION_AGE : (int) Values.number(age);
      return new Range(
          Math.min(
              PENSIONERS.first(),
              share == null || Values.number(share) == 0 ? first : first - SPOUSE_GAP),
          PENSIONERS.last());
    } catch (InputException e) {
      // The field itself refuses it.
      return PENSIONERS;
    }
  }

  private static int usualAge(Population population) {
    List<Integer> starts =
        LifeTableFields.agesOf(population).stream().map(AgeGroup::start).toList();
    return starts.stream()
        .filter(start -> start <= PENSION_AGE)
        .max(Integer::compare)
        .orElse(starts.isEmpty() ? PENSION_AGE : starts.get(0));
  }

  private static Contract annuity(Form form, PensionFields pension) {
    int deferral =
        form.ask("deferral", "Deferral", "Years before payment starts.").integer(0, 0, OLDEST);
    int term =
        form.ask("term", "Term", "The most years of payment; 0 is for life.")
            .integer(Contract.FOR_LIFE, 0, OLDEST);
    return new Contract(pension.timing(), pension.frequency(), deferral, term);
  }

  /** Of the other sex, if the annuity goes on to a spouse. */
  Optional<History> spouseHistory() {
    Selection other = population.selection().withSex(population.selection().sex().other());
    return pension.spouse().share() == 0
        ? Optional.empty()
        : Optional.of(
            History.of(new Population(population.source(), other).surface(), excludeYears, shocks));
  }

  int spouseAge() {
    return pension.spouse().age(population.selection().sex(), age);
  }

  private void requireSpouse(History history) {
    Sex other = population.selection().sex().other();
    if (other != Sex.TOTAL && !population.source().data().sexes().contains(other)) {
      throw new InputException(
          "spouseShare",
          "A spouse needs the rates of the other sex, which this data lacks. Choose data with both.");
    }
    History spouse = spouseHistory().orElseThrow();
    if (!spouse.observed().ages().equals(history.observed().ages())
        || !spouse.last().equals(history.last())) {
      throw new InputException(
          "spouseShare",
          "The two sexes have rates for different ages or years. Choose those that both have.");
    } else if (!plan(spouse).hasRowAt(spouseAge())) {
      throw new InputException(
          "spouseYounger",
          "No age group starts at the spouse's age of %d. Choose another gap, or widen the ages."
              .formatted(spouseAge()));
    }
  }

  Forecaster forecaster() {
    return model.forecasters().get(0);
  }

  /** The years in which nearly all of the contract is paid, or else those that are shown. */
  int yearsJudged() {
    return Math.max(settings.horizon(), NEARLY_ALL_PAID - age);
  }

  History history() {
    return ForecastFields.history(population, excludeYears, shocks, yearsJudged());
  }

  LifeTablePlan plan(History history) {
    return LifeTablePlan.of(history.observed(), population.selection().sex(), separation, closure);
  }

  void check() {
    History history = history();
    Cells cells = model.cells(history.fitted(), settings);
    // Paths are read one at a time, so their number needs no limit here.
    ForecastFields.check(settings, cells.surface(), 1);
    Limits.requireFits(
        "refits", refits + settings.replicates(), cells.surface(), "refits, replicates");
    requireAge(plan(history));
    if (pension.spouse().share() > 0) {
      requireSpouse(history);
    }
    requireModel(cells);
    model.check(history);
  }

  private void requireAge(LifeTablePlan plan) {
    List<AgeGroup> ages = plan.dataAges();
    if (ages.equals(List.of(AgeGroup.ALL))) {
      throw new InputException("dataset", "This data set is not split by age. Choose one that is.");
    }
    AgeGroup top = ages.get(ages.size() - 1);
    if (age < ages.get(0).start() || age > top.start()) {
      throw new InputException(
          "age",
          "Age %d is outside the fitted ages. Choose one from %d to %d, or widen the ages."
              .formatted(age, ages.get(0).start(), top.start()));
    }
    plan.rowAt(age);
    int end = plan.ages().get(plan.ages().size() - 1).start();
    if (age == end && !plan.isOpenEnded()) {
      throw new InputException(
          "age",
          "The life table is cut short after age %s, which leaves nothing to value. Choose a younger age, or another closure."
              .formatted(top));
    }
    if (annuity.deferral() > 0 && age + annuity.deferral() >= end) {
      throw new InputException(
          "deferral",
          "Payment would start at %d, and the life table's last group starts at %d. Choose a shorter deferral."
              .formatted(age + annuity.deferral(), end));
    }
  }

  private void requireModel(Cells cells) {
    Forecaster forecaster = forecaster();
    if (!cells.hasCounts() && forecaster.model().filter(Model::needsCounts).isPresent()) {
      throw new InputException(
          "model",
          forecaster.name()
              + " needs deaths and exposure, and this data has rates alone. Choose lee-carter-svd.");
    }
    int needed = forecaster.periodsNeeded(settings);
    if (cells.periods() < needed) {
      throw new InputException(
          "years",
          "%s needs at least %d years of data, and there are %d. Choose more years, or another model."
              .formatted(forecaster.name(), needed, cells.periods()));
    }
  }
}
