package graunt.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Boundaries.Shape;
import graunt.report.Choropleth;
import graunt.report.Shading;
import graunt.study.areas.SimulatedRegions;
import graunt.study.areas.map.Atlas;
import graunt.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AtlasTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+");

  private static Shape square(
      Area area, Map<String, String> properties, double x, double y, double side) {
    double[] ring = {x, y, x + side, y, x + side, y + side, x, y + side, x, y};
    return new Shape(area, properties, List.of(ring));
  }

  private static Shape square(String name, double x, double y, double side) {
    return square(Area.of(name), Map.of(), x, y, side);
  }

  private static Atlas ofAll(Boundaries boundaries) {
    return Atlas.of(boundaries, boundaries.shapes().stream().map(Shape::area).toList())
        .orElseThrow();
  }

  private static Choropleth map(Atlas atlas, int areas) {
    double[] places = IntStream.range(0, areas).asDoubleStream().toArray();
    return atlas.map("", "", "", Shading.SEQUENTIAL, places);
  }

  /** Reads an outline's path back. */
  private static Box box(Choropleth map, String name) {
    String path =
        map.outlines().shapes().stream()
            .filter(s -> s.name().equals(name))
            .findFirst()
            .orElseThrow()
            .path();
    List<double[]> rings = new ArrayList<>();
    for (String ring : path.split("z", 0)) {
      double[] points =
          NUMBER.matcher(ring).results().mapToDouble(m -> Double.parseDouble(m.group())).toArray();
      for (int i = 2; i < points.length; i++) {
        points[i] += points[i - 2];
      }
      rings.add(points);
    }
    return Box.around(rings);
  }

  @Test
  void anyPropertyMayHoldTheCodeEvenWithoutItsLeadingZero() {
    Boundaries shapes =
        new Boundaries(
            List.of(
                square(new Area("0", "Washington"), Map.of("fips", "01129"), 0, 0, 1),
                square(new Area("1", "Washington"), Map.of("fips", "05143"), 5, 0, 1)));
    List<Area> areas = List.of(new Area("5143", "Washington"), new Area("1129", "Washington"));
    Atlas atlas = Atlas.of(shapes, areas).orElseThrow();
    assertEquals(List.of(), atlas.unmatched());
    Choropleth map = map(atlas, 2);
    assertEquals(0, map.values()[0]);
    assertTrue(box(map, "Washington").minX() > 1000, "5143 is the eastern one");
    assertTrue(Atlas.of(shapes, List.of(Area.of("Washington"))).isEmpty(), "a name of two places");
  }

  @Test
  void namesWinOverRowNumbersThatLookLikeCodes() {
    Boundaries shapes =
        new Boundaries(
            List.of(
                square(new Area("1", "Côte-d'Or"), Map.of(), 0, 0, 1),
                square(new Area("2", "Ain"), Map.of(), 1, 0, 1),
                square(new Area("3", "Jura"), Map.of(), 2, 0, 1)));
    List<Area> areas =
        List.of(new Area("1", "AIN"), new Area("2", "Cote d Or"), new Area("3", "Doubs"));
    Atlas atlas = Atlas.of(shapes, areas).orElseThrow();
    assertEquals(List.of(areas.get(2)), atlas.unmatched());
    assertTrue(box(map(atlas, 3), "AIN").minX() > box(map(atlas, 3), "Cote d Or").minX());
  }

  @Test
  void shapesThatShareAPropertyMakeOneArea() {
    Boundaries shapes =
        new Boundaries(
            List.of(
                square(Area.of("a"), Map.of("region", "North"), 0, 0, 1),
                square(Area.of("b"), Map.of("region", "North"), 1, 0, 1)));
    Box north = box(map(Atlas.of(shapes, List.of(Area.of("North"))).orElseThrow(), 1), "North");
    assertEquals(2, north.width() / north.height(), 0.01);
  }

  @Property(seed = "6", tries = 60)
  void smallSquaresOfDegreesKeepTheirShapeAndOrder(
      @ForAll @DoubleRange(min = -180, max = 179.9) double longitude,
      @ForAll @DoubleRange(min = -75, max = 75) double latitude) {
    double east = longitude + 0.1 >= 180 ? longitude - 359.9 : longitude + 0.1;
    List<Shape> shapes =
        List.of(square("SW", longitude, latitude, 0.1), square("NE", east, latitude + 0.1, 0.1));
    Choropleth map = map(ofAll(new Boundaries(shapes)), 2);
    Box first = box(map, "SW");
    assertEquals(Math.cos(Math.toRadians(latitude)), first.width() / first.height(), 0.01);
    assertTrue(first.centreX() < box(map, "NE").centreX());
    assertTrue(first.centreY() > box(map, "NE").centreY());
  }

  @Test
  void aGridInMetresIsOnlyScaledAndATinyAreaStaysVisible() {
    List<Shape> shapes = List.of(square("Big", 4e5, 6e6, 1e5), square("Tiny", 4.5e5, 6.2e6, 1));
    Choropleth map = map(ofAll(new Boundaries(shapes)), 2);
    assertEquals(box(map, "Big").width(), box(map, "Big").height(), 1);
    assertTrue(box(map, "Tiny").width() > 0 && box(map, "Tiny").maxY() < box(map, "Big").minY());
  }

  @Test
  void alaskaAndHawaiiAreInsets() {
    Boundaries states = (Boundaries) Fixtures.example("us-states");
    Atlas atlas = ofAll(states);
    assertTrue(atlas.insets().containsAll(List.of("Alaska", "Hawaii")), atlas.insets().toString());
    Choropleth map = map(atlas, states.shapes().size());
    Box page = new Box(0, 0, map.outlines().width(), map.outlines().height());
    assertTrue(box(map, "Maine").maxX() - box(map, "California").minX() > 0.95 * page.width());
    assertTrue(box(map, "Alaska").minY() > box(map, "Florida").maxY());
    map.outlines().shapes().forEach(s -> assertTrue(page.contains(box(map, s.name())), s.name()));
  }

  @Test
  void threeThousandDetailedAreasKeepToTheBudget() {
    Choropleth map = map(ofAll(new SimulatedRegions(3_000, 1).boundaries(40)), 3_000);
    assertEquals(3_000, map.outlines().shapes().size());
    int size = map.outlines().shapes().stream().mapToInt(s -> s.path().length()).sum();
    assertTrue(size <= Drawing.BUDGET, size + " characters");
  }
}
