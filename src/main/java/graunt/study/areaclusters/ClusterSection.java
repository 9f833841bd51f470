package graunt.study.areaclusters;

import graunt.areas.Clustering;
import graunt.areas.Panel;
import graunt.areas.Spread;
import graunt.areas.Statistic;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Figure;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.report.Table;
import graunt.report.Tree;
import graunt.report.Words;
import graunt.stats.RegressionTree;
import graunt.study.region.AreaFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The clusters: tree, rule, members and ages. */
final class ClusterSection {
  private static final int MOST_NAMED = 100;
  private static final int FEWEST_DIGITS = 4;

  private final Clustering clustering;
  private final Panel panel;

  private final String label;
  private final int digits;

  static Section of(Clustering clustering) {
    return new ClusterSection(clustering).clusters();
  }

  private ClusterSection(Clustering clustering) {
    this.clustering = clustering;
    this.panel = clustering.panel();

    this.label = clustering.statistic().label;
    this.digits =
        IntStream.range(FEWEST_DIGITS, 15).filter(this::placesEveryArea).findFirst().orElse(15);
  }

  /** Whether the cuts, as printed with these digits, still give each area its cluster. */
  private boolean placesEveryArea(int printed) {
    for (double cut : clustering.tree().cuts()) {
      double read = Double.parseDouble(Numbers.significant(cut, printed).replace(",", ""));
      if (Arrays.stream(clustering.values()).anyMatch(v -> (v < cut) != (v < read))) {
        return false;
      }
    }
    return true;
  }

  /** "cluster 1 below 0.52, cluster 2 from there to 0.55 and cluster 3 from 0.55 up". */
  private String rule() {
    double[] cuts = clustering.tree().cuts();
    List<String> parts = new ArrayList<>(List.of("cluster 1 below " + cut(cuts[0])));
    for (int c = 1; c < cuts.length; c++) {
      parts.add("cluster %d from there to %s".formatted(c + 1, cut(cuts[c])));
    }
    parts.add("cluster %d from there up".formatted(cuts.length + 1));
    return Words.list(parts);
  }

  private String cut(double value) {
    return Numbers.significant(value, digits);
  }

  private Section clusters() {
    Section.Builder section =
        Section.of("clusters", "The clusters")
            .text(
                "To place a new area, work out its %s: %s. It joins %s."
                    .formatted(label, clustering.statistic().definition, rule()))
            .add(
                new Tree(
                    "The tree",
                    "Start at the top and follow the answers. Each cut is the one that leaves the"
                        + " areas on its two sides most alike.",
                    node("", clustering.tree().root())));
    if (panel.hasAges()) {
      section.add(ageChart());
    }
    section.add(summary()).heading("Members");
    for (int c = 0; c < clustering.count(); c++) {
      section.text(Clustering.name(c) + ": " + members(c));
    }
    section.add(areas());
    return (panel.hasAges() ? section.add(ageTable()) : section).build();
  }

  private Tree.Node node(String answer, RegressionTree.Node node) {
    String size = Words.count(node.size(), "area");
    if (node.isLeaf()) {
      int cluster = clustering.tree().leafOf(node.mean());
      String detail = size + ", mean " + Numbers.significant(node.mean(), 3);
      return new Tree.Node(answer, Clustering.name(cluster), detail, cluster + 1, List.of());
    }
    return new Tree.Node(
        answer,
        Words.capitalised(label) + " below " + cut(node.cut()) + "?",
        size,
        0,
        List.of(node("yes", node.children().get(0)), node("no", node.children().get(1))));
  }

  static Figure places(Clustering clustering, AreaFigures figures) {
    String label = clustering.statistic().label;
    int[] clusterOf = clustering.clusterOf();
    String caption = "Cluster 1 has the lowest " + label + ".";
    return figures.hasMaps()
        ? figures.of(
            "The clusters on the map",
            caption + figures.legend(),
            "Cluster",
            Shading.CLASSES,
            IntStream.of(clusterOf).mapToDouble(c -> c < 0 ? Double.NaN : c + 1).toArray())
        : figures.dots(
            "The areas by " + label,
            caption,
            Words.capitalised(label),
            clustering.values(),
            g -> Clustering.name(clusterOf[g]));
  }

  private String members(int cluster) {
    List<String> names =
        clustering.members(cluster).stream().map(place -> place.area().name()).sorted().toList();
    // Names such as "Bristol, City of" hold commas.
    String listed = String.join("; ", names.subList(0, Math.min(MOST_NAMED, names.size())));
    return names.size() > MOST_NAMED
        ? listed + "; and " + (names.size() - MOST_NAMED) + " more in the download."
        : listed + ".";
  }

  private Chart ageChart() {
    List<AgeGroup> ages = panel.ages().stream().filter(age -> !age.isOpen()).toList();
    Chart.Builder chart =
        Chart.of(
                "Age distribution", Axis.linear("Age"), Axis.linear("% of people, per year of age"))
            .caption(
                "Each cluster's people by age, so that wide and narrow groups compare."
                    + (ages.size() < panel.ages().size()
                        ? " The open top group is not drawn."
                        : ""));
    for (int c = 0; c < clustering.count(); c++) {
      double[] shares = clustering.shares(c);
      chart.line(
          clustering.label(c),
          Clustering.name(c),
          ages.stream().mapToDouble(AgeGroup::middle).toArray(),
          IntStream.range(0, ages.size())
              .mapToDouble(x -> 100 * shares[x] / ages.get(x).width())
              .toArray());
    }
    return chart.build();
  }

  private Table summary() {
    Table.Builder table =
        Table.of(
                "cluster-summary",
                "Size and range of each cluster",
                Column.label("cluster", "Cluster"),
                Column.count("areas", "Areas"),
                Column.significant("from", "From", digits),
                Column.significant("below", "Below", digits),
                Column.count("population", "People"),
                Column.decimals("mean_age", panel.hasAges() ? "Mean age" : "", 1))
            .caption("The bounds are on the " + label + "; the two outer clusters are open-ended.");
    double[] cuts = clustering.tree().cuts();
    for (int c = 0; c < clustering.count(); c++) {
      double[] people = clustering.people(c);
      table.row(
          c + 1,
          clustering.members(c).size(),
          c == 0 ? Double.NaN : cuts[c - 1],
          c == cuts.length ? Double.NaN : cuts[c],
          Arrays.stream(people).sum(),
          panel.hasAges() ? Statistic.meanAge(panel.ages(), people) : Double.NaN);
    }
    return table.build();
  }

  private Table areas() {
    Table.Builder table =
        Table.of(
                "clusters",
                "Each area's " + label + " and cluster",
                Column.label("area", "Code"),
                Column.significant("value", Words.capitalised(label), digits),
                Column.label("cluster", "Cluster"),
                Column.text("area_name", "Area"))
            .downloadOnly();
    for (int g : Spread.ranked(clustering.values())) {
      Area area = panel.places().get(g).area();
      table.row(area.code(), clustering.values()[g], clustering.clusterOf()[g] + 1, area.name());
    }
    return table.build();
  }

  private Table ageTable() {
    Table.Builder table =
        Table.of(
                "age-distribution",
                "Each cluster's people by age",
                Column.label("cluster", "Cluster"),
                Column.label("age", "Age"),
                Column.count("population", "People"),
                Column.decimals("share", "Share", 4))
            .downloadOnly();
    for (int c = 0; c < clustering.count(); c++) {
      double[] people = clustering.people(c);
      double[] shares = clustering.shares(c);
      for (int x = 0; x < people.length; x++) {
        table.row(c + 1, panel.ages().get(x), people[x], shares[x]);
      }
    }
    return table.build();
  }
}
