package graunt.study.reproduction;

import graunt.causes.CauseCategory;
import graunt.causes.PrintedRegression;
import graunt.causes.Scenario;
import graunt.data.AgeGroup;
import graunt.stats.Tails;
import graunt.study.claims.Claim;
import graunt.study.claims.Score;
import graunt.study.claims.Verdict;
import graunt.study.form.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works a printed figure out from others of the same paper, and so needs no data. */
final class Deduction {
  private static final String OWN_MODELS = "seklecka";

  private final List<Figure> all;
  private final Figure target;
  private final Rule rule;
  private final Set<Figure> inputs = new LinkedHashSet<>();

  /** The input that is read as half a unit of its last digit higher. */
  private @Nullable Figure nudged;

  private Deduction(List<Figure> all, Figure target, Rule rule) {
    this.all = all;
    this.target = target;
    this.rule = rule;
  }

  /** The margin of a match grows by as much as the rounding of the inputs can move the result. */
  static Score score(List<Figure> all, Figure target, Rule rule) {
    Deduction deduction = new Deduction(all, target, rule);
    double value = deduction.value();
    double margin = target.claim().published().rounding();
    for (Figure input : List.copyOf(deduction.inputs)) {
      deduction.nudged = input;
      margin += Math.abs(deduction.value() - value);
    }
    Claim own = target.claim();
    double tolerance = own.tolerance() == 0 ? 0 : margin;
    Claim claim =
        new Claim(own.part(), own.name(), own.published(), own.cell(), tolerance, own.near());
    Verdict verdict = Score.of(claim, value, rule.reason()).verdict();
    return new Score(claim, value, verdict, rule.reason());
  }

  private double value() {
    return switch (rule.follows()) {
      case "improvement" -> 100 * (1 - beside("total") / beside("base"));
      case "t" -> beside("estimate") / beside("standard_error");
      case "p" -> Tails.student(beside("t"), constant("degrees"));
      case "p-of-f" -> Tails.f(beside("interaction_f"), constant("added"), constant("degrees"));
      case "adjusted-r2" ->
          1 - (1 - beside("r_squared")) * (constant("cells") - 1) / constant("degrees");
      case "life-expectancy" -> expectancy();
      case "sum-to-zero" ->
          -where(f -> sameIn(f, "in") && !f.equals(target)).stream().mapToDouble(this::read).sum();
      case "all-areas" ->
          where(f -> f.at("read").equals("areas")).stream().mapToDouble(Figure::printed).sum();
      case "members" ->
          where(
                  f ->
                      f.at("read").equals("cluster")
                          && f.claim().published().text().equals(target.at("cluster")))
              .size();
      case "parameters" -> parameters();
      case "significant" ->
          where(f -> f.at("read").equals("pearson") && isSignificant(f.printed())).size();
      case "wins" -> wins();
      default -> throw new IllegalStateException("No deduction " + rule.follows());
    };
  }

  private double constant(String name) {
    return Objects.requireNonNull(rule.with().get(name), name);
  }

  private List<Figure> where(Predicate<Figure> test) {
    return all.stream().filter(f -> f.rivals().isEmpty()).filter(test).toList();
  }

  private boolean sameIn(Figure other, String coordinate) {
    return other.at(coordinate).equals(target.at(coordinate));
  }

  private double read(Figure input) {
    inputs.add(input);
    return input.printed() + (input.equals(nudged) ? input.claim().published().rounding() : 0);
  }

  /** The figure in another column of the same row. */
  private double beside(String column) {
    Map<String, String> place = new HashMap<>(target.at());
    place.put("read", column);
    return read(where(f -> f.at().equals(place)).get(0));
  }

  /** Time is log10(t), with t = 1 in the first year, although the coefficient is that of ln(t). */
  private double expectancy() {
    Map<String, Double> terms = new HashMap<>();
    List<AgeGroup> ages = new ArrayList<>(List.of(AgeGroup.single(0)));
    for (Figure estimate : where(f -> f.at("read").equals("estimate"))) {
      terms.put(estimate.at("term"), read(estimate));
      if (estimate.at("term").startsWith("age")) {
        ages.add(AgeGroup.parse(estimate.at("term").substring(3)));
      }
    }
    PrintedRegression model =
        new PrintedRegression(
            ages,
            terms.getOrDefault("(Intercept)", 0.0),
            Arrays.stream(CauseCategory.values())
                .mapToDouble(cause -> terms.getOrDefault("cause" + cause.label(), 0.0))
                .toArray(),
            ages.stream().mapToDouble(age -> terms.getOrDefault("age" + age, 0.0)).toArray());
    double t = Integer.parseInt(target.at("year")) - constant("first") + 1;
    return model.expectancy(
        terms.getOrDefault("log(t)", 0.0) * Math.log10(t),
        Integer.parseInt(target.at("age")),
        Arrays.stream(Scenario.values())
            .filter(scenario -> Choice.idOf(scenario).equals(target.at("scenario")))
            .toList());
  }

  /** The terms of a model less its constraints. */
  private double parameters() {
    double ages = constant("ages");
    double years = constant("years");
    if (target.at("model").equals("lee-carter")) {
      return 2 * ages + years - 2;
    }
    int indices = target.at("model").startsWith(OWN_MODELS) ? 4 : 3;
    return ages + indices * (years - 1) + (ages + years - 1) - 3;
  }

  private boolean isSignificant(double correlation) {
    double degrees = constant("years") - 2;
    double t = correlation * Math.sqrt(degrees / (1 - correlation * correlation));
    return Tails.student(t, degrees) < 0.05;
  }

  /**
   * The data sets in which a model whose id starts as {@code winner} does is below all others whose
   * ids match {@code against}, by the measure {@code by}. Other coordinates pick the data sets.
   */
  private double wins() {
    List<String> keys = List.of("last_year", "area", "sex", "season");
    return where(
            f ->
                f.at("read").equals(target.at("by"))
                    && keys.stream().allMatch(key -> target.at(key).isEmpty() || sameIn(f, key)))
        .stream()
        .collect(Collectors.groupingBy(f -> keys.stream().map(f::at).toList()))
        .values()
        .stream()
        .filter(
            models -> {
              Predicate<Figure> winner = f -> f.at("model").startsWith(target.at("winner"));
              Predicate<Figure> rival = f -> f.at("model").matches(target.at("against"));
              return lowest(models, winner) < lowest(models, rival.and(winner.negate()));
            })
        .count();
  }

  private static double lowest(List<Figure> models, Predicate<Figure> which) {
    return models.stream().filter(which).mapToDouble(Figure::printed).min().orElseThrow();
  }
}
