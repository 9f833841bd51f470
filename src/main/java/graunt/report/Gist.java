package graunt.report;

import graunt.compute.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stands for a report away from its page: in lists, link previews, slides and articles. */
@Internal
public record Gist(Report report) {
  private static final int LONGEST_SUBJECT = 160;

  /** "Compare models: Denmark, males", for a report that was given no title. */
  public static String title(String study, String subject) {
    String who = subject.replaceFirst(", ages? \\d.*", "");
    if (who.length() > LONGEST_SUBJECT) {
      who = who.substring(0, LONGEST_SUBJECT) + "…";
    }
    return who.isEmpty() ? study : study + ": " + who;
  }

  /** The blocks of the finding, or else of the first section. */
  public List<Block> summary() {
    return Stream.concat(
            report.sections().stream().filter(section -> section.id().equals("finding")),
            report.sections().stream())
        .findFirst()
        .map(Section::blocks)
        .orElse(List.of());
  }

  /** The summary's first paragraph, or "". */
  public String answer() {
    return texts(summary(), Text.Role.PARAGRAPH).findFirst().orElse("");
  }

  /** The summary's one figure. */
  public Optional<Figure> chart() {
    return summary().stream().filter(Figure.class::isInstance).map(Figure.class::cast).findFirst();
  }

  public List<String> cautions() {
    return texts(summary(), Text.Role.WARNING).toList();
  }

  /** The answer for where its cautions are out of sight. */
  public String answerAlone() {
    long cautions = cautions().stream().filter(text -> !saysSimulated(text)).count();
    return (isSimulated() ? "On simulated data: " : "")
        + answer()
        + (cautions == 0 ? "" : " The report adds " + Words.count(cautions, "caution") + ".");
  }

  /** The subject, and each data set with its credit. */
  public String source() {
    String data =
        report.blocks(Facts.class).stream()
            .flatMap(facts -> facts.facts().stream())
            .filter(fact -> fact.detail().startsWith("SHA-256 "))
            .map(fact -> fact.label() + " (" + fact.value() + ")")
            .collect(Collectors.joining("; "));
    return report.subject()
        + (isSimulated() ? ". Simulated data" : "")
        + (data.isEmpty() ? "" : ". Source: " + data);
  }

  private boolean isSimulated() {
    return texts(report.blocks(Text.class), Text.Role.WARNING).anyMatch(Gist::saysSimulated);
  }

  private static boolean saysSimulated(String caution) {
    return caution.startsWith("This report rests on simulated data");
  }

  private static Stream<String> texts(List<? extends Block> blocks, Text.Role role) {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Text text && text.role() == role
                    ? Stream.of(text.text())
                    : Stream.empty());
  }
}
