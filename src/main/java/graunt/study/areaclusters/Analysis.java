package graunt.study.areaclusters;

import graunt.areas.Clustering;
import graunt.areas.Panel;
import graunt.areas.Proposals;
import graunt.areas.Proposals.Pair;
import graunt.areas.Spread;
import graunt.areas.Verdict;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Range;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import java.util.List;
import java.util.Optional;

/**
 * The clusters, and their models.
 *
 * @param proposals absent for data with no deaths
 */
record Analysis(Parameters asked, Clustering clustering, Optional<Proposals> proposals) {
  /** One figure of the model by cluster, and of the national one. */
  record Errors(Quote clustered, Quote national, boolean clusteredIsLess) {
    static Errors of(double clustered, double national) {
      return new Errors(Gate.statistic(clustered), Gate.statistic(national), clustered < national);
    }

    static Errors of(Verdict verdict) {
      return of(verdict.clustered(), verdict.national());
    }
  }

  static Analysis of(Parameters asked, Work work) {
    work.step("Growing the tree");
    Clustering clustering = asked.clustering();
    work.step("Fitting and forecasting");
    return new Analysis(
        asked,
        clustering,
        clustering.panel().content() == Panel.Content.COUNTS
            ? Optional.of(
                Proposals.of(
                    clustering,
                    asked.shocks(),
                    asked.byDeaths(),
                    asked.paths(),
                    asked.seed(),
                    work))
            : Optional.empty());
  }

  Panel panel() {
    return clustering.panel();
  }

  List<Period> fitted() {
    return panel().periods().subList(0, clustering.fitted());
  }

  List<Period> heldOut() {
    return panel().periods().subList(clustering.fitted(), panel().periods().size());
  }

  static Range span(List<Period> periods) {
    return new Range(periods.get(0).year(), periods.get(periods.size() - 1).lastYear());
  }

  Optional<Pair> pair() {
    return proposals.flatMap(Proposals::byAge);
  }

  Optional<Verdict> verdict() {
    return pair().filter(pair -> asked.holdOut() > 0).map(Pair::verdict);
  }

  /** A cluster has fewer deaths than the nation, so chance handicaps its unweighted fit. */
  Optional<Verdict> otherVerdictByDeaths() {
    return verdict()
        .filter(plain -> !asked.byDeaths())
        .flatMap(
            plain ->
                pair()
                    .map(both -> both.verdictByDeaths(proposals.orElseThrow().timeline()))
                    .filter(weighted -> weighted.outcome() != plain.outcome()));
  }

  /** Of the statistic's variance, in percent. */
  Quote explained() {
    return Gate.statistic(100 * clustering.tree().explained());
  }

  Errors withinClusters(Pair pair) {
    return Errors.of(pair.errorWithin(true), pair.errorWithin(false));
  }

  Errors inSample(Pair pair) {
    return Errors.of(
        Spread.of(pair.byCluster().model().residuals()).sd(),
        Spread.of(pair.national().model().residuals()).sd());
  }
}
