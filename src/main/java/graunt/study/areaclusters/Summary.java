package graunt.study.areaclusters;

import graunt.areas.Clustering;
import graunt.areas.Statistic;
import graunt.areas.Timeline;
import graunt.areas.Verdict;
import graunt.forecast.Shocks;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.areaclusters.Analysis.Errors;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import graunt.study.region.AreaFigures;
import graunt.study.region.IssuesSection;
import java.util.List;
import java.util.stream.IntStream;

/** The clusters, and whether they helped. */
final class Summary {
  private static final Unit ERROR = Unit.decimals(4, "");

  private Summary() {}

  static Section of(Analysis analysis, AreaFigures figures) {
    Clustering clustering = analysis.clustering();
    List<Integer> sizes =
        IntStream.range(0, clustering.count()).mapToObj(c -> clustering.members(c).size()).toList();
    Finding finding = new Finding();
    if (sizes.stream().allMatch(size -> size == 1)) {
      finding.answer(
          "Each area is a cluster of its own. From the lowest %s up, they are %s.",
          clustering.statistic().label,
          Words.list(IntStream.range(0, sizes.size()).mapToObj(clustering::label).toList()));
    } else {
      finding
          .answer(
              "By their %s, the areas fall into %s clusters of %s.",
              clustering.statistic().label, clustering.count(), Words.list(sizes))
          .tile(
              "Clusters",
              "" + clustering.count(),
              "%s of the statistic's variance",
              Unit.percent(0).bare(analysis.explained()));
    }
    finding.chart(ClusterSection.places(clustering, figures));
    analysis
        .verdict()
        .ifPresentOrElse(
            verdict -> verdict(analysis, verdict, finding),
            () -> finding.answer(whyNoVerdict(analysis)));
    analysis
        .pair()
        .map(analysis::inSample)
        .ifPresent(
            sd ->
                finding
                    .paragraph()
                    .say(
                        "In the fitted years, %s, the residual SD is %s by cluster and %s nationally. That says little, since the clusters have %s times the parameters.",
                        Analysis.span(analysis.fitted()),
                        ERROR.bare(sd.clustered()),
                        ERROR.bare(sd.national()),
                        clustering.count()));
    cautions(analysis, finding);
    analysis
        .proposals()
        .filter(both -> analysis.asked().holdOut() > 0)
        .ifPresent(both -> shocks(both.timeline(), finding));
    IssuesSection.summarise(analysis.panel(), figures, finding);
    return finding.section();
  }

  private static void verdict(Analysis analysis, Verdict verdict, Finding finding) {
    Errors errors = Errors.of(verdict);
    Errors within = analysis.withinClusters(analysis.pair().orElseThrow());
    finding
        .answer(
            switch (verdict.outcome()) {
              case HELPED ->
                  "A model for each cluster forecast the national rates of %s better than one model for all.";
              case HURT ->
                  "A model for each cluster forecast the national rates of %s worse than one model for all.";
              case UNCLEAR ->
                  "A model for each cluster did not clearly help to forecast the national rates of %s.";
            },
            Analysis.span(analysis.heldOut()))
        .tile("Verdict", word(verdict), "for the held-out national rates")
        .tile("Error, one model", ERROR.bare(errors.national()), "held out")
        .tile("Error, by cluster", ERROR.bare(errors.clustered()), "held out")
        .say(
            "The models by cluster missed the log rates by %s (root mean square) and the national model by %s. The clusters were closer at %s of %s ages%s. That is one test, and other years may differ.",
            ERROR.bare(errors.clustered()),
            ERROR.bare(errors.national()),
            verdict.closer(),
            verdict.ages(),
            verdict.isWithinChance() ? ", which is within chance" : "")
        .paragraph()
        .say(
            "For a cluster's own rates, its own model was the %s guide: an error of %s, against %s from the national forecast.",
            within.clusteredIsLess() ? "better" : "worse",
            ERROR.bare(within.clustered()),
            ERROR.bare(within.national()));
    analysis
        .otherVerdictByDeaths()
        .ifPresent(
            weighted ->
                finding.caution(
                    "The verdict rests on equal weights, under which chance at ages with few deaths can steer a fit. With each age weighted by its deaths it is \"%s\": an error of %s by cluster and %s nationally.",
                    word(weighted),
                    ERROR.bare(Errors.of(weighted).clustered()),
                    ERROR.bare(Errors.of(weighted).national())));
  }

  private static void shocks(Timeline timeline, Finding finding) {
    if (!timeline.skipped().isEmpty()) {
      finding.note(
          "%s The forecasts take no trend, variation or starting level from such a year. Set \"shocks\" to \"keep\" to treat it as trend.",
          Shocks.describe(timeline.shocks()));
    } else if (!timeline.shocks().isEmpty()) {
      finding.caution(
          "%s The forecasts take that shock for part of the trend. To keep it out, set \"shocks\" to \"auto\", with 3 other fitted years.",
          Shocks.describe(timeline.shocks()));
    }
    if (!timeline.later().isEmpty()) {
      finding.caution(
          "%s No forecast could have foreseen that, and it weighs on the held-out errors of both. To judge the clusters on ordinary years, end the years before it.",
          Shocks.describe(timeline.later()));
    }
  }

  private static String word(Verdict verdict) {
    return switch (verdict.outcome()) {
      case HELPED -> "Helped";
      case HURT -> "Hurt";
      case UNCLEAR -> "No clear gain";
    };
  }

  private static String whyNoVerdict(Analysis analysis) {
    if (analysis.proposals().isEmpty()) {
      return "The data has population but no deaths, so the study stops at the clusters.";
    }
    return analysis.pair().isEmpty()
        ? "The data has no ages, so only the model with cluster in place of age is fitted, and there is no verdict on whether clustering helps."
        : "No years were held out, so there is no verdict on whether clustering helps.";
  }

  private static void cautions(Analysis analysis, Finding finding) {
    Clustering clustering = analysis.clustering();
    if (clustering.statistic() == Statistic.COUNT_SPREAD) {
      finding.caution(
          "The spread of head counts grows with an area's population, so these clusters mostly sort the areas by size. Use age-variation to sort them by age structure.");
    }
    if (clustering.count() < analysis.asked().clusters()) {
      finding.caution(
          "Too many areas have equal values for %s clusters, so there are %s.",
          analysis.asked().clusters(), clustering.count());
    }
    if (clustering.relaxed() && analysis.asked().smallest() >= Clustering.SMALLEST_CLUSTER) {
      finding.note(
          "The usual rule splits no group of fewer than %s areas, and would give fewer clusters here. It was set aside; every cluster still has at least %s areas.",
          Clustering.SMALLEST_SPLIT, analysis.asked().smallest());
    }
    long zeros = analysis.pair().map(pair -> pair.byCluster().model().zeros()).orElse(0L);
    if (zeros > 0) {
      finding.note(
          "Zero has no logarithm, so the clusters' fits use half a death in %s with none.",
          Words.count(zeros, "cell"));
    }
  }
}
