package graunt.ingest.layout;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Note;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a table's columns make cells. It asks where they could make them in more than one way. */
public final class Layout {
  private static final String ANY_YEAR = "2000";

  final Table table;
  final Mapping settings;
  final Columns columns;

  /** What holds for the whole table, such as a year that only its name gives. */
  final Map<Role, String> constants = new EnumMap<>(Role.class);

  /** The columns whose measure only a title or a name suggests. */
  final Set<Column> guessed = new HashSet<>();

  private final Asker asker;
  private final Titles titles;
  private final Notes notes;
  private boolean series;
  private boolean lifeTable;

  /** What the table says of the day on which its population was counted, once that is asked. */
  private @Nullable Set<Heading.Trait> moments;

  public Layout(Table table, Mapping settings, Asker asker, Notes notes) {
    this.table = table;
    this.settings = settings;
    this.asker = asker;
    this.notes = notes;
    columns = new Columns(table, settings);
    titles = new Titles(table);
    MappingRules.FACETS.forEach(
        facet -> settings.text(facet.id()).ifPresent(label -> constants.put(facet, label)));
  }

  public boolean isSeries() {
    return series;
  }

  /** Whether its values are improvements. */
  @Internal
  public boolean isScale() {
    return columns.has(Role.IMPROVEMENT);
  }

  /** The areas that the mapping says contain others. */
  @Internal
  public List<String> aggregates() {
    return Mapping.texts(settings.get("aggregates"));
  }

  /** The same for tables that differ only in their years. */
  @Internal
  public List<String> shape() {
    return table.headers().stream().map(header -> header.replaceAll("\\d", "")).distinct().toList();
  }

  /** What the mapping multiplies a count by. */
  OptionalDouble times(Role count) {
    JsonNode times = settings.get("times").path(count.id());
    return times.isMissingNode() ? OptionalDouble.empty() : OptionalDouble.of(times.asDouble());
  }

  public Origin origin() {
    return table.origin();
  }

  public boolean namesAreas() {
    return columns.covers(Role.AREA) || constants.containsKey(Role.AREA);
  }

  boolean isLifeTable() {
    return lifeTable;
  }

  public Asker asker() {
    return asker;
  }

  /** Whether it has figures, and a key to file them under. */
  public boolean holdsData() {
    boolean keyed = columns.all().stream().anyMatch(Column::isKey) || columns.across(Role.YEAR);
    return table.rows() > 0
        && keyed
        && columns.all().stream().anyMatch(c -> !c.isKey() && c.profile.hasNumbers());
  }

  /** Whether it has figures, though perhaps nothing that says what they are. */
  @Internal
  public boolean holdsFigures() {
    return table.rows() > 0
        && columns.all().stream().anyMatch(c -> !c.isKey() && c.profile.isNumeric());
  }

  public boolean hasDeathsAlone() {
    return columns.values().stream().allMatch(column -> column.is(Role.DEATHS));
  }

  /** Asks about an unexplained column whose numbers are well above the deaths. */
  public void askForExposure() {
    double deaths = columns.values().get(0).profile.typical();
    for (Column column : columns.unknownNumbers()) {
      if (column.profile.typical() > 1.5 * deaths
          && column.profile.labels().size() > table.rows() / 2) {
        throw asker.ofRoles().whetherExposure(column);
      }
    }
  }

  /** Decides the kind of data, and what each value measures. */
  public void settle() {
    timeByItsUnit();
    SeriesColumns variables = new SeriesColumns(columns);
    series = variables.areSeries(settings, titles);
    if (series) {
      variables.name(constants);
    } else {
      lifeTable = columns.setAsideLifeTable();
      new ValueColumns(this, titles, notes).name();
      leaveOutPartialPeriods();
      titles
          .sex()
          .filter(sex -> !columns.covers(Role.SEX) && !constants.containsKey(Role.SEX))
          .ifPresent(sex -> fromTitle(Role.SEX, sex.id()));
    }
    if (!series && !isScale() && titles.speakOfCohorts()) {
      notes.warn(
          table.origin()
              + " speaks of cohorts, but its years are read as calendar years. If they are years of birth, do not use this data set.");
    }
    requireTime();
    if (columns.values().isEmpty()) {
      throw new InputException(
          table.origin() + " has no column of values. Say in the mapping which column holds them.");
    }
    columns.fix();
    UnusedColumns.report(this, notes);
  }

  /** A column of "monthly" or "weekly" says what the numbers in a column "time" count. */
  private void timeByItsUnit() {
    Predicate<String> frequency =
        label -> label.matches("(?i)weekly|monthly|quarterly|annual|yearly");
    Optional<Column> unit =
        columns.all().stream().filter(c -> c.isUnused() && c.profile.mostly(frequency)).findFirst();
    Optional<Column> time =
        columns.unknownNumbers().stream().filter(c -> Words.means(c.header, "year")).findFirst();
    if (unit.isEmpty() || time.isEmpty()) {
      return;
    }
    List<String> all = List.copyOf(unit.get().profile.labels());
    List<String> kept =
        new ColumnSettings(settings, "where").of(unit.get()).map(Mapping::texts).orElse(all);
    List<String> readable =
        all.stream().filter(label -> label.matches("(?i)weekly|monthly")).toList();
    if (kept.size() == 1 && kept.get(0).matches("(?i)weekly|monthly")) {
      time.get().role = kept.get(0).equalsIgnoreCase("weekly") ? Role.WEEK : Role.MONTH;
    } else if (!readable.isEmpty()) {
      throw asker.whichFrequency(unit.get(), readable);
    }
  }

  private void leaveOutPartialPeriods() {
    List<Column> partial =
        columns.values().stream()
            .filter(c -> !c.stated && Dates.isPartial(c.facets.getOrDefault(Role.YEAR, "")))
            .toList();
    if (!partial.isEmpty()
        && partial.size() < columns.values().size()
        && !settings.is("partial", "keep")) {
      partial.forEach(column -> column.role = Role.IGNORE);
      notes.warn(
          "%s: left out %s, as only a part of the period is counted. To keep it, set \"partial\" to \"keep\"."
              .formatted(origin(), Notes.list(partial)));
    }
  }

  private void requireTime() {
    Optional<Column> cohort = columns.with(Role.SUM).stream().filter(c -> !c.stated).findFirst();
    boolean datedMonths =
        columns.with(Role.MONTH, Role.WEEK).stream()
            .anyMatch(c -> c.profile.mostly(Dates::isPeriod));
    if (columns.covers(Role.YEAR)
        || columns.has(Role.DATE, Role.WEEK_START, Role.WEEK_END)
        || datedMonths
        || constants.containsKey(Role.YEAR)) {
      cohort.ifPresent(
          c ->
              notes.derived(
                  "The years of birth in " + c + " are added up within each year and age."));
      return;
    }
    if (cohort.isPresent()) {
      throw cohortRefusal(table.origin());
    }
    if (isScale()) {
      constants.put(Role.YEAR, titles.year().orElse(ANY_YEAR).substring(0, 4));
      notes.read(
          "%s has no years, so it holds for all. It is filed under %s."
              .formatted(origin(), constants.get(Role.YEAR)));
      return;
    }
    fromTitle(
        Role.YEAR, titles.year().orElseThrow(() -> asker.whichYear(columns.unknownNumbers())));
  }

  private void fromTitle(Role role, String label) {
    constants.put(role, label);
    notes.ofTable(
        Note.Kind.READ,
        "the " + role.id(),
        "%s: the %s is taken as %s, from its title or name."
            .formatted(table.origin(), role.id(), label));
  }

  /** When in the year a column's population was counted. */
  Quantity populationQuantity(Column column) {
    if (moments == null) {
      moments = new HashSet<>(columns.has(Role.DEATHS) ? Set.of() : titles.moments());
      // Only counts at the turn of a year are split by a change of borders.
      if (timeLabels().anyMatch(year -> year.matches("\\d{4}[-+]"))) {
        moments.add(Heading.Trait.JANUARY);
      } else if (!columns.has(Role.DEATHS)
          && timeLabels().findAny().isPresent()
          && timeLabels().allMatch(day -> day.matches("31\\.12\\.\\d{4}|\\d{4}-12-31"))) {
        moments.add(Heading.Trait.DECEMBER);
      }
    }
    Set<Heading.Trait> traits = new HashSet<>(column.traits);
    traits.addAll(moments);
    String said =
        traits.contains(Heading.Trait.JANUARY)
            ? "january"
            : traits.contains(Heading.Trait.DECEMBER) ? "december" : "";
    return Quantity.population(settings.text("populationAt").orElse(said));
  }

  private Stream<String> timeLabels() {
    return Stream.concat(
        columns.with(Role.YEAR, Role.DATE).stream().flatMap(c -> c.profile.labels().stream()),
        columns.values().stream().map(c -> c.facets.get(Role.YEAR)).filter(Objects::nonNull));
  }

  public static InputException cohortRefusal(Origin origin) {
    return new InputException(
        origin
            + " is cohort data: its years are years of birth, not calendar years. Graunt works on"
            + " period data, from which it follows cohorts itself. Import the period file, such"
            + " as Deaths_1x1.txt with Exposures_1x1.txt.");
  }

  public Reading reading(String publisher) {
    List<Reading.Field> fields = new ArrayList<>();
    for (Column column : columns.all()) {
      String detail =
          column.holdsValues()
              ? column.facets.entrySet().stream()
                  .map(f -> f.getKey().id() + " " + f.getValue())
                  .collect(Collectors.joining(", "))
              : "";
      List<String> examples = column.profile.labels().stream().limit(3).toList();
      if (!column.header.isEmpty() || !examples.isEmpty()) {
        fields.add(
            new Reading.Field(
                column.key,
                column.header,
                Objects.requireNonNullElse(column.role, Role.IGNORE),
                detail,
                examples));
      }
    }
    return new Reading(
        table.origin().toString(), publisher, asker().isAlone(), table.rows(), fields);
  }
}
