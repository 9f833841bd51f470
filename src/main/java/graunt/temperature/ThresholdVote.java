package graunt.temperature;

import graunt.compute.Internal;
import graunt.data.Range;
import graunt.temperature.Contender.Role;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How one threshold age does over many data sets, by the MAPE of log rates. Fratoni takes the age
 * at which the Seklecka model most often beats all the baselines.
 *
 * @param cases the pairs of a data set and a temperature
 * @param meanMapeLog over the cases that converge at every age
 */
@Internal
public record ThresholdVote(int threshold, int wins, int cases, double meanMapeLog) {
  /** One for each age, from the searches of all the contenders in each data set. */
  public static List<ThresholdVote> count(List<List<Search>> dataSets, Range thresholds) {
    return thresholds.stream().mapToObj(age -> at(age, dataSets, thresholds.size())).toList();
  }

  private static ThresholdVote at(int age, List<List<Search>> dataSets, int ages) {
    int wins = 0;
    int cases = 0;
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (List<Search> searches : dataSets) {
      double baseline =
          searches.stream()
              .filter(search -> search.contender().role() == Role.BASELINE)
              .flatMap(search -> search.scores().values().stream())
              .mapToDouble(Search.Score::mapeLog)
              .min()
              .orElse(Double.NaN);
      for (Search search : searches) {
        if (search.contender().role() == Role.TEMPERATURE) {
          cases++;
          wins += search.mapeLog(age) < baseline ? 1 : 0;
          if (search.scores().size() == ages) {
            errors.accept(search.mapeLog(age));
          }
        }
      }
    }
    return new ThresholdVote(
        age, wins, cases, errors.getCount() == 0 ? Double.NaN : errors.getAverage());
  }

  /** The most wins, and among those the lowest mean. */
  public static ThresholdVote best(List<ThresholdVote> votes) {
    return Collections.min(
        votes,
        Comparator.comparingInt((ThresholdVote vote) -> -vote.wins)
            .thenComparingDouble(ThresholdVote::meanMapeLog));
  }
}
