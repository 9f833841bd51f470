package graunt.ingest;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import graunt.data.Mortality;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Upload;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Imports files as a user does, who answers the questions. */
final class Answering {
  private Answering() {}

  /**
   * @param answers for each question that must come, a part of the label of the answer to give
   */
  static Imported read(List<Path> paths, String given, List<String> answers) {
    List<Upload> files = paths.stream().map(Upload::of).toList();
    Mapping mapping = Mapping.parse(given);
    for (String answer : answers) {
      Question question =
          assertInstanceOf(QuestionException.class, Importer.preview(files, mapping).fault())
              .question();
      mapping = choose(question, answer);
    }
    return Importer.read(files, mapping);
  }

  /** Through its JSON, as a client sends it. */
  static Mapping choose(Question question, String answer) {
    return question.withExample().stream()
        .filter(offered -> offered.label().contains(answer))
        .map(offered -> Mapping.parse(offered.mapping().toString()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No answer \"" + answer + "\" in " + question));
  }

  static double deaths(Imported read, Predicate<Mortality.Cell> chosen) {
    Mortality data = (Mortality) read.data();
    return rows(data, chosen).mapToDouble(data::deaths).sum();
  }

  static IntStream rows(Mortality data, Predicate<Mortality.Cell> chosen) {
    return IntStream.range(0, data.size()).filter(row -> chosen.test(data.cell(row)));
  }
}
