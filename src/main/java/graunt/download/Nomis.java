package graunt.download;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import graunt.data.Area;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Nomis: deaths and mid-year population in the local areas of England and Wales. */
final class Nomis extends Source {
  private static final String ENGLAND_AND_WALES = "2092957703";
  private static final int FIRST_YEAR = 2013;
  private static final int MOST_PAGES = 100;

  /**
   * @param age the name of its dimension of age
   */
  private record Table(String id, String measure, String filters, String age) {}

  private static final Table DEATHS =
      new Table("NM_161_1", "deaths", "&cause_of_death=0&measure=1&age=1...20", "age");
  private static final Table POPULATION =
      new Table("NM_2002_1", "population", "&c_age=101...191", "c_age");

  /**
   * A kind of area.
   *
   * @param words what Nomis calls it, whatever the year of its boundaries
   */
  private record Level(String words, String usualType) {}

  private static final Map<String, Level> LEVELS =
      Map.of(
          "counties", new Level("(?i).*county / unitary.*", "TYPE423"),
          "districts", new Level("(?i).*district / unitary.*", "TYPE424"),
          "regions", new Level("(?i)regions.*", "TYPE480"));

  /**
   * @param total the rows of all pages
   */
  private record Sheet(Reply reply, List<List<String>> rows, long total) {}

  Nomis() {
    super(
        "nomis",
        "Nomis",
        "https://www.nomisweb.co.uk/api/v01",
        "Open Government Licence 3.0. Credit the Office for National Statistics.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.topic("deaths-by-age", "population"),
        Parameter.choice(
            "level",
            "Areas",
            "Counties and districts each include the unitary authorities.",
            "counties",
            "districts",
            "regions"),
        Parameter.year("boundaries", "Boundaries as of", "By default the latest."),
        Parameter.year("from", "First year", "By default 2013."),
        Parameter.TO);
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Deaths in the local areas of England and Wales",
            "By sex and age group, with the mid-year population, from 2013.",
            "mortality authority counties districts regions ons",
            Map.of("topic", "deaths-by-age")),
        new Topic(
            "Population of the local areas of England and Wales",
            "Mid-year estimates by sex and single age.",
            "authority counties districts regions ons",
            Map.of("topic", "population")));
  }

  @Override
  boolean covers(Area country) {
    return country.code().equals("GBR");
  }

  /** It throttles a guest who asks for many pages. */
  @Override
  int restSeconds() {
    return 1;
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    List<Table> tables =
        query.topic().equals("population") ? List.of(POPULATION) : List.of(DEATHS, POPULATION);
    String type = type(query, tables, visit);
    int last = tables.stream().mapToInt(table -> latest(table, visit)).min().orElseThrow();
    int to = Math.min(last, query.year("to").orElse(last));
    int from = query.year("from").orElse(Math.min(to, FIRST_YEAR));
    if (from > to) {
      throw new Failure(
          "Nomis has no year after " + last + ".",
          visit.address(path(tables.get(0), type, "latest")),
          true);
    }
    for (Table table : tables) {
      Path joined = visit.file();
      try (CsvWriter out = CsvWriter.builder().build(joined)) {
        out.writeRecord("year", "area", "area_name", "sex", "age", table.measure);
        pages(table, path(table, type, from == to ? "" + to : from + "-" + to), visit, haul, out);
      }
      haul.table(table.measure + ".csv", joined, Mapping.NONE);
    }
    haul.credit(
        "Office for National Statistics, through Nomis ("
            + String.join(" and ", tables.stream().map(Table::id).toList())
            + ")");
    if (tables.contains(DEATHS)) {
      haul.note(
          "Deaths are by year of registration. Small counts in small areas may have been perturbed.");
    }
  }

  /**
   * A guest's reply stops at 25,000 rows without a word. Each row says how many there are in all.
   */
  private static void pages(Table table, String path, Visit visit, Haul haul, CsvWriter out)
      throws IOException {
    Sheet first = visit.get(path, table.measure, reply -> sheet(reply, table));
    long pages = (first.total + first.rows.size() - 1) / first.rows.size();
    if (pages > MOST_PAGES) {
      throw new Failure(
          "Nomis would send this in %d parts. Ask for fewer years.".formatted(pages),
          visit.address(path),
          false);
    }
    // The population has four and a half times the rows of the deaths.
    visit.planMore(table.equals(DEATHS) ? 6 * pages : pages - 1);
    Sheet page = first;
    long read = 0;
    for (int number = 1; ; number++) {
      haul.original("%s_%d.csv".formatted(table.id, number), page.reply);
      // The population covers Scotland and Northern Ireland too.
      page.rows.stream().filter(row -> row.get(1).matches("[EW].*")).forEach(out::writeRecord);
      read += page.rows.size();
      if (read == first.total) {
        return;
      }
      long left = first.total - read;
      page =
          visit.get(
              path + "&recordoffset=" + read,
              table.measure + ", part " + (number + 1),
              reply -> {
                Sheet next = sheet(reply, table);
                if (next.total != first.total
                    || next.rows.size() > left
                    || next.rows.get(0).equals(first.rows.get(0))) {
                  throw Fault.passing("sent parts that do not fit together");
                }
                return next;
              });
    }
  }

  private static String path(Table table, String geography, String date) {
    return "/dataset/%s.data.csv?geography=%s&date=%s&gender=1,2%s&measures=20100&select=%s"
        .formatted(table.id, geography, date, table.filters, String.join(",", columns(table)));
  }

  private static List<String> columns(Table table) {
    return List.of(
        "date_name",
        "geography_code",
        "geography_name",
        "gender_name",
        table.age + "_name",
        "obs_value",
        "record_count");
  }

  private static Sheet sheet(Reply reply, Table table) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    Set<String> totals = new HashSet<>();
    reply.csv(
        16 << 20,
        header -> {
          if (!header.containsAll(columns(table))) {
            throw Fault.passing(
                "sent an unreadable reply, as it does when it throttles or dislikes a parameter");
          }
          List<Integer> places = columns(table).stream().map(header::indexOf).toList();
          return row -> {
            List<String> cells = places.stream().map(row::get).toList();
            rows.add(cells.subList(0, cells.size() - 1));
            totals.add(cells.get(cells.size() - 1));
          };
        });
    if (rows.isEmpty()) {
      throw Fault.passing(
          "sent a table with no rows, as it does when it throttles or lacks these areas or years");
    }
    String total = totals.iterator().next();
    if (totals.size() > 1 || !total.matches("\\d{1,9}") || Long.parseLong(total) < rows.size()) {
      throw Fault.cutShort();
    }
    return new Sheet(reply, rows, Long.parseLong(total));
  }

  private static int latest(Table table, Visit visit) {
    return visit.browse(
        path(table, ENGLAND_AND_WALES, "latest"),
        reply ->
            Integer.parseInt(
                find("^(\\d{4})$", sheet(reply, table).rows.get(0).get(0))
                    .orElseThrow(Fault::strange)));
  }

  /** The newest boundaries of this level that all the tables have. */
  private static String type(Query query, List<Table> tables, Visit visit) {
    Level level = requireNonNull(LEVELS.get(query.text("level")));
    List<Map<String, Integer>> offered =
        tables.stream().map(table -> types(table, level, visit)).toList();
    return offered.get(0).entrySet().stream()
        .filter(type -> offered.stream().allMatch(types -> types.containsKey(type.getKey())))
        .filter(type -> type.getValue() <= query.year("boundaries").orElse(Integer.MAX_VALUE))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(level.usualType);
  }

  /** Each with the year of its boundaries, or 0. */
  private static Map<String, Integer> types(Table table, Level level, Visit visit) {
    Map<String, Integer> types = new TreeMap<>();
    Optional<JsonNode> list =
        Visit.ifThere(
            () ->
                visit.browse(
                    "/dataset/" + table.id + "/geography/TYPE.def.sdmx.json", Reply::json));
    for (JsonNode code :
        list.orElseGet(Reply.JSON::missingNode).at("/structure/codelists/codelist/0/code")) {
      String words = code.at("/description/value").asText();
      if (words.matches(level.words) && code.path("value").asText().matches("TYPE\\d{1,4}")) {
        types.put(
            code.path("value").asText(),
            find("as of \\D*(\\d{4})", words).map(Integer::valueOf).orElse(0));
      }
    }
    return types;
  }

  @Override
  void probe(Visit visit) {
    latest(DEATHS, visit);
  }
}
