package graunt.ingest.input;

import graunt.compute.Internal;
import graunt.text.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Collects notes, each once. */
public final class Notes {
  private static final int LISTED = 6;
  private static final int SPELT_OUT = 3;
  private static final int LONGEST_QUOTE = 80;

  private final Set<Note> notes = new LinkedHashSet<>();

  private final Map<Note, Set<String>> byTopic = new LinkedHashMap<>();
  private final List<Doubt> doubts = new ArrayList<>();

  public void add(Note.Kind kind, String text) {
    notes.add(new Note(kind, text));
  }

  public void read(String text) {
    add(Note.Kind.READ, text);
  }

  public void derived(String text) {
    add(Note.Kind.DERIVED, text);
  }

  public void dropped(String text) {
    add(Note.Kind.DROPPED, text);
  }

  public void warn(String text) {
    add(Note.Kind.WARNING, text);
  }

  /** One of the notes on a topic that each of many tables may get. The first few stand for all. */
  @Internal
  public void ofTable(Note.Kind kind, String topic, String text) {
    Set<String> texts = byTopic.computeIfAbsent(new Note(kind, topic), t -> new HashSet<>());
    if (texts.add(text) && texts.size() <= SPELT_OUT) {
      add(kind, text);
    }
  }

  /** A warning that an import also asks about. */
  @Internal
  public void doubt(Doubt.Kind kind, String text, List<Question.Answer> remedies) {
    warn(text);
    doubts.add(new Doubt(kind, text, remedies));
  }

  @Internal
  public List<Doubt> doubts() {
    return doubts;
  }

  public List<Note> all() {
    Stream<Note> more =
        byTopic.entrySet().stream()
            .filter(topic -> topic.getValue().size() > SPELT_OUT)
            .map(
                topic ->
                    new Note(
                        topic.getKey().kind(),
                        "Likewise for %s of %s."
                            .formatted(
                                topic.getKey().text(),
                                count(topic.getValue().size() - SPELT_OUT, "more table"))));
    return Stream.concat(notes.stream(), more).sorted(Comparator.comparing(Note::kind)).toList();
  }

  /** "a, b, c and 4 more". */
  public static String list(Collection<?> items) {
    return Phrases.list(items.stream().map(item -> cut(item.toString())).toList(), LISTED);
  }

  public static String quote(String text) {
    return "\"" + cut(text) + "\"";
  }

  public static String count(long number, String noun) {
    return Phrases.count(number, noun);
  }

  private static String cut(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }
}
