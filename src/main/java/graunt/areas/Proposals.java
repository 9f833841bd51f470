package graunt.areas;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Surface;
import graunt.model.Models;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.outlook.ShockRule;
import graunt.stats.Estimate;
import graunt.stats.RandomWalk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The two ways to use clusters in Lee-Carter, and the national model to judge the second by.
 *
 * @param byAge absent for data with no ages, where a Lee-Carter fit would only copy the rates
 */
@Internal
public record Proposals(Timeline timeline, Trial clusterAsAge, Optional<Pair> byAge) {
  /** No population's rates change faster for long, in percent a year. */
  private static final double FASTEST = 30;

  /**
   * A model with its forecast of the held-out periods, which may be none.
   *
   * @param trend the model without the shock years, which makes the forecast
   */
  public record Trial(String id, String name, Mixture model, Mixture trend, HeldOut heldOut) {
    /** The drift of one row's rate in one part, in percent a year. */
    public Quote yearlyChange(int part, int row) {
      return change(part, trend.fits().get(part).b()[row]);
    }

    /** The same, averaged over the rows. */
    public Quote yearlyChange(int part) {
      return change(part, Arrays.stream(trend.fits().get(part).b()).average().orElseThrow());
    }

    private Quote change(int part, double loading) {
      RandomWalk walk = trend.walk(part);
      Quote drift =
          Gate.change(
              new Estimate(
                  loading * walk.drift(),
                  Math.abs(loading) * Math.sqrt(walk.driftVariance()),
                  trend.fitted() - 2));
      return Gate.between(
          "The yearly change", drift.map(log -> 100 * Math.expm1(log)), -FASTEST, FASTEST);
    }
  }

  /** Two models of the same national rates. */
  public record Pair(Trial national, Trial byCluster) {
    /** The held-out log errors of one cluster's own rates, under its own model or the national. */
    public DoubleStream errorsWithin(int cluster, boolean ownModel) {
      Mixture model = (ownModel ? byCluster : national).trend;
      Counts counts = byCluster.trend.parts().get(cluster);
      DoubleStream.Builder errors = DoubleStream.builder();
      for (int x = 0; x < counts.rows(); x++) {
        for (int t = model.fitted(); t < counts.periods(); t++) {
          errors.add(counts.logRate(x, t) - model.logForecast(ownModel ? cluster : 0, x, t));
        }
      }
      return errors.build();
    }

    /** The root mean square of those errors, over all clusters. */
    public double errorWithin(boolean ownModel) {
      return Spread.of(
              IntStream.range(0, byCluster.model.parts().size())
                  .boxed()
                  .flatMapToDouble(c -> errorsWithin(c, ownModel)))
          .rms();
    }

    public Verdict verdict() {
      return Verdict.of(national.heldOut.residuals(), byCluster.heldOut.residuals());
    }

    /** What the verdict would be if the fits weighed each age by its deaths. */
    public Verdict verdictByDeaths(Timeline timeline) {
      return Verdict.of(
          national.model.weighted().past(timeline).centralErrors(),
          byCluster.model.weighted().past(timeline).centralErrors());
    }

    public List<Trial> both() {
      return List.of(national, byCluster);
    }
  }

  public static Proposals of(
      Clustering clustering, ShockRule shocks, boolean byDeaths, int paths, Seed seed, Work work) {
    Panel panel = clustering.panel();
    List<Surface> clusters =
        IntStream.range(0, clustering.count())
            .mapToObj(c -> panel.sum(g -> clustering.clusterOf()[g] == c))
            .toList();
    Timeline timeline =
        Timeline.of(
            panel.sum(g -> clustering.clusterOf()[g] != Clustering.LEFT_OUT),
            clustering.fitted(),
            shocks);
    Runner runner = new Runner(timeline, paths, seed, work.part(1.0 / 3));
    Counts crude = Counts.bySurface(clusters);
    Trial first =
        runner.run("cluster-as-age", "Cluster in place of age", crude, List.of(crude), false);
    if (!panel.hasAges()) {
      return new Proposals(timeline, first, Optional.empty());
    }
    Counts nation = Counts.byAge(clusters);
    List<Counts> parts = clusters.stream().map(cluster -> Counts.byAge(List.of(cluster))).toList();
    return new Proposals(
        timeline,
        first,
        Optional.of(
            new Pair(
                runner.run(
                    Models.LEE_CARTER_SVD.id(),
                    "One national model",
                    nation,
                    List.of(nation),
                    byDeaths),
                runner.run("by-cluster", "A model per cluster", nation, parts, byDeaths))));
  }

  private record Runner(Timeline timeline, int paths, Seed seed, Work work) {
    Trial run(String id, String name, Counts whole, List<Counts> parts, boolean byDeaths) {
      Mixture model = Mixture.of(whole, parts, timeline.times(), timeline.fitted(), byDeaths);
      Mixture trend = model.past(timeline);
      return new Trial(id, name, model, trend, HeldOut.of(trend, paths, seed, work));
    }
  }

  public List<Trial> all() {
    List<Trial> all = new ArrayList<>(byAge.map(Pair::both).orElse(List.of()));
    all.add(clusterAsAge);
    return all;
  }
}
