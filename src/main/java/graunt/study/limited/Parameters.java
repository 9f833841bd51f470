package graunt.study.limited;

import graunt.data.InputException;
import graunt.data.Surface;
import graunt.forecast.JumpOff;
import graunt.forecast.SparseFit;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.outlook.History;
import graunt.outlook.ShockRule;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.lifetable.LifeTableFields;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ShockFields;
import java.util.List;

/**
 * What the limited-data study is asked.
 *
 * @param unitLength Σb² = 1 rather than Σb = 1
 */
record Parameters(
    Population population,
    List<Integer> excludeYears,
    boolean unitLength,
    int horizon,
    JumpOff jumpOff,
    ShockRule shocks,
    Closure closure,
    Separation separation) {
  private static final int FEWEST_YEARS = 3;

  static Parameters read(Form form) {
    Population population =
        CommonFields.population(form, CommonFields.ALL_AGES, CommonFields.ALL_YEARS);
    List<Integer> excluded =
        form.ask("excludeYears", "Years to leave out", "Such as a war or a pandemic.")
            .advanced()
            .years(List.of(), "1914-1918, 2020");
    boolean unitLength =
        form.group("Model and forecast")
            .ask("normalise", "Scale of b", "It changes b and k, and no rate.")
            .choice(
                List.of(
                    Choice.of("sum", "b sums to 1", false),
                    Choice.of("unit-length", "The squares of b sum to 1", true)),
                false);
    int horizon = ForecastFields.horizon(form, 20, population);
    JumpOff jumpOff =
        form.ask("jumpOff", "Start from", "Observed rates avoid a jump, but carry their noise on.")
            .advanced()
            .choice(
                Choice.ofEnum(JumpOff.values(), j -> "The last " + Choice.idOf(j) + " rates"),
                JumpOff.FITTED);
    ShockRule shocks = ShockFields.read(form, List.of(population), excluded);
    Closure closure = LifeTableFields.closure(form, population);
    Separation separation = LifeTableFields.separation(form);
    // Every study takes a seed, though nothing here is random.
    CommonFields.seed(form);
    return new Parameters(
        population, excluded, unitLength, horizon, jumpOff, shocks, closure, separation);
  }

  void check() {
    if (!population.source().data().hasRates()) {
      throw new InputException(
          "dataset", "This data gives no death rates. Choose rates, or deaths with exposure.");
    }
    Surface surface = history().fitted();
    Limits.requireYears(surface);
    if (surface.periods().size() < FEWEST_YEARS) {
      throw new InputException(
          "years",
          "A trend and its uncertainty need at least %d years of data, and this choice has %s. Widen the years."
              .formatted(FEWEST_YEARS, Words.count(surface.periods().size(), "year")));
    }
    try {
      fit(surface);
      fit(history().trend());
    } catch (InputException e) {
      throw new InputException("ages", e.getMessage());
    }
  }

  History history() {
    return History.of(population.surface(), excludeYears, shocks);
  }

  SparseFit fit(Surface surface) {
    return new SparseFit(surface, unitLength, jumpOff);
  }

  LifeTablePlan plan(Surface surface) {
    return LifeTablePlan.of(surface, population.selection().sex(), separation, closure);
  }
}
