package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.data.Range;
import graunt.data.Surface;
import graunt.forecast.Shocks;
import graunt.model.Attempt;
import graunt.outlook.History;
import graunt.outlook.ShockRule;
import graunt.study.form.Choice;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Values;
import java.util.List;

/** The parameters on shock years, which every study that forecasts takes. */
@Internal
public final class ShockFields {
  /** Of a long list of populations, the form looks at these first ones. */
  private static final int MOST_SEARCHED = 12;

  private ShockFields() {}

  /** Reads shocks, shockYears and shockHalfLife, and names on the form the years that it finds. */
  public static ShockRule read(Form form, List<Population> populations, List<Integer> excluded) {
    List<Surface> surfaces =
        populations.stream()
            .limit(MOST_SEARCHED)
            .map(who -> Attempt.of(() -> History.of(who.surface(), excluded, ShockRule.KEEP)))
            .flatMap(attempt -> attempt.result().stream())
            .map(History::fitted)
            .toList();
    return readFor(form, surfaces);
  }

  /** The same for surfaces that a study has made itself. */
  public static ShockRule readFor(Form form, List<Surface> surfaces) {
    List<Integer> found = ShockRule.AUTO.sharedBy(surfaces).years();
    String help =
        found.isEmpty()
            ? "A war or a pandemic is not trend. None is found in these years."
            : "Found: %s.%s"
                .formatted(
                    Range.runs(found),
                    surfaces.size() == 1
                        ? " " + Shocks.describe(Shocks.find(surfaces.get(0)))
                        : "");
    boolean keep =
        form.ask("shocks", "Shocks", help)
            .choice(
                List.of(
                    Choice.of("auto", "Keep them out of the trend", false),
                    Choice.of("keep", "Treat them as trend", true)),
                false);
    List<Integer> years =
        form.ask("shockYears", "Shock years", "Left empty, they are found in the data.")
            .advanced()
            .followsData()
            .read(
                new Field.Items(found.isEmpty() ? "1918, 2020-2022" : Range.runs(found)),
                List.<Integer>of(),
                Values::years,
                given -> given);
    double halfLife =
        form.ask(
                "shockHalfLife",
                "Half-life of a shock",
                "The years in which what is left of the excess halves.")
            .advanced()
            .number(1, 0.01, 100);
    return new ShockRule(keep, years, halfLife);
  }
}
