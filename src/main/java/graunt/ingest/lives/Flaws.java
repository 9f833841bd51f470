package graunt.ingest.lives;

import graunt.ingest.input.Note;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What is wrong in a member file, by line. It names no member and no value. */
final class Flaws {
  private static final int MOST_LISTED = 50;

  /** A line of one of the files. */
  record Line(Origin origin, long number) {}

  private final Map<Note, List<Line>> listed = new LinkedHashMap<>();
  private final Map<Note, Integer> counts = new HashMap<>();
  private int dropped;

  /** The record is left out. */
  void drop(String flaw, Line line) {
    dropped++;
    add(new Note(Note.Kind.DROPPED, flaw), line);
  }

  void add(Note flaw, Line line) {
    if (counts.merge(flaw, 1, Integer::sum) <= MOST_LISTED) {
      listed.computeIfAbsent(flaw, none -> new ArrayList<>()).add(line);
    }
  }

  void warn(String flaw, Line line) {
    add(new Note(Note.Kind.WARNING, flaw), line);
  }

  int dropped() {
    return dropped;
  }

  List<Note> notes() {
    return listed.entrySet().stream()
        .map(flaw -> new Note(flaw.getKey().kind(), text(flaw.getKey(), flaw.getValue())))
        .toList();
  }

  private String text(Note flaw, List<Line> lines) {
    int count = counts.getOrDefault(flaw, 0);
    Map<Origin, String> byTable =
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    Line::origin,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        line -> (line.origin.sheet().isEmpty() ? "line " : "row ") + line.number,
                        Collectors.joining(", "))));
    return "%s%s %s: %s%s."
        .formatted(
            flaw.kind() == Note.Kind.DROPPED ? "Left out " : "",
            Notes.count(count, "record"),
            flaw.text(),
            byTable.entrySet().stream()
                .map(table -> table.getKey() + ", " + table.getValue())
                .collect(Collectors.joining("; ")),
            count > lines.size() ? " and " + (count - lines.size()) + " more" : "");
  }
}
