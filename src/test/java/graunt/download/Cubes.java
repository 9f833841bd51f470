package graunt.download;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up replies in the form of Eurostat's JSON-stat and the UN's CSV. */
public final class Cubes {
  static final List<String> AGES =
      Stream.of(
              Stream.of("TOTAL", "Y_LT1"),
              IntStream.range(1, 100).mapToObj(age -> "Y" + age),
              Stream.of("Y_OPEN", "UNK"))
          .flatMap(ages -> ages)
          .toList();

  private Cubes() {}

  public static double population(int year, int age) {
    return Math.rint(40_000 * Math.exp(-Math.pow(age / 84.0, 8))) + 10 * (year - 2000);
  }

  /** Gompertz's law with a level that falls unevenly. */
  public static double deaths(int year, int age, String sex) {
    double level =
        (sex.equals("M") ? 1.4 : 1) * Math.exp(-0.02 * (year - 2000) + 0.01 * Math.sin(3.0 * year));
    return Math.rint(population(year, age) * level * (0.0003 + 2e-5 * Math.exp(0.097 * age)));
  }

  /** Deaths to the last year, and population to the next, for any country that is asked for. */
  public static void serve(StandIn site, int first, int last) {
    site.on(
        "/demo_magec\\?",
        exchange ->
            StandIn.ok(byAge("demo_magec", geo(exchange), first, last, year -> 100))
                .send(exchange));
    site.on(
        "/demo_pjan\\?",
        exchange ->
            StandIn.ok(byAge("demo_pjan", geo(exchange), first, last + 1, year -> 100))
                .send(exchange));
  }

  private static String geo(HttpExchange exchange) {
    return exchange.getRequestURI().getQuery().replaceFirst(".*geo=(\\w+).*", "$1");
  }

  /**
   * @param open where each year's open class starts
   */
  static String byAge(String table, String geo, int first, int last, IntFunction<Integer> open) {
    boolean deaths = table.equals("demo_magec");
    Map<String, List<String>> dimensions =
        dimensions(deaths ? "sex" : "age", deaths ? List.of("T", "M", "F") : AGES);
    dimensions.put(deaths ? "age" : "sex", deaths ? AGES : List.of("T", "M", "F"));
    dimensions.put("geo", List.of(geo));
    dimensions.put("time", years(first, last));
    return cube(
        table,
        dimensions,
        cell -> {
          int year = Integer.parseInt(cell.get("time"));
          int place = AGES.indexOf(cell.get("age")) - 1;
          int top = open.apply(year);
          if (place >= top && place < 100) {
            return Double.NaN;
          }
          IntStream ages =
              place < 0
                  ? IntStream.rangeClosed(0, 100)
                  : place == 100
                      ? IntStream.rangeClosed(top, 100)
                      : place > 100 ? IntStream.empty() : IntStream.of(place);
          List<String> sexes =
              cell.get("sex").equals("T") ? List.of("M", "F") : List.of(cell.get("sex"));
          return ages.mapToDouble(
                  age ->
                      sexes.stream()
                          .mapToDouble(
                              sex -> deaths ? deaths(year, age, sex) : population(year, age))
                          .sum())
              .sum();
        });
  }

  static List<String> years(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(String::valueOf).toList();
  }

  static Map<String, List<String>> dimensions(String name, List<String> codes) {
    Map<String, List<String>> dimensions = new LinkedHashMap<>();
    dimensions.put("freq", List.of("A"));
    dimensions.put("unit", List.of("NR"));
    dimensions.put(name, codes);
    return dimensions;
  }

  /** Its values are sparse and out of order, and come before the dimensions. */
  static String cube(
      String table,
      Map<String, List<String>> dimensions,
      Function<Map<String, String>, Double> value) {
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("version", "2.0")
            .put("class", "dataset")
            .put("label", "A table")
            .put("source", "ESTAT")
            .put("updated", "2026-03-04T23:00:00+0100");
    ObjectNode values = json.putObject("value");
    List<String> names = List.copyOf(dimensions.keySet());
    for (int place =
            dimensions.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b) - 1;
        place >= 0;
        place--) {
      Map<String, String> cell = new HashMap<>();
      for (int d = names.size() - 1, rest = place; d >= 0; d--) {
        List<String> codes = dimensions.get(names.get(d));
        cell.put(names.get(d), codes.get(rest % codes.size()));
        rest /= codes.size();
      }
      double number = value.apply(cell);
      if (!Double.isNaN(number)) {
        values.put("" + place, (long) number);
      }
    }
    json.putPOJO("id", names)
        .putPOJO("size", dimensions.values().stream().map(List::size).toList());
    ObjectNode described = json.putObject("dimension");
    dimensions.forEach(
        (name, codes) -> {
          ObjectNode index = described.putObject(name).putObject("category").putObject("index");
          codes.forEach(code -> index.put(code, index.size()));
        });
    json.putObject("extension").put("id", table.toUpperCase(Locale.ROOT)).put("agencyId", "ESTAT");
    return json.toString();
  }

  /** The world, Nigeria and Hong Kong, 1990-2012, in thousands. */
  public static String wpp(boolean deaths) {
    StringBuilder csv =
        new StringBuilder(
            "\uFEFFSortOrder,LocID,Notes,ISO3_code,ISO2_code,SDMX_code,LocTypeID,LocTypeName,ParentID,Location,VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,");
    csv.append(deaths ? "DeathMale,DeathFemale,DeathTotal\n" : "PopMale,PopFemale,PopTotal\n");
    for (String place :
        List.of(
            "1,900,,,,1,1,World,0,World",
            "2,566,,NGA,NG,566,4,Country/Area,914,Nigeria",
            "3,344,6,HKG,HK,344,4,Country/Area,906,\"China, Hong Kong SAR\"")) {
      for (int year = 1990; year <= 2012; year++) {
        for (int age = 0; age <= 100; age++) {
          double male = (deaths ? deaths(year, age, "M") : population(year, age)) / 1000;
          double female = (deaths ? deaths(year, age, "F") : population(year, age)) / 1000;
          csv.append(
              String.format(
                  Locale.ROOT,
                  "%s,2,Medium,%d,%d.5,%s,%d,%d,%.3f,%.3f,%.3f\n",
                  place,
                  year,
                  year,
                  age == 100 ? "100+" : age,
                  age,
                  age == 100 ? -1 : 1,
                  male,
                  female,
                  male + female));
        }
      }
    }
    return csv.toString();
  }
}
