package graunt.study.region;

import graunt.areas.Issues;
import graunt.areas.Panel;
import graunt.areas.Spread;
import graunt.compute.Internal;
import graunt.data.Area;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Figure;
import graunt.report.Shading;
import graunt.report.Words;
import graunt.study.areas.map.Atlas;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Draws a value by area: as a map where there are boundaries, else as a ranked dot plot. */
@Internal
public final class AreaFigures {
  /** Figures show rates for so many people. */
  public static final double PER = 100_000;

  public static final String RATE = "Deaths per 100,000 a year";

  private static final int MOST_DOTS = 56;
  private static final int GAP = -1;

  private final Region region;
  private final List<Area> areas;
  private final Optional<Atlas> atlas;

  /** Records in the panel's issues each area that matches no boundary. */
  public AreaFigures(Region region, Panel panel) {
    this.region = region;
    areas = panel.areas();
    atlas = region.boundaries().flatMap(source -> Atlas.of(source.data(), areas));
    if (region.boundaries().isPresent()) {
      for (Area area : atlas.map(Atlas::unmatched).orElse(areas)) {
        panel.issues().add(area, Issues.Kind.NO_BOUNDARY, "No shape is " + labels(area) + ".");
      }
    }
  }

  Optional<String> whyNoMaps() {
    return region
        .boundaries()
        .filter(source -> atlas.isEmpty())
        .map(
            source ->
                "None of the areas is in \"%s\", whose shapes include %s, so dot plots replace the maps."
                    .formatted(
                        source.name(),
                        Words.list(
                            source.data().shapes().stream().limit(3).map(s -> s.area()).toList())));
  }

  private static String labels(Area area) {
    return area.code().equals(area.name())
        ? "called " + area.name()
        : "coded " + area.code() + " or called " + area.name();
  }

  public boolean hasMaps() {
    return atlas.isPresent();
  }

  /** What a reader must know of every map, for the caption of the first. */
  public String legend() {
    List<String> insets = atlas.map(Atlas::insets).orElse(List.of());
    return insets.isEmpty()
        ? ""
        : " Drawn below the mainland, out of place and not to scale: " + Words.list(insets) + ".";
  }

  public Figure of(String title, String caption, String label, Shading shading, double[] values) {
    return atlas.isPresent()
        ? atlas.get().map(title, caption, label, shading, values)
        : dots(title, caption, label, values, g -> "");
  }

  /** The areas in order of value, highest on top, with a colour for each named group. */
  public Chart dots(
      String title, String caption, String label, double[] values, IntFunction<String> group) {
    List<Integer> ranked = Spread.ranked(values);
    String omitted = "";
    int hidden = ranked.size() - MOST_DOTS;
    if (hidden > 1) {
      omitted = " Only the %d highest and lowest are drawn.".formatted(MOST_DOTS / 2);
      ranked.subList(MOST_DOTS / 2, ranked.size() - MOST_DOTS / 2).clear();
      ranked.add(MOST_DOTS / 2, GAP);
    }
    List<String> names =
        ranked.stream().map(g -> g == GAP ? "(" + hidden + " more)" : areas.get(g).name()).toList();
    Chart.Builder chart =
        Chart.of(title, Axis.linear(label), Axis.categories("", names)).caption(caption + omitted);
    for (String name :
        ranked.stream().filter(g -> g != GAP).map(group::apply).distinct().toList()) {
      int[] rows =
          IntStream.range(0, ranked.size())
              .filter(i -> ranked.get(i) != GAP && group.apply(ranked.get(i)).equals(name))
              .toArray();
      chart.points(
          name,
          name.isEmpty() ? Chart.OBSERVED : name,
          IntStream.of(rows).mapToDouble(i -> values[ranked.get(i)]).toArray(),
          IntStream.of(rows).asDoubleStream().toArray());
    }
    return chart.build();
  }

  public static double[] scaled(double[] rates) {
    return Arrays.stream(rates).map(rate -> PER * rate).toArray();
  }
}
