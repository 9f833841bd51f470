package graunt.ingest.assembly;

import graunt.data.AgeGroup;
import graunt.data.Regrouping;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Doubt;
import graunt.ingest.input.Notes;
import graunt.ingest.text.Ages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Leaves each cell's ages without overlaps: publishers give totals and wide groups beside the
 * parts.
 */
final class AgeOverlaps {
  private final Cells cells;
  private final Set<AgeGroup> dropped = new TreeSet<>();

  private final List<Quantity> counts;
  private final Totals totals = new Totals();
  private long totalsLeftOut;
  private long totalsAlone;
  private long zeros;
  private long unplaced;

  /** The deaths or people that are kept, and those of dropped groups that the kept ones lack. */
  private double stored;

  private double lost;

  private AgeOverlaps(Cells cells) {
    this.cells = cells;
    counts =
        cells.quantities().stream()
            .filter(q -> q == Quantity.DEATHS || q.isDenominator())
            .sorted()
            .toList();
  }

  static void resolve(Cells cells, Notes notes) {
    List<AgeGroup> ages = cells.usedAges();
    if (Regrouping.common(ages).equals(ages) && !ages.contains(Ages.REST)) {
      return;
    }
    BitSet byAge = new BitSet();
    cells
        .rows()
        .filter(row -> !cells.age(row).equals(AgeGroup.ALL) && !cells.isEmpty(row))
        .forEach(row -> byAge.set(cells.level(Axis.AREA, row)));
    AgeOverlaps overlaps = new AgeOverlaps(cells);
    long[] keys = cells.rows().mapToLong(cells::keyAt).sorted().toArray();
    for (int from = 0, to = 1; to <= keys.length; to++) {
      if (to == keys.length || Axis.AGE.with(keys[to], 0) != Axis.AGE.with(keys[from], 0)) {
        List<Integer> rows =
            Arrays.stream(keys, from, to)
                .mapToObj(cells::find)
                .collect(Collectors.toCollection(ArrayList::new));
        overlaps.resolve(rows, byAge.get(Axis.AREA.of(keys[from])));
        from = to;
      }
    }
    overlaps.report(notes);
  }

  private void report(Notes notes) {
    if (totalsLeftOut > 0) {
      notes.dropped(
          "Left out "
              + Notes.count(totalsLeftOut, "total")
              + " over all ages, given beside the ages themselves.");
    }
    if (totalsAlone > 0) {
      notes.warn(
          "Left out "
              + Notes.count(totalsAlone, "total")
              + " over all ages that the data does not split by age.");
    }
    if (unplaced > 0) {
      notes.dropped(
          "Left out "
              + Notes.count(unplaced, "value")
              + " of an open age class, whose start the other ages do not show.");
    }
    if (zeros > 0) {
      notes.derived(
          "%s of deaths are taken as zero, since the other ages add up to their total."
              .formatted(Notes.count(zeros, "empty cell")));
    }
    if (!dropped.isEmpty()) {
      notes.dropped(
          "Where age groups overlap, the finest that cover the most ages are kept. That leaves out "
              + Notes.list(dropped)
              + " in some or all years.");
    }
    if (lost > Doubt.MUCH * (lost + stored)) {
      notes.doubt(
          Doubt.Kind.LOSS,
          String.format(
              Locale.ROOT,
              "The ages are read as groups that overlap, such as %s, and those that are kept hold only %,.0f of %,.0f. The labels may be misread.",
              Notes.list(dropped),
              stored,
              stored + lost),
          List.of());
    }
    totals.report("ages", cells.unstatedDeaths, notes);
  }

  /** The rows of one period, sex, area and cause. */
  private void resolve(List<Integer> rows, boolean byAge) {
    Optional<Integer> total =
        rows.stream().filter(row -> byAge && cells.age(row).equals(AgeGroup.ALL)).findFirst();
    total.ifPresent(rows::remove);
    List<Integer> kept = choose(rows);
    total.ifPresent(
        row -> {
          counts.stream()
              .filter(count -> cells.has(count, row))
              .forEach(count -> compare(count, row, kept));
          totalsAlone +=
              !cells.isEmpty(row) && kept.stream().allMatch(cells::isEmpty) && sum(List.of(row)) > 0
                  ? 1
                  : 0;
          totalsLeftOut++;
          cells.remove(row);
        });
  }

  /** Ages that cover all lives must add up to their total. If some do, the others had no deaths. */
  private void compare(Quantity count, int total, List<Integer> kept) {
    double parts = 0;
    int covered = 0;
    for (int row : kept) {
      parts += cells.has(count, row) ? cells.get(count, row) : 0;
      covered =
          cells.has(count, row) && cells.age(row).start() == covered
              ? cells.age(row).end()
              : covered;
    }
    if (covered >= 100 || parts > cells.get(count, total)) {
      totals.add(cells, total, cells.get(count, total), parts);
    }
    if (count == Quantity.DEATHS && parts == cells.get(count, total)) {
      for (int row : kept) {
        if (!cells.has(count, row)) {
          cells.set(count, row, 0);
          zeros++;
        }
      }
    }
  }

  /** Of the first count that the data has. */
  private double sum(List<Integer> rows) {
    return counts.isEmpty()
        ? 0
        : rows.stream().mapToDouble(row -> cells.get(counts.get(0), row)).filter(v -> v > 0).sum();
  }

  /** Weighted interval scheduling: the most years of age with values, then the most groups. */
  private List<Integer> choose(List<Integer> rows) {
    placeRest(rows);
    rows.sort(Comparator.comparingInt(row -> cells.age(row).end()));
    long[] best = new long[rows.size() + 1];
    int[] before = new int[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      AgeGroup age = cells.age(rows.get(i));
      int fits = i;
      while (fits > 0 && cells.age(rows.get(fits - 1)).end() > age.start()) {
        fits--;
      }
      before[i] = fits;
      int years = Math.min(age.end(), Ages.OLDEST + 2) - age.start();
      long weight = 1 + (cells.isEmpty(rows.get(i)) ? 0 : 1000 + years * 1_000_000L);
      best[i + 1] = Math.max(best[i], best[fits] + weight);
    }
    Set<Integer> kept = new HashSet<>();
    for (int i = rows.size(); i > 0; i = best[i] == best[i - 1] ? i - 1 : before[i - 1]) {
      if (best[i] != best[i - 1]) {
        kept.add(rows.get(i - 1));
      }
    }
    List<Integer> chosen = rows.stream().filter(kept::contains).toList();
    stored += sum(chosen);
    for (int row : rows) {
      if (!kept.contains(row)) {
        if (!cells.isEmpty(row)) {
          AgeGroup age = cells.age(row);
          dropped.add(age);
          List<Integer> overlapping =
              chosen.stream()
                  .filter(r -> cells.age(r).start() < age.end() && age.start() < cells.age(r).end())
                  .toList();
          lost += Math.max(0, sum(List.of(row)) - sum(overlapping));
        }
        cells.remove(row);
      }
    }
    return chosen;
  }

  private void placeRest(List<Integer> rows) {
    Optional<Integer> rest =
        rows.stream().filter(row -> cells.age(row).equals(Ages.REST)).findFirst();
    if (rest.isEmpty()) {
      return;
    }
    int row = rest.get();
    rows.remove(rest.get());
    int start =
        rows.stream()
            .filter(r -> !cells.isEmpty(r) && !cells.age(r).isOpen())
            .mapToInt(r -> cells.age(r).end())
            .max()
            .orElse(0);
    long key = Axis.AGE.with(cells.keyAt(row), cells.ages.add(AgeGroup.open(start)));
    // An open class lies at 70 or above; if the ages end sooner, some were not downloaded.
    if (start >= 70 && !cells.isEmpty(row) && cells.find(key) < 0) {
      rows.add(cells.move(row, key));
    } else {
      unplaced += cells.isEmpty(row) ? 0 : 1;
      cells.remove(row);
    }
  }
}
