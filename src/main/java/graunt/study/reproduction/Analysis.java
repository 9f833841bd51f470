package graunt.study.reproduction;

import graunt.compute.Work;
import graunt.data.Range;
import graunt.model.Attempt;
import graunt.study.claims.Claim;
import graunt.study.claims.Reason;
import graunt.study.claims.Score;
import graunt.study.claims.Scorecard;
import graunt.study.claims.Verdict;
import graunt.study.form.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A paper's runs on the given data, and the score of each of its figures. */
final class Analysis {
  /** One of the paper's tables, scored. */
  record Part(PrintedTable table, List<Figure> figures, Scorecard card) {}

  private static final Reason ON_EXAMPLES =
      new Reason("Example data", "The method ran on example data, not the paper's.");

  private final Parameters asked;
  private final Map<String, Supply> supplies;
  private final List<Plan> plans;
  private final List<Figure> figures;
  private final Runs runs;
  private final Map<Claim, Score> measured = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private int deduced;

  Analysis(Parameters asked, Work work) {
    this.asked = asked;
    supplies = asked.supplies();
    plans = asked.plans(supplies);
    figures = asked.paper().figures();
    runs = Runs.of(plans, figures, work);
    for (PrintedTable table : asked.paper().tables()) {
      List<Figure> own = table.figures(asked.paper());
      parts.add(
          new Part(table, own, new Scorecard(own.stream().map(f -> score(f, table)).toList())));
    }
  }

  Paper paper() {
    return asked.paper();
  }

  boolean onExamples() {
    return asked.example();
  }

  boolean hasData() {
    return !asked.datasets().isEmpty();
  }

  List<Supply> supplies() {
    return List.copyOf(supplies.values());
  }

  Runs runs() {
    return runs;
  }

  List<Part> parts() {
    return parts;
  }

  Scorecard all() {
    return new Scorecard(parts.stream().flatMap(part -> part.card.scores().stream()).toList());
  }

  /** How many verdicts rest on the paper's own printed numbers alone. */
  int deduced() {
    return deduced;
  }

  /** The claims that a model is the best which were worked out, with or without a verdict. */
  List<Score> rankings() {
    return parts.stream()
        .filter(part -> !part.table.lowestOf().isEmpty())
        .flatMap(part -> part.card.scores().stream())
        .filter(Score::hasFigure)
        .toList();
  }

  static long firsts(List<Score> rankings) {
    return rankings.stream().filter(score -> score.figure() == 1).count();
  }

  /** Data goes before the paper's own numbers, so that each figure is counted once. */
  private Score score(Figure figure, PrintedTable table) {
    if (asked.example()) {
      return Score.notChecked(figure.claim(), ON_EXAMPLES);
    }
    List<Rule> rules = paper().reasons().stream().filter(rule -> rule.covers(figure)).toList();
    if (!figure.rivals().isEmpty()) {
      return rank(figure, rules);
    }
    Score score =
        figure.at("run").isEmpty()
            ? Score.notChecked(figure.claim(), Reason.NONE)
            : measure(figure, table, rules);
    measured.put(figure.claim(), score);
    Optional<Rule> follows = rules.stream().filter(rule -> !rule.follows().isEmpty()).findFirst();
    if (score.checked() || follows.isEmpty()) {
      return score;
    }
    deduced++;
    return Deduction.score(figures, figure, follows.get());
  }

  private Score measure(Figure figure, PrintedTable table, List<Rule> rules) {
    Claim claim = figure.claim();
    Plan plan =
        plans.stream().filter(p -> p.run().id().equals(figure.at("run"))).findFirst().orElseThrow();
    Plan.Standing standing = plan.of(plan.who(figure));
    Optional<Reason> obstacle =
        standing.runs()
            ? rules.stream()
                .map(rule -> standing.lacking().get(rule.needs()))
                .filter(Objects::nonNull)
                .findFirst()
            : Optional.of(standing.refusal());
    if (obstacle.isPresent()) {
      return Score.notChecked(claim, obstacle.get());
    }
    Attempt<Double> value = runs.read(plan, figure);
    Optional<Reason> guide =
        standing.years().containsAll(Values.years(table.yearsOf(figure, plan.run())))
            ? standIn(plan, figure, rules)
            : Optional.of(lacks(plan, standing));
    if (guide.isPresent()) {
      return Score.indicative(claim, value.result().orElse(Double.NaN), guide.get());
    }
    return value
        .result()
        .map(reproduced -> verdict(figure, reproduced, rules))
        .orElse(Score.notChecked(claim, new Reason("No result", value.reason())));
  }

  /** Why data that the figure depends on is not the paper's. */
  private Optional<Reason> standIn(Plan plan, Figure figure, List<Rule> rules) {
    return plan.run().data().values().stream()
        .sorted()
        .filter(
            role ->
                !plan.run().without().containsKey(role)
                    || rules.stream()
                        .anyMatch(rule -> rule.needs().equals(role) && !rule.anyData()))
        .map(
            role ->
                Objects.requireNonNull(supplies.get(role)).standIns().get(plan.who(figure).area()))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static Score verdict(Figure figure, double reproduced, List<Rule> rules) {
    Reason known =
        rules.stream()
            .filter(rule -> !rule.label().isEmpty() && rule.follows().isEmpty())
            .findFirst()
            .map(Rule::reason)
            .orElse(Reason.UNKNOWN);
    Score score = Score.of(figure.claim(), reproduced, known);
    return score.verdict() == Verdict.MATCHES && figure.drawn()
        ? new Score(figure.claim(), reproduced, Verdict.WITHIN_NOISE, Reason.NONE)
        : score;
  }

  /** The best place here of the models that the paper has lowest; no surer than the figures. */
  private Score rank(Figure figure, List<Rule> rules) {
    List<Score> scores =
        figure.rivals().stream().map(f -> Objects.requireNonNull(measured.get(f.claim()))).toList();
    Optional<Score> missing = scores.stream().filter(score -> !score.hasFigure()).findFirst();
    if (missing.isPresent()) {
      return Score.notChecked(figure.claim(), missing.get().reason());
    }
    double least = figure.rivals().stream().mapToDouble(Figure::printed).min().orElseThrow();
    double own =
        scores.stream()
            .filter(score -> score.claim().published().value() == least)
            .mapToDouble(Score::figure)
            .min()
            .orElseThrow();
    double place = 1.0 + scores.stream().filter(score -> score.figure() < own).count();
    return scores.stream()
        .filter(score -> !score.checked())
        .findFirst()
        .map(guide -> Score.indicative(figure.claim(), place, guide.reason()))
        .orElseGet(() -> verdict(figure, place, rules));
  }

  private static Reason lacks(Plan plan, Plan.Standing standing) {
    List<Integer> missing = new ArrayList<>(Values.years(plan.run().years()));
    missing.removeAll(standing.years());
    String years = Range.runs(missing);
    return new Reason(
        "No data for " + years,
        "\"%s\" lacks %s, which the paper used. Add those years to get a verdict."
            .formatted(plan.dataName(), years));
  }
}
