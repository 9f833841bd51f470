package graunt.ingest.container;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import graunt.data.InputException;
import graunt.ingest.grid.Heading;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.text.Numerals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** JSON-stat: a data set of version 2, or one in a bundle of version 1. */
final class JsonStat {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> OF_BOUNDARIES =
      Set.of("features", "arcs", "objects", "geometry", "coordinates", "geometries");
  private static final Set<String> DESCRIPTIVE =
      Set.of("id", "size", "role", "dimension", "label", "source", "extension");

  private final Origin origin;
  private final Encodings.Decoded text;

  /** The key under which a bundle has the data set, else empty. */
  private final String within;

  private JsonStat(Origin origin, Encodings.Decoded text, String within) {
    this.origin = origin;
    this.text = text;
    this.within = within;
  }

  /** Empty for any other JSON. */
  static Optional<JsonStat> find(Origin origin, Encodings.Decoded text) throws IOException {
    List<String> found = new ArrayList<>();
    try (JsonParser json = JSON.createParser(text.open())) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return Optional.empty();
      }
      for (String key = json.nextFieldName();
          key != null && !OF_BOUNDARIES.contains(key);
          key = json.nextFieldName()) {
        if (key.equals("dimension")) {
          return Optional.of(new JsonStat(origin, text, ""));
        }
        if (json.nextToken() != JsonToken.START_OBJECT) {
          json.skipChildren();
          continue;
        }
        for (String inner = json.nextFieldName(); inner != null; inner = json.nextFieldName()) {
          found.addAll(
              inner.equals("dimension") && !key.equals("extension") ? List.of(key) : List.of());
          json.nextToken();
          json.skipChildren();
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          origin + " is not valid JSON: it may be cut short. Download it again.");
    }
    if (found.size() > 1) {
      throw new InputException(
          "%s is JSON-stat with several data sets: %s. Download one at a time."
              .formatted(origin, Notes.list(found)));
    }
    return found.stream().findFirst().map(key -> new JsonStat(origin, text, key));
  }

  /** Reads the file twice, since its values may come before its dimensions. */
  Converted table(Scratch scratch) throws IOException {
    try {
      ObjectNode about = JSON.createObjectNode();
      fields(
          (key, json) -> {
            if (DESCRIPTIVE.contains(key)) {
              about.set(key, JSON.readTree(json));
            }
          });
      String source = about.path("source").asText();
      // Eurostat's codes are read as in its other formats.
      boolean eurostat =
          source.equals("ESTAT") || about.at("/extension/agencyId").asText().equals("ESTAT");
      Cube cube = new Cube(dimensions(about, eurostat));
      fields(
          (key, json) -> {
            if (key.equals("value")) {
              places(json, cube, true, (place, cell) -> cube.set(place, number(cell)));
            } else if (key.equals("status")) {
              Map<String, String> flags = new HashMap<>();
              places(
                  json,
                  cube,
                  false,
                  (place, flag) -> cube.flag(place, flags.computeIfAbsent(flag, f -> f)));
            }
          });
      String label = about.path("label").asText();
      return eurostat
          ? cube.table(
              origin,
              List.of("ESTAT:" + about.at("/extension/id").asText(), "Dataset: " + label),
              "OBS_VALUE",
              scratch)
          : cube.table(origin, List.of(label), "value", scratch).creditedTo(source);
    } catch (JsonProcessingException | NumberFormatException e) {
      throw broken();
    }
  }

  private static double number(String cell) {
    return Numerals.isMissing(cell) ? Double.NaN : Double.parseDouble(cell);
  }

  private interface Field {
    void read(String key, JsonParser value) throws IOException;
  }

  private void fields(Field field) throws IOException {
    try (JsonParser json = JSON.createParser(text.open())) {
      json.nextToken();
      while (!within.isEmpty() && !within.equals(json.nextFieldName())) {
        json.nextToken();
        json.skipChildren();
      }
      if (!within.isEmpty()) {
        json.nextToken();
      }
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        field.read(key, json);
        json.skipChildren();
      }
    }
  }

  /** A full array, or an object keyed by place. */
  private void places(JsonParser json, Cube cube, boolean whole, BiConsumer<Integer, String> cell)
      throws IOException {
    boolean array = json.currentToken() == JsonToken.START_ARRAY;
    if (!json.currentToken().isStructStart()) {
      return;
    }
    int count = 0;
    for (; !json.nextToken().isStructEnd(); count++) {
      int place = array ? count : Integer.parseInt(json.currentName());
      JsonToken value = array ? json.currentToken() : json.nextToken();
      if (place < 0 || place >= cube.size() || !value.isScalarValue()) {
        throw broken();
      } else if (value != JsonToken.VALUE_NULL) {
        cell.accept(place, json.getText());
      }
    }
    if (array && whole && count != cube.size()) {
      throw broken();
    }
  }

  private List<Cube.Dimension> dimensions(JsonNode about, boolean codes) {
    JsonNode frame = about.has("id") ? about : about.path("dimension");
    List<Cube.Dimension> dimensions = new ArrayList<>();
    for (String id : Mapping.texts(frame.path("id"))) {
      JsonNode dimension = about.path("dimension").path(id);
      List<String> ids = categories(dimension.path("category"));
      if (ids.size() != frame.path("size").path(dimensions.size()).asInt(-1)) {
        throw broken();
      }
      Predicate<String> plays = role -> Mapping.texts(frame.path("role").path(role)).contains(id);
      String header = dimension.path("label").asText(id);
      if (plays.test("time") || (plays.test("geo") && frame.path("role").path("geo").size() == 1)) {
        header = plays.test("time") ? "time" : "area";
      } else if (Heading.of(header).role() == null && Heading.of(id).role() != null) {
        header = id;
      }
      dimensions.add(
          codes
              ? new Cube.Dimension(id.equals("time") ? "TIME_PERIOD" : id, ids, false)
              : new Cube.Dimension(
                  header, labels(dimension.path("category"), ids), plays.test("metric")));
    }
    return dimensions;
  }

  /** The index is an array of codes, or gives each code's place; a lone category needs none. */
  private static List<String> categories(JsonNode category) {
    JsonNode index = category.path("index");
    return index.isArray()
        ? Mapping.texts(index)
        : (index.isObject() ? index : category.path("label"))
            .properties().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().asInt()))
                .map(Map.Entry::getKey)
                .toList();
  }

  /** With its code where two share a label, and with its unit where that scales it. */
  private static List<String> labels(JsonNode category, List<String> ids) {
    Function<String, String> label = id -> category.path("label").path(id).asText(id);
    Map<String, Long> uses =
        ids.stream().collect(Collectors.groupingBy(label, Collectors.counting()));
    return ids.stream()
        .map(
            id -> {
              JsonNode unit = category.path("unit").path(id);
              String name =
                  label.apply(id)
                      + (uses.getOrDefault(label.apply(id), 0L) > 1 ? " (" + id + ")" : "");
              return Cube.withUnit(name, unit.path("label").asText(unit.path("base").asText()));
            })
        .toList();
  }

  private InputException broken() {
    return new InputException(
        origin + " is JSON-stat whose values do not fit its dimensions. Download it again.");
  }
}
