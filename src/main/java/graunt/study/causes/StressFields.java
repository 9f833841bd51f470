package graunt.study.causes;

import graunt.causes.CauseGrouping;
import graunt.causes.Scenario;
import graunt.data.InputException;
import graunt.study.Limits;
import graunt.study.causes.Parameters.Scenarios;
import graunt.study.form.Choice;
import graunt.study.form.Field;
import graunt.study.form.Field.RowColumn;
import graunt.study.form.Form;
import graunt.study.form.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The fields of the stress scenarios: the presets, and the user's own. */
final class StressFields {
  static final String CENTRAL = "central";

  static final List<Choice<Scenario>> PRESETS =
      Arrays.stream(Scenario.values()).map(StressFields::choice).toList();

  private static final int MOST_ROWS = 200;

  private StressFields() {}

  static Choice<Scenario> choice(Scenario scenario) {
    List<String> words =
        switch (scenario) {
          case MORTALITY -> List.of("Mortality", "All causes × 1.15 for life");
          case LONGEVITY -> List.of("Longevity", "All causes × 0.8 for life");
          case PANDEMIC -> List.of("Pandemic", "Circulatory + 0.0015, once");
          case EXPLOSION -> List.of("Explosion", "External and neoplasms + 0.0015 each, once");
          case CLIMATE -> List.of("Climate", "Circulatory × 1.6 and respiratory × 1.75 for life");
          case DRUG_RESISTANCE ->
              List.of(
                  "Drug resistance",
                  "Respiratory and other × 1.8, circulatory and nervous × 1.5, digestive × 1.4"
                      + " for 35 years");
        };
    return new Choice<>(Choice.idOf(scenario), words.get(0), words.get(1), scenario);
  }

  /** What {@code stresses} holds. Its objects are moved to {@code ownStresses}, for the form. */
  private record Listed(List<Scenario> presets, List<OwnShock> own) {}

  static Scenarios read(Form form, CauseGrouping grouping) {
    Listed listed =
        form.ask(
                "stresses",
                "Scenarios",
                "Valter's. The stresses of Solvency II's own articles are always shown too.")
            .read(
                new Field.Options(PRESETS, true, true),
                new Listed(List.of(Scenario.values()), List.of()),
                given -> listed(given, grouping),
                value -> value.presets().stream().map(Choice::idOf).toList());
    List<OwnShock> own =
        form.ask(
                "ownStresses",
                "Your own scenarios",
                "Rows with one name make one scenario. A factor multiplies a cause; an addition"
                    + " is an extra probability of death each year.")
            .followsData()
            .read(
                new Field.Rows(columns(grouping)),
                listed.own(),
                given -> withRows(listed.own(), entries(given), grouping),
                shocks -> shocks.stream().map(OwnShock::json).toList());
    double interest =
        form.ask("interest", "Interest", "For the annuity: 0.03 is 3% a year.")
            .number(0.03, -0.02, 0.25);
    return new Scenarios(listed.presets(), own, interest);
  }

  private static List<RowColumn> columns(CauseGrouping grouping) {
    List<Choice<String>> causes = new ArrayList<>();
    causes.add(Choice.of(OwnShock.ALL, "All causes", OwnShock.ALL));
    causes.addAll(Choice.ofNames(grouping.groups().stream().limit(CauseData.MOST_CAUSES).toList()));
    GroupingFields.CATEGORIES.forEach(
        category -> causes.add(Choice.of(category.id(), "Category: " + category.label(), "")));
    return List.of(
        new RowColumn("name", "Scenario", "Cancer cure", List.of()),
        new RowColumn("cause", "Cause", "", causes),
        new RowColumn("factor", "Factor", "0.5", List.of()),
        new RowColumn("addition", "Addition", "0.001", List.of()),
        new RowColumn("ages", "Ages", "60-79", List.of()),
        new RowColumn("duration", "Years", "for life", List.of()));
  }

  private static List<?> entries(Object given) {
    if (given instanceof List<?> list) {
      return list.stream().filter(Objects::nonNull).toList();
    }
    return given instanceof Map<?, ?> ? List.of(given) : Values.items(given);
  }

  private static Listed listed(Object given, CauseGrouping grouping) {
    List<Scenario> presets = new ArrayList<>();
    List<Object> rows = new ArrayList<>();
    for (Object entry : entries(given)) {
      Map<String, Object> row =
          entry instanceof Map<?, ?> ? OwnShock.spelt(entry) : Map.of("name", entry);
      String id = Values.text(row.getOrDefault("name", ""));
      if (!row.keySet().equals(Set.of("name"))) {
        rows.add(entry);
      } else if (!id.isEmpty() && !id.equals(CENTRAL)) {
        presets.add(Values.choice(id, PRESETS).value());
      }
    }
    return new Listed(presets.stream().distinct().toList(), withRows(List.of(), rows, grouping));
  }

  private static List<OwnShock> withRows(
      List<OwnShock> earlier, List<?> rows, CauseGrouping grouping) {
    List<OwnShock> shocks = new ArrayList<>(earlier);
    for (Object row : rows) {
      long scenarios = shocks.stream().map(OwnShock::name).distinct().count();
      shocks.addAll(OwnShock.read(row, "own-" + (scenarios + 1), grouping));
      Limits.require("stresses", shocks.size(), MOST_ROWS, "shocks", "Give fewer.");
    }
    for (OwnShock shock : shocks) {
      String name = shock.name();
      if (name.equals(CENTRAL) || PRESETS.stream().anyMatch(preset -> preset.id().equals(name))) {
        throw new InputException(
            "\"" + name + "\" is a built-in scenario. Give your own stress another name.");
      }
    }
    return shocks;
  }
}
