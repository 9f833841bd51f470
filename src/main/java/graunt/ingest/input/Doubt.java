package graunt.ingest.input;

import graunt.compute.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Something that the values say against a reading. An import asks about it, unless the mapping
 * accepts it; then it stays as a warning.
 *
 * @param remedies other readings, each with just the settings that it changes
 */
@Internal
public record Doubt(Kind kind, String text, List<Question.Answer> remedies) {
  /** A loss or a difference above this share is too much to pass with a note. */
  public static final double MUCH = 0.25;

  /** In lower case, its name under "accept". */
  public enum Kind {
    LOSS("Go on without them"),
    TOTALS("Go on with the parts as they are"),
    LEVEL("The figures are right as they stand");

    private final String acceptance;

    Kind(String acceptance) {
      this.acceptance = acceptance;
    }
  }

  /** Asks, unless the mapping accepts it. */
  public void raise(Mapping given) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    List<String> accepted = new ArrayList<>(Mapping.texts(given.get("accept")));
    if (accepted.contains(name)) {
      return;
    }
    accepted.add(name);
    List<Question.Answer> answers = new ArrayList<>();
    remedies.forEach(
        remedy -> answers.add(new Question.Answer(remedy.label(), given.then(remedy.mapping()))));
    answers.add(new Question.Answer(kind.acceptance, given.with("accept", accepted)));
    throw new QuestionException(
        new Question(
            text
                + (remedies.isEmpty()
                    ? " Is that right? If not, change how the columns are read."
                    : " Which is right?"),
            answers,
            null));
  }
}
