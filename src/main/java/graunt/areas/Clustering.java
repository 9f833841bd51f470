package graunt.areas;

import graunt.areas.Panel.Place;
import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.stats.RegressionTree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The areas in clusters, numbered upwards from 0.
 *
 * @param fitted how many of the panel's periods the tree and the models may read
 * @param values each area's statistic; NaN for one that is left out
 * @param relaxed whether the usual stopping rule had to give way to reach enough clusters
 */
@Internal
public record Clustering(
    Panel panel,
    Statistic statistic,
    int fitted,
    double[] values,
    RegressionTree tree,
    int[] clusterOf,
    boolean relaxed) {
  public static final int SMALLEST_CLUSTER = 7;
  public static final int SMALLEST_SPLIT = 20;
  static final int LEFT_OUT = -1;

  /** An area that is mostly estimates would only echo the others. */
  private static final double MOST_ESTIMATED = 0.5;

  /** Each area's statistic, or NaN; the panel's issues then say why. */
  public static double[] values(Panel panel, Statistic statistic, int fitted) {
    return panel.places().stream()
        .mapToDouble(place -> value(panel, place, statistic, fitted))
        .toArray();
  }

  public static Clustering of(
      Panel panel, Statistic statistic, int fitted, double[] values, int wanted, int smallest) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();

    RegressionTree usual =
        RegressionTree.grow(
            known,
            wanted,
            smallest,
            smallest < SMALLEST_CLUSTER ? 2 * smallest : Math.max(SMALLEST_SPLIT, 2 * smallest));
    RegressionTree forced = RegressionTree.growExactly(known, wanted, smallest);
    boolean relaxed = forced.leaves() > usual.leaves();
    RegressionTree tree = relaxed ? forced : usual;
    if (tree.leaves() < 2) {
      throw new InputException(
          "statistic",
          "Nearly all areas have the same %s, so it cannot tell them apart. Choose another statistic."
              .formatted(statistic.label));
    }
    int[] clusterOf =
        Arrays.stream(values).mapToInt(v -> Double.isNaN(v) ? LEFT_OUT : tree.leafOf(v)).toArray();
    return new Clustering(panel, statistic, fitted, values, tree, clusterOf, relaxed);
  }

  private static double value(Panel panel, Place place, Statistic statistic, int fitted) {
    double value = statistic.of(panel, place, fitted);
    double estimated = Arrays.stream(place.estimated(), 0, fitted).average().orElse(0);
    if (Double.isFinite(value) && estimated <= MOST_ESTIMATED) {
      return value;
    }
    String reason = Double.isFinite(value) ? "Most of its data is missing." : "Nobody lives in it.";
    panel.issues().add(place.area(), Issues.Kind.UNUSABLE, reason);
    return Double.NaN;
  }

  public int count() {
    return tree.leaves();
  }

  public static String name(int cluster) {
    return "Cluster " + (cluster + 1);
  }

  /** Its name, or that of its one member. */
  public String label(int cluster) {
    List<Place> members = members(cluster);
    return members.size() == 1 ? members.get(0).area().name() : name(cluster);
  }

  public List<Place> members(int cluster) {
    return IntStream.range(0, clusterOf.length)
        .filter(g -> clusterOf[g] == cluster)
        .mapToObj(panel.places()::get)
        .toList();
  }

  /** The cluster's mean head count in each age group. */
  public double[] people(int cluster) {
    double[] sum = new double[panel.ages().size()];
    for (Place place : members(cluster)) {
      double[] own = Statistic.people(panel, place, fitted);
      Arrays.setAll(sum, x -> sum[x] + own[x]);
    }
    return sum;
  }

  /** The cluster's share of people in each age group. */
  public double[] shares(int cluster) {
    double[] people = people(cluster);
    double total = Arrays.stream(people).sum();
    return Arrays.stream(people).map(count -> count / total).toArray();
  }
}
