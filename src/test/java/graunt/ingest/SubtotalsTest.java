package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.data.Area;
import graunt.data.Mortality;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Upload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Areas and causes that are sums of others, with no code or name to show it. */
class SubtotalsTest {
  private static final int AGES = 40;

  private static Mortality read(String axis, Map<String, int[]> rows, Random random) {
    List<String> names = new ArrayList<>(rows.keySet());
    Collections.shuffle(names, random);
    StringBuilder text = new StringBuilder("year,age," + axis + ",deaths\n");
    for (String name : names) {
      IntStream.range(0, AGES)
          .forEach(age -> text.append("2019,%d,%s,%d\n".formatted(age, name, rows.get(name)[age])));
    }
    return (Mortality)
        Importer.read(List.of(Upload.of("own.csv", text.toString().getBytes(UTF_8))), Mapping.NONE)
            .data();
  }

  private static int[] sum(int[] one, int[] other) {
    return IntStream.range(0, AGES).map(age -> one[age] + other[age]).toArray();
  }

  @Property(tries = 20, seed = "1662")
  void sumsGoAndThePartsStayInAnyOrder(@ForAll long seed, @ForAll boolean causes) {
    Random random = new Random(seed);
    Map<String, int[]> rows = new TreeMap<>();
    IntStream.range(0, 12)
        .forEach(part -> rows.put("Part " + part, random.ints(AGES, 0, 10 + 20 * part).toArray()));
    List<String> parts = List.copyOf(rows.keySet());
    rows.put("North", sum(rows.get("Part 1"), rows.get("Part 7")));
    rows.put("South", sum(sum(rows.get("Part 2"), rows.get("Part 3")), rows.get("Part 11")));
    rows.put("Mainland", sum(rows.get("North"), rows.get("South")));
    Mortality data = read(causes ? "cause" : "area", rows, random);
    assertEquals(parts, causes ? data.causes() : data.areas().stream().map(Area::name).toList());
  }

  @Test
  void multiplesOfOnePatternAllStay() {
    Map<String, int[]> rows = new TreeMap<>();
    IntStream.rangeClosed(1, 4)
        .forEach(
            size ->
                rows.put(
                    "A" + size, IntStream.range(0, AGES).map(age -> size * (10 + age)).toArray()));
    assertEquals(4, read("area", rows, new Random(1)).areas().size());
  }
}
