package graunt.ingest.grid;

import graunt.compute.Internal;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What a column's cells look like, in the rows that hold data. */
public final class Profile {
  private static final class Label {
    final Numerals.Shape shape;
    int uses = 1;

    Label(Numerals.Shape shape) {
      this.shape = shape;
    }
  }

  private final Map<String, Label> labels = new LinkedHashMap<>();
  private final long[] shapes = new long[Numerals.Shape.values().length];
  private final int mostLabels;
  private boolean overflowed;
  private long filled;
  private @Nullable String unclear;
  private long unclearLine;

  Profile(int mostLabels) {
    this.mostLabels = mostLabels;
  }

  @SuppressWarnings("EnumOrdinal")
  public void add(String cell, long line) {
    if (cell.isEmpty()) {
      return;
    }
    filled++;
    Label seen = overflowed ? null : labels.get(cell);
    if (seen != null) {
      seen.uses++;
      shapes[seen.shape.ordinal()]++;
      return;
    }
    Numerals.Shape shape = Numerals.shape(cell);
    shapes[shape.ordinal()]++;
    overflowed = overflowed || labels.size() == mostLabels;
    if (!overflowed) {
      labels.put(cell, new Label(shape));
    }
    if (unclear == null
        && (shape == Numerals.Shape.POINT_OR_THOUSANDS
            || shape == Numerals.Shape.COMMA_OR_THOUSANDS)) {
      unclear = cell;
      unclearLine = line;
    }
  }

  /** Its distinct cells in order of appearance; only the first if it has very many. */
  public Set<String> labels() {
    return labels.keySet();
  }

  boolean hasAllLabels() {
    return !overflowed;
  }

  public int uses(String label) {
    Label seen = labels.get(label);
    return seen == null ? 0 : seen.uses;
  }

  public long filled() {
    return filled;
  }

  @SuppressWarnings("EnumOrdinal")
  public long count(Numerals.Shape shape) {
    return shapes[shape.ordinal()];
  }

  public boolean hasNumbers() {
    return count(Numerals.Shape.NONE) < filled;
  }

  /** The mean of its first numbers, with any comma taken for thousands where it can be. */
  public double typical() {
    return firstNumbers().average().orElse(0);
  }

  /** Its first distinct numbers, with any comma taken for thousands where it can be. */
  @Internal
  public DoubleStream firstNumbers() {
    return labels().stream()
        .limit(300)
        .mapToDouble(label -> Numerals.parse(label, Numerals.shape(label) == Numerals.Shape.COMMA))
        .filter(Double::isFinite);
  }

  /** How many of its cells are numbers. */
  @Internal
  public long numbers() {
    return filled - count(Numerals.Shape.NONE);
  }

  /** Whether it is a column of numbers, give or take gaps and slips. */
  public boolean isNumeric() {
    long words =
        labels().stream()
            .filter(l -> !Numerals.isNumber(l) && !Numerals.isMissing(l))
            .mapToLong(this::uses)
            .sum();
    return hasNumbers() && words <= filled - count(Numerals.Shape.NONE);
  }

  /** Whether at least nine in ten of its labels, other than totals and unknowns, pass the test. */
  public boolean mostly(Predicate<String> test) {
    int most = Math.min(300, labels.size());
    int tried = 0;
    int failed = 0;
    for (Iterator<String> each = labels().stream().limit(most).iterator();
        each.hasNext() && 10 * failed <= most; ) {
      String label = each.next();
      Set<String> meanings = Words.meanings(label);
      if (!meanings.contains("total") && !meanings.contains("unknown")) {
        tried++;
        failed += test.test(label) ? 0 : 1;
      }
    }
    return tried > 0 && 10 * failed <= tried;
  }

  /** The first number whose mark may be for decimals or for thousands, with its line. */
  public Optional<Map.Entry<Long, String>> firstUnclear() {
    return Optional.ofNullable(unclear).map(cell -> Map.entry(unclearLine, cell));
  }
}
