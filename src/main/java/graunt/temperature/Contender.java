package graunt.temperature;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Range;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Covariate;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Model;
import graunt.model.Models;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A model in the comparison.
 *
 * @param atThreshold its definition, given the threshold age
 */
@Internal
public record Contender(String id, String name, Role role, IntFunction<Model> atThreshold) {
  static final String PLACEBO_ID = "seklecka-placebo";

  /** Why it is there. */
  public enum Role {
    BASELINE,
    TEMPERATURE,
    /** Seklecka with the calendar year in place of temperature. */
    PLACEBO
  }

  /** The fit at one threshold age. */
  public record Candidate(int threshold, Attempt<Fit> fit) {}

  /** The baselines, a Seklecka model for each temperature, and last the placebo. */
  public static List<Contender> of(List<Temperature> temperatures) {
    List<Contender> all = new ArrayList<>();
    for (Model model : baselines()) {
      all.add(new Contender(model.id(), model.name(), Role.BASELINE, age -> model));
    }
    for (Temperature temperature : temperatures) {
      String column = temperature.column();
      all.add(
          seklecka(
              "seklecka-" + column, "Seklecka (" + column + ")", Role.TEMPERATURE, temperature));
    }
    all.add(
        seklecka(
            PLACEBO_ID,
            "Seklecka (placebo)",
            Role.PLACEBO,
            years -> years.stream().mapToDouble(Period::time).toArray()));
    return all;
  }

  public static List<Model> baselines() {
    return List.of(Models.LEE_CARTER, Models.PLAT, Models.OHARE_LI);
  }

  private static Contender seklecka(String id, String name, Role role, Covariate series) {
    return new Contender(id, name, role, age -> Models.seklecka(series, age).named(id, name));
  }

  /** A fit at each threshold; for a baseline, just the one. */
  public List<Candidate> candidates(Cells cells, Range thresholds, Work work) {
    return work.map(
        role == Role.BASELINE ? 1 : thresholds.size(),
        i ->
            new Candidate(
                thresholds.first() + i,
                Attempt.of(() -> Fitter.fit(atThreshold.apply(thresholds.first() + i), cells))));
  }

  /** The lowest deviance among those that converged, or among all fits if none did. */
  public static Candidate best(List<Candidate> candidates) {
    Comparator<Fit> order =
        Comparator.comparing((Fit fit) -> !fit.converged()).thenComparingDouble(Fit::deviance);
    return candidates.stream()
        .filter(candidate -> candidate.fit.result().isPresent())
        .min(Comparator.comparing(candidate -> candidate.fit.result().orElseThrow(), order))
        .orElseThrow(() -> new InputException(candidates.get(0).fit.reason()));
  }
}
