package graunt.ingest.layout;

import graunt.data.InputException;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How a table's columns make cells. It asks where they could make them in more than one way. */
public final class Layout {
  final Table table;
  final Mapping settings;
  final Columns columns;

  /** What holds for the whole table, such as a year that only its name gives. */
  final Map<Role, String> constants = new EnumMap<>(Role.class);

  private final Asker asker;
  private final Titles titles;
  private final Notes notes;
  private boolean series;
  private boolean lifeTable;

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

  public boolean hasDeathsAlone() {
    return columns.values().stream().allMatch(column -> column.is(Role.DEATHS));
  }

  /** Asks about an unexplained column whose numbers are larger than the deaths. */
  public void askForExposure() {
    double deaths = columns.values().get(0).profile.typical();
    for (Column column : columns.unknownNumbers()) {
      if (column.profile.typical() > deaths && column.profile.labels().size() > table.rows() / 2) {
        throw asker.whetherExposure(column);
      }
    }
  }

  /** Decides the kind of data, and what each value measures. */
  public void settle() {
    SeriesColumns variables = new SeriesColumns(columns);
    series = variables.areSeries(settings, titles);
    if (series) {
      variables.name(constants);
    } else {
      nameMeasures();
      titles
          .sex()
          .filter(sex -> !columns.covers(Role.SEX) && !constants.containsKey(Role.SEX))
          .ifPresent(sex -> fromTitle(Role.SEX, sex.id()));
    }
    if (!series && titles.speakOfCohorts()) {
      notes.warn(
          table.origin()
              + " speaks of cohorts, but its years are read as calendar years. If they are years of birth, do not use this data set.");
    }
    requireTime();
    if (columns.values().isEmpty()) {
      throw new InputException(
          table.origin() + " has no column of values. Say in the mapping which column holds them.");
    }
    List<Column> unused =
        columns.all().stream()
            .filter(c -> (c.role == null || c.role == Role.IGNORE) && c.profile.filled() > 0)
            .toList();
    if (!unused.isEmpty()) {
      notes.dropped("Columns not used: " + Notes.list(unused) + ".");
    }
  }

  private void nameMeasures() {
    lifeTable = columns.setAsideLifeTable();
    boolean counts =
        columns.has(Role.DEATHS)
            && columns.has(Role.EXPOSURE, Role.INITIAL_EXPOSURE, Role.POPULATION);
    for (Column column : columns.values()) {
      boolean tidyRate =
          column.is(Role.RATE)
              && Words.fold(column.header).equals("rate")
              && columns.has(Role.EXPOSURE);
      boolean tidyQ = column.header.equals("qx") && table.headers().contains("rate");
      boolean redundant =
          (counts
                  && column.is(Role.RATE, Role.Q, Role.L, Role.VALUE)
                  && !tidyRate
                  && (column.role != Role.VALUE || column.facets.isEmpty()))
              || (column.is(Role.Q, Role.L) && columns.has(Role.RATE) && !tidyQ)
              || (column.is(Role.L) && columns.has(Role.Q));
      if (redundant) {
        column.become(Role.IGNORE);
      }
    }
    if (!columns.has(Role.MEASURE) || settings.text("measure").isPresent()) {
      nameValues();
    }
    List<Column> unknown = columns.unknownNumbers();
    if (!unknown.isEmpty()
        && columns.values().stream()
            .allMatch(c -> c.is(Role.EXPOSURE, Role.POPULATION) && c.facets.isEmpty())) {
      throw asker.whatColumnsHold(unknown);
    }
    settings.text("per").ifPresent(per -> applyPer(settings.get("per").asDouble()));
  }

  /** Gives a measure to the values whose header has none. */
  private void nameValues() {
    Optional<Role> stated = settings.text("measure").flatMap(Role::find);
    if (stated.isPresent() && columns.values().isEmpty() && columns.unknownNumbers().size() == 1) {
      columns.unknownNumbers().get(0).role = Role.VALUE;
    }
    List<Column> unnamed = columns.with(Role.VALUE);
    if (unnamed.isEmpty()) {
      return;
    }
    Optional<Column> mOrQ =
        unnamed.stream().filter(c -> c.traits.contains(Heading.Trait.M_OR_Q)).findFirst();
    if (stated.isEmpty() && mOrQ.isPresent()) {
      throw asker.rateOrProbability(mOrQ.get());
    }
    Heading measure =
        stated
            .map(role -> Heading.scaled(role, Map.of(), 1, Set.of()))
            .or(
                () ->
                    titles
                        .measure()
                        .filter(title -> !columns.has(Objects.requireNonNull(title.role()))))
            .orElseThrow(() -> asker.whatValuesAre(unnamed));
    if (stated.isEmpty()) {
      notes.read(
          "%s: the values are taken as %s%s, from its title or name. If not, set \"measure\"."
              .formatted(
                  table.origin(),
                  Objects.requireNonNull(measure.role()).id(),
                  measure.per() == 1 ? "" : ", divided by " + Numerals.write(measure.per())));
    }
    for (Column column : unnamed) {
      column.role = measure.role();
      column.per = column.per == 1 ? measure.per() : column.per;
    }
  }

  private void applyPer(double per) {
    List<Column> rates = columns.with(Role.RATE, Role.Q, Role.VALUE);
    rates.forEach(column -> column.per = per);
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
    fromTitle(
        Role.YEAR, titles.year().orElseThrow(() -> asker.whichYear(columns.unknownNumbers())));
  }

  private void fromTitle(Role role, String label) {
    constants.put(role, label);
    notes.read(
        "%s: the %s is taken as %s, from its title or name."
            .formatted(table.origin(), role.id(), label));
  }

  /** When in the year a column's population was counted. */
  Quantity populationQuantity(Column column) {
    Set<Heading.Trait> traits = new HashSet<>(column.traits);
    if (!columns.has(Role.DEATHS)) {
      traits.addAll(titles.moments());
    }
    if (columns.with(Role.YEAR).stream()
        .flatMap(c -> c.profile.labels().stream())
        .anyMatch(year -> year.matches("\\d{4}[-+]"))) {
      // Only counts at the turn of a year are split by a change of borders.
      traits.add(Heading.Trait.JANUARY);
    }
    String said =
        traits.contains(Heading.Trait.JANUARY)
            ? "january"
            : traits.contains(Heading.Trait.DECEMBER) ? "december" : "";
    return Quantity.population(settings.text("populationAt").orElse(said));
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
