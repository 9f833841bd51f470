package graunt.study.coherent;

import graunt.compute.Work;
import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.model.Model;
import graunt.model.Models;
import graunt.outlook.Coherence;
import graunt.outlook.History;
import graunt.outlook.ShockRule;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ShockFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the coherent study is asked.
 *
 * @param populations each sex in each area, the sexes of one area together
 * @param method Lee-Carter by likelihood or by SVD, for every fit of both models
 */
record Parameters(List<Population> populations, Model method, int horizon, ShockRule shocks) {
  private static final int USUAL_HORIZON = 50;
  private static final int RECENT_YEARS = 60;
  private static final int MOST_POPULATIONS = 400;

  static Parameters read(Form form) {
    Source<Mortality> source = CommonFields.dataset(form);
    Mortality data = source.data();
    String help = "With none chosen, all are added up; or, for one sex, all are compared.";
    List<Area> chosen =
        CommonFields.areaQuestion(form.ask("areas", "Areas", help), data)
            .anyOf(CommonFields.areaChoices(data), List.of());
    List<Sex> sexes = CommonFields.sexes(form, data, suitableSexes(data, chosen));
    boolean all = data.areas().size() == 1 || sexes.size() == 1;
    List<Area> areas = !chosen.isEmpty() ? chosen : all ? data.areas() : List.of(Area.NONE);
    Range ages = CommonFields.ages(form, data, CommonFields.ADULTS);
    Selection cells =
        Selection.ALL
            .withAges(ages)
            .withYears(CommonFields.years(form, data, chosen, RECENT_YEARS));
    List<Population> populations = new ArrayList<>();
    for (Area area : areas) {
      sexes.forEach(
          sex -> populations.add(new Population(source, cells.withArea(area).withSex(sex))));
    }
    Optional<Group> group =
        populations.size() > MOST_POPULATIONS
            ? Optional.empty()
            : Attempt.of(() -> Group.of(populations)).result();
    long rows =
        2L
            * populations.size()
            * data.ages().stream().filter(a -> ages.contains(a.start())).count();
    int horizon =
        ForecastFields.horizon(
            form.group("Model and forecast"),
            (int) Math.max(1, Math.min(USUAL_HORIZON, Limits.TABLE_ROWS / Math.max(1, rows))),
            group.map(known -> known.last().lastYear()).orElse(cells.years().last()));
    ShockRule shocks = ShockFields.readFor(form, group.map(Group::surfaces).orElse(List.of()));
    Model method =
        form.ask("method", "Fitted by", "The likelihood needs deaths and exposure.")
            .advanced()
            .choice(
                List.of(
                    Choice.of("poisson", "Poisson likelihood", Models.LEE_CARTER),
                    Choice.of("svd", "Singular value decomposition", Models.LEE_CARTER_SVD)),
                data.hasCounts() ? Models.LEE_CARTER : Models.LEE_CARTER_SVD);
    // Every study takes a seed, though nothing here is random.
    CommonFields.seed(form);
    return new Parameters(populations, method, horizon, shocks);
  }

  /** Several areas are compared with their sexes together, if they can be; else the sexes are. */
  private static List<Sex> suitableSexes(Mortality data, List<Area> areas) {
    List<Sex> both = List.of(Sex.MALE, Sex.FEMALE);
    if (!data.sexes().containsAll(both)) {
      return List.of(data.sexes().get(data.sexes().size() - 1));
    }
    boolean hasTotal = data.hasCounts() || data.sexes().contains(Sex.TOTAL);
    return areas.size() > 1 && hasTotal ? List.of(Sex.TOTAL) : both;
  }

  void check() {
    Mortality data = populations.get(0).source().data();
    if (populations.size() < 2) {
      throw new InputException(
          data.areas().size() > 1 ? "areas" : "sexes",
          "A coherent forecast needs at least 2 populations, and this is 1. Choose both sexes, or"
              + " two areas or more.");
    }
    List<Sex> sexes = populations.stream().map(p -> p.selection().sex()).distinct().toList();
    if (sexes.size() > 1 && sexes.contains(Sex.TOTAL)) {
      throw new InputException(
          "sexes",
          "The total already holds each sex. Choose males and females, or the total alone.");
    }
    if (!data.hasRates() || (method.needsCounts() && !data.hasCounts())) {
      throw new InputException(
          data.hasRates() ? "method" : "dataset",
          "This needs deaths and exposure, or rates with the method \"svd\".");
    }
    Limits.require(
        "areas", populations.size(), MOST_POPULATIONS, "populations", "Choose some areas.");
    Selection cells = populations.get(0).selection();
    long ages = data.ages().stream().filter(a -> cells.ages().contains(a.start())).count();
    long periods = data.periods().stream().filter(p -> cells.years().contains(p.year())).count();
    Limits.require(
        "years",
        populations.size() * ages * periods,
        Limits.GRID_CELLS,
        "cells",
        "Choose fewer areas, ages or years.");
    Limits.require(
        "horizon",
        2L * populations.size() * ages * horizon,
        Limits.TABLE_ROWS,
        "forecast rates",
        "Shorten the horizon, or choose fewer areas or ages.");
    Limits.requireYears(populations.get(0).surface());
    Group group = Group.of(populations);
    List<Surface> fitted = histories(group).stream().map(History::fitted).toList();
    Coherence.Fits.each(fitted, group.labels(), Models.LEE_CARTER_SVD, Work.serial());
  }

  List<History> histories(Group group) {
    return History.together(group.surfaces(), List.of(), shocks).stream()
        .map(history -> history.leaving(Group.FEWEST_YEARS))
        .toList();
  }
}
