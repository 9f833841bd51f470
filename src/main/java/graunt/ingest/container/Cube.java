package graunt.ingest.container;

import graunt.data.InputException;
import graunt.ingest.grid.Heading;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values over several dimensions, the last of which runs fastest: what JSON-stat and PC-Axis hold.
 */
final class Cube {
  /** A cube may have more places than values. */
  private static final long MOST_PLACES = 2L * ImportLimits.CELLS;

  /**
   * @param contents whether its labels say what is measured
   */
  record Dimension(String header, List<String> labels, boolean contents) {
    /** Contents go across, since a header can say more than a label: "Deaths in January". */
    boolean goesAcross() {
      Role role = Heading.of(header).role();
      return contents
          || role == Role.MEASURE
          || (role == null && labels.stream().limit(100).anyMatch(Cube::namesMeasure));
    }
  }

  private final List<Dimension> dimensions;
  private final double[] values;
  private @Nullable String[] flags = {};

  Cube(List<Dimension> dimensions) {
    this.dimensions = dimensions;
    long size = 1;
    for (Dimension dimension : dimensions) {
      size *= dimension.labels.size();
      if (size > MOST_PLACES) {
        throw ImportLimits.tooManyCells();
      }
    }
    values = new double[(int) size];
    Arrays.fill(values, Double.NaN);
  }

  int size() {
    return values.length;
  }

  void set(int place, double value) {
    values[place] = value;
  }

  void flag(int place, String flag) {
    flags = flags.length == 0 ? new String[values.length] : flags;
    flags[place] = flag;
  }

  static String withUnit(String label, String unit) {
    boolean scales = Heading.per(Words.plain(unit)) != 1 && Heading.per(Words.plain(label)) == 1;
    return scales ? label + " (" + unit + ")" : label;
  }

  private static boolean namesMeasure(String label) {
    Role role = Heading.of(label).role();
    return label.length() > 1 && role != null && Role.MEASURES.contains(role);
  }

  /** One row for each place, with a column for each of the contents. */
  Converted table(Origin origin, List<String> titles, String valueHeader, Scratch scratch)
      throws IOException {
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw new InputException(
          origin
              + " holds no values. Check the codes and years of the query, and download it again.");
    }
    int across =
        IntStream.range(0, dimensions.size())
            .filter(d -> dimensions.get(d).goesAcross())
            .findFirst()
            .orElse(-1);
    List<String> contents = across < 0 ? List.of(valueHeader) : dimensions.get(across).labels;
    List<String> lines = new ArrayList<>(titles);
    if (across >= 0 && contents.size() == 1 && !namesMeasure(contents.get(0))) {
      lines.add(contents.get(0));
      contents = List.of(valueHeader);
    }
    int[] strides = new int[dimensions.size()];
    for (int d = strides.length - 1, stride = 1;
        d >= 0;
        stride *= dimensions.get(d--).labels.size()) {
      strides[d] = stride;
    }
    int[] keys = IntStream.range(0, strides.length).filter(d -> d != across).toArray();
    int count = contents.size();
    int step = across < 0 ? 1 : strides[across];
    List<String> header = new ArrayList<>();
    IntStream.of(keys).forEach(d -> header.add(dimensions.get(d).header));
    header.addAll(contents);
    header.addAll(flags.length == 0 ? List.of() : List.of("flag"));
    Stream<List<String>> rows =
        IntStream.range(0, values.length)
            .filter(place -> place / step % count == 0)
            .mapToObj(
                place -> {
                  List<String> row = new ArrayList<>();
                  for (int d : keys) {
                    List<String> labels = dimensions.get(d).labels;
                    row.add(labels.get(place / strides[d] % labels.size()));
                  }
                  Set<String> marks = new TreeSet<>();
                  for (int c = 0, at = place; c < count; c++, at += step) {
                    row.add(Numerals.writePlainly(values[at]));
                    marks.add(flags.length == 0 ? "" : Objects.requireNonNullElse(flags[at], ""));
                  }
                  row.addAll(flags.length == 0 ? List.of() : List.of(String.join(" ", marks)));
                  return row;
                });
    return Converted.of(origin, lines, header, rows, scratch);
  }
}
