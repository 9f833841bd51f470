package graunt.study.areaclusters;

import graunt.areas.Clustering;
import graunt.areas.Panel;
import graunt.areas.Panel.Content;
import graunt.areas.Spread;
import graunt.areas.Statistic;
import graunt.compute.Seed;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.outlook.ShockRule;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.modelling.ShockFields;
import graunt.study.region.Region;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the area-clusters study is asked.
 *
 * @param smallest the fewest areas in a cluster
 * @param holdOut how many of the last years are kept from the tree and the fits
 * @param byDeaths whether the fits weigh each age by its deaths, rather than all ages alike
 */
record Parameters(
    Region region,
    Statistic statistic,
    int clusters,
    int smallest,
    int holdOut,
    ShockRule shocks,
    boolean byDeaths,
    int paths,
    Seed seed) {
  /** As many as maps have distinct colours for. */
  private static final int MOST_CLUSTERS = 12;

  private static final int MOST_HELD_OUT = 30;
  private static final int USUAL_CLUSTERS = 4;
  private static final int MOST_SMALLEST = 1_000;
  private static final long MOST_INDEX_DRAWS = 4_000_000;
  private static final long MOST_RATE_DRAWS = 100_000_000;

  static Parameters read(Form form) {
    Region region = Region.read(form);
    // Too few for two clusters, as income groups are: each is then a cluster of its own.
    boolean few = region.size() > 1 && region.size() < 2 * Clustering.SMALLEST_CLUSTER;
    Statistic statistic =
        form.group("Clusters")
            .ask("statistic", "Cluster by", "The one number by which the tree sorts the areas.")
            .choice(
                Stream.of(Statistic.values()).map(Parameters::choice).toList(),
                region.data().ages().size() > 1 && !(few && region.data().hasCounts())
                    ? Statistic.AGE_VARIATION
                    : Statistic.MORTALITY);
    int smallest =
        form.ask("smallestCluster", "Smallest cluster", "The fewest areas that a cluster holds.")
            .advanced()
            .followsData()
            .integer(few ? 1 : Clustering.SMALLEST_CLUSTER, 1, MOST_SMALLEST);
    int possible = region.size() / smallest;
    int usual =
        possible < 2
            ? USUAL_CLUSTERS
            : few && possible <= MOST_CLUSTERS ? possible : Math.min(possible, USUAL_CLUSTERS);
    int clusters =
        form.ask(
                "clusters",
                "Number of clusters",
                "Left empty, %d. Each holds at least %s."
                    .formatted(usual, Words.count(smallest, "area")))
            .optionalInteger(2, MOST_CLUSTERS)
            .orElse(usual);
    int holdOut =
        form.group("Test")
            .ask("holdOut", "Years held out", "How many last years are kept back, then forecast.")
            .followsData()
            .integer(suitableHoldOut(region), 0, MOST_HELD_OUT);
    ShockRule shocks =
        ShockFields.read(
            form, region.data().hasCounts() ? List.of(region.population()) : List.of(), List.of());
    boolean byDeaths =
        form.ask(
                "weights",
                "Weight of an age",
                "With equal weights, chance at ages with few deaths can steer a fit.")
            .choice(
                List.of(
                    Choice.of("equal", "Equal, as in plain Lee-Carter", false),
                    Choice.of("deaths", "Its deaths", true)),
                false);
    int paths =
        form.ask("paths", "Paths", "Simulated futures of the held-out years.")
            .advanced()
            .integer(10_000, 100, Limits.PATHS);
    return new Parameters(
        region,
        statistic,
        clusters,
        smallest,
        holdOut,
        shocks,
        byDeaths,
        paths,
        CommonFields.seed(form));
  }

  private static Choice<Statistic> choice(Statistic statistic) {
    return new Choice<>(
        Choice.idOf(statistic),
        Words.capitalised(statistic.label),
        Words.capitalised(statistic.definition) + ".",
        statistic);
  }

  /** A fifth of the years, from one to five, but none if that would leave too few to fit. */
  private static int suitableHoldOut(Region region) {
    Mortality data = region.data();
    long years =
        data.periods().stream()
            .map(Period::year)
            .filter(region.population().selection().years()::contains)
            .distinct()
            .count();
    boolean possible = data.hasCounts() && years > Panel.FEWEST_PERIODS;
    return possible ? (int) Math.max(1, Math.min(5, years / 5)) : 0;
  }

  void check() {
    clustering();
  }

  /** Refuses data that gives none. */
  Clustering clustering() {
    requireAreas(region.size());
    Content content = region.content();
    if (content == Content.RATES) {
      throw new InputException(
          "dataset",
          "This data has rates alone, and clusters need to know how many people each area has."
              + " Add the population or exposure.");
    }
    int held = content == Content.COUNTS ? holdOut : 0;
    Panel panel = region.panel(true, held);
    requireStatistic(statistic, panel);
    if (content == Content.COUNTS) {
      requireYears(panel.periods().size(), held);
      long draws = (long) paths * held * clusters;
      String remedy = "Ask for fewer paths, clusters or held-out years.";
      Limits.require("paths", draws, MOST_INDEX_DRAWS, "simulated indices", remedy);
      Limits.require(
          "paths", draws * panel.ages().size(), MOST_RATE_DRAWS, "simulated rates", remedy);
    }
    int fitted = panel.periods().size() - held;
    if (statistic == Statistic.AGE_CHANGE && fitted < 2) {
      throw new InputException(
          "statistic",
          "A change of age structure needs the population of at least 2 years, before any that are held out. Widen the years, or cluster by age-variation.");
    }
    double[] values = Clustering.values(panel, statistic, fitted);
    requireAreas(Spread.ranked(values).size());
    return Clustering.of(panel, statistic, fitted, values, clusters, smallest);
  }

  private static void requireStatistic(Statistic statistic, Panel panel) {
    if (statistic == Statistic.MORTALITY && panel.content() == Content.POPULATION) {
      throw new InputException(
          "statistic", "This data has no deaths. Cluster by age-variation or count-spread.");
    }
    if (statistic != Statistic.MORTALITY && !panel.hasAges()) {
      throw new InputException(
          "statistic",
          "This statistic needs at least 2 age groups. Widen the ages, or cluster by mortality.");
    }
  }

  private static void requireYears(int years, int holdOut) {
    int needed = Panel.FEWEST_PERIODS + holdOut;
    if (years < needed) {
      boolean shorter = years >= Panel.FEWEST_PERIODS;
      throw new InputException(
          shorter ? "holdOut" : "years",
          "The models need at least %d years%s, and the data has %d. %s"
              .formatted(
                  needed,
                  holdOut == 0 ? "" : " (3 to fit and " + holdOut + " to hold out)",
                  years,
                  shorter
                      ? "Hold out at most " + (years - Panel.FEWEST_PERIODS) + "."
                      : "Widen the years, or use population alone to stop at the clusters."));
    }
  }

  private void requireAreas(int usable) {

    int possible = usable / smallest;
    region.requireAreas(
        "clusters",
        usable,
        smallest * clusters,
        "With %s in each, %d clusters need".formatted(Words.count(smallest, "area"), clusters),
        possible >= 2
            ? "Ask for at most " + possible + " clusters."
            : "Choose data with more areas: two clusters need " + 2 * smallest + ".");
  }
}
