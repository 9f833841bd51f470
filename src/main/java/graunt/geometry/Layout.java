package graunt.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Territories placed on a page: the mainland, with its insets in a strip below.
 *
 * @param insets the name of the first area of each, for the caption
 */
record Layout(int width, int height, List<Territory> territories, List<String> insets) {
  /** The mainland's longer side. Points are rounded to whole units, about a third of a pixel. */
  private static final double SIZE = 2000;

  private static final double MARGIN = 12;
  private static final double INSET_HEIGHT = 0.3;

  /** Frames the territories with data. The others are drawn if they fall inside that frame. */
  static Layout of(List<Territory> given) {
    Coordinates coordinates = Coordinates.of(Territory.boxOf(given));
    List<Territory> all = coordinates.joined(given);
    List<List<Territory>> groups =
        Outliers.separate(all.stream().filter(Territory::hasData).toList());
    List<Territory> mainland = new ArrayList<>(groups.get(0));
    Box frame = Territory.boxOf(mainland);
    all.stream().filter(t -> !t.hasData() && frame.contains(t.box())).forEach(mainland::add);

    List<Territory> flat = flatten(mainland, coordinates);
    Box box = Territory.boxOf(flat);
    double scale = SIZE / Math.max(Double.MIN_NORMAL, Math.max(box.width(), box.height()));
    List<Territory> placed = new ArrayList<>(place(flat, scale, MARGIN, MARGIN));
    List<List<Territory>> insets = groups.subList(1, groups.size());
    double left = MARGIN;
    for (List<Territory> inset : insets) {
      flat = flatten(inset, coordinates);
      Box part = Territory.boxOf(flat);
      double room = scale * box.width() / insets.size() - 2 * MARGIN;
      double fit =
          Math.min(room / part.width(), INSET_HEIGHT * scale * box.height() / part.height());
      double own = Math.min(scale, Math.abs(fit));
      placed.addAll(place(flat, own, left, 2 * MARGIN + scale * box.height()));
      left += Math.max(own * part.width() + 2 * MARGIN, Math.min(room, SIZE / 5));
    }
    Box page = Territory.boxOf(placed);
    return new Layout(
        (int) Math.ceil(page.maxX() + MARGIN),
        (int) Math.ceil(page.maxY() + MARGIN),
        placed,
        insets.stream().map(Layout::name).toList());
  }

  private static String name(List<Territory> inset) {
    return inset.get(0).name() + (inset.size() > 1 ? " with its neighbours" : "");
  }

  private static List<Territory> flatten(List<Territory> group, Coordinates coordinates) {
    UnaryOperator<double[]> projection = coordinates.projection(Territory.boxOf(group));
    return group.stream().map(territory -> territory.map(projection)).toList();
  }

  private static List<Territory> place(List<Territory> flat, double scale, double x, double y) {
    Box box = Territory.boxOf(flat);
    UnaryOperator<double[]> move =
        ring -> {
          // Projecting made these rings, so they are ours to change.
          for (int i = 0; i < ring.length; i += 2) {
            ring[i] = x + scale * (ring[i] - box.minX());
            ring[i + 1] = y + scale * (ring[i + 1] - box.minY());
          }
          return ring;
        };
    return flat.stream().map(territory -> territory.map(move)).toList();
  }
}
