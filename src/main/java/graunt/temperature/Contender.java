package graunt.temperature;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.model.Covariate;
import graunt.model.Model;
import graunt.model.Models;
import java.util.ArrayList;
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
}
