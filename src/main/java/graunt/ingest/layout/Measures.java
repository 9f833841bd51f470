package graunt.ingest.layout;

import graunt.data.InputException;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which quantity each value of a table is. */
final class Measures {
  /**
   * @param per what the value is divided by
   */
  record Measure(Quantity quantity, double per) {}

  private final Layout layout;
  private final @Nullable Measure[] byColumn;
  private final Map<String, Measure> byLabel = new HashMap<>();
  private final List<Column> indicator;
  private final List<Column> years;
  private final List<Column> units;
  private final Labels labels;
  private final Map<Measure, Map<String, Optional<Measure>>> inUnits = new HashMap<>();
  private final Notes notes;

  Measures(Layout layout, Labels labels, Notes notes) {
    this.layout = layout;
    years = layout.columns.with(Role.YEAR);
    this.labels = labels;
    this.notes = notes;
    units = layout.columns.with(Role.UNIT);
    byColumn = new Measure[layout.columns.all().size()];
    indicator =
        layout.isSeries() || !layout.columns.has(Role.VALUE)
            ? List.of()
            : layout.columns.with(Role.MEASURE);
    for (Column column : layout.columns.values()) {
      byColumn[column.index] =
          new Measure(quantity(column.role, column, layout.isLifeTable()), column.per);
      noteUnit(column.per);
    }
    indicator.forEach(this::readIndicators);
  }

  private void noteUnit(double per) {
    if (per > 1) {
      notes.derived(
          (layout.isSeries() ? "Values in units of 1/%s" : "Rates given per %s")
                  .formatted(Numerals.write(per))
              + " are divided by "
              + Numerals.write(per)
              + ".");
    } else if (per < 1) {
      notes.derived(
          "Counts given in units of %s are multiplied by that.".formatted(Math.round(1 / per)));
    }
  }

  private void readIndicators(Column column) {
    Map<String, Heading> headings = new LinkedHashMap<>();
    column
        .profile
        .labels()
        .forEach(label -> headings.put(label, Heading.of(labels.text(column, label))));
    boolean lifeTable =
        headings.values().stream().anyMatch(h -> h.role() == Role.L)
            || headings.keySet().stream()
                .anyMatch(
                    label -> label.matches("(?i).*(expecta|erwartung|esp[eé]ran|speranza).*"));
    Column values = layout.columns.with(Role.VALUE).get(0);
    headings.forEach(
        (label, heading) -> {
          Role role = heading.role();
          boolean imagined =
              lifeTable
                  && (role == Role.DEATHS
                      || role == Role.EXPOSURE
                      || (role == Role.L && label.matches(".*L ?\\(?x.*")));
          if (heading.has(Heading.Trait.M_OR_Q)) {
            throw layout.asker().ofRoles().whatLabelsMeasure(column, label);
          } else if (role != null && Role.MEASURES.contains(role) && !imagined) {
            values.traits.addAll(heading.traits());
            boolean rate = role == Role.RATE || role == Role.Q;
            double per =
                rate && heading.per() == 1
                    ? values.per
                    : 1 / layout.times(role).orElse(1 / heading.per());
            byLabel.put(
                label,
                new Measure(
                    quantity(role, values, lifeTable),
                    rate && heading.per() != 1 ? heading.per() : per));
            noteUnit(heading.per());
          }
        });
    if (byLabel.isEmpty() && headings.size() < 2) {
      throw layout.asker().ofRoles().whatValuesAre(layout.columns.with(Role.VALUE), "");
    } else if (byLabel.isEmpty()) {
      throw layout
          .asker()
          .ofRoles()
          .whatLabelsMeasure(column, headings.keySet().stream().findFirst().orElse(""));
    }
    List<String> others =
        headings.keySet().stream().filter(label -> !byLabel.containsKey(label)).toList();
    if (!others.isEmpty()) {
      long rows = others.stream().mapToLong(column.profile::uses).sum();
      notes.dropped(
          "Left out the rows that measure %s: %s."
              .formatted(Notes.list(others), Notes.count(rows, "row")));
    }
  }

  private Quantity quantity(@Nullable Role role, Column column, boolean lifeTable) {
    return switch (layout.isSeries() || role == null ? Role.VALUE : role) {
      case DEATHS -> Quantity.DEATHS;
      case EXPOSURE -> Quantity.EXPOSURE;
      case INITIAL_EXPOSURE -> Quantity.INITIAL_EXPOSURE;
      case POPULATION -> layout.populationQuantity(column);
      case RATE -> lifeTable ? Quantity.TABLE_RATE : Quantity.RATE;
      case Q -> Quantity.Q;
      case L -> Quantity.L;
      case IMPROVEMENT -> Quantity.IMPROVEMENT;
      default -> Quantity.VALUE;
    };
  }

  /** Null for a row whose indicator is not wanted. */
  public @Nullable Measure of(Row row, Column column) {
    Measure measure =
        column.role == Role.VALUE && !indicator.isEmpty()
            ? byLabel.get(row.get(indicator.get(0).index))
            : byColumn[column.index];
    if (measure != null && !units.isEmpty()) {
      Measure plain = measure;
      measure =
          inUnits
              .computeIfAbsent(plain, m -> new HashMap<>())
              .computeIfAbsent(row.get(units.get(0).index), unit -> inUnit(plain, unit))
              .orElse(null);
    }
    boolean oldBorders =
        measure != null
            && measure.quantity == Quantity.JANUARY
            && !years.isEmpty()
            && row.get(years.get(0).index).endsWith("-");
    return oldBorders
        ? new Measure(Quantity.DECEMBER, Objects.requireNonNull(measure).per)
        : measure;
  }

  /**
   * A row's unit may scale its measure, make a rate of deaths, or make a share, which is no use.
   */
  private Optional<Measure> inUnit(Measure plain, String label) {
    String unit = labels.text(units.get(0), label);
    double per = Heading.per(Words.plain(unit).replace('_', ' '));
    boolean share = per == 100 || Words.means(unit, "share");
    boolean rate = per > 1 || unit.matches("(?i)rates?");
    Measure measure = plain;
    if (plain.quantity.isRate() || plain.quantity == Quantity.IMPROVEMENT) {
      measure =
          share || per != 1
              ? new Measure(plain.quantity, share ? 100 : Math.max(per, 1 / per))
              : plain;
    } else if (share && units.get(0).profile.labels().size() == 1) {
      throw new InputException(
          "%s holds only shares (%s), which give no death rates. Download it as numbers or rates."
              .formatted(layout.origin(), Notes.quote(label)));
    } else if (share || (rate && plain.quantity.isDenominator())) {
      notes.dropped(
          "Left out %s in %s, as shares and not counts."
              .formatted(Notes.count(units.get(0).profile.uses(label), "row"), Notes.quote(label)));
      return Optional.empty();
    } else if (rate && plain.quantity == Quantity.DEATHS) {
      measure = new Measure(Quantity.RATE, layout.settings.get("per").asDouble(per));
    } else if (per < 1) {
      measure = new Measure(plain.quantity, per);
    }
    noteUnit(measure.per);
    return Optional.of(measure);
  }
}
