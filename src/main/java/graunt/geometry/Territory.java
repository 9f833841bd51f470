package graunt.geometry;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The rings of one outline on their way to the page.
 *
 * @param area its place in the study's list of areas, or {@link #NO_DATA}
 */
record Territory(String name, int area, List<double[]> rings, Box box) {
  static final int NO_DATA = -1;

  static Territory of(String name, int area, List<double[]> rings) {
    return new Territory(name, area, rings, Box.around(rings));
  }

  static Box boxOf(List<Territory> territories) {
    return Box.union(territories.stream().map(Territory::box).toList());
  }

  boolean hasData() {
    return area != NO_DATA;
  }

  Territory map(UnaryOperator<double[]> ofRing) {
    return of(name, area, rings.stream().map(ofRing).toList());
  }
}
