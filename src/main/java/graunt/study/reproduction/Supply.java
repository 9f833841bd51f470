package graunt.study.reproduction;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.study.claims.Reason;
import graunt.study.form.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a user gave for one role, in the paper's form: its areas, columns and age groups.
 *
 * @param source null if there is nothing to use, for the reason {@code absence}
 * @param notes what was assumed on the way
 * @param standIns by the paper's area: why the data only stands in for the paper's there
 */
record Supply(
    Role role,
    @Nullable Source<Dataset> source,
    Reason absence,
    List<String> notes,
    Map<String, Reason> standIns) {

  static Supply of(Role role, Paper paper, Map<String, Source<Dataset>> given) {
    Source<Dataset> own = given.get(role.id());
    Source<Dataset> chosen = own == null ? given.get(role.otherwise()) : own;
    Reason absence =
        new Reason(
            role.label() + " not given",
            "No data set was given for the role \"%s\". %s".formatted(role.id(), role.content()));
    if (chosen != null) {
      try {
        return shaped(role, paper, chosen, given);
      } catch (InputException e) {
        absence = own == null ? absence : new Reason("Not the paper's data", e.getMessage());
      }
    }
    return new Supply(role, null, absence, List.of(), Map.of());
  }

  /** Why it cannot serve one of the paper's areas, or "" if the paper names none. */
  Optional<Reason> lack(String area) {
    if (source == null) {
      return Optional.of(absence);
    }
    List<Area> held = Naming.areasOf(source.data());
    boolean serves = area.isEmpty() || held.contains(Area.of(area)) || held.contains(Area.NONE);
    return serves
        ? Optional.empty()
        : Optional.of(
            new Reason(
                "No data for " + area,
                "\"%s\" has no area that matches %s.".formatted(source.name(), area)));
  }

  private static Supply shaped(
      Role role, Paper paper, Source<Dataset> source, Map<String, Source<Dataset>> given) {
    List<String> notes = new ArrayList<>();
    Map<Area, Area> areas = Naming.areas(role, source, notes);
    Dataset data =
        source.data() instanceof Series series
            ? Shaping.series(series, areas, Naming.columns(role, series, source.name(), notes))
            : Shaping.mortality((Mortality) source.data(), areas, role);
    Set<Integer> wanted = Set.copyOf(paper.yearsOf(role));
    Set<Integer> held = Holdings.years(data);
    boolean otherYears =
        !role.standIns().isEmpty() && !role.years().isEmpty() && !held.containsAll(wanted);
    if (!otherYears && Collections.disjoint(held, wanted)) {
      throw new InputException(
          "\"%s\" has %s, and the paper used %s."
              .formatted(
                  source.name(),
                  held.isEmpty() ? "no years" : Range.runs(List.copyOf(held)),
                  Range.runs(paper.yearsOf(role))));
    }
    if (data instanceof Mortality all) {
      Mortality cut = otherYears ? all : Shaping.years(all, wanted);
      data = rates(role, paper, source.name(), cut, given, notes);
    }
    Map<String, Reason> standIns = new HashMap<>();
    areas.forEach(
        (area, label) -> {
          boolean own = Naming.isOwn(role, source, area, label.code());
          boolean declared = source.name().startsWith(Role.STAND_IN);
          if (declared || (!role.standIns().isEmpty() && (!own || otherYears))) {
            Reason reason =
                new Reason(
                    "Stand-in " + role.label().toLowerCase(Locale.ROOT),
                    "\"%s\" stands in for the paper's data, so what rests on it is a guide. The paper used: %s"
                        .formatted(source.name(), role.content()));
            (label.equals(Area.NONE) ? role.areas().keySet() : Set.of(label.code()))
                .forEach(name -> standIns.put(name, reason));
            if (declared) {
              // For the figures that name no area.
              standIns.put("", reason);
            }
          }
        });
    return new Supply(role, new Source<>(source.entry(), data), Reason.NONE, notes, standIns);
  }

  /** With the population, and the rounding, that the role asks for. */
  private static Mortality rates(
      Role role,
      Paper paper,
      String name,
      Mortality data,
      Map<String, Source<Dataset>> given,
      List<String> notes) {
    if (role.byCause() && data.causes().size() < 2) {
      throw new InputException("\"%s\" is not split by cause of death.".formatted(name));
    }
    if (paper.isPopulation(role)) {
      if (!data.hasPopulation() && !data.hasCounts() && !(data.exposure(0) > 0)) {
        throw new InputException("\"%s\" has no population.".formatted(name));
      }
      return data;
    }
    Mortality result = data;
    Source<Dataset> people =
        role.population().isEmpty()
            ? null
            : of(paper.role(role.population()), paper, given).source();
    if (people != null && (data.hasRates() || data.hasDeaths())) {
      Mortality heads = (Mortality) people.data();
      boolean oneYear = paper.yearsOf(paper.role(role.population())).size() == 1;
      // Rates need weights only at the ages that the population has.
      AgeGroup top = heads.ages().get(heads.ages().size() - 1);
      Range ages =
          new Range(heads.ages().get(0).start(), Math.max(0, top.start() - (top.isOpen() ? 1 : 0)));
      result =
          Weighting.byPopulation(
              data.hasDeaths() || heads.ages().size() < 2 ? data : Shaping.ages(data, ages),
              people,
              heads,
              oneYear);
      notes.add(
          "The exposure of \"%s\" is the population of \"%s\".".formatted(name, people.name()));
    } else if (role.decimals() > 0 && !Holdings.has(data, Sex.TOTAL) && data.sexes().size() == 2) {
      result = Weighting.byLifeTables(data);
      notes.add(
          "\"%s\" has no rates of both sexes together, and no population was given. The sexes are weighted by their own life tables."
              .formatted(name));
    }
    if (role.decimals() > 0) {
      notes.add(
          "Rates are rounded to %d decimals, as the paper's seem to have been."
              .formatted(role.decimals()));
    }
    return role.decimals() > 0 ? Shaping.rounded(result, role.decimals()) : result;
  }
}
