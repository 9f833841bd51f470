package graunt.ingest;

import graunt.data.Dataset;
import graunt.ingest.input.Note;
import java.util.List;

/**
 * A data set, and the notes on how it was made.
 *
 * @param credit the publishers that were recognised, or empty
 */
public record Imported(Dataset data, List<Note> notes, String credit) {
  public Imported(Dataset data, List<Note> notes) {
    this(data, notes, "");
  }

  public List<String> noteTexts() {
    return notes.stream().map(Note::text).toList();
  }
}
