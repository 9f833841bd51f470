package graunt.study.scenario;

import graunt.compute.Internal;
import graunt.covariate.Scenario;
import graunt.data.InputException;
import graunt.outlook.History;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the parameter {@code scenario}, from lines of text or from JSON. */
@Internal
public final class ScenarioField {
  private static final int MOST = 8;
  private static final int MOST_PERCENT = 50;
  private static final String UNNAMED = "path";
  private static final Pattern POINT = Pattern.compile("(\\d{4})\\s*+[=:]\\s*+(\\S+)");
  private static final Pattern PASTED_ROW = Pattern.compile("(\\d{4})[\\s,;=:]++([-+.\\deE]++)");
  private static final Pattern NAMED = Pattern.compile("([^:=]{1,40}):\\s*+(\\d{4}\\s*+[=:].*)");
  private static final Pattern PASTED_HEADER = Pattern.compile("(?i)year\\b[^=:]*");
  private static final String SPELLINGS =
      "Write held, trend, a yearly change such as -3%, or a path such as \"Low: 2030=1.2, 2050=1.5\".";

  private final List<Scenario> scenarios = new ArrayList<>(List.of(new Scenario.Trend()));

  /** Rows of year and value, one a line, make one path together. */
  private final NavigableMap<Integer, Double> pasted = new TreeMap<>();

  private ScenarioField() {}

  /** The trend comes first and always, since the others are measured against it. */
  public static List<Scenario> read(Form form, String what, String fallback) {
    return form.ask(
            "scenario",
            "Scenarios",
            what
                + ", one a line. "
                + SPELLINGS
                + " Two pasted columns of year and value make a path too.")
        .read(
            new Field.Lines("held\n-3%\nLow: 2030=1.2, 2050=1.5"),
            parse(fallback),
            ScenarioField::parse,
            all -> all.stream().map(Scenario::text).collect(Collectors.joining("\n")));
  }

  public static List<Scenario> parse(Object given) {
    ScenarioField field = new ScenarioField();
    field.addAll(given);
    if (!field.pasted.isEmpty()) {
      field.add(new Scenario.Path(UNNAMED, field.pasted));
    }
    return List.copyOf(field.scenarios);
  }

  private void addAll(Object given) {
    if (given instanceof Number percent) {
      add(percent(percent));
    } else if (given instanceof List<?> items && isPoint(items)) {
      put(pasted, Values.text(items.get(0)), items.get(1));
    } else if (given instanceof List<?> items) {
      items.stream().filter(Objects::nonNull).forEach(this::addAll);
    } else if (given instanceof Map<?, ?>) {
      addObject(Values.object(given));
    } else {
      Values.text(given).lines().map(String::strip).forEach(this::addLine);
    }
  }

  /** [2030, 1.2]. No percent change is as large as a year. */
  private static boolean isPoint(List<?> items) {
    return items.size() == 2
        && items.get(0) instanceof Number year
        && year.intValue() >= 1000
        && items.get(1) instanceof Number;
  }

  /** {"2030": 1.2}, {"year": 2030, "value": 1.2}, {"percent": -3}, or {"Low": {"2030": 1.2}}. */
  private void addObject(Map<String, Object> object) {
    Object year = object.get("year");
    Object level = object.get("value");
    if (object.size() == 2 && year != null && level != null) {
      put(pasted, Values.text(year), level);
      return;
    }
    Map<String, Object> points = new LinkedHashMap<>();
    object.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?>) {
            add(path(key, Values.object(value)));
          } else if (key.equals("percent")) {
            add(percent(value));
          } else {
            points.put(key, value);
          }
        });
    if (!points.isEmpty()) {
      add(path(UNNAMED, points));
    }
  }

  private void addLine(String line) {
    Matcher row = PASTED_ROW.matcher(line);
    if (row.matches()) {
      put(pasted, row.group(1), row.group(2));
    } else if (!PASTED_HEADER.matcher(line).matches()) {
      addItems(line);
    }
  }

  /** A point belongs to the last name before it on its line. */
  private void addItems(String line) {
    Map<String, NavigableMap<Integer, Double>> paths = new LinkedHashMap<>();
    String name = UNNAMED;
    for (String item : Values.items(line)) {
      Matcher named = NAMED.matcher(item);
      name = named.matches() ? named.group(1).strip() : name;
      Matcher point = POINT.matcher(named.matches() ? named.group(2) : item);
      if (point.matches()) {
        put(paths.computeIfAbsent(name, key -> new TreeMap<>()), point.group(1), point.group(2));
      } else {
        add(simple(item));
      }
    }
    paths.forEach((label, points) -> add(new Scenario.Path(label, points)));
  }

  private static Scenario simple(String item) {
    if (item.endsWith("%")) {
      return percent(item.substring(0, item.length() - 1));
    }
    return switch (item.toLowerCase(Locale.ROOT)) {
      case "trend" -> new Scenario.Trend();
      case "held", "hold", "constant" -> new Scenario.Held();
      default -> throw unknown(item);
    };
  }

  private static Scenario percent(Object given) {
    double percent = Values.number(given);
    if (Math.abs(percent) > MOST_PERCENT) {
      throw new InputException(
          "%s%% a year is not allowed. Give a change from -%d%% to %d%%."
              .formatted(given, MOST_PERCENT, MOST_PERCENT));
    }
    return new Scenario.Percent(percent);
  }

  private static Scenario path(String name, Map<String, Object> values) {
    if (values.isEmpty() || !name.matches("[^:=,;\\r\\n]{1,40}") || name.isBlank()) {
      throw new InputException(
          "A path needs some values, and a name of at most 40 characters with none of : = , ;");
    }
    NavigableMap<Integer, Double> points = new TreeMap<>();
    values.forEach((year, value) -> put(points, year, value));
    return new Scenario.Path(name.strip(), points);
  }

  private static void put(Map<Integer, Double> points, String year, Object value) {
    if (!year.matches("[1-9]\\d{3}")) {
      throw unknown(year);
    }
    if (points.put(Integer.valueOf(year), Values.number(value)) != null) {
      throw new InputException("A path has two values for " + year + ". Keep one.");
    }
  }

  private static InputException unknown(String item) {
    return new InputException("\"" + item + "\" is not a scenario. " + SPELLINGS);
  }

  private void add(Scenario scenario) {
    if (scenarios.contains(scenario)) {
      return;
    }
    if (scenarios.stream().anyMatch(known -> known.name().equals(scenario.name()))) {
      throw new InputException(
          "Two scenarios are called \""
              + scenario.name()
              + "\". Name each path, as in \"Low: 2030=1.2\".");
    }
    if (scenarios.size() == MOST) {
      throw new InputException("There are more than " + MOST + " scenarios. Give fewer.");
    }
    scenarios.add(scenario);
  }

  /** Refuses a scenario that cannot follow the trend's years of the series. */
  public static void check(List<Scenario> scenarios, History history, double[] z, boolean logged) {
    Scenario.Start start = Scenario.Start.of(history.trend().times(), z, logged);
    scenarios.forEach(scenario -> scenario.at(history.last().next().time(), start));
  }
}
