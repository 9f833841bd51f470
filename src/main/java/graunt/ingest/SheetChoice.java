package graunt.ingest;

import graunt.data.InputException;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.TooLargeException;
import graunt.ingest.layout.Layout;
import graunt.ingest.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Lets the user pick from a workbook of unlike tables, which cannot be read as one. */
final class SheetChoice {
  /** What "sheets" is set to for all of them. */
  static final String ALL = "*";

  private static final int ENOUGH_SHAPES = 3;
  private static final int MOST_OFFERED = 60;

  private SheetChoice() {}

  /**
   * Whether the mapping wants a sheet. With no choice, those that are named as notes are passed.
   */
  static boolean wants(Mapping mapping, Origin origin) {
    Mapping own = mapping.at(origin);
    List<String> chosen = Mapping.texts(own.get("sheets"));
    if (origin.sheet().isEmpty() || chosen.isEmpty() || chosen.contains(ALL)) {
      boolean notes =
          origin.sheet().startsWith("Metadata")
              || (origin.bundled() && Words.means(origin.sheet(), "notes"));
      return own.text("skip").map("false"::equals).orElse(!notes);
    }
    return chosen.contains(origin.sheet());
  }

  /**
   * @param layouts with the likeliest first
   * @return the question to ask in place of a fault, else the fault
   */
  static InputException instead(InputException fault, List<Layout> layouts, Mapping mapping) {
    if (fault instanceof TooLargeException || "mapping".equals(fault.parameter())) {
      return fault;
    }
    Map<String, List<Layout>> workbooks =
        layouts.stream()
            .filter(
                layout ->
                    !layout.origin().sheet().isEmpty()
                        && mapping.at(layout.origin()).get("sheets").isMissingNode())
            .collect(
                Collectors.groupingBy(
                    layout -> layout.origin().file(), LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Layout>> workbook : workbooks.entrySet()) {
      Map<String, List<String>> shapes = new LinkedHashMap<>();
      workbook
          .getValue()
          .forEach(layout -> shapes.putIfAbsent(layout.origin().sheet(), layout.shape()));
      if (shapes.values().stream().distinct().count() >= ENOUGH_SHAPES) {
        boolean alone = layouts.size() == workbook.getValue().size();
        return ask(
            workbook.getKey(),
            shapes,
            sheets -> mapping.then(alone ? sheets : sheets.onlyFor(workbook.getKey())));
      }
    }
    return fault;
  }

  private static QuestionException ask(
      String file, Map<String, List<String>> shapes, UnaryOperator<Mapping> whole) {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    shapes.keySet().stream()
        .limit(MOST_OFFERED)
        .forEach(sheet -> choices.put(sheet, List.of(sheet)));
    shapes.keySet().stream()
        .collect(Collectors.groupingBy(shapes::get, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(alike -> alike.size() > 1)
        .forEach(alike -> choices.put("Together: " + Notes.list(alike), alike));
    choices.put("All of them together", List.of(ALL));
    return new QuestionException(
        new Question(
            "%s has %s that hold different tables. Which do you want?"
                .formatted(file, Notes.count(shapes.size(), "sheet")),
            choices.entrySet().stream()
                .map(
                    choice ->
                        new Question.Answer(
                            choice.getKey(),
                            whole.apply(Mapping.NONE.with("sheets", choice.getValue()))))
                .toList(),
            null));
  }
}
