package graunt.web.pages.upload;

import graunt.data.InputException;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Role;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form fields that edit a mapping. Each is named after its path in the mapping's JSON. */
public final class MappingFields {
  /** One entry of a list. */
  public record Option(String value, String label, boolean selected) {}

  /**
   * A list to choose from, or a box to type in if it has no options.
   *
   * @param setting its name in a mapping, as the notes give it
   */
  public record Setting(
      String name, String label, String setting, String value, List<Option> options) {}

  private static final String COLUMNS = "columns";

  private final Mapping mapping;
  private final List<String> scope;

  private MappingFields(Mapping mapping, List<String> scope) {
    this.mapping = mapping;
    this.scope = scope;
  }

  /** The fields of one file or sheet, or of all if its name is empty. */
  static MappingFields of(Mapping mapping, String table) {
    return new MappingFields(mapping, table.isEmpty() ? List.of() : List.of("files", table));
  }

  /** A blank setting is removed. A blank role is one that was not changed. */
  public static Mapping apply(Mapping present, Map<String, List<String>> fields) {
    Mapping changed = present;
    for (Map.Entry<String, List<String>> field : fields.entrySet()) {
      List<String> path = path(field.getKey());
      String value = field.getValue().isEmpty() ? "" : field.getValue().get(0).strip();
      boolean role = path.size() > 1 && path.get(path.size() - 2).equals(COLUMNS);
      if (!value.isEmpty() || !role) {
        for (List<String> one : role ? eachColumn(path) : List.of(path)) {
          changed = changed.set(one, value);
        }
      }
    }
    return Mapping.parse(changed.toString());
  }

  /**
   * One field can stand for a run of columns. Their keys are set apart by tabs, which no key has.
   */
  private static List<List<String>> eachColumn(List<String> path) {
    List<String> scope = path.subList(0, path.size() - 1);
    return Arrays.stream(path.get(scope.size()).split("\t", -1))
        .map(key -> Stream.concat(scope.stream(), Stream.of(key)).toList())
        .toList();
  }

  private static List<String> path(String name) {
    try {
      return new JsonArray(name).stream().map(String::valueOf).toList();
    } catch (DecodeException e) {
      throw new InputException(
          "mapping", "The form has a field that Graunt does not know. Load the page again.");
    }
  }

  /** The role of columns that have the same one. */
  Setting role(List<Reading.Field> run) {
    Reading.Field column = run.get(0);
    List<Option> roles =
        Arrays.stream(Role.values())
            .map(
                role ->
                    new Option(
                        role == column.role() ? "" : role.id(),
                        role.label(),
                        role == column.role()))
            .toList();
    String keys = run.stream().map(Reading.Field::key).collect(Collectors.joining("\t"));
    String label =
        heading(column) + (run.size() > 1 ? " … " + heading(run.get(run.size() - 1)) : "");
    return new Setting(name(COLUMNS, keys), label, "", "", roles);
  }

  private static String heading(Reading.Field column) {
    return column.header().isEmpty() ? "Column " + column.key() : column.header();
  }

  /** What a table may leave unsaid. */
  List<Setting> ofTable() {
    List<Setting> settings =
        new ArrayList<>(
            List.of(
                setting("year", "Year, if no column has it"),
                setting(
                    "sex", "Sex, if no column has it", "male:Male", "female:Female", "total:Both"),
                setting("area", "Area, if no column has it"),
                setting("grouping", "What the areas are, if not places"),
                setting(
                    "measure",
                    "Unnamed values are",
                    "deaths:Deaths",
                    "exposure:Exposure",
                    "initial_exposure:Initial exposed to risk",
                    "population:Population",
                    "rate:Central death rates m",
                    "q:Probabilities of death q",
                    "l:Survivors l",
                    "improvement:Improvements, for a scale",
                    "series:A series"),
                setting("per", "Rates are per", "1:1", "100:100", "1000:1,000", "100000:100,000"),
                setting("headerRow", "Line of the header, or 0 for none")));
    if (!scope.isEmpty()) {
      settings.add(setting("skip", "Use this table", "true:No, leave it out"));
    }
    return settings;
  }

  List<Setting> ofAllTables() {
    return List.of(
        setting(
            "populationAt",
            "Population was counted",
            "mid-year:At mid-year",
            "january:On 1 January",
            "december:On 31 December"),
        setting(
            "ages",
            "Ages such as 0, 5, 10 are",
            "single:Single years",
            "groups:The starts of groups"),
        setting(
            "openAge", "The last age", "true:Includes all older ages", "false:Is that age alone"),
        setting("totals", "Areas that contain others", "drop:Leave them out", "keep:Keep them"),
        setting("tier", "England’s local areas", "upper:Counties", "lower:Districts"),
        setting(
            "period",
            "Each date stands for",
            "day:Its day",
            "week:Its week",
            "month:Its month",
            "year:Its year"),
        setting(
            "weeks",
            "Numbered weeks are",
            "iso:ISO weeks, from Monday",
            "mmwr:MMWR weeks, from Sunday"),
        setting("partial", "Periods marked as partial", "drop:Leave them out", "keep:Keep them"),
        setting("selectAge", "Age at selection, in a select table"),
        setting("dateOrder", "03/04/2020 is", "dmy:3 April", "mdy:4 March"),
        setting("decimal", "Decimal mark", ".:Point", ",:Comma"),
        setting("encoding", "Encoding, such as windows-1250"));
  }

  /** Each choice is a value and its label, with a colon between them. */
  Setting setting(String setting, String label, String... choices) {
    String value = mapping.get(within(setting));
    Map<String, String> labels = new LinkedHashMap<>();
    if (choices.length > 0) {
      labels.put("", "As Graunt finds");
      Arrays.stream(choices)
          .map(choice -> choice.split(":", 2))
          .forEach(choice -> labels.put(choice[0], choice[1]));
      labels.putIfAbsent(value, value);
    }
    List<Option> options =
        labels.entrySet().stream()
            .map(e -> new Option(e.getKey(), e.getValue(), e.getKey().equals(value)))
            .toList();
    return new Setting(name(setting), label, setting, value, options);
  }

  private String name(String... keys) {
    return new JsonArray(within(keys)).encode();
  }

  private List<String> within(String... keys) {
    return Stream.concat(scope.stream(), Arrays.stream(keys)).toList();
  }
}
