package graunt.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a boundary file's numbers mean, and how to lay them flat with y downwards. */
enum Coordinates {
  /** Longitude and latitude. */
  DEGREES,
  /** A national grid or other projection, with y northwards. */
  PROJECTED,
  /** Drawn already for a web page about 960 by 600 pixels, with y downwards. */
  SCREEN;

  /** Degrees of longitude beyond which a map is of the world rather than of a region. */
  private static final double WORLD = 175;

  /** Neither GeoJSON nor TopoJSON says reliably, so the extent decides. */
  static Coordinates of(Box all) {
    if (new Box(-360.5, -90.5, 360.5, 90.5).contains(all)) {
      return DEGREES;
    }
    boolean page =
        new Box(-100, -100, 1000, 700).contains(all) && all.contains(new Box(150, 100, 800, 400));
    return page ? SCREEN : PROJECTED;
  }

  /** Moves rings by whole turns so that the map is cut at its widest ocean, not at 180°. */
  List<Territory> joined(List<Territory> territories) {
    if (this != DEGREES) {
      return territories;
    }
    List<Territory> whole = territories.stream().map(t -> t.map(Coordinates::unbroken)).toList();
    double west = westernEdge(whole.stream().filter(Territory::hasData).toList());
    return whole.stream().map(territory -> territory.map(ring -> eastOf(west, ring))).toList();
  }

  /** Without jumps of a turn where it crosses 180°; a ring around a pole keeps them. */
  private static double[] unbroken(double[] ring) {
    double[] moved = ring.clone();
    for (int i = 2; i < moved.length; i += 2) {
      moved[i] -= 360 * Math.rint((moved[i] - moved[i - 2]) / 360);
    }
    return Math.abs(moved[moved.length - 2] - moved[0]) > 180 ? ring : moved;
  }

  /** The middle of the widest stretch of longitude with no land, or 180° if none is wide. */
  private static double westernEdge(List<Territory> territories) {
    List<Box> spans =
        territories.stream()
            .flatMap(territory -> territory.rings().stream())
            .map(ring -> Box.around(List.of(eastOf(-180, ring))))
            .sorted(Comparator.comparingDouble(Box::minX))
            .toList();
    double reach = Box.union(spans).maxX() - 360;
    double widest = 60;
    double edge = -180;
    for (Box span : spans) {
      if (span.minX() - reach > widest) {
        widest = span.minX() - reach;
        edge = (reach + span.minX()) / 2;
      }
      reach = Math.max(reach, span.maxX());
    }
    // Countries all over the world keep the familiar cut, unless it runs through them.
    return widest > 360 - WORLD || Box.union(spans).width() > 350 ? edge : -180;
  }

  private static double[] eastOf(double west, double[] ring) {
    double shift = 360 * Math.floor((Box.around(List.of(ring)).centreX() - west) / 360);
    double[] moved = shift == 0 ? ring : ring.clone();
    for (int i = 0; shift != 0 && i < moved.length; i += 2) {
      moved[i] -= shift;
    }
    return moved;
  }

  /** An equal-area projection that suits this extent. */
  UnaryOperator<double[]> projection(Box extent) {
    return ring -> {
      double[] flat = ring.clone();
      for (int i = 0; i < flat.length; i += 2) {
        if (this == DEGREES) {
          double lambda = Math.toRadians(flat[i] - extent.centreX());
          double phi = Math.toRadians(flat[i + 1]);
          if (extent.width() > WORLD) {
            equalEarth(lambda, phi, flat, i);
          } else {
            azimuthal(lambda, phi, Math.toRadians(extent.centreY()), flat, i);
          }
        }
        flat[i + 1] *= this == SCREEN ? 1 : -1;
      }
      return flat;
    };
  }

  /** Lambert's azimuthal equal-area projection about latitude phi0. */
  private static void azimuthal(double lambda, double phi, double phi0, double[] out, int i) {
    double along = Math.cos(phi) * Math.cos(lambda);
    double k = Math.sqrt(2 / (1 + Math.sin(phi0) * Math.sin(phi) + Math.cos(phi0) * along));
    out[i] = k * Math.cos(phi) * Math.sin(lambda);
    out[i + 1] = k * (Math.cos(phi0) * Math.sin(phi) - Math.sin(phi0) * along);
  }

  /** Equal Earth (Šavrič, Patterson and Jenny 2018). */
  private static void equalEarth(double lambda, double phi, double[] out, int i) {
    double m = Math.sqrt(3) / 2;
    double theta = Math.asin(m * Math.sin(phi));
    double t2 = theta * theta;
    double t6 = t2 * t2 * t2;
    double slope = 1.340264 - 3 * 0.081106 * t2 + t6 * (7 * 0.000893 + 9 * 0.003796 * t2);
    out[i] = lambda * Math.cos(theta) / (m * slope);
    out[i + 1] = theta * (1.340264 - 0.081106 * t2 + t6 * (0.000893 + 0.003796 * t2));
  }
}
