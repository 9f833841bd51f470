package graunt.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the far parts of a country, such as Alaska and Hawaii, that would shrink its map. */
final class Outliers {
  private static final int MOST_INSETS = 6;
  private static final int SMALLEST_MAINLAND = 8;
  private static final double MAINLAND_SHARE = 0.75;

  /** Shapes closer than this share of the core's extent are one piece of land. */
  private static final double NEAR = 0.05;

  /** A piece is set apart if it would make the mainland's frame this many times as large. */
  private static final double FAR = 1.7;

  /** Once there is a strip of insets, nearer pieces may as well join it. */
  private static final double OFFSHORE = 1.2;

  private Outliers() {}

  /** The mainland first, then each group to draw as an inset, from the west. */
  static List<List<Territory>> separate(List<Territory> all) {
    List<List<Territory>> pieces = pieces(all);
    List<Territory> mainland = new ArrayList<>(pieces.get(0));
    if (mainland.size() < Math.max(SMALLEST_MAINLAND, MAINLAND_SHARE * all.size())) {
      return List.of(all);
    }
    Box frame = Territory.boxOf(mainland);
    List<List<Territory>> groups = new ArrayList<>();
    boolean anyFar = pieces.stream().anyMatch(piece -> growth(frame, piece) > FAR);
    for (List<Territory> piece : pieces.subList(1, pieces.size())) {
      if (anyFar && growth(frame, piece) > OFFSHORE) {
        groups.add(piece);
      } else {
        mainland.addAll(piece);
      }
    }
    groups.sort(Comparator.comparingDouble(group -> Territory.boxOf(group).minX()));
    groups.add(0, mainland);
    return groups.size() > MOST_INSETS + 1 ? List.of(all) : groups;
  }

  private static double growth(Box frame, List<Territory> piece) {
    Box grown = frame.with(Territory.boxOf(piece));
    return grown.width() * grown.height() / (frame.width() * frame.height());
  }

  /** Connected groups, the largest first. */
  private static List<List<Territory>> pieces(List<Territory> all) {
    List<Territory> byWest =
        all.stream().sorted(Comparator.comparingDouble(t -> t.box().minX())).toList();
    double near = NEAR * Math.hypot(core(all, Box::centreX), core(all, Box::centreY));
    int[] parent = IntStream.range(0, all.size()).toArray();
    for (int i = 0; i < parent.length; i++) {
      Box box = byWest.get(i).box();
      for (int j = i + 1; j < parent.length; j++) {
        Box other = byWest.get(j).box();
        if (other.minX() > box.maxX() + near) {
          break;
        }
        if (box.gapTo(other) <= near) {
          parent[root(parent, j)] = root(parent, i);
        }
      }
    }
    TreeMap<Integer, List<Territory>> pieces = new TreeMap<>();
    for (int i = 0; i < parent.length; i++) {
      pieces.computeIfAbsent(root(parent, i), key -> new ArrayList<>()).add(byWest.get(i));
    }
    return pieces.values().stream().sorted(Comparator.comparingInt(p -> -p.size())).toList();
  }

  private static int root(int[] parent, int of) {
    int at = of;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** The range of the middle four fifths of the centres. */
  private static double core(List<Territory> all, ToDoubleFunction<Box> centre) {
    double[] sorted = all.stream().map(Territory::box).mapToDouble(centre).sorted().toArray();
    int trim = sorted.length / 10;
    return sorted[sorted.length - 1 - trim] - sorted[trim];
  }
}
