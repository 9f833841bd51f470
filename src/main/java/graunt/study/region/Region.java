package graunt.study.region;

import graunt.areas.Panel;
import graunt.areas.Panels;
import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The areas that a study is about, and the boundaries to draw them on. */
@Internal
public record Region(
    Population population, List<Area> excluded, Optional<Source<Boundaries>> boundaries) {

  private static final int MOST_AREAS = 12_000;
  private static final int MOST_CELLS = 2_500_000;

  /** Reads dataset, boundaries, sex, ages, years and excludeAreas. */
  public static Region read(Form form) {
    Source<Mortality> source =
        CommonFields.dataset(form, data -> data.hasRates() || !data.hasDeaths());
    Mortality data = source.data();
    Optional<Source<Boundaries>> boundaries =
        form.ask(
                "boundaries",
                "Boundaries",
                "Matched to the areas by code or name. Without them, dot plots replace the maps.")
            .optionalDataset(Dataset.Kind.BOUNDARIES, Boundaries.class);
    Sex sex = CommonFields.sex(form, data);
    Range ages = CommonFields.ages(form, data, CommonFields.ALL_AGES);
    List<Area> excluded =
        CommonFields.areaQuestion(
                form.ask(
                    "excludeAreas",
                    "Areas to leave out",
                    "Such as a total, or one with very few people."),
                data)
            .advanced()
            .anyOf(CommonFields.areaChoices(data), List.of());
    Set<Area> kept = new HashSet<>(data.areas());
    excluded.forEach(kept::remove);
    Range all = span(data);
    Range years =
        form.ask("years", "Years", "The years that the study reads.")
            .range(data.sharedYears(kept).filter(r -> 2 * r.size() > all.size()).orElse(all), all);
    Selection selection =
        Selection.ALL.withSex(sex).withAges(ages).withYears(years).withAreas(kept);
    return new Region(new Population(source, selection), excluded, boundaries);
  }

  private static Range span(Mortality data) {
    return new Range(
        data.periods().get(0).year(), data.periods().get(data.periods().size() - 1).lastYear());
  }

  public Mortality data() {
    return population.source().data();
  }

  public int size() {
    return population.selection().areas().size();
  }

  /** Refuses fewer areas than {@code needed}, once {@code usable} of them are left. */
  public void requireAreas(
      String parameter, int usable, int needed, String purpose, String remedy) {
    if (usable < needed) {
      throw new InputException(
          parameter,
          "%s at least %d areas, and %s. %s"
              .formatted(
                  purpose,
                  needed,
                  usable == size()
                      ? "there " + (usable == 1 ? "is 1" : "are " + usable)
                      : "only " + usable + " of the " + size() + " have enough data",
                  remedy));
    }
  }

  /** Each area's cells, if they fit the heap; see {@link Panels#of}. */
  public Panel panel(boolean yearly, int heldOut) {
    Selection chosen = population.selection();
    long ages = data().ages().stream().filter(a -> chosen.ages().contains(a.start())).count();
    long periods = data().periods().stream().filter(p -> chosen.years().contains(p.year())).count();
    Limits.require("excludeAreas", size(), MOST_AREAS, "areas", "Group them, or leave some out.");
    Limits.require(
        "years",
        size() * ages * periods,
        MOST_CELLS,
        "cells (areas by ages by periods)",
        "Choose fewer years or ages.");
    return Panels.of(data(), chosen, excluded, yearly, heldOut);
  }

  /** "Scotland, 32 areas, males, ages 0-90+, 2013-2019". */
  public String describe(Panel panel) {
    var source = population.source();
    var top = panel.ages().get(panel.ages().size() - 1);
    var periods = panel.periods();
    return source.name()
        + ", "
        + Words.count(panel.size(), "area")
        + (data().sexes().size() > 1 ? ", " + population.selection().sex().people() : "")
        + (top.equals(AgeGroup.ALL)
            ? ""
            : ", ages " + panel.ages().get(0).start() + "-" + (top.isOpen() ? top : top.end() - 1))
        + ", "
        + new Range(periods.get(0).year(), periods.get(periods.size() - 1).lastYear());
  }

  public Panel.Content content() {
    return Panels.contentOf(data());
  }
}
