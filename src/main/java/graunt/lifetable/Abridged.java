package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A run of a table's rows as one. Their d and L are added up, so l, T and e stay as they are. */
@Internal
public record Abridged(
    AgeGroup age, int firstRow, double m, double a, double q, double deaths, double personYears) {

  /** Groups that start at ages 1, 5, 10 .. and at the rows named, up to the last that any reach. */
  public static List<Abridged> of(LifeTable table, IntPredicate alsoStarts) {
    List<Abridged> groups = new ArrayList<>();
    for (int from = 0, to = 1; to <= table.size() && table.survivors(from) > 0; to++) {
      if (to == table.size()
          || table.start(to) == 1
          || table.start(to) % 5 == 0
          || alsoStarts.test(to)) {
        groups.add(of(table, from, to));
        from = Math.min(to, table.size() - 1);
      }
    }
    return groups;
  }

  private static Abridged of(LifeTable table, int x, int end) {
    double l = table.survivors(x);
    double d = IntStream.range(x, end).mapToDouble(table::deaths).sum();
    double years = IntStream.range(x, end).mapToDouble(table::personYears).sum();
    if (end == x + 1) {
      return new Abridged(table.ages().get(x), x, table.m(x), table.a(x), table.q(x), d, years);
    }
    boolean open = table.isOpen(end - 1);
    int n = end - x;
    // The last group of a table cut short has more d than its rates give.
    double dying =
        IntStream.range(x, end).mapToDouble(i -> table.m(i) * table.personYears(i)).sum();
    return new Abridged(
        new AgeGroup(table.start(x), open ? 0 : n),
        x,
        dying / years,
        open ? years / l : d > 0 ? (years / n - (l - d)) / d : 0.5,
        end == table.size() ? 1 : d / l,
        d,
        years);
  }
}
