package graunt.study.causes;

import graunt.causes.CauseCategory;
import graunt.causes.Decrements;
import graunt.causes.Gains;
import graunt.causes.Scenario;
import graunt.causes.Shock;
import graunt.data.AgeGroup;
import graunt.lifetable.Lifetime;
import graunt.lifetable.SolvencyStress;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.study.form.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each stress does to life expectancy, survival and an annuity from the chosen age. */
final class Stresses {
  /**
   * One scenario. All its figures are withheld if it cannot be run.
   *
   * @param annuityChange in percent
   * @param survival to each of the birthdays
   */
  record Stress(
      String id,
      String label,
      String meaning,
      boolean own,
      Quote expectancy,
      Quote change,
      Quote annuity,
      Quote annuityChange,
      double[] survival) {}

  /** An annuity under one of the standard formula's stresses; the change is in percent. */
  record Standard(SolvencyStress stress, Quote annuity, Quote change) {}

  private final Setting setting;
  private final Gains gains;
  private final Function<List<Shock>, Decrements> struck;
  private final List<CauseCategory> categories;
  private final int age;
  private final int[] birthdays;
  private final List<Stress> all = new ArrayList<>();

  /**
   * @param struck gives the table under some shocks, on the rows of the gains' table
   */
  Stresses(Setting setting, Gains gains, Function<List<Shock>, Decrements> struck) {
    this.setting = setting;
    this.gains = gains;
    this.struck = struck;
    categories = setting.data().categories();
    age = setting.parameters().tables().age();
    birthdays =
        IntStream.concat(
                IntStream.of(age),
                gains.table().scale().ages().stream()
                    .filter(group -> group.start() >= age && !group.isOpen())
                    .mapToInt(AgeGroup::end))
            .toArray();
    all.add(run(Choice.of(StressFields.CENTRAL, "Central", ""), "No stress", false, List.of()));
    setting.parameters().scenarios().presets().forEach(scenario -> all.add(preset(scenario)));
    setting.parameters().scenarios().own().stream()
        .collect(Collectors.groupingBy(OwnShock::name, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, rows) ->
                all.add(
                    run(
                        Choice.of(name, name, ""),
                        rows.stream().map(OwnShock::describe).collect(Collectors.joining("; ")),
                        true,
                        rows.stream().map(row -> row.on(setting.causes(), categories)).toList())));
  }

  private Stress preset(Scenario scenario) {
    Choice<Scenario> words = StressFields.choice(scenario);
    List<Shock> shocks = scenario.shocks(categories);
    List<String> missing = scenario.missing(categories).stream().map(Choice::idOf).toList();
    String lack =
        missing.isEmpty() ? "" : ". No cause is in the category " + String.join(" or ", missing);
    if (shocks.isEmpty() || (!missing.isEmpty() && unplaced().size() == categories.size())) {
      String why = "Not run" + lack + ": say which cause is which.";
      return failed(words, why, false, Quote.withheld(why));
    }
    return run(words, "Valter's: " + words.help() + lack, false, shocks);
  }

  private Stress run(Choice<?> name, String meaning, boolean own, List<Shock> shocks) {
    Decrements stressed = struck.apply(shocks);
    Quote expectancy = gains.expectancy(stressed.rates(), age);
    if (expectancy.isWithheld()) {
      return failed(name, meaning + ". Not run.", own, expectancy);
    }
    int first = stressed.scale().rowOf(age);
    double[] survival = new double[birthdays.length];
    Arrays.setAll(survival, i -> i == 0 ? 1 : survival[i - 1] * stressed.survival(first + i - 1));
    Quote annuity = annuity(stressed.lifeTable().lifetime(age)).restingOn(expectancy);
    return new Stress(
        name.id(),
        name.label(),
        meaning,
        own,
        expectancy,
        gains.gain(expectancy, age),
        annuity,
        change(annuity, all.isEmpty() ? annuity : central().annuity()),
        survival);
  }

  private Stress failed(Choice<?> name, String meaning, boolean own, Quote why) {
    double[] unknown = new double[birthdays.length];
    Arrays.fill(unknown, Double.NaN);
    return new Stress(name.id(), name.label(), meaning, own, why, why, why, why, unknown);
  }

  private Quote annuity(Lifetime life) {
    return Gate.statistic(life.annuityDue(setting.parameters().scenarios().interest()));
  }

  private static Quote change(Quote annuity, Quote base) {
    return annuity.map(value -> 100 * (value / base.value() - 1));
  }

  Stress central() {
    return all.get(0);
  }

  /** The central table, then each scenario. */
  List<Stress> all() {
    return all;
  }

  /** The scenarios that have figures. */
  List<Stress> run() {
    return all.stream().skip(1).filter(one -> !one.expectancy().isWithheld()).toList();
  }

  Standard standard(SolvencyStress stress) {
    Quote base = central().annuity();
    Quote annuity =
        base.isWithheld()
            ? base
            : annuity(stress.on(gains.table().lifeTable().lifetime(age))).restingOn(base);
    return new Standard(stress, annuity, change(annuity, base));
  }

  /** The chosen age, and each later one at which a group ends. */
  int[] birthdays() {
    return birthdays;
  }

  /** The causes whose names do not say what category they are in. */
  List<String> unplaced() {
    return setting.causes().stream()
        .filter(setting.parameters().grouping()::isUncategorised)
        .toList();
  }
}
