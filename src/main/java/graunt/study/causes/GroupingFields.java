package graunt.study.causes;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import graunt.causes.CauseCategory;
import graunt.causes.CauseGrouping;
import graunt.causes.CauseList;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.report.Words;
import graunt.study.form.Choice;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields that put causes into groups and categories. */
final class GroupingFields {
  static final List<Choice<CauseCategory>> CATEGORIES =
      Choice.ofEnum(CauseCategory.values(), CauseCategory::label);

  /** With more causes than this, they are grouped by ICD-10 unless the user says otherwise. */
  private static final int MANY_CAUSES = 25;

  /** A form does not list more causes than this; they can still be placed through the API. */
  private static final int MOST_LISTED = 300;

  private static final List<Choice<Boolean>> PRESETS =
      List.of(
          Choice.of("none", "Each cause on its own", false),
          Choice.of("icd-10", "ICD-10 chapters in seven groups", true));

  private GroupingFields() {}

  /** Reads {@code grouping} and {@code causeGroups}. */
  static CauseGrouping groups(Form form, Mortality data) {
    CauseList list = new CauseList(data.causes());
    List<String> causes = list.causes();
    long known = causes.stream().filter(cause -> list.category(cause).isPresent()).count();
    boolean byChapter =
        form.ask(
                "grouping",
                "Grouping",
                "The seven groups are circulatory, digestive, external, neoplasms, nervous,"
                    + " respiratory and other.")
            .followsData()
            .spelling(text -> presetId(text).orElse(text))
            .choice(PRESETS, causes.size() > MANY_CAUSES && 2 * known > causes.size());
    List<String> offered =
        Stream.concat(CATEGORIES.stream().map(Choice::label), Stream.of(CauseGrouping.LEAVE_OUT))
            .toList();
    Map<String, String> chosen =
        form.ask(
                "causeGroups",
                "Your own groups",
                "Give causes the same group name to study them together, or \"leave-out\". A cause"
                    + " left blank follows the grouping above.")
            .advanced()
            .followsData()
            .read(
                new Field.Mapping(keys(causes), Choice.ofNames(offered), false),
                Map.of(),
                given -> placed(given, list),
                map -> map);
    return new CauseGrouping(list, byChapter, chosen, Map.of());
  }

  private static List<Choice<String>> keys(List<String> causes) {
    return Choice.ofNames(causes.stream().limit(MOST_LISTED).toList());
  }

  private static Optional<String> presetId(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    if (plain.matches("icd(10)?(chapters?)?|valter(2019)?|paper|seven")) {
      return Optional.of("icd-10");
    }
    return plain.matches("none|asis") ? Optional.of("none") : Optional.empty();
  }

  private static Map<String, String> placed(Object given, CauseList list) {
    if (given instanceof String text) {
      return presetId(text).map(id -> ofPreset(id, list)).orElseGet(() -> ofCsv(text, list));
    }
    Map<String, String> groups = new LinkedHashMap<>();
    Values.object(given)
        .forEach(
            (key, value) -> {
              if (value instanceof List<?>) {
                Values.items(value).forEach(cause -> place(groups, cause, key.strip(), list));
              } else {
                place(groups, key, Values.text(value), list);
              }
            });
    return groups;
  }

  private static Map<String, String> ofPreset(String id, CauseList list) {
    CauseGrouping preset = new CauseGrouping(list, id.equals("icd-10"), Map.of(), Map.of());
    Map<String, String> groups = new LinkedHashMap<>();
    preset.groups().forEach(g -> preset.members(g).forEach(cause -> groups.put(cause, g)));
    return groups;
  }

  /** Lines of cause and group, with or without a header. */
  private static Map<String, String> ofCsv(String text, CauseList list) {
    List<CsvRecord> rows;
    try {
      char separator = text.contains("\t") ? '\t' : ',';
      rows = CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream().toList();
    } catch (CsvParseException e) {
      rows = List.of();
    }
    if (rows.size() < 2 || rows.get(0).getFieldCount() != 2) {
      throw new InputException(
          "This is not a grouping. Give the preset \"icd-10\" or \"none\", an object from cause to"
              + " group or from group to a list of causes, or lines of \"cause,group\".");
    }
    Map<String, String> groups = new LinkedHashMap<>();
    boolean header = find(rows.get(0).getField(0).strip(), list.causes()).isEmpty();
    rows.stream()
        .skip(header ? 1 : 0)
        .forEach(row -> place(groups, row.getField(0).strip(), row.getField(1).strip(), list));
    return groups;
  }

  private static void place(Map<String, String> groups, String name, String group, CauseList list) {
    String cause = cause(name, list.causes());
    String earlier = group.isEmpty() ? null : groups.put(cause, group);
    if (earlier != null && !earlier.equals(group)) {
      throw new InputException(
          "\"%s\" is in both \"%s\" and \"%s\". Put each cause in one group."
              .formatted(cause, earlier, group));
    }
  }

  static Optional<String> find(String name, List<String> causes) {
    return causes.contains(name)
        ? Optional.of(name)
        : causes.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  static String cause(String name, List<String> causes) {
    return find(name, causes)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no cause \"%s\". Choose from %s."
                        .formatted(
                            name,
                            causes.size() <= 30 ? String.join("; ", causes) : Words.list(causes))));
  }

  /** Reads {@code causeCategories}, with the obvious matches filled in. */
  static CauseGrouping categories(Form form, CauseGrouping grouping) {
    CauseList list = grouping.list();
    Map<String, CauseCategory> obvious = new LinkedHashMap<>();
    list.causes().stream()
        .limit(MOST_LISTED)
        .forEach(cause -> list.category(cause).ifPresent(found -> obvious.put(cause, found)));
    List<String> names = new ArrayList<>(list.causes());
    grouping.groups().stream().filter(group -> !list.causes().contains(group)).forEach(names::add);
    return grouping.withCategories(
        form.ask(
                "causeCategories",
                "Which cause is which",
                "The scenarios strike circulatory causes, respiratory causes and so on. Check"
                    + " these matches. A cause left blank goes by the name of its group.")
            .advanced()
            .followsData()
            .read(
                new Field.Mapping(keys(list.causes()), CATEGORIES, true),
                obvious,
                given -> categorised(given, names, obvious),
                GroupingFields::ids));
  }

  private static Map<String, CauseCategory> categorised(
      Object given, List<String> names, Map<String, CauseCategory> obvious) {
    Map<String, CauseCategory> categories = new LinkedHashMap<>(obvious);
    Values.object(given)
        .forEach(
            (key, value) -> {
              boolean byCategory = value instanceof List<?>;
              CauseCategory category = Values.choice(byCategory ? key : value, CATEGORIES).value();
              (byCategory ? Values.items(value) : List.of(key))
                  .forEach(name -> categories.put(cause(name, names), category));
            });
    return categories;
  }

  private static Map<String, String> ids(Map<String, CauseCategory> categories) {
    Map<String, String> ids = new LinkedHashMap<>();
    categories.forEach((cause, category) -> ids.put(cause, Choice.idOf(category)));
    return ids;
  }
}
