package graunt.ingest.lives;

import graunt.data.Lives;
import graunt.data.Lives.Field;
import graunt.ingest.input.Note;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Puts each person's records together, so that no day and no death counts twice. */
final class Persons {
  private final Lives records;
  private final IntFunction<Flaws.Line> line;
  private final Flaws flaws;
  private final Lives.Builder merged;
  private final Field start;
  private final Field end;
  private int person;

  private Persons(Lives records, IntFunction<Flaws.Line> line, Flaws flaws) {
    this.records = records;
    this.line = line;
    this.flaws = flaws;
    merged = new Lives.Builder(records.factors().stream().map(Lives.Factor::name).toList());
    start = records.has(Field.BIRTH) ? Field.ENTRY : Field.ENTRY_AGE;
    end = records.has(Field.BIRTH) ? Field.EXIT : Field.EXIT_AGE;
  }

  /**
   * @param later the further records of an id, by its first
   */
  static Lives of(
      Lives records, Map<Integer, List<Integer>> later, IntFunction<Flaws.Line> line, Flaws flaws) {
    if (later.isEmpty()) {
      return records;
    }
    Persons persons = new Persons(records, line, flaws);
    BitSet taken = new BitSet();
    later.values().forEach(more -> more.forEach(taken::set));
    for (int i = taken.nextClearBit(0); i < records.size(); i = taken.nextClearBit(i + 1)) {
      Map<List<Object>, List<Integer>> alike =
          Stream.concat(Stream.of(i), later.getOrDefault(i, List.of()).stream())
              .collect(
                  Collectors.groupingBy(
                      persons::identity, LinkedHashMap::new, Collectors.toList()));
      for (List<Integer> own : alike.values()) {
        if (own.get(0) != i) {
          flaws.warn(
              "with another's id but a different sex or birth, kept as a separate person",
              line.apply(own.get(0)));
        }
        persons.add(own);
      }
    }
    return persons.merged.build();
  }

  private List<Object> identity(int i) {
    return List.of(records.sex(i), records.get(Field.BIRTH, i), records.get(Field.AGE, i));
  }

  private void add(List<Integer> own) {
    person++;
    own.stream()
        .skip(1)
        .forEach(
            i ->
                flaws.add(
                    new Note(
                        Note.Kind.DERIVED,
                        "joined to an earlier one of the same person, with the pensions added up and one death at most"),
                    line.apply(i)));
    double death =
        own.stream()
            .filter(records::died)
            .mapToDouble(this::end)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    own.stream()
        .filter(i -> end(i) > death)
        .forEach(
            i ->
                flaws.warn(
                    "that goes on past the person's death, and is cut there", line.apply(i)));
    double[] cuts =
        own.stream()
            .flatMapToDouble(i -> DoubleStream.of(start(i), end(i)))
            .filter(t -> t <= death)
            .sorted()
            .distinct()
            .toArray();
    boolean buried = death == Double.POSITIVE_INFINITY;
    for (int k = 1; k < cuts.length; k++) {
      double from = cuts[k - 1];
      double to = cuts[k];
      List<Integer> running = own.stream().filter(i -> start(i) <= from && to <= end(i)).toList();
      if (!running.isEmpty()) {
        spell(running, from, to, !buried && to == death);
        buried |= to == death;
      }
    }
    if (!buried || cuts.length == 1) {
      double last = cuts[cuts.length - 1];
      spell(own.stream().filter(i -> end(i) == last).toList(), last, last, !buried);
    }
  }

  private void spell(List<Integer> running, double from, double to, boolean died) {
    int last = Collections.max(running, Comparator.comparingDouble(this::start));
    double[] values =
        Arrays.stream(Field.values()).mapToDouble(field -> records.get(field, last)).toArray();
    values[Field.ID.index()] = person;
    values[Field.ENTRY_YEAR.index()] += from - start(last);
    values[start.index()] = Double.isFinite(from) ? from : Double.NaN;
    values[end.index()] = Double.isFinite(to) ? to : Double.NaN;
    values[Field.DIED.index()] = !records.has(Field.DIED) ? Double.NaN : died ? 1 : 0;
    values[Field.AMOUNT.index()] = all(running, Field.AMOUNT).sum();
    // Where a person's pensions start at different ages, the earliest errs on the safe side.
    for (Field field : List.of(Field.PENSION_AGE, Field.DEFERRED)) {
      values[field.index()] = all(running, field).filter(Double::isFinite).min().orElse(Double.NaN);
      if (all(running, field).distinct().count() > 1) {
        flaws.warn(
            "of a person whose pensions start at different times, and all count from the earliest",
            line.apply(last));
      }
    }
    merged.add(records.sex(last), values, f -> records.factors().get(f).label(last));
  }

  private DoubleStream all(List<Integer> running, Field field) {
    return running.stream().mapToDouble(i -> records.get(field, i));
  }

  private double start(int i) {
    return Double.isNaN(records.get(start, i)) ? Double.NEGATIVE_INFINITY : records.get(start, i);
  }

  private double end(int i) {
    return Double.isNaN(records.get(end, i)) ? Double.POSITIVE_INFINITY : records.get(end, i);
  }
}
