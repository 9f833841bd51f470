package graunt.ingest.input;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.InputException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The settings that a mapping may have, and their values. */
public final class MappingRules {
  /** What a column, or a whole file, may be fixed to. */
  public static final List<Role> FACETS =
      List.of(
          Role.YEAR,
          Role.MONTH,
          Role.AGE,
          Role.SEX,
          Role.AREA,
          Role.AREA_NAME,
          Role.CAUSE,
          Role.VARIABLE);

  private static final List<String> FLAG = List.of("true", "false");
  private static final Map<String, List<String>> CHOICES =
      Map.ofEntries(
          Map.entry("kind", List.of("mortality", "series", "scale", "lives")),
          Map.entry("weeks", List.of("iso", "mmwr")),
          Map.entry("yearEnds", List.of("included", "shared")),
          Map.entry("partial", List.of("drop", "keep")),
          Map.entry("people", List.of("split", "repeated")),
          Map.entry("across", List.of("cause", "area")),
          Map.entry("decimal", List.of(".", ",")),
          Map.entry("separator", List.of(",", ";", "\t", "|", " ")),
          Map.entry("dateOrder", List.of("dmy", "mdy")),
          Map.entry("period", List.of("day", "week", "month", "year")),
          Map.entry("populationAt", List.of("mid-year", "january", "december")),
          Map.entry("ages", List.of("single", "groups")),
          Map.entry("openAge", FLAG),
          Map.entry("tableEnds", FLAG),
          Map.entry("blank", List.of("total", "above")),
          Map.entry("totals", List.of("drop", "keep")),
          Map.entry("tier", List.of("upper", "lower")),
          Map.entry("countryCodes", FLAG),
          Map.entry("skip", FLAG));
  private static final List<String> OTHERS =
      List.of(
          "columns",
          "labels",
          "where",
          "files",
          "measure",
          "per",
          "headerRow",
          "encoding",
          "grouping",
          "missing",
          "zero",
          "times",
          "sheets",
          "aggregates",
          "accept",
          "selectAge");

  private MappingRules() {}

  public static void check(JsonNode mapping) {
    fields("it", mapping).forEach(field -> check(field.getKey(), field.getValue()));
  }

  private static void check(String setting, JsonNode value) {
    switch (setting) {
      case "files" -> fields(setting, value).forEach(file -> check(file.getValue()));
      case "columns" -> fields(setting, value).forEach(column -> checkColumn(column.getValue()));
      case "labels" -> fields(setting, value).forEach(c -> fields(c.getKey(), c.getValue()));
      case "where" -> fields(setting, value);
      case "grouping" -> require(value.isTextual(), setting, "a name such as \"income group\"");
      case "missing" -> require(!value.isObject(), setting, "a list such as [\"-999\"]");
      case "zero", "sheets", "aggregates", "accept" ->
          require(!value.isObject(), setting, "a text or a list of texts");
      case "times" ->
          fields(setting, value)
              .forEach(
                  count -> {
                    require(
                        Role.find(count.getKey())
                            .filter(role -> role == Role.DEATHS || role.isDenominator())
                            .isPresent(),
                        setting,
                        "like {\"population\": 1000}, for deaths, exposure, initial_exposure or population");
                    check("per", count.getValue());
                  });
      case "headerRow", "selectAge" ->
          require(value.asDouble(-1) >= 0 && value.asDouble() < 1e9, setting, "a number from 0 up");
      case "measure" ->
          require(
              Role.find(value.asText()).filter(r -> r.holdsValues() && r != Role.VALUE).isPresent(),
              setting,
              "one of deaths, exposure, initial_exposure, population, rate, q, l, series, improvement");
      case "per" ->
          require(
              value.asDouble() > 0 && Double.isFinite(value.asDouble()),
              setting,
              "a number above 0");
      case "encoding" ->
          require(
              value.asText().matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(value.asText()),
              setting,
              "the name of an encoding, such as windows-1250");
      default -> checkSimple(setting, value);
    }
  }

  private static void checkSimple(String setting, JsonNode value) {
    List<String> choices = CHOICES.get(setting);
    if (choices != null) {
      require(
          choices.contains(value.asText()),
          setting,
          "one of " + String.join(" ", choices.stream().map(Notes::quote).toList()));
    } else if (isFacet(setting)) {
      require(value.isTextual() || value.isNumber(), setting, "a text or a number");
    } else {
      Set<String> all = new TreeSet<>(CHOICES.keySet());
      all.addAll(OTHERS);
      FACETS.forEach(facet -> all.add(facet.id()));
      throw refusal(
          "has no setting %s. The settings are %s."
              .formatted(Notes.quote(setting), String.join(", ", all)));
    }
  }

  private static void checkColumn(JsonNode column) {
    String role = column.isObject() ? column.path("role").asText("value") : column.asText();
    if (Role.find(role).isEmpty()) {
      throw refusal(
          "gives a column the unknown role %s. Write \"header\": \"role\", with one of %s."
              .formatted(
                  Notes.quote(role),
                  Arrays.stream(Role.values()).map(Role::id).collect(Collectors.joining(", "))));
    }
    for (Map.Entry<String, JsonNode> field : column.properties()) {
      String key = field.getKey();
      if (key.equals("per") || isFacet(key)) {
        check(key, field.getValue());
      } else if (!key.equals("role") && !key.equals("flag")) {
        throw refusal(
            "says %s of a column, which can have role, per, flag, year, month, age, sex, area, cause and variable."
                .formatted(Notes.quote(key)));
      }
    }
  }

  private static boolean isFacet(String setting) {
    return FACETS.stream().anyMatch(facet -> facet.id().equals(setting));
  }

  private static Set<Map.Entry<String, JsonNode>> fields(String setting, JsonNode value) {
    require(value.isObject(), setting, "a JSON object");
    return value.properties();
  }

  private static void require(boolean holds, String setting, String expected) {
    if (!holds) {
      throw refusal("needs %s to be %s.".formatted(setting, expected));
    }
  }

  public static InputException refusal(String fault) {
    return new InputException("mapping", "The mapping " + fault);
  }
}
