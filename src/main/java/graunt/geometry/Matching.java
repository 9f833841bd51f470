package graunt.geometry;

import graunt.data.Area;
import graunt.data.Boundaries.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Pairs areas with shapes. The data's code may be any property of the boundary file, so each is
 * tried, and the one that places most areas goes first. A label that two areas share, or a name
 * that two different places share, matches nothing.
 */
final class Matching {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=[0-9]+$)");

  /** The shapes that one field gives to each area. */
  private record Join(Map<Integer, List<Integer>> shapesOf, boolean numeric) {
    /** Whether it gives the same shapes to most of the areas that both place. */
    boolean agreesWith(Join other) {
      List<Integer> both = shapesOf.keySet().stream().filter(other.shapesOf::containsKey).toList();
      long same =
          both.stream().filter(g -> Objects.equals(shapesOf.get(g), other.shapesOf.get(g))).count();
      return 2 * same >= both.size();
    }
  }

  private final List<Shape> shapes;
  private final Map<String, Integer> areaByKey = new HashMap<>();

  private Matching(List<Area> areas, List<Shape> shapes) {
    this.shapes = shapes;
    Map<String, Integer> byCode = new HashMap<>();
    for (int g = 0; g < areas.size(); g++) {
      for (String key : keys(areas.get(g).name())) {
        areaByKey.merge(key, g, (one, other) -> Territory.NO_DATA);
      }
      for (String key : keys(areas.get(g).code())) {
        byCode.merge(key, g, (one, other) -> Territory.NO_DATA);
      }
    }
    areaByKey.putAll(byCode);
  }

  /** For each shape, the place of its area in the list, or {@link Territory#NO_DATA}. */
  static int[] areaOfEach(List<Shape> shapes, List<Area> areas) {
    int[] owner = new int[shapes.size()];
    Arrays.fill(owner, Territory.NO_DATA);
    boolean[] placed = new boolean[areas.size()];
    for (Join join : new Matching(areas, shapes).joins()) {
      join.shapesOf.forEach(
          (area, found) -> {
            if (!placed[area] && found.stream().allMatch(s -> owner[s] == Territory.NO_DATA)) {
              placed[area] = true;
              found.forEach(s -> owner[s] = area);
            }
          });
    }
    return owner;
  }

  private List<Join> joins() {
    List<Join> joins = new ArrayList<>();
    joins.add(join(shape -> shape.area().code()));
    joins.add(join(shape -> shape.area().name()));
    Set<String> properties = new TreeSet<>();
    shapes.forEach(shape -> properties.addAll(shape.properties().keySet()));
    for (String property : properties) {
      joins.add(join(shape -> shape.properties().getOrDefault(property, "")));
    }
    joins.sort(Comparator.comparingInt(join -> -join.shapesOf.size()));
    // A row number or a size can equal a numeric code by chance, so numbers must agree with words.
    Join anchor = joins.stream().filter(join -> !join.numeric).findFirst().orElse(joins.get(0));
    Optional<Join> numbers =
        joins.stream().filter(join -> join.numeric && join.agreesWith(anchor)).findFirst();
    return joins.stream()
        .filter(join -> !join.numeric || numbers.equals(Optional.of(join)))
        .toList();
  }

  private Join join(Function<Shape, String> field) {
    Map<Integer, List<Integer>> shapesOf = new LinkedHashMap<>();
    boolean numeric = true;
    for (int s = 0; s < shapes.size(); s++) {
      String label = field.apply(shapes.get(s));
      for (String key : keys(label)) {
        int area = areaByKey.getOrDefault(key, Territory.NO_DATA);
        if (area != Territory.NO_DATA) {
          shapesOf.computeIfAbsent(area, a -> new ArrayList<>()).add(s);
          numeric &= DIGITS.matcher(key).matches();
        }
      }
    }
    shapesOf.values().removeIf(found -> areNamesakes(found, field));
    return new Join(shapesOf, numeric || shapesOf.isEmpty());
  }

  /**
   * Several shapes are one area's parts, unless they have their own codes and share only a name.
   */
  private boolean areNamesakes(List<Integer> found, Function<Shape, String> field) {
    List<Shape> group = found.stream().map(shapes::get).toList();
    return group.stream().map(shape -> shape.area().code()).distinct().count() > 1
        && group.stream().allMatch(shape -> field.apply(shape).equals(shape.area().name()));
  }

  /** Spreadsheets drop the zero of a code such as 01001. */
  private static Set<String> keys(String label) {
    return Area.of(label).keys().stream()
        .map(key -> LEADING_ZEROS.matcher(key).replaceFirst(""))
        .collect(Collectors.toSet());
  }
}
