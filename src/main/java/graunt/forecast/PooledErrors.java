package graunt.forecast;

import graunt.forecast.AgeLines.Line;
import graunt.forecast.Leaders.Candidate;
import graunt.model.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How far the pooled recipe erred, for every population, from earlier origins. Beyond Poisson noise
 * the variance is f s(x) g(h): g(h) = level + walk h + trend h² is fitted to the errors at each
 * horizon, s(x) to those at each age, and f says whether this population erred more than others.
 */
final class PooledErrors {
  /** The years between origins, and the periods that must lie before one. */
  private static final int ORIGIN_STEP = 4;

  private static final int PERIODS_BEFORE = 10;
  private static final int FURTHEST = 50;

  /** In years of age: how far errors are pooled. */
  private static final double NEARBY = 10;

  /** The part of the log of its own ratio that a population keeps: its errors are few. */
  private static final double OWN = 0.75;

  /** The growth that is usual in national data. It counts as one error at each age and horizon. */
  private static final ErrorField.Growth USUAL = new ErrorField.Growth(4e-4, 3e-4, 5e-5);

  /** One population's squared errors less their noise, and their weights, [h - 1][x]. */
  private record Sums(double[][] squares, double[][] weights) {
    Sums(int ages) {
      this(new double[FURTHEST][ages], new double[FURTHEST][ages]);
    }
  }

  private final Sums all;
  private final Sums own;
  private final Map<String, Sums> others = new LinkedHashMap<>();
  private final double[] scale;
  private final ErrorField.Growth growth;
  private final double factor;
  private int forecasts;
  private int reach;

  PooledErrors(AgeLines lines, Map<String, List<AgeLines>> references, double[] ages) {
    all = new Sums(ages.length);
    own = new Sums(ages.length);
    double last = lines.times[lines.times.length - 1];
    double first =
        references.values().stream()
            .mapToDouble(sexes -> sexes.get(0).times[0])
            .min()
            .orElseThrow();
    for (double origin = last - 1; origin > first; origin -= ORIGIN_STEP) {
      addOrigin(lines, references, origin);
    }
    growth = fitGrowth();
    scale = fitScale(ages);
    double usual =
        others.values().stream()
            .mapToDouble(sums -> Math.pow(ratio(sums), 1 - OWN))
            .average()
            .orElse(1);
    factor = Math.pow(ratio(own), OWN) * usual;
  }

  private void addOrigin(AgeLines lines, Map<String, List<AgeLines>> references, double origin) {
    List<Candidate> known = new ArrayList<>();
    references.forEach(
        (name, sexes) -> {
          if (sexes.stream().allMatch(sex -> sex.countTo(origin) >= PERIODS_BEFORE)) {
            known.add(Candidate.of(name, sexes, origin));
          }
        });
    known.removeIf(candidate -> Double.isNaN(candidate.mortality()));
    if (known.size() < References.FEWEST) {
      return;
    }
    if (lines.countTo(origin) >= PERIODS_BEFORE) {
      add(own, lines, lines.at(origin, Blend.SHORT_MEMORY), Leaders.among(known), origin);
    }
    for (Candidate follower : known) {
      List<Candidate> rest =
          known.stream().filter(one -> !one.name().equals(follower.name())).toList();
      add(
          others.computeIfAbsent(follower.name(), name -> new Sums(all.weights[0].length)),
          Objects.requireNonNull(references.get(follower.name())).get(0),
          follower.own(),
          Leaders.among(rest),
          origin);
    }
  }

  private void add(Sums sums, AgeLines lines, Line line, Leaders leaders, double origin) {
    int years = (int) Math.min(FURTHEST, Math.round(lines.times[lines.times.length - 1] - origin));
    if (years < 1) {
      return;
    }
    double[][] straight = new double[line.level().length][years + 1];
    for (int x = 0; x < straight.length; x++) {
      for (int h = 0; h <= years; h++) {
        straight[x][h] = line.level()[x] + h * line.slope()[x];
      }
    }
    double[][] forecast = leaders.follow(straight, 1);
    for (int t = lines.countTo(origin); t < lines.times.length; t++) {
      int h = (int) Math.round(lines.times[t] - origin) - 1;
      double usual = USUAL.variance(h + 1);
      for (int x = 0; h >= 0 && h < years && x < forecast.length; x++) {
        double error = lines.logs[t][x] - forecast[x][h];
        if (lines.precisions[t][x] > 0 && !Double.isNaN(error)) {
          double noise = 1 / lines.precisions[t][x];
          double signal = usual / (usual + noise);
          double weight = signal * signal;
          sums.squares[h][x] += weight * (error * error - noise);
          sums.weights[h][x] += weight;
          all.squares[h][x] += weight * (error * error - noise);
          all.weights[h][x] += weight;
        }
      }
    }
    forecasts++;
    reach = Math.max(reach, years);
  }

  /** Multiplicative steps of the gamma likelihood, which keep all three terms positive. */
  private ErrorField.Growth fitGrowth() {
    double[] terms = {USUAL.level(), USUAL.walk(), USUAL.trend()};
    double[] total =
        Arrays.stream(all.weights).mapToDouble(byAge -> Arrays.stream(byAge).sum()).toArray();
    double[] sum =
        Arrays.stream(all.squares)
            .mapToDouble(byAge -> Math.max(0, Arrays.stream(byAge).sum()))
            .toArray();
    int prior = all.weights[0].length;
    for (int round = 0; round < 200; round++) {
      double[] seen = new double[terms.length];
      double[] expected = new double[terms.length];
      for (int h = 1; h <= FURTHEST; h++) {
        double variance = terms[0] + h * (terms[1] + h * terms[2]);
        double share = 1 / variance;
        for (int k = 0; k < terms.length; k++) {
          seen[k] += share * (sum[h - 1] + prior * USUAL.variance(h)) / variance;
          expected[k] += share * (total[h - 1] + prior);
          share *= h;
        }
      }
      Arrays.setAll(terms, k -> terms[k] * seen[k] / expected[k]);
    }
    return new ErrorField.Growth(terms[0], terms[1], terms[2]);
  }

  private double[] fitScale(double[] ages) {
    double[] ratios = new double[ages.length];
    double[] total = new double[ages.length];
    for (int x = 0; x < ages.length; x++) {
      for (int h = 0; h < FURTHEST; h++) {
        ratios[x] += all.squares[h][x] / growth.variance(h + 1);
        total[x] += all.weights[h][x];
      }
    }
    return Arrays.stream(Calibration.nearness(ages, NEARBY))
        .mapToDouble(
            near ->
                (Math.max(0, Vectors.dot(near, ratios)) + FURTHEST)
                    / (Vectors.dot(near, total) + FURTHEST))
        .toArray();
  }

  /** A population's squared errors over s g; near 1 if it has few. */
  private double ratio(Sums sums) {
    double ratios = 0;
    double total = 0;
    for (int h = 0; h < FURTHEST; h++) {
      for (int x = 0; x < scale.length; x++) {
        ratios += sums.squares[h][x] / (scale[x] * growth.variance(h + 1));
        total += sums.weights[h][x];
      }
    }
    return (Math.max(0, ratios) + scale.length) / (total + scale.length);
  }

  int forecasts() {
    return forecasts;
  }

  /** The longest forecast that was checked, in years. */
  int reach() {
    return reach;
  }

  /** Of the true log rate about the forecast. */
  double variance(int x, double ahead) {
    return factor * scale[x] * growth.variance(ahead);
  }

  ErrorField.Growth growth() {
    return growth;
  }
}
