package graunt.study.lifetable;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.lifetable.Closure;
import graunt.lifetable.Separation;
import graunt.model.Attempt;
import graunt.study.form.Choice;
import graunt.study.form.Form;
import graunt.study.form.Population;
import java.util.List;

/** The form fields of every study that builds a life table. */
public final class LifeTableFields {
  private static final List<Choice<Closure>> CLOSURES =
      List.of(
          choice(Closure.OPEN, "Open last group", "The last rate holds for the rest of life."),
          choice(Closure.KANNISTO, "Kannisto curve", "A logistic curve carries rates on to 110."),
          choice(Closure.TRUNCATE, "Truncate", "Nobody outlives the last age group."),
          choice(
              Closure.DROP_OPEN, "Drop the open group", "No years are lived in the open group."));

  private static final List<Choice<Separation>> SEPARATIONS =
      List.of(
          choice(
              Separation.STANDARD,
              "Standard",
              "Half, but for infants and for wide groups at old ages."),
          choice(Separation.HALF, "Half throughout", "Deaths fall evenly through every group."));

  private LifeTableFields() {}

  private static <E extends Enum<E>> Choice<E> choice(E value, String label, String help) {
    return new Choice<>(Choice.idOf(value), label, help, value);
  }

  /** Reads {@code closure}; the default suits the population's ages and their deaths. */
  public static Closure closure(Form form, Population population) {
    return closure(
        form,
        Attempt.of(() -> Closure.suiting(population.surface())).result().orElse(Closure.OPEN));
  }

  public static Closure closure(Form form, Closure fallback) {
    return form.ask("closure", "Closure", "How the life table ends at the oldest ages.")
        .advanced()
        .followsData()
        .choice(CLOSURES, fallback);
  }

  /** Reads {@code separation}. */
  public static Separation separation(Form form) {
    return separation(form, Separation.STANDARD);
  }

  static Separation separation(Form form, Separation fallback) {
    return form.ask(
            "separation", "Separation", "How much of an age group is lived by those who die in it.")
        .advanced()
        .choice(SEPARATIONS, fallback);
  }

  /** The population's age groups, or none if it cannot be tabulated, which the check will say. */
  public static List<AgeGroup> agesOf(Population population) {
    try {
      return population.surface().ages();
    } catch (InputException e) {
      return List.of();
    }
  }
}
