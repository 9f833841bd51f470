package graunt.ingest.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.InputException;
import graunt.ingest.input.TooLargeException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Boundaries from GeoJSON (RFC 7946) or TopoJSON. */
public final class GeoJson {
  private static final List<Pattern> CODES =
      patterns(
          "code|area|areacd|geoid|nuts_id|gss_code|iso_?a3|adm0_a3|iso3.*|fips",
          ".*(cd|code|codigo|_cod)|cod_.*",
          "id");
  private static final List<Pattern> NAMES =
      patterns("name|area_?name|nom|nome|nombre|naam|navn|admin", ".*(nm|name).*|den_.*");

  /** A topology can use an arc many times, so its points are counted as they are unfolded. */
  private static final long MOST_POINTS = 2_000_000;

  /** A point takes four tokens. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxTokenCount(4 * MOST_POINTS)
                  .maxNestingDepth(100)
                  .build())
          .build();

  private final String file;
  private final GeoNode root;
  private long points;

  private GeoJson(String file, GeoNode root) {
    this.file = file;
    this.root = root;
  }

  public static Boundaries read(String file, Reader in, Consumer<String> notes) throws IOException {
    try (JsonParser json = JSON.createParser(in)) {
      json.nextToken();
      return new GeoJson(file, GeoNode.read(json, true)).boundaries(notes);
    } catch (StreamConstraintsException e) {
      throw tooDetailed(file);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InputException(
          file + line + ": the JSON is broken or cut short. Download the file again.");
    }
  }

  private Boundaries boundaries(Consumer<String> notes) {
    decodeArcs();
    List<GeoNode> all = features(root.objects.isEmpty() ? root : finestLayer(notes));
    List<GeoNode> features = all.stream().filter(GeoJson::hasPolygon).toList();
    if (features.isEmpty()) {
      throw new InputException(
          file
              + " is JSON, but holds no polygons. Give boundaries as GeoJSON or TopoJSON, and"
              + " tables as JSON-stat, CSV or a spreadsheet.");
    }
    if (features.size() < all.size()) {
      notes.accept(
          "Left out the features that are not polygons: " + (all.size() - features.size()) + ".");
    }
    Optional<String> code = property(features, CODES);
    Optional<String> name = property(features, NAMES);
    List<Boundaries.Shape> shapes = new ArrayList<>();
    for (GeoNode feature : features) {
      Map<String, String> properties = new TreeMap<>(feature.properties);
      if (!feature.id.isEmpty()) {
        properties.putIfAbsent("id", feature.id);
      }
      Optional<String> label = name.map(properties::get);
      String id =
          code.map(properties::get)
              .or(() -> Optional.ofNullable(properties.get("id")))
              .or(() -> label)
              .orElse(Integer.toString(shapes.size() + 1));
      shapes.add(new Boundaries.Shape(new Area(id, label.orElse(id)), properties, rings(feature)));
    }
    return new Boundaries(shapes);
  }

  private GeoNode finestLayer(Consumer<String> notes) {
    Map.Entry<String, GeoNode> finest =
        root.objects.entrySet().stream()
            .reduce((a, b) -> polygons(b.getValue()) > polygons(a.getValue()) ? b : a)
            .orElseThrow();
    if (root.objects.size() > 1) {
      notes.accept(
          "Of the layers %s, read \"%s\", which has the most areas."
              .formatted(String.join(", ", root.objects.keySet()), finest.getKey()));
    }
    return finest.getValue();
  }

  private static long polygons(GeoNode layer) {
    return features(layer).stream().filter(GeoJson::hasPolygon).count();
  }

  private static List<GeoNode> features(GeoNode layer) {
    return layer.type.endsWith("Collection") ? layer.children : List.of(layer);
  }

  private static boolean hasPolygon(GeoNode node) {
    return (node.type.endsWith("Polygon") && node.lines.size() + node.arcNumbers.size() > 0)
        || node.children.stream().anyMatch(GeoJson::hasPolygon);
  }

  /** The first property of a fitting name that tells nine features in ten apart. */
  private static Optional<String> property(List<GeoNode> features, List<Pattern> names) {
    List<String> keys =
        features.stream().flatMap(f -> f.properties.keySet().stream()).distinct().toList();
    return names.stream()
        .flatMap(name -> keys.stream().filter(name.asMatchPredicate()))
        .filter(
            key ->
                features.stream().map(f -> f.properties.getOrDefault(key, "")).distinct().count()
                    >= 0.9 * features.size())
        .findFirst();
  }

  /** A quantised topology stores each point as a step from the one before. */
  private void decodeArcs() {
    if (root.scale.length < 2 || root.translate.length < 2) {
      return;
    }
    for (double[] arc : root.lines) {
      double[] position = new double[2];
      for (int i = 0; i < arc.length; i++) {
        position[i % 2] += arc[i];
        arc[i] = position[i % 2] * root.scale[i % 2] + root.translate[i % 2];
      }
    }
  }

  private List<double[]> rings(GeoNode node) {
    List<double[]> rings = new ArrayList<>();
    if (node.type.endsWith("Polygon")) {
      node.lines.forEach(ring -> rings.add(counted(ring)));
      node.arcNumbers.forEach(numbers -> rings.add(join(numbers)));
    }
    node.children.forEach(child -> rings.addAll(rings(child)));
    return rings;
  }

  /** Arc -n-1 is arc n backwards, and each arc starts on the last point of the one before. */
  private double[] join(double[] numbers) {
    DoubleStream.Builder ring = DoubleStream.builder();
    for (int n = 0; n < numbers.length; n++) {
      int number = (int) numbers[n];
      int index = number < 0 ? ~number : number;
      if (index >= root.lines.size()) {
        throw new InputException(
            file + " refers to arc " + index + ", which it lacks. Export the TopoJSON again.");
      }
      double[] arc = counted(root.lines.get(index));
      for (int i = n == 0 ? 0 : 2; i < arc.length; i += 2) {
        int at = number < 0 ? arc.length - 2 - i : i;
        ring.add(arc[at]).add(arc[at + 1]);
      }
    }
    return ring.build().toArray();
  }

  private double[] counted(double[] line) {
    points += line.length / 2;
    if (points > MOST_POINTS) {
      throw tooDetailed(file);
    }
    if (!Arrays.stream(line).allMatch(Double::isFinite)) {
      throw new InputException(file + " has a coordinate out of range. Export the file again.");
    }
    return line;
  }

  private static List<Pattern> patterns(String... names) {
    return Arrays.stream(names).map(n -> Pattern.compile(n, Pattern.CASE_INSENSITIVE)).toList();
  }

  private static TooLargeException tooDetailed(String file) {
    return new TooLargeException(
        file
            + " has more than 2 million points, or is nested too deep. Use a simplified version of the boundaries.");
  }
}
