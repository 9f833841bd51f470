package graunt.geometry;

import java.util.Collection;
import java.util.List;

/** A bounding box. */
record Box(double minX, double minY, double maxX, double maxY) {
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final Box EMPTY = new Box(FAR, FAR, -FAR, -FAR);

  /** Around rings of x0, y0, x1, y1 .. */
  static Box around(List<double[]> rings) {
    double minX = FAR;
    double minY = FAR;
    double maxX = -FAR;
    double maxY = -FAR;
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        minX = Math.min(minX, ring[i]);
        maxX = Math.max(maxX, ring[i]);
        minY = Math.min(minY, ring[i + 1]);
        maxY = Math.max(maxY, ring[i + 1]);
      }
    }
    return new Box(minX, minY, maxX, maxY);
  }

  static Box union(Collection<Box> boxes) {
    return boxes.stream().reduce(EMPTY, Box::with);
  }

  Box with(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  double width() {
    return maxX - minX;
  }

  double height() {
    return maxY - minY;
  }

  double centreX() {
    return (minX + maxX) / 2;
  }

  double centreY() {
    return (minY + maxY) / 2;
  }

  boolean contains(Box other) {
    return with(other).equals(this);
  }

  /** The larger of the gaps across and down; not positive if the boxes meet. */
  double gapTo(Box other) {
    return Math.max(
        Math.max(other.minX - maxX, minX - other.maxX),
        Math.max(other.minY - maxY, minY - other.maxY));
  }
}
