package graunt.download;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Series;
import graunt.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how a newer download differs from an older one. */
@Internal
public final class Changes {
  private static final Comparator<Mortality.Cell> ORDER =
      Comparator.comparing(Mortality.Cell::area)
          .thenComparing(Mortality.Cell::sex)
          .thenComparing(Mortality.Cell::period)
          .thenComparing(Mortality.Cell::age)
          .thenComparing(Mortality.Cell::cause);

  /** Values of one fate, and their years. */
  private static final class Tally {
    private final Set<Integer> years = new TreeSet<>();
    private long count;

    void add(Period period) {
      years.add(period.year());
      count++;
    }

    Stream<String> sentence(String fate) {
      return count == 0
          ? Stream.empty()
          : Stream.of(
              "%s: %s, in %s.".formatted(fate, Phrases.count(count, "value"), Range.runs(years)));
    }
  }

  private final Tally added = new Tally();
  private final Tally revised = new Tally();
  private final Tally withdrawn = new Tally();
  private double largest;
  private String largestInWords = "";

  private Changes() {}

  /** In sentences; none if every value is the same. */
  public static List<String> between(Dataset older, Dataset newer) {
    Changes changes = new Changes();
    if (older instanceof Mortality before && newer instanceof Mortality after) {
      changes.compare(before, after);
    } else if (older instanceof Series before && newer instanceof Series after) {
      changes.compare(before, after);
    } else {
      return List.of("The data is now of another kind.");
    }
    return Stream.of(
            changes.added.sentence("New"),
            changes.revised.sentence("Revised"),
            Stream.of(changes.largestInWords).filter(words -> !words.isEmpty()),
            changes.withdrawn.sentence("Withdrawn"))
        .flatMap(sentences -> sentences)
        .toList();
  }

  private void compare(Mortality before, Mortality after) {
    boolean counts = before.hasDeaths() || after.hasDeaths();
    int[] olds = before.sortedRows();
    int[] news = after.sortedRows();
    for (int i = 0, j = 0; i < olds.length || j < news.length; ) {
      int order =
          i == olds.length
              ? 1
              : j == news.length ? -1 : ORDER.compare(before.cell(olds[i]), after.cell(news[j]));
      int old = order <= 0 ? olds[i++] : -1;
      int now = order >= 0 ? news[j++] : -1;
      Mortality.Cell cell = old < 0 ? after.cell(now) : before.cell(old);
      BiConsumer<String, ToDoubleBiFunction<Mortality, Integer>> measure =
          (name, of) ->
              compare(
                  cell.period(),
                  old < 0 ? Double.NaN : of.applyAsDouble(before, old),
                  now < 0 ? Double.NaN : of.applyAsDouble(after, now),
                  () ->
                      name
                          + " for "
                          + words(
                              cell.area().name(),
                              cell.period().toString(),
                              cell.sex().id(),
                              "age " + cell.age(),
                              cell.cause()));
      if (counts) {
        measure.accept("deaths", Mortality::deaths);
        measure.accept("exposure", Mortality::exposure);
      } else {
        measure.accept("the rate", Mortality::rate);
        measure.accept("population", Mortality::population);
      }
    }
  }

  private void compare(Series before, Series after) {
    for (String column : union(before.columns(), after.columns())) {
      for (Area area : union(before.areas(), after.areas())) {
        Map<Period, Double> olds = before.values(column, area);
        Map<Period, Double> news = after.values(column, area);
        for (Period period : union(olds.keySet(), news.keySet())) {
          compare(
              period,
              olds.getOrDefault(period, Double.NaN),
              news.getOrDefault(period, Double.NaN),
              () -> column + " for " + words(area.name(), period.toString()));
        }
      }
    }
  }

  private void compare(Period period, double old, double now, Supplier<String> what) {
    if (Double.isNaN(old) != Double.isNaN(now)) {
      (Double.isNaN(old) ? added : withdrawn).add(period);
      return;
    }
    double share = Math.abs(now - old) / Math.max(Math.abs(old), Math.abs(now));
    // Stored values have been through text.
    if (share > 1e-9) {
      revised.add(period);
      if (share > largest) {
        largest = share;
        largestInWords =
            "The largest revision, in proportion, is of %s: from %s to %s."
                .formatted(what.get(), number(old), number(now));
      }
    }
  }

  private static String number(double value) {
    return new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  private static String words(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  private static <T> List<T> union(Collection<T> some, Collection<T> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
