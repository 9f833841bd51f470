package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Sees every value of a table, and asks where they deny what its words say they are: counts must
 * look like counts, and rates like rates.
 */
final class ValueChecks {
  /** Above this age, a rate over 1 can be real. */
  private static final int VERY_OLD = 90;

  /** Mortality does not change by so much in a year. */
  private static final double LARGEST_IMPROVEMENT = 0.3;

  /** Rates per 1,000 stay below this, and counts with fractions seldom do. */
  private static final double LARGEST_PER_MILLE = 1000;

  private static final int ENOUGH = 3;

  /** The values above zero of one measure. */
  private static final class Tally {
    long count;
    long fractional;
    long aboveOne;
    double largest;

    void add(double value) {
      count++;
      fractional += value == Math.rint(value) ? 0 : 1;
      aboveOne += value > 1 ? 1 : 0;
      largest = Math.max(largest, value);
    }
  }

  private final Layout layout;
  private final Map<Role, Tally> counts = new EnumMap<>(Role.class);
  private final Tally rates = new Tally();
  private final Tally improvements = new Tally();
  private boolean probabilityAboveOne;

  ValueChecks(Layout layout) {
    this.layout = layout;
  }

  void see(Column column, Measures.Measure measure, AgeGroup age, double value, Row row) {
    Quantity quantity = measure.quantity();
    if (quantity == Quantity.Q
        && value > 1
        && (measure.per() != 1 || layout.settings.text("per").isPresent())) {
      throw new InputException(
          layout.origin().line(row.line())
              + " has a probability of death above 1. Correct it, or its scale.");
    }
    if (measure.per() != 1 || Double.isNaN(value)) {
      return;
    }
    if (quantity == Quantity.IMPROVEMENT) {
      improvements.add(Math.abs(value));
    } else if (quantity.isRate() && (quantity == Quantity.Q || age.start() < VERY_OLD)) {
      rates.add(value);
      probabilityAboveOne |= quantity == Quantity.Q && value > 1;
    } else if (value > 0 && column.holdsCounts() && !quantity.isRate()) {
      counts.computeIfAbsent(column.role, role -> new Tally()).add(value);
    }
  }

  void finish() {
    Columns columns = layout.columns;
    counts.forEach(this::checkCounts);
    if (layout.settings.text("per").isPresent()) {
      return;
    }
    boolean checkedByCounts = columns.has(Role.DEATHS) && columns.has(Role.EXPOSURE);
    if ((probabilityAboveOne || rates.aboveOne > 0.1 * rates.count) && !checkedByCounts) {
      throw layout.asker().scale(rates.largest);
    } else if (improvements.largest > LARGEST_IMPROVEMENT) {
      throw layout.asker().percent(improvements.largest);
    }
  }

  private void checkCounts(Role role, Tally values) {
    List<Column> columns = layout.columns.with(role);
    boolean guessed = layout.guessed.contains(columns.get(0));
    boolean fractions = values.fractional > 0.9 * values.count;
    boolean small =
        fractions && values.aboveOne <= 0.05 * values.count && (guessed || values.count >= ENOUGH);
    boolean perMille =
        guessed && fractions && role != Role.EXPOSURE && values.largest < LARGEST_PER_MILLE;
    if ((small || perMille)
        && !layout.columns.has(Role.RATE)
        && !layout.asker().wasTold(columns.get(0))) {
      throw layout
          .asker()
          .ofRoles()
          .whatValuesAre(
              columns,
              "its %s suggests %s, but %s. So "
                  .formatted(
                      guessed ? "title or name" : "header",
                      role.id().replace('_', ' '),
                      small
                          ? "the values are fractions below 1, as rates are"
                          : "the values are not whole numbers"));
    }
  }
}
