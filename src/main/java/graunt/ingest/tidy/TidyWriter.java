package graunt.ingest.tidy;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Grouping;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.ingest.text.Numerals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the columns that a data set uses, with its rows in a fixed order. */
public final class TidyWriter {
  private record Point(Area area, Period period) {}

  private record Row(int index, Mortality.Cell cell) {}

  /** Few enough that a chunk's text is no large object to the garbage collector. */
  private static final int CHUNK_FIELDS = 20_000;

  private static final int CHUNKS_AT_ONCE = 32;

  private final OutputStream out;

  public TidyWriter(OutputStream out) {
    this.out = out;
  }

  public void write(Dataset data) throws IOException {
    if (data instanceof Mortality mortality) {
      mortality(mortality);
    } else if (data instanceof Series series) {
      series(series);
    } else if (data instanceof Scale scale) {
      scale(scale);
    } else if (data instanceof Lives lives) {
      table(TidyLives.columns(lives), lives.size(), i -> i);
    } else {
      boundaries((Boundaries) data);
    }
    out.flush();
  }

  private void mortality(Mortality data) throws IOException {
    Map<String, Function<Row, String>> columns = times(data.periods(), row -> row.cell.period());
    if (!data.ages().equals(List.of(AgeGroup.ALL))) {
      columns.put("age", cached(row -> row.cell.age(), AgeGroup::toString));
    }
    if (!data.sexes().equals(List.of(Sex.TOTAL))) {
      columns.put("sex", cached(row -> row.cell.sex(), Sex::id));
    }
    columns.putAll(places(data.areas(), row -> row.cell.area()));
    if (!data.causes().equals(List.of(Mortality.ALL_CAUSES))) {
      columns.put("cause", cached(row -> row.cell.cause(), TidyText::escape));
    }
    List<IntToDoubleFunction> measures =
        List.of(data::deaths, data::exposure, data::population, data::rate);
    for (int m = 0; m < measures.size(); m++) {
      IntToDoubleFunction measure = measures.get(m);
      if (IntStream.range(0, data.size()).anyMatch(r -> !Double.isNaN(measure.applyAsDouble(r)))) {
        columns.put(TidyText.MEASURES.get(m), r -> Numerals.write(measure.applyAsDouble(r.index)));
      }
    }
    if (TidyText.MEASURES.stream().noneMatch(columns::containsKey)) {
      columns.put("deaths", row -> "");
    }
    if (data.isLifeTable()) {
      columns.put(
          "qx", r -> Numerals.write(Mortality.probability(r.cell.age(), data.rate(r.index))));
    }
    if (!data.grouping().equals(Grouping.AREA)) {
      String noun = TidyText.escape(data.grouping().noun());
      columns.put(TidyText.GROUPING, row -> noun);
    }
    int[] order = data.sortedRows();
    table(columns, order.length, i -> new Row(order[i], data.cell(order[i])));
  }

  private void series(Series data) throws IOException {
    List<String> variables = data.columns();
    List<Point> points = new ArrayList<>();
    for (Area area : data.areas()) {
      Set<Period> periods = new TreeSet<>();
      variables.forEach(variable -> periods.addAll(data.values(variable, area).keySet()));
      periods.forEach(period -> points.add(new Point(area, period)));
    }
    Map<String, Function<Point, String>> columns =
        times(points.stream().map(Point::period).toList(), Point::period);
    columns.putAll(places(data.areas(), Point::area));
    for (String variable : variables) {
      columns.put(
          TidyText.escapeVariable(variable),
          at -> Numerals.write(data.values(variable, at.area).getOrDefault(at.period, Double.NaN)));
    }
    table(columns, points.size(), points::get);
  }

  private void scale(Scale data) throws IOException {
    Map<String, Function<Scale.Row, String>> columns = new LinkedHashMap<>();
    columns.put("year", row -> Integer.toString(row.year()));
    columns.put("age", row -> Integer.toString(row.age()));
    if (!data.sexes().equals(List.of(Sex.TOTAL))) {
      columns.put("sex", row -> row.sex().id());
    }
    columns.put(TidyText.IMPROVEMENT, row -> Numerals.write(row.improvement()));
    table(columns, data.rows().size(), data.rows()::get);
  }

  private void boundaries(Boundaries data) throws IOException {
    Map<String, Function<Boundaries.Shape, String>> columns = new LinkedHashMap<>();
    columns.put("area", shape -> TidyText.escape(shape.area().code()));
    columns.put("area_name", shape -> TidyText.escape(shape.area().name()));
    Set<String> properties = new TreeSet<>();
    data.shapes().forEach(shape -> properties.addAll(shape.properties().keySet()));
    for (String key : properties) {
      columns.put(
          TidyText.PROPERTY + key,
          shape -> TidyText.escape(shape.properties().getOrDefault(key, "")));
    }
    columns.put(TidyText.OUTLINE, shape -> TidyText.outline(shape.rings()));
    List<Boundaries.Shape> shapes =
        data.shapes().stream().sorted(Comparator.comparing(Boundaries.Shape::area)).toList();
    table(columns, shapes.size(), shapes::get);
  }

  private static <R> Map<String, Function<R, String>> times(
      Collection<Period> periods, Function<R, Period> period) {
    Set<Period.Unit> units = EnumSet.noneOf(Period.Unit.class);
    periods.forEach(p -> units.add(p.unit()));
    Map<String, Function<R, String>> columns = new LinkedHashMap<>();
    if (units.isEmpty() || units.contains(Period.Unit.YEAR) || units.contains(Period.Unit.MONTH)) {
      columns.put(
          "year", cached(period, p -> p.unit() == Period.Unit.YEAR ? p.toString() : "" + p.year()));
    }
    for (Period.Unit unit : units) {
      Function<Period, String> text =
          p -> p.unit() != unit ? "" : unit == Period.Unit.MONTH ? "" + p.month() : p.toString();
      switch (unit) {
        case MONTH -> columns.put("month", cached(period, text));
        case WEEK -> columns.put("week_start", cached(period, text));
        case DAY -> columns.put("date", cached(period, text));
        case YEAR -> {}
      }
    }
    if (periods.stream().anyMatch(p -> p.unit() == Period.Unit.WEEK && p.days() != 7)) {
      columns.put(
          "week_end",
          cached(period, p -> p.unit() == Period.Unit.WEEK ? "" + p.end().minusDays(1) : ""));
    }

    return columns;
  }

  private static <R> Map<String, Function<R, String>> places(
      List<Area> areas, Function<R, Area> area) {
    Map<String, Function<R, String>> columns = new LinkedHashMap<>();
    if (areas.stream().anyMatch(a -> !a.equals(Area.NONE))) {
      columns.put("area", cached(area, a -> TidyText.escape(a.code())));
    }
    if (areas.stream().anyMatch(a -> !a.name().equals(a.code()))) {
      columns.put("area_name", cached(area, a -> TidyText.escape(a.name())));
    }
    return columns;
  }

  private static <R, L> Function<R, String> cached(Function<R, L> level, Function<L, String> text) {
    Map<L, String> texts = new ConcurrentHashMap<>();
    return row -> {
      L key = level.apply(row);
      // Unlike computeIfAbsent, get never takes a lock.
      String known = texts.get(key);
      return known != null ? known : texts.computeIfAbsent(key, text);
    };
  }

  /** Chunks of rows are spelt out on all cores, and written in order. */
  private <R> void table(Map<String, Function<R, String>> columns, int count, IntFunction<R> row)
      throws IOException {
    out.write(text(csv -> csv.writeRecord(columns.keySet())));
    List<Function<R, String>> fields = List.copyOf(columns.values());
    int size = Math.max(1, CHUNK_FIELDS / fields.size());
    int chunks = (count + size - 1) / size;
    for (int first = 0; first < chunks; first += CHUNKS_AT_ONCE) {
      List<byte[]> texts =
          IntStream.range(first, Math.min(chunks, first + CHUNKS_AT_ONCE))
              .parallel()
              .mapToObj(
                  chunk ->
                      rows(
                          fields,
                          IntStream.range(chunk * size, Math.min(count, (chunk + 1) * size))
                              .mapToObj(row)))
              .toList();
      for (byte[] text : texts) {
        out.write(text);
      }
    }
  }

  private static <R> byte[] rows(List<Function<R, String>> fields, Stream<R> rows) {
    return text(
        csv ->
            rows.forEachOrdered(
                row -> {
                  CsvWriter.CsvWriterRecord record = csv.writeRecord();
                  fields.forEach(field -> record.writeField(field.apply(row)));
                  record.endRecord();
                }));
  }

  private static byte[] text(Consumer<CsvWriter> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(bytes, UTF_8))) {
      content.accept(csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
