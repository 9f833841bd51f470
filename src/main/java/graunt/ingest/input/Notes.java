package graunt.ingest.input;

import graunt.text.Phrases;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects notes, each once. */
public final class Notes {
  private static final int LISTED = 6;
  private static final int LONGEST_QUOTE = 80;

  private final Set<Note> notes = new LinkedHashSet<>();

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

  public List<Note> all() {
    return notes.stream().sorted(Comparator.comparing(Note::kind)).toList();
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
