package graunt.ingest.layout;

import graunt.data.InputException;
import graunt.ingest.grid.Heading;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives each column of values in a mortality table its measure and its unit. */
final class ValueColumns {
  private static final int LONGEST_LIFE = 125;

  private final Layout layout;
  private final Columns columns;
  private final Mapping settings;
  private final Titles titles;
  private final Notes notes;

  ValueColumns(Layout layout, Titles titles, Notes notes) {
    this.layout = layout;
    columns = layout.columns;
    settings = layout.settings;
    this.titles = titles;
    this.notes = notes;
  }

  void name() {
    dropRedundant();
    refuseExpectancies();
    if (!columns.has(Role.MEASURE) || settings.text("measure").isPresent()) {
      nameValues();
    }
    List<Column> unknown = columns.unknownNumbers();
    if (!unknown.isEmpty()
        && columns.values().stream()
            .allMatch(c -> c.is(Role.EXPOSURE, Role.POPULATION) && c.facets.isEmpty())) {
      throw layout.asker().ofRoles().whatColumnsHold(unknown, columns);
    }
    units();
  }

  /** Counts outrank a rate, m outranks q, and q outranks l. */
  private void dropRedundant() {
    boolean exposure = columns.has(Role.EXPOSURE);
    boolean counts =
        columns.has(Role.DEATHS)
            && columns.has(Role.EXPOSURE, Role.INITIAL_EXPOSURE, Role.POPULATION);
    boolean rates = columns.has(Role.RATE);
    boolean probabilities = columns.has(Role.Q);
    for (Column column : columns.values()) {
      boolean tidyRate =
          column.is(Role.RATE) && Words.fold(column.header).equals("rate") && exposure;
      // A life table that was downloaded from Graunt has both, and stays a life table.
      boolean tidyQ = column.header.equals("qx") && layout.table.hasHeaders("rate");
      boolean redundant =
          (counts
                  && column.is(Role.RATE, Role.Q, Role.L, Role.VALUE)
                  && !tidyRate
                  && (column.role != Role.VALUE || column.facets.isEmpty()))
              || (column.is(Role.Q, Role.L) && rates && !tidyQ)
              || (column.is(Role.L) && probabilities);
      if (redundant) {
        column.become(Role.IGNORE);
      }
    }
  }

  /** A title or a header says so, and the values could be years of life. "Ex" is the exposure. */
  private void refuseExpectancies() {
    List<Column> values = columns.values().isEmpty() ? columns.unknownNumbers() : columns.values();
    if (values.isEmpty()
        || !columns.covers(Role.AGE)
        || columns.has(Role.MEASURE)
        || settings.text("measure").isPresent()) {
      return;
    }
    boolean titled = titles.speakOfLifeExpectancy();
    boolean named =
        values.stream()
            .allMatch(
                c ->
                    !c.stated
                        && ((titled && c.is(Role.VALUE))
                            || c.header.matches("e ?\\(?x\\)?")
                            || Titles.namesLifeExpectancy(c.header)));
    if (named
        && firstNumbers(values).getMax() < LONGEST_LIFE
        && firstNumbers(values).getAverage() > 1) {
      throw new InputException(
          layout.origin()
              + " holds life expectancies, which are a result of death rates and not an input. Import the publisher's deaths and"
              + " population, or its probabilities of death q. To keep these as a series, set \"measure\" to \"series\".");
    }
  }

  /** Gives a measure to the values whose header has none. */
  private void nameValues() {
    Optional<Role> stated =
        settings.is("kind", "scale")
            ? Optional.of(Role.IMPROVEMENT)
            : settings.text("measure").flatMap(Role::find);
    if (stated.isPresent() && columns.values().isEmpty() && columns.unknownNumbers().size() == 1) {
      columns.unknownNumbers().get(0).role = Role.VALUE;
    }
    List<Column> unnamed = columns.with(Role.VALUE);
    if (unnamed.isEmpty()) {
      return;
    } else if (stated.isPresent()) {
      unnamed.forEach(column -> column.role = stated.get());
      return;
    }
    Optional<Column> mOrQ =
        unnamed.stream().filter(c -> c.traits.contains(Heading.Trait.M_OR_Q)).findFirst();
    if (mOrQ.isPresent()) {
      throw layout.asker().ofRoles().rateOrProbability(mOrQ.get());
    }
    DoubleSummaryStatistics values = firstNumbers(unnamed);

    Heading guess =
        titles
            .measure()
            .filter(title -> !columns.has(Objects.requireNonNull(title.role())))
            .filter(
                title ->
                    title.role() == Role.IMPROVEMENT
                        ? columns.covers(Role.AGE)
                        : values.getMin() >= 0 || values.getMin() <= -1)
            .orElseThrow(() -> layout.asker().ofRoles().whatValuesAre(unnamed, ""));
    // "3% interest" is no unit of values that are all fractions.
    double per = guess.per() == 100 && values.getMax() <= 1 ? 1 : guess.per();
    notes.read(
        "%s: the values are taken as %s%s, from its title or name. If not, set \"measure\"."
            .formatted(
                layout.origin(),
                Objects.requireNonNull(guess.role()).id(),
                per <= 1 ? "" : ", divided by " + Numerals.write(per)));
    for (Column column : unnamed) {
      column.role = guess.role();
      column.per = column.per == 1 ? per : column.per;
      layout.guessed.add(column);
    }
  }

  /** A title's unit holds however the measure was found. For rates, their size must confirm it. */
  private void units() {
    Map<Role, List<Column>> byMeasure =
        columns.values().stream()
            .collect(
                Collectors.groupingBy(
                    c -> c.role, () -> new EnumMap<>(Role.class), Collectors.toList()));
    byMeasure.forEach(
        (role, group) -> {
          boolean large =
              firstNumbers(group).getMax() > 1 && firstNumbers(group).getAverage() > 0.5;
          boolean scaled = group.get(0).holdsCounts() || (group.get(0).holdsRates() && large);
          double per = scaled ? titles.per(group.get(0), byMeasure.size() == 1) : 1;
          group.stream().filter(column -> column.per == 1).forEach(column -> column.per = per);
          layout.times(role).ifPresent(times -> group.forEach(column -> column.per = 1 / times));
        });
    if (titles.speakOfThousands()
        && columns.values().stream().allMatch(c -> c.holdsCounts() && c.per == 1)
        && settings.get("times").isEmpty()) {
      notes.warn(
          layout.origin()
              + ": a title speaks of thousands or millions, but not of which column. The counts are taken as they stand; else set \"times\".");
    }
    if (settings.text("per").isPresent()) {
      columns
          .with(Role.RATE, Role.Q, Role.VALUE, Role.IMPROVEMENT)
          .forEach(column -> column.per = settings.get("per").asDouble());
    }
  }

  static DoubleSummaryStatistics firstNumbers(List<Column> columns) {
    return columns.stream()
        .limit(200)
        .flatMapToDouble(column -> column.profile.firstNumbers())
        .summaryStatistics();
  }
}
