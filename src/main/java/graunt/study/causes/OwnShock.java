package graunt.study.causes;

import graunt.causes.CauseCategory;
import graunt.causes.CauseGrouping;
import graunt.causes.Scenario;
import graunt.causes.Shock;
import graunt.data.InputException;
import graunt.data.Range;
import graunt.report.Numbers;
import graunt.study.form.Choice;
import graunt.study.form.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One row of the user's own stresses. Rows with the same name make one scenario.
 *
 * @param cause a group, the id of a category, or "all"
 * @param duration in years
 */
record OwnShock(
    String name, String cause, double factor, double addition, Range ages, double duration) {
  static final String ALL = "all";

  private static final double LARGEST_FACTOR = 1000;
  private static final List<String> KEYS =
      List.of("name", "cause", "factor", "addition", "ages", "duration", "factors", "additions");
  private static final Map<String, String> SYNONYMS =
      Map.of("id", "name", "scenario", "name", "causes", "cause", "years", "duration");

  /** Reads a row, or an object with several causes; a row with nothing in it gives none. */
  static List<OwnShock> read(Object given, String unnamed, CauseGrouping grouping) {
    Map<String, Object> row = spelt(given);
    List<OwnShock> shocks = new ArrayList<>();
    if (row.isEmpty() || row.equals(Map.of("cause", ALL))) {
      return shocks;
    }
    String name = Values.text(row.getOrDefault("name", unnamed));
    if (row.containsKey("factor") || row.containsKey("addition")) {
      Object causes = row.getOrDefault("cause", ALL);
      for (String cause : causes instanceof List<?> ? Values.items(causes) : List.of("" + causes)) {
        Object factor = row.getOrDefault("factor", 1);
        shocks.add(of(name, target(cause, grouping), factor, row.getOrDefault("addition", 0), row));
      }
    }
    Values.object(row.getOrDefault("factors", Map.of()))
        .forEach((cause, factor) -> shocks.add(of(name, target(cause, grouping), factor, 0, row)));
    Values.object(row.getOrDefault("additions", Map.of()))
        .forEach((cause, added) -> shocks.add(of(name, target(cause, grouping), 1, added, row)));
    if (shocks.isEmpty()) {
      throw new InputException(
          "The stress \"" + name + "\" changes nothing. Give it a factor or an addition.");
    }
    return shocks;
  }

  /** The object under its usual keys. */
  static Map<String, Object> spelt(Object given) {
    Map<String, Object> row = new LinkedHashMap<>();
    Values.object(given)
        .forEach(
            (key, value) -> {
              String usual = SYNONYMS.getOrDefault(key, key);
              if (!KEYS.contains(usual)) {
                throw new InputException(
                    "A stress has no \"%s\". It takes %s.".formatted(key, String.join(", ", KEYS)));
              }
              row.putIfAbsent(usual, value);
            });
    return row;
  }

  private static OwnShock of(
      String name, String cause, Object factor, Object addition, Map<String, Object> row) {
    String of = " on \"%s\" in the stress \"%s\"".formatted(cause, name);
    Object ages = row.get("ages");
    String lasts = Values.text(row.getOrDefault("duration", "life"));
    double duration =
        lasts.matches("(?i)(for )?life|permanent") ? Scenario.FOR_LIFE : Values.number(lasts);
    if (duration <= 0) {
      throw new InputException(
          "The duration %s%s is not above 0. Give years, or none for life.".formatted(lasts, of));
    }
    return new OwnShock(
        name,
        cause,
        bounded(factor, "factor", of, LARGEST_FACTOR, "0 removes a cause and 1.2 adds a fifth"),
        bounded(addition, "addition", of, 1, "0.001 is one more death a year for each 1,000"),
        ages == null ? Scenario.ALL_AGES : ages(ages),
        duration);
  }

  private static double bounded(Object given, String what, String of, double most, String hint) {
    double value = Values.number(given);
    if (value < 0 || value > most) {
      throw new InputException(
          "The %s %s%s is %s. Give a number from 0 to %s: %s."
              .formatted(
                  what,
                  given,
                  of,
                  value < 0 ? "negative" : "too large",
                  Numbers.exact(most),
                  hint));
    }
    return value;
  }

  private static Range ages(Object given) {
    if (given instanceof String text && text.strip().endsWith("+")) {
      String closed = text.strip().substring(0, text.strip().length() - 1);
      return new Range(Range.parse(closed).first(), Scenario.ALL_AGES.last());
    }
    return Values.range(given);
  }

  private static String target(String given, CauseGrouping grouping) {
    String name = given.strip();
    Optional<String> group = GroupingFields.find(name, grouping.groups());
    if (group.isPresent() || name.matches("(?i)all( causes)?")) {
      return group.orElse(ALL);
    }
    for (Choice<CauseCategory> category : GroupingFields.CATEGORIES) {
      if (name.equalsIgnoreCase(category.id()) || name.equalsIgnoreCase(category.label())) {
        return category.id();
      }
    }
    List<String> fellows = grouping.members(grouping.groupOf(name));
    if (fellows.equals(List.of(name))) {
      return grouping.groupOf(name);
    }
    if (fellows.contains(name)) {
      throw new InputException(
          "\"%s\" is part of the group \"%s\". Stress the group, or keep the cause on its own."
              .formatted(name, grouping.groupOf(name)));
    }
    return GroupingFields.cause(name, grouping.groups());
  }

  /** On the groups of a study, which have these categories. */
  Shock on(List<String> groups, List<CauseCategory> categories) {
    Set<Integer> struck =
        groups.contains(cause)
            ? Set.of(groups.indexOf(cause))
            : IntStream.range(0, groups.size())
                .filter(c -> cause.equals(ALL) || cause.equals(Choice.idOf(categories.get(c))))
                .boxed()
                .collect(Collectors.toSet());
    return new Shock(struck, factor, addition, ages, duration);
  }

  private String agesText() {
    return ages.last() == Scenario.ALL_AGES.last() ? ages.first() + "+" : ages.toString();
  }

  Map<String, Object> json() {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", name);
    row.put("cause", cause);
    if (factor != 1 || addition == 0) {
      row.put("factor", factor);
    }
    if (addition != 0) {
      row.put("addition", addition);
    }
    if (!ages.equals(Scenario.ALL_AGES)) {
      row.put("ages", agesText());
    }
    if (duration != Scenario.FOR_LIFE) {
      row.put("duration", duration);
    }
    return row;
  }

  /** "Cancer × 0.5 at ages 60-79 for 10 years". */
  String describe() {
    return (cause.equals(ALL) ? "All causes" : cause)
        + (factor != 1 || addition == 0 ? " × " + Numbers.exact(factor) : "")
        + (addition == 0 ? "" : " + " + Numbers.significant(addition, 3) + " a year")
        + (ages.equals(Scenario.ALL_AGES) ? "" : " at ages " + agesText())
        + (duration == Scenario.FOR_LIFE
            ? " for life"
            : " for " + Numbers.exact(duration) + (duration == 1 ? " year" : " years"));
  }
}
