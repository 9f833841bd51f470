package graunt.ingest.tidy;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Grouping;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.ingest.assembly.Soundness;
import graunt.ingest.input.Upload;
import graunt.ingest.text.Numerals;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads the tidy layout a row at a time. It trusts the file: uploads go through the importer. */
public final class TidyReader {
  /** An outline is one field, and may be as long as its file. */
  private static final int LONGEST_FIELD = 1 << 28;

  private final Iterator<CsvRecord> rows;
  private final List<String> header;
  private final Function<CsvRecord, Period> period;
  private final Function<CsvRecord, Area> area;

  private TidyReader(Iterator<CsvRecord> rows) {
    this.rows = rows;
    header = rows.next().getFields();
    Function<CsvRecord, Period> calendar = labels("year", "month", TidyReader::yearOrMonth);
    Function<CsvRecord, Period> weeks = labels("week_start", "week_end", TidyReader::week);
    Function<CsvRecord, Period> days = label("date", day -> Period.ofDay(LocalDate.parse(day)));
    int week = header.indexOf("week_start");
    int day = header.indexOf("date");
    period =
        r ->
            (!field(r, week).isEmpty() ? weeks : field(r, day).isEmpty() ? calendar : days)
                .apply(r);
    area = labels("area", "area_name", TidyReader::area);
  }

  public static Dataset read(InputStream in) {
    TidyReader reader =
        new TidyReader(
            CsvReader.builder()
                .maxBufferSize(LONGEST_FIELD)
                .build(
                    CsvRecordHandler.of(
                        h -> h.maxFieldSize(LONGEST_FIELD).maxRecordSize(LONGEST_FIELD)),
                    new InputStreamReader(in, UTF_8))
                .iterator());
    if (TidyLives.heads(reader.header)) {
      return TidyLives.read(reader.header, reader.rows);
    } else if (reader.header.contains(TidyText.OUTLINE)) {
      return reader.boundaries();
    } else if (reader.header.containsAll(List.of("age", TidyText.IMPROVEMENT))) {
      return reader.scale();
    }
    return reader.header.stream().anyMatch(TidyText.MEASURES::contains)
        ? reader.mortality()
        : reader.series();
  }

  /** Boundaries that were downloaded from Graunt, and may have been edited since. */
  public static Boundaries outlines(Upload file) throws IOException {
    try (InputStream in = file.content().open()) {
      Boundaries read = (Boundaries) read(in);
      Soundness.require(read);
      return read;
    } catch (NumberFormatException | CsvParseException | InputException e) {
      throw brokenOutline(file);
    }
  }

  private static InputException brokenOutline(Upload file) {
    return new InputException(file.name() + " has a broken outline. Download the file again.");
  }

  private Mortality mortality() {
    Function<CsvRecord, AgeGroup> age =
        label("age", text -> text.isEmpty() ? AgeGroup.ALL : AgeGroup.parse(text));
    Function<CsvRecord, Sex> sex = label("sex", TidyReader::sex);
    Function<CsvRecord, String> cause = label("cause", TidyText::unescape);
    int[] at = TidyText.MEASURES.stream().mapToInt(header::indexOf).toArray();
    Function<CsvRecord, Grouping> named =
        label(
            TidyText.GROUPING,
            text -> text.isEmpty() ? Grouping.AREA : Grouping.named(TidyText.unescape(text)));
    Grouping grouping = Grouping.AREA;
    Mortality.Builder data = new Mortality.Builder();
    while (rows.hasNext()) {
      CsvRecord row = rows.next();
      grouping = named.apply(row);
      data.add(
          new Mortality.Cell(
              period.apply(row), age.apply(row), sex.apply(row), area.apply(row), cause.apply(row)),
          number(row, at[0]),
          number(row, at[1]),
          number(row, at[2]),
          number(row, at[3]));
    }
    return data.lifeTable(header.contains("qx")).build().groupedBy(grouping);
  }

  private Scale scale() {
    Function<CsvRecord, Sex> sex = label("sex", TidyReader::sex);
    Function<CsvRecord, Integer> age = label("age", Integer::valueOf);
    int at = header.indexOf(TidyText.IMPROVEMENT);
    List<Scale.Row> cells = new ArrayList<>();
    rows.forEachRemaining(
        row ->
            cells.add(
                new Scale.Row(
                    sex.apply(row), period.apply(row).year(), age.apply(row), number(row, at))));
    return new Scale(cells);
  }

  private static Sex sex(String text) {
    return text.isEmpty() ? Sex.TOTAL : Sex.valueOf(text.toUpperCase(Locale.ROOT));
  }

  private Series series() {
    Series.Builder data = new Series.Builder();
    Map<Integer, String> variables = new TreeMap<>();
    for (int c = 0; c < header.size(); c++) {
      if (!TidyText.KEYS.contains(header.get(c))) {
        variables.put(c, TidyText.unescapeVariable(header.get(c)));
      }
    }
    rows.forEachRemaining(
        row -> {
          Area where = area.apply(row);
          Period when = period.apply(row);
          variables.forEach(
              (c, name) -> {
                if (!data.add(name, where, when, number(row, c))) {
                  throw new InputException(
                      "It gives %s for %s a second time.".formatted(name, when));
                }
              });
        });
    return data.build();
  }

  private Boundaries boundaries() {
    List<Boundaries.Shape> shapes = new ArrayList<>();
    int outline = header.indexOf(TidyText.OUTLINE);
    rows.forEachRemaining(
        row -> {
          Map<String, String> properties = new TreeMap<>();
          for (int c = 0; c < header.size(); c++) {
            if (header.get(c).startsWith(TidyText.PROPERTY) && !field(row, c).isEmpty()) {
              String key = header.get(c).substring(TidyText.PROPERTY.length());
              properties.put(key, TidyText.unescape(field(row, c)));
            }
          }
          shapes.add(
              new Boundaries.Shape(
                  area.apply(row), properties, TidyText.rings(field(row, outline))));
        });
    return new Boundaries(shapes);
  }

  private static Period yearOrMonth(String year, String month) {
    Range years = Range.parse(year);
    return month.isEmpty()
        ? Period.ofYears(years.first(), years.last())
        : Period.ofMonth(years.first(), Integer.parseInt(month));
  }

  private static Period week(String first, String last) {
    LocalDate start = LocalDate.parse(first);
    return last.isEmpty() ? Period.ofWeek(start) : Period.ofWeek(start, LocalDate.parse(last));
  }

  private static Area area(String code, String name) {
    return new Area(TidyText.unescape(code), TidyText.unescape(name.isEmpty() ? code : name));
  }

  private <T> Function<CsvRecord, T> label(String column, Function<String, T> parse) {
    int at = header.indexOf(column);
    Map<String, T> known = new HashMap<>();
    return row -> known.computeIfAbsent(field(row, at), parse);
  }

  private <T> Function<CsvRecord, T> labels(
      String first, String second, BiFunction<String, String, T> parse) {
    Function<CsvRecord, Function<CsvRecord, T>> byFirst =
        label(first, one -> label(second, other -> parse.apply(one, other)));
    return row -> byFirst.apply(row).apply(row);
  }

  private static String field(CsvRecord row, int column) {
    return column < 0 ? "" : row.getField(column);
  }

  private static double number(CsvRecord row, int column) {
    return Numerals.read(field(row, column));
  }
}
