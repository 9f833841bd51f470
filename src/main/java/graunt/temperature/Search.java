package graunt.temperature;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.Range;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Goodness;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One model fitted to one data set at each threshold age.
 *
 * @param scores of the fits that converged
 */
@Internal
public record Search(Contender contender, SortedMap<Integer, Score> scores) {
  private static final Score NONE = new Score(Double.NaN, Double.NaN, Double.NaN);

  /** How well it fits at one threshold. */
  public record Score(double deviance, double aic, double mapeLog) {}

  /** A baseline has no threshold, and is fitted once. */
  public static Search of(Contender contender, Cells cells, Range thresholds, Work work) {
    List<Optional<Score>> fits =
        work.map(
            contender.role() == Contender.Role.BASELINE ? 1 : thresholds.size(),
            i ->
                Attempt.of(
                        () ->
                            score(
                                Fitter.fit(
                                        contender.atThreshold().apply(thresholds.first() + i),
                                        cells)
                                    .requireConverged()))
                    .result());
    SortedMap<Integer, Score> scores = new TreeMap<>();
    for (int i = 0; i < fits.size(); i++) {
      int age = thresholds.first() + i;
      fits.get(i).ifPresent(score -> scores.put(age, score));
    }
    return new Search(contender, scores);
  }

  private static Score score(Fit fit) {
    Goodness goodness = Goodness.of(fit);
    return new Score(fit.deviance(), goodness.aic(), goodness.mapeLog());
  }

  public Optional<Integer> byDeviance() {
    return scores.keySet().stream()
        .min(Comparator.comparingDouble(age -> scores.getOrDefault(age, NONE).deviance));
  }

  /** The ages whose AIC is less than this above the lowest. */
  public List<Integer> within(double points) {
    double least = scores.values().stream().mapToDouble(Score::aic).min().orElse(Double.NaN);
    return scores.entrySet().stream()
        .filter(e -> e.getValue().aic < least + points)
        .map(Map.Entry::getKey)
        .toList();
  }

  double mapeLog(int threshold) {
    return scores.getOrDefault(threshold, NONE).mapeLog;
  }
}
