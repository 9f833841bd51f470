package graunt.geometry;

import graunt.geometry.Drawing.Outline;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Writes territories as short SVG paths: simplified, in whole units, each step relative. */
final class SvgPaths {

  private static final double FINEST = 0.8;
  private static final double COARSEST = 2_000;

  private SvgPaths() {}

  /** As fine as the budget allows. */
  static List<Outline> of(List<Territory> territories) {
    for (double tolerance = FINEST; ; tolerance *= 1.5) {
      List<Outline> outlines = outlines(territories, tolerance);
      long size = outlines.stream().mapToLong(outline -> outline.path().length()).sum();
      if (size <= Drawing.BUDGET || tolerance > COARSEST) {
        return outlines;
      }
    }
  }

  private static List<Outline> outlines(List<Territory> territories, double tolerance) {
    return territories.stream()
        .map(t -> new Outline(t.name(), t.area(), path(t, tolerance)))
        .toList();
  }

  private static String path(Territory territory, double tolerance) {
    StringBuilder path = new StringBuilder();
    territory.rings().forEach(ring -> path.append(ring(ring, corners(ring, tolerance))));
    if (path.length() > 0) {
      return path.toString();
    }
    // An area too small to draw becomes a dot, so that none vanishes.
    double[] first = territory.rings().get(0);
    return "M" + Math.round(first[0]) + " " + (Math.round(first[1]) - 4) + "l4 4-4 4-4-4z";
  }

  /** Nothing if fewer than three corners are left. */
  private static String ring(double[] ring, BitSet corners) {
    long x = Math.round(ring[0]);
    long y = Math.round(ring[1]);
    StringBuilder path = new StringBuilder("M" + x + " " + y + "l");
    int steps = 0;
    for (int i = corners.nextSetBit(1); i >= 0; i = corners.nextSetBit(i + 1)) {
      long dx = Math.round(ring[2 * i]) - x;
      long dy = Math.round(ring[2 * i + 1]) - y;
      if (dx != 0 || dy != 0) {
        path.append(dx < 0 || steps == 0 ? "" : " ").append(dx);
        path.append(dy < 0 ? "" : " ").append(dy);
        x += dx;
        y += dy;
        steps++;
      }
    }
    return steps < 2 ? "" : path.append('z').toString();
  }

  /** The points that Douglas and Peucker's method keeps, between the ring's equal ends. */
  private static BitSet corners(double[] ring, double tolerance) {
    BitSet kept = new BitSet();
    Deque<int[]> stretches = new ArrayDeque<>();
    stretches.push(new int[] {0, ring.length / 2 - 1});
    while (!stretches.isEmpty()) {
      int[] ends = stretches.pop();
      int farthest = -1;
      double most = tolerance * tolerance;
      for (int i = ends[0] + 1; i < ends[1]; i++) {
        double distance = squaredDistance(ring, 2 * i, 2 * ends[0], 2 * ends[1]);
        if (distance > most) {
          most = distance;
          farthest = i;
        }
      }
      if (farthest >= 0) {
        kept.set(farthest);
        stretches.push(new int[] {ends[0], farthest});
        stretches.push(new int[] {farthest, ends[1]});
      }
    }
    return kept;
  }

  /** From point p to the segment from a to b. */
  private static double squaredDistance(double[] ring, int p, int a, int b) {
    double dx = ring[b] - ring[a];
    double dy = ring[b + 1] - ring[a + 1];
    double px = ring[p] - ring[a];
    double py = ring[p + 1] - ring[a + 1];
    double length = dx * dx + dy * dy;
    double along = length == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / length));
    return (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
  }
}
