package graunt.study.longevity;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Range;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.Closure;
import graunt.lifetable.Contract;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.lifetable.YieldCurve;
import graunt.model.Cells;
import graunt.model.Model;
import graunt.outlook.History;
import graunt.outlook.Relative;
import graunt.outlook.ShockRule;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Values;
import graunt.study.lifetable.LifeTableFields;
import graunt.study.modelling.Borrowing;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ModelChoice;
import graunt.study.modelling.ShockFields;
import java.util.List;
import java.util.Optional;

/**
 * What the longevity study was asked.
 *
 * @param annuity the contract whose capital heads the report
 * @param pooled that model, if references are at hand
 * @param settings their horizon is that of the projected expectancies
 */
record Parameters(
    Population population,
    List<Integer> excludeYears,
    int age,
    Contract annuity,
    double interest,
    Optional<PastedCurve> yieldCurve,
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
  private static final int RECENT_YEARS = 40;

  /** Short of an open group at 99 or 100, which a cohort model cannot take. */
  private static final Range PENSIONERS = new Range(50, 98);

  static Parameters read(Form form) {
    Population population = CommonFields.population(form, agesFor(form), RECENT_YEARS);
    List<Integer> excluded = ForecastFields.excludeYears(form);
    int age =
        form.group("Contract")
            .ask("age", "Age", "At the start of the first year after the data.")
            .followsData()
            .integer(usualAge(population), 0, OLDEST);
    Contract annuity = annuity(form);
    double interest =
        form.ask("interest", "Interest", "A flat yearly rate, as a fraction: 0.03 is 3%.")
            .number(0.03, PastedCurve.LOWEST_RATE, PastedCurve.HIGHEST_RATE);
    Optional<PastedCurve> curve = yieldCurve(form);
    Borrowing references = Borrowing.read(form.group("Forecast"), population);
    Optional<Forecaster> pooled =
        references.canPool() ? Optional.of(references.pooled()) : Optional.empty();
    // A pension lasts decades, over which a borrowed trend has erred least.
    ModelChoice model =
        ModelChoice.one(
            form,
            population,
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
        interest,
        curve,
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
    try {
      int first = age == null ? PENSION_AGE : (int) Values.number(age);
      return new Range(Math.min(PENSIONERS.first(), first), PENSIONERS.last());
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

  private static Contract annuity(Form form) {
    Contract.Kind kind =
        form.ask("timing", "Paid", "")
            .choice(
                List.of(
                    Choice.of("due", "In advance (due)", Contract.Kind.ANNUITY_DUE),
                    Choice.of(
                        "immediate", "In arrears (immediate)", Contract.Kind.ANNUITY_IMMEDIATE)),
                Contract.Kind.ANNUITY_DUE);
    int frequency =
        form.ask("frequency", "Payments", "They add up to 1 a year.")
            .choice(
                List.of(Choice.of("yearly", "Yearly", 1), Choice.of("monthly", "Monthly", 12)), 1);
    int deferral =
        form.ask("deferral", "Deferral", "Years before payment starts.").integer(0, 0, OLDEST);
    int term =
        form.ask("term", "Term", "The most years of payment; 0 is for life.")
            .integer(Contract.FOR_LIFE, 0, OLDEST);
    return new Contract(kind, frequency, deferral, term);
  }

  private static Optional<PastedCurve> yieldCurve(Form form) {
    String help =
        "Replaces the flat rate. A term in years and a spot rate on each line; the last rate holds"
            + " beyond the last term.";
    return form.ask("yieldCurve", "Yield curve", help)
        .read(
            new Field.Lines("1, 2.1%\n10, 2.6%\n50, 3.0%"),
            Optional.<PastedCurve>empty(),
            given -> Optional.of(PastedCurve.read(given)),
            curve -> curve.map(PastedCurve::text).orElse(null));
  }

  YieldCurve curve() {
    return yieldCurve.map(PastedCurve::curve).orElseGet(() -> YieldCurve.flat(interest));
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
