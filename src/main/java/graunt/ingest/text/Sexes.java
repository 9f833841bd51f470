package graunt.ingest.text;

import graunt.compute.Internal;
import graunt.data.Sex;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The labels of the sexes. */
public final class Sexes {
  private Sexes() {}

  public static Optional<Sex> word(String label) {
    Set<String> meanings = Words.meanings(label);
    if (meanings.contains("male")) {
      return Optional.of(Sex.MALE);
    } else if (meanings.contains("female")) {
      return Optional.of(Sex.FEMALE);
    }
    return meanings.contains("both") || meanings.contains("total")
        ? Optional.of(Sex.TOTAL)
        : Optional.empty();
  }

  /** The sex that a phrase such as "Life tables, Males" names: both, if it names the two. */
  @Internal
  public static Optional<Sex> within(String phrase) {
    Set<Sex> named =
        Words.of(phrase).stream()
            .filter(word -> word.length() > 2 && !word.equals("man") && !Words.means(word, "total"))
            .flatMap(word -> word(word).stream())
            .collect(Collectors.toSet());
    return named.size() > 1
        ? Optional.of(Sex.TOTAL)
        : named.stream().findFirst().or(() -> word(phrase));
  }

  /**
   * The labels whose sense depends on their company: M is a mujer beside an hombre, and 1 and 2 are
   * the codes of ISO 5218.
   */
  public static Map<String, Sex> inContext(String header, Collection<String> labels) {
    Set<String> folded = labels.stream().map(Words::identity).collect(Collectors.toSet());
    if (folded.containsAll(Set.of("h", "m"))) {
      return Map.of("m", Sex.FEMALE);
    } else if (folded.contains("v") && Words.fold(header).equals("sexo")) {
      return Map.of("v", Sex.MALE, "m", Sex.FEMALE);
    } else if (Words.fold(header).equals("geslacht")) {
      return Map.of("v", Sex.FEMALE);
    } else if (folded.containsAll(Set.of("1", "2"))) {
      return Map.of("1", Sex.MALE, "2", Sex.FEMALE);
    }
    return Map.of();
  }
}
