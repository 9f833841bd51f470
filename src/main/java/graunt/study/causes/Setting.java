package graunt.study.causes;

import graunt.causes.CauseDeaths;
import graunt.causes.CauseForecast;
import graunt.causes.Decrements;
import graunt.causes.HoldOut;
import graunt.causes.LogitSpec;
import graunt.causes.LogitSpec.Method;
import graunt.causes.OddsScale;
import graunt.causes.Term;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.lifetable.LifeTablePlan;
import graunt.outlook.Course;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.causes.Parameters.Tables;
import graunt.study.lifetable.LifeTableRows;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The parameters applied to the data: all that can be refused before any fitting.
 *
 * @param period that of the life table, which on the fitted basis may lie after the data
 */
record Setting(Parameters parameters, CauseData data, OddsScale scale, Period period) {
  private static final int MOST_PAIRS = 3000;
  private static final int MOST_SIMULATED = 3_000_000;

  static Setting of(Parameters parameters) {
    CauseData data = CauseData.of(parameters.population(), parameters.grouping());
    CauseDeaths deaths = data.deaths();
    Tables tables = parameters.tables();
    requireAges(deaths, tables.age());
    requireSize(deaths, parameters);
    requireModel(deaths, parameters.model());
    LifeTablePlan plan =
        LifeTablePlan.of(
            deaths.total(),
            parameters.population().selection().sex(),
            tables.separation(),
            tables.closure());
    Setting setting =
        new Setting(parameters, data, OddsScale.of(plan, deaths), period(deaths, tables));
    if (!tables.fitted()) {
      // Building the table raises whatever the closure has against these rates.
      Decrements.observed(setting.scale, deaths, deaths.periods().indexOf(setting.period))
          .lifeTable();
    }
    plan.rowAt(tables.age());
    setting.requireTargets();
    return setting;
  }

  private static void requireAges(CauseDeaths deaths, int age) {
    List<AgeGroup> ages = deaths.ages();
    if (ages.size() < 2) {
      throw new InputException(
          "ages", "A life table needs two or more age groups. Choose wider ages, or data by age.");
    }
    List<AgeGroup> unknown =
        IntStream.range(0, ages.size())
            .filter(
                x ->
                    IntStream.range(0, deaths.periods().size())
                        .noneMatch(t -> deaths.isKnown(x, t)))
            .mapToObj(ages::get)
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          "ages",
          "No year has a death rate for every cause at ages %s. Choose other ages."
              .formatted(Words.list(unknown)));
    }
    if (ages.stream().noneMatch(group -> group.start() == age)) {
      List<Integer> nearest =
          ages.stream()
              .map(AgeGroup::start)
              .sorted(Comparator.comparingInt(start -> Math.abs(start - age)))
              .toList();
      throw new InputException(
          "age",
          "No age group starts at %d. Choose an age at which one does, such as %d or %d."
              .formatted(age, nearest.get(0), nearest.get(1)));
    }
  }

  private static void requireSize(CauseDeaths deaths, Parameters parameters) {
    long pairs = (long) deaths.causes().size() * deaths.ages().size();
    Limits.require(
        "causeGroups", pairs, MOST_PAIRS, "pairs of cause and age", "Group causes, or cut ages.");
    Limits.require(
        "years",
        pairs * deaths.periods().size(),
        Limits.TABLE_ROWS,
        "cells",
        "Choose fewer years.");
    Limits.require(
        "paths",
        pairs * parameters.forecasting().paths(),
        MOST_SIMULATED,
        "simulated rates a year",
        "Choose fewer paths.");
  }

  private static void requireModel(CauseDeaths deaths, Parameters.Model model) {
    if (model.method() == Method.MULTINOMIAL && !deaths.hasCounts()) {
      throw new InputException(
          "method",
          "Maximum likelihood needs deaths and exposure, and this data has rates alone. Choose"
              + " \"log-odds\".");
    }
    if (!deaths.causes().contains(model.referenceCause())) {
      throw new InputException(
          "referenceCause",
          "\"%s\" has no deaths at these ages and years. Choose another reference cause."
              .formatted(model.referenceCause()));
    }
  }

  private static Period period(CauseDeaths deaths, Tables tables) {
    List<Period> periods = deaths.periods();
    int t = deaths.surfaces().get(0).indexOfYear(tables.year());
    Period last = periods.get(periods.size() - 1);
    int ahead = tables.year() - last.lastYear();
    if (t < 0 && tables.fitted() && ahead > 0 && ahead <= Parameters.HORIZON) {
      return Period.ofYear(tables.year());
    }
    if (t < 0) {
      throw new InputException(
          "year",
          ("The chosen data has no year %d. Choose one that it has, from %d to %d, or on the fitted"
                  + " basis one up to %d years after it.")
              .formatted(
                  tables.year(), periods.get(0).year(), last.lastYear(), Parameters.HORIZON));
    }
    if (!tables.fitted() && !deaths.isComplete(t)) {
      throw new InputException(
          "year",
          "Some ages or causes are missing in %s. Choose another year, or the fitted basis."
              .formatted(periods.get(t)));
    }
    return periods.get(t);
  }

  private void requireTargets() {
    for (OwnShock shock : parameters.scenarios().own()) {
      if (shock.on(causes(), data.categories()).causes().isEmpty()) {
        throw new InputException(
            "ownStresses",
            "The stress \"%s\" is on \"%s\", which has no deaths here. Choose another cause."
                .formatted(shock.name(), shock.cause()));
      }
    }
  }

  CauseDeaths deaths() {
    return data.deaths();
  }

  List<String> causes() {
    return deaths().causes();
  }

  List<AgeGroup> ages() {
    return deaths().ages();
  }

  int firstAge() {
    return ages().get(0).start();
  }

  /** A single period has no trend to estimate. */
  LogitSpec spec() {
    Parameters.Model model = parameters.model();
    List<Term> terms =
        Term.completed(model.terms()).stream()
            .filter(term -> deaths().periods().size() > 1 || !term.contains(Term.TIME))
            .toList();
    return new LogitSpec(
        model.method(), Set.copyOf(terms), model.time(), causes().indexOf(model.referenceCause()));
  }

  /** The positions of the causes, the deadliest first. */
  List<Integer> byToll() {
    double[] tolls = IntStream.range(0, causes().size()).mapToDouble(deaths()::toll).toArray();
    return IntStream.range(0, tolls.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -tolls[c]))
        .toList();
  }

  /** The first colour of the palette, which the deadliest cause has. */
  String leadColour() {
    return causes().get(byToll().get(0));
  }

  History history() {
    return History.of(deaths().total(), List.of(), parameters.forecasting().shocks())
        .leaving(CauseForecast.LEAST_PERIODS);
  }

  /** Life expectancy from each period's own rates. */
  Course observed(int age) {
    return Observed.expectancy(deaths().total(), scale.plan(), age);
  }

  /** Life expectancy in a table on the data's ages. */
  Quote modelled(Decrements table, int age, Period when) {
    try {
      return Gate.expectancy(table.lifeTable(), age, when.year(), Double.NaN, Double.NaN);
    } catch (InputException e) {
      return Quote.withheld(e.getMessage());
    }
  }

  /** The forecast less the observed life expectancy at the first age, in a held-out period. */
  Quote miss(HoldOut check) {
    int age = firstAge();
    Quote observed = observed(age).at(deaths().periods().indexOf(check.period()));
    return modelled(check.centre(), age, check.period())
        .map(e -> e - observed.value())
        .restingOn(observed);
  }

  String expectancyName(int age) {
    return LifeTableRows.expectancyName(scale.plan(), age);
  }

  /** "the observed rates of 2014". */
  String basis() {
    return "the " + (parameters.tables().fitted() ? "fitted" : "observed") + " rates of " + period;
  }

  /** The ages at which life expectancy is followed: the first, and 65. */
  List<Integer> trackedAges() {
    boolean retires = firstAge() < 65 && ages().stream().anyMatch(age -> age.start() == 65);
    return retires ? List.of(firstAge(), 65) : List.of(firstAge());
  }

  static String at(int age) {
    return age == 0 ? "at birth" : "at " + age;
  }
}
