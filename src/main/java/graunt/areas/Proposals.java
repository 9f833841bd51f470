package graunt.areas;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Surface;
import graunt.model.Models;
import java.util.ArrayList;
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
public record Proposals(Trial clusterAsAge, Optional<Pair> byAge) {
  /** A model with its forecast of the held-out periods, which may be none. */
  public record Trial(String id, String name, Mixture model, HeldOut heldOut) {}

  /** Two models of the same national rates. */
  public record Pair(Trial national, Trial byCluster, double[] times) {
    /** The held-out log errors of one cluster's own rates, under its own model or the national. */
    public DoubleStream errorsWithin(int cluster, boolean ownModel) {
      Mixture model = (ownModel ? byCluster : national).model();
      Counts counts = byCluster.model().parts().get(cluster);
      DoubleStream.Builder errors = DoubleStream.builder();
      for (int x = 0; x < counts.rows(); x++) {
        for (int t = model.fitted(); t < times.length; t++) {
          errors.add(counts.logRate(x, t) - model.logForecast(ownModel ? cluster : 0, x, t, times));
        }
      }
      return errors.build();
    }

    /** The root mean square of those errors, over all clusters. */
    public double errorWithin(boolean ownModel) {
      return Spread.of(
              IntStream.range(0, byCluster.model().parts().size())
                  .boxed()
                  .flatMapToDouble(c -> errorsWithin(c, ownModel)))
          .rms();
    }

    public Verdict verdict() {
      return Verdict.of(national.heldOut().residuals(), byCluster.heldOut().residuals());
    }

    /** What the verdict would be if the fits weighed each age by its deaths. */
    public Verdict verdictByDeaths() {
      Mixture model = byCluster.model();
      return Verdict.of(
          Mixture.single(model.whole(), model.fitted(), true).centralErrors(times),
          Mixture.of(model.whole(), model.parts(), model.fitted(), true).centralErrors(times));
    }

    public List<Trial> both() {
      return List.of(national, byCluster);
    }
  }

  public static Proposals of(
      Clustering clustering, boolean byDeaths, int paths, Seed seed, Work work) {
    List<Surface> clusters =
        IntStream.range(0, clustering.count())
            .mapToObj(c -> clustering.panel().sum(g -> clustering.clusterOf()[g] == c))
            .toList();
    int fitted = clustering.fitted();
    Runner runner = new Runner(clusters.get(0).times(), paths, seed, work.part(1.0 / 3));
    Trial first =
        runner.run(
            "cluster-as-age",
            "Cluster in place of age",
            Mixture.single(Counts.bySurface(clusters), fitted, false));
    if (!clustering.panel().hasAges()) {
      return new Proposals(first, Optional.empty());
    }
    Counts nation = Counts.byAge(clusters);
    List<Counts> parts = clusters.stream().map(cluster -> Counts.byAge(List.of(cluster))).toList();

    Pair pair =
        new Pair(
            runner.run(
                Models.LEE_CARTER_SVD.id(),
                "One national model",
                Mixture.single(nation, fitted, byDeaths)),
            runner.run(
                "by-cluster", "A model per cluster", Mixture.of(nation, parts, fitted, byDeaths)),
            runner.times);
    return new Proposals(first, Optional.of(pair));
  }

  private record Runner(double[] times, int paths, Seed seed, Work work) {
    Trial run(String id, String name, Mixture model) {
      HeldOut heldOut = HeldOut.of(model, times, paths, seed, work);
      return new Trial(id, name, model, heldOut);
    }
  }

  public List<Trial> all() {
    List<Trial> all = new ArrayList<>(byAge.map(Pair::both).orElse(List.of()));
    all.add(clusterAsAge);
    return all;
  }
}
