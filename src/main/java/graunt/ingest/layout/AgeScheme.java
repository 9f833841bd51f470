package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Ages;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the ages of one table. Its labels together show what a bare number stands for. */
final class AgeScheme {
  private static final int ENOUGH_GROUPS = 10;

  private final Map<Integer, AgeGroup> bare = new HashMap<>();
  private final boolean endsApart;

  /** Whether a group's upper age is the first of the next, as in 0-1, 1-5, 5-10. */
  private boolean endsShared;

  /** Labels that only their company explains. */
  private final Map<String, AgeGroup> inferred = new HashMap<>();

  private final boolean hasInfants;

  AgeScheme(Layout layout, Set<String> labels, Notes notes) {
    infer(layout, List.copyOf(labels), notes);
    List<AgeGroup> ages =
        labels.stream().flatMap(l -> parse(l).stream()).distinct().sorted().toList();
    endsApart = layout.columns.has(Role.AGE_END);
    hasInfants = ages.stream().anyMatch(age -> age.start() == 0);
    if (ages.isEmpty()
        && !layout.isSeries()
        && labels.stream().anyMatch(l -> Words.means(l, "statistic"))
        && labels.stream().noneMatch(l -> Words.means(l, "total"))) {
      throw new InputException(
          "%s has only %s figures, which no life table or model can use. Download them by age, or set \"measure\" to \"series\"."
              .formatted(layout.origin(), Notes.list(labels)));
    }
    if (ages.isEmpty() || layout.columns.has(Role.AGE_WIDTH)) {
      return;
    }
    endsShared = endsApart ? firstEndIsAStart(layout, ages) : isChain(ages);
    if (endsShared) {
      notes.read("The upper age of each group is taken as the first age of the next.");
    }
    if (endsApart || endsShared) {
      return;
    }
    AgeGroup last = ages.get(ages.size() - 1);
    Mapping settings = layout.settings;
    boolean groups =
        settings
            .text("ages")
            .map("groups"::equals)
            .orElse(looksAbridged(ages) && !layout.isScale());
    // Tables of q are often printed at every fifth age, and the width decides the rate.
    if (groups
        && settings.text("ages").isEmpty()
        && layout.columns.has(Role.Q)
        && ages.get(0).start() > 0
        && !last.isOpen()) {
      throw layout.asker().whetherGroups(ages);
    }
    for (int i = 0; groups && i + 1 < ages.size(); i++) {
      if (ages.get(i).width() == 1 && ages.get(i + 1).start() > ages.get(i).start()) {
        bare.put(
            ages.get(i).start(), AgeGroup.of(ages.get(i).start(), ages.get(i + 1).start() - 1));
      }
    }
    if (groups) {
      notes.read(
          "The ages are taken as the first ages of groups. If they are single years, set \"ages\" to \"single\".");
    }
    if (last.width() == 1 && settings.text("openAge").map(Boolean::valueOf).orElse(groups)) {
      bare.put(last.start(), AgeGroup.open(last.start()));
      notes.read("The last age, %s, is taken as %s and over.".formatted(last, last));
    }
  }

  /** Groups that a spreadsheet took for dates, and the one unread label that comes before age 1. */
  private void infer(Layout layout, List<String> labels, Notes notes) {
    for (String label : labels) {
      Ages.ofDate(label).ifPresent(age -> inferred.put(label, age));
    }
    List<String> unread =
        labels.stream()
            .filter(
                l ->
                    parse(l).isEmpty()
                        && Collections.disjoint(
                            Words.meanings(l), Set.of("total", "unknown", "statistic")))
            .toList();
    int next = unread.size() == 1 ? labels.indexOf(unread.get(0)) + 1 : labels.size();
    if (next < labels.size()
        && parse(labels.get(next)).filter(age -> age.start() == 1).isPresent()
        && !Ages.isPartOfInfancy(unread.get(0))
        && labels.stream()
            .flatMap(l -> parse(l).stream())
            .noneMatch(age -> age.start() == 0 && age.width() == 1)) {
      inferred.put(unread.get(0), AgeGroup.single(0));
    }
    labels.stream()
        .filter(inferred::containsKey)
        .forEach(
            label ->
                notes.read(
                    "%s: the age %s is taken as %s."
                        .formatted(layout.origin(), Notes.quote(label), inferred.get(label))));
  }

  private Optional<AgeGroup> parse(String label) {
    return Optional.ofNullable(inferred.get(label)).or(() -> Ages.parse(label));
  }

  /** Whether it is a standardised figure, or a part of a first year that is also given whole. */
  boolean isRedundant(String label) {
    return Words.means(label, "statistic") || (hasInfants && Ages.isPartOfInfancy(label));
  }

  /** 0, 1, 5, 10 .. or a long run of fives or tens, or such a run up to an open group. */
  private static boolean looksAbridged(List<AgeGroup> ages) {
    int count = ages.size();
    if (count < 4 || ages.stream().limit(count - 1L).anyMatch(age -> age.width() != 1)) {
      return false;
    }
    boolean infants =
        ages.get(0).start() == 0 && ages.get(1).start() == 1 && ages.get(2).start() == 5;
    Set<Integer> steps =
        IntStream.range(infants ? 3 : 1, count)
            .mapToObj(i -> ages.get(i).start() - ages.get(i - 1).start())
            .collect(Collectors.toSet());
    boolean regular = steps.equals(Set.of(5)) || steps.equals(Set.of(10));
    return regular && (infants || ages.get(count - 1).isOpen() || count >= ENOUGH_GROUPS);
  }

  private static boolean isChain(List<AgeGroup> ages) {
    List<AgeGroup> spans = ages.stream().dropWhile(age -> age.equals(AgeGroup.single(0))).toList();
    return spans.size() > 2
        && IntStream.range(1, spans.size())
            .allMatch(
                i ->
                    spans.get(i - 1).width() > 1
                        && spans.get(i - 1).end() - 1 == spans.get(i).start());
  }

  private static boolean firstEndIsAStart(Layout layout, List<AgeGroup> ages) {
    int end =
        layout.columns.with(Role.AGE_END).get(0).profile.labels().stream()
            .flatMapToInt(label -> Numerals.whole(label).stream())
            .min()
            .orElse(-1);
    return ages.stream().skip(1).anyMatch(age -> age.start() == end);
  }

  /**
   * @param end the row's last age, where a column has those; a gap there leaves the group open
   * @param width the row's number of years, where a column has those; "+" or -1 leaves it open
   */
  Optional<AgeGroup> age(String label, String end, String width) {
    if (!width.isEmpty() && Ages.isBare(label)) {
      int years = Numerals.whole(width).orElse(0);
      return parse(label)
          .map(
              age ->
                  years > 0 && age.start() + years <= Ages.OLDEST
                      ? new AgeGroup(age.start(), years)
                      : AgeGroup.open(age.start()));
    }
    boolean open = Numerals.isMissing(end) || end.matches("(?i)\\+|inf");
    return parse(endsApart && Ages.isBare(label) ? label + (open ? "+" : "-" + end) : label)
        .map(
            age ->
                endsShared && age.width() > 1
                    ? new AgeGroup(age.start(), age.width() - 1)
                    : age.width() == 1 ? bare.getOrDefault(age.start(), age) : age);
  }
}
