package graunt.ingest.tidy;

import de.siegmar.fastcsv.reader.CsvRecord;
import graunt.data.Lives;
import graunt.data.Lives.Field;
import graunt.data.Sex;
import graunt.ingest.text.Numerals;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tidy layout of lives: their fields, their sex, then their risk factors. */
final class TidyLives {
  private TidyLives() {}

  static boolean heads(List<String> header) {
    return header.contains("sex")
        && Stream.of(Field.BIRTH, Field.EXIT_AGE, Field.AMOUNT)
            .map(Field::id)
            .anyMatch(header::contains);
  }

  static Map<String, Function<Integer, String>> columns(Lives lives) {
    Map<String, Function<Integer, String>> columns = new LinkedHashMap<>();
    columns.put("sex", i -> lives.sex(i).id());
    for (Field field : lives.fields()) {
      columns.put(
          field.id(),
          i -> {
            double value = lives.get(field, i);
            return field.isDate() && !Double.isNaN(value)
                ? Lives.date(value).toString()
                : Numerals.writePlainly(value);
          });
    }
    lives
        .factors()
        .forEach(
            factor ->
                columns.put(TidyText.escape(factor.name()), i -> TidyText.escape(factor.label(i))));
    return columns;
  }

  static Lives read(List<String> header, Iterator<CsvRecord> rows) {
    Field[] fields = Field.values();
    int sex = header.indexOf("sex");
    int[] at = Arrays.stream(fields).mapToInt(field -> header.indexOf(field.id())).toArray();
    int[] factors =
        IntStream.range(0, header.size())
            .filter(c -> c != sex && IntStream.of(at).noneMatch(own -> own == c))
            .toArray();
    Lives.Builder lives =
        new Lives.Builder(
            IntStream.of(factors).mapToObj(c -> TidyText.unescape(header.get(c))).toList());
    Map<String, Double> days = new HashMap<>();
    double[] values = new double[fields.length];
    rows.forEachRemaining(
        row -> {
          for (int f = 0; f < fields.length; f++) {
            String text = at[f] < 0 ? "" : row.getField(at[f]);
            values[f] =
                fields[f].isDate() && !text.isEmpty()
                    ? days.computeIfAbsent(text, day -> (double) LocalDate.parse(day).toEpochDay())
                    : Numerals.read(text);
          }
          lives.add(
              row.getField(sex).equals("female") ? Sex.FEMALE : Sex.MALE,
              values,
              f -> TidyText.unescape(row.getField(factors[f])));
        });
    return lives.build();
  }
}
