package graunt.geometry;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Boundaries.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Areas placed on a page.
 *
 * @param unmatched the areas that match no shape
 * @param insets the far parts that are drawn below the mainland
 */
@Internal
public record Drawing(
    int width, int height, List<Outline> outlines, List<Area> unmatched, List<String> insets) {
  /** Characters of path data in one drawing. */
  public static final int BUDGET = 1_200_000;

  /**
   * @param area its place in the list of areas; negative for a shape with no data
   * @param path in SVG
   */
  public record Outline(String name, int area, String path) {}

  /** Empty if no area matches a shape. */
  public static Optional<Drawing> of(Boundaries boundaries, List<Area> areas) {
    List<Shape> shapes = boundaries.shapes().stream().filter(s -> !rings(s).isEmpty()).toList();
    int[] owner = Matching.areaOfEach(shapes, areas);
    Map<Integer, List<double[]>> ringsOf = new TreeMap<>();
    List<Territory> territories = new ArrayList<>();
    for (int s = 0; s < owner.length; s++) {
      Shape shape = shapes.get(s);
      if (owner[s] == Territory.NO_DATA) {
        territories.add(Territory.of(shape.area().name(), Territory.NO_DATA, rings(shape)));
      } else {
        ringsOf.computeIfAbsent(owner[s], area -> new ArrayList<>()).addAll(rings(shape));
      }
    }
    List<Area> unmatched = new ArrayList<>();
    for (int g = 0; g < areas.size(); g++) {
      List<double[]> rings = ringsOf.get(g);
      if (rings == null) {
        unmatched.add(areas.get(g));
      } else {
        territories.add(Territory.of(areas.get(g).name(), g, rings));
      }
    }
    if (ringsOf.isEmpty()) {
      return Optional.empty();
    }
    Layout layout = Layout.of(territories);
    return Optional.of(
        new Drawing(
            layout.width(),
            layout.height(),
            SvgPaths.of(layout.territories()),
            List.copyOf(unmatched),
            layout.insets()));
  }

  private static List<double[]> rings(Shape shape) {
    return shape.rings().stream().filter(ring -> ring.length >= 6).toList();
  }
}
