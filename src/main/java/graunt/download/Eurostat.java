package graunt.download;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import graunt.data.Area;
import graunt.data.Countries;
import graunt.data.InputException;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Eurostat's JSON-stat route, filtered by name. One country of one table stays out of its queue.
 */
final class Eurostat extends Source {
  private static final String DEATHS = "demo_magec";
  private static final String POPULATION = "demo_pjan";
  private static final String CAUSES = "hlth_cd_aro";
  private static final String WEEKS = "demo_r_mwk_05";
  private static final String DATA = "/statistics/1.0/data/";
  private static final String REFERENCES = "references";
  private static final int FIRST_YEAR_OF_CAUSES = 2011;

  private static final List<String> COUNTRIES =
      List.of(
          "AD AL AM AT AZ BA BE BG BY CH CY CZ DE DK EE EL ES FI FR GE HR HU IE IS IT LI LT LU LV MD ME MK MT NL NO PL PT RO RS RU SE SI SK SM TR UA UK"
              .split(" ", -1));

  /** Long series of low mortality, in populations of some millions. */
  private static final List<String> REFERENCE_COUNTRIES =
      List.of("AT BE CH DE DK ES FI FR IT NL NO PT SE".split(" ", -1));

  /** A pooled forecast needs three besides its own population. */
  private static final int FEWEST_REFERENCES = 4;

  /** The second code of a country whose borders changed. The importer makes one area of both. */
  private static final Map<String, String> OTHER_BORDERS = Map.of("DE", "DE_TOT", "FR", "FX");

  /**
   * @param wanted the codes to keep, if it holds others that were not asked for; else none
   */
  private record Cube(
      String table, String area, Reply reply, List<String> wanted, String updated) {}

  Eurostat() {
    super(
        "eurostat",
        "Eurostat",
        "https://ec.europa.eu/eurostat/api/dissemination",
        "Free reuse, with credit and a note of any changes. Data on countries outside the EU, EFTA and the candidate countries is for non-commercial use.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.topic("deaths-by-age", "causes", "weeks", REFERENCES),
        Parameter.areas(false),
        Parameter.FROM,
        Parameter.TO);
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Deaths and population by age",
            "Registered counts by sex and single age, from 1960 at the earliest.",
            "mortality exposure rates life forecast europe",
            Map.of("topic", "deaths-by-age")),
        new Topic(
            "Deaths by cause",
            "The European shortlist of causes by sex and age group, with the population, from 2011.",
            "mortality causes icd cancer disease europe",
            Map.of("topic", "causes")),
        new Topic(
            "Deaths by week",
            "By sex and five-year age group, from 2000 at the earliest. Recent weeks are incomplete.",
            "mortality weekly weeks excess seasons europe",
            Map.of("topic", "weeks")),
        new Topic(
            "Reference countries",
            "Deaths and population by age in %d countries of western Europe, for the pooled model."
                .formatted(REFERENCE_COUNTRIES.size()),
            "references",
            Map.of("topic", REFERENCES)));
  }

  @Override
  boolean covers(Area country) {
    return own(country).isPresent();
  }

  private static Optional<String> own(Area country) {
    return COUNTRIES.stream()
        .filter(code -> Countries.findByAnyCode(code).equals(Optional.of(country)))
        .findFirst();
  }

  /** A code that Graunt does not know may be one of Eurostat's, such as XK or EU27_2020. */
  @Override
  String code(String label) {
    String code = label.toUpperCase(Locale.ROOT);
    Optional<String> known = Countries.findByAnyCode(code).flatMap(Eurostat::own);
    if (known.isPresent() && !OTHER_BORDERS.containsValue(code)) {
      return known.get();
    }
    return code.matches("[A-Z]{2}([\\d_][A-Z\\d_]{0,9})?")
        ? code
        : own(country(label)).orElseThrow();
  }

  @Override
  void check(Query query) {
    if (query.areas().isEmpty() && !query.topic().equals(REFERENCES)) {
      throw new InputException(
          Parameter.AREAS,
          "Countries (areas) is missing. Name one or more, such as Denmark or DK.");
    }
  }

  @Override
  String subject(Query query) {
    return query.topic().equals(REFERENCES) && !query.areas().isEmpty()
        ? "with reference countries"
        : super.subject(query);
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    boolean references = query.topic().equals(REFERENCES);
    List<String> tables =
        switch (query.topic()) {
          case "causes" -> List.of(CAUSES, POPULATION);
          case "weeks" -> List.of(WEEKS);
          default -> List.of(DEATHS, POPULATION);
        };
    Set<String> areas = new LinkedHashSet<>(query.areas());
    areas.addAll(references ? REFERENCE_COUNTRIES : List.of());
    List.copyOf(areas).forEach(area -> areas.remove(OTHER_BORDERS.get(area)));
    visit.plan(areas.size() * tables.size());
    List<Cube> cubes = new ArrayList<>();
    for (String area : areas) {
      Function<List<String>, List<Cube>> of =
          codes ->
              tables.stream()
                  .map(table -> cube(visit, table, codes, filters(query, table)))
                  .toList();
      Supplier<List<Cube>> all =
          () ->
              Optional.ofNullable(tables.contains(DEATHS) ? OTHER_BORDERS.get(area) : null)
                  .flatMap(other -> Visit.ifThere(() -> of.apply(List.of(area, other))))
                  .orElseGet(() -> of.apply(List.of(area)));
      cubes.addAll(query.areas().contains(area) ? all.get() : Visit.ifThere(all).orElse(List.of()));
    }
    if (references) {
      noteReferences(cubes, visit, haul);
    }
    Map<String, String> credits = new LinkedHashMap<>();
    for (Cube cube : cubes) {
      Mapping settings =
          cube.table.equals(POPULATION)
              ? Mapping.NONE.with("measure", "population").with("populationAt", "january")
              : Mapping.NONE.with("measure", "deaths");
      haul.add(
          cube.table + "_" + cube.area + ".json",
          cube.reply,
          cube.wanted.isEmpty() ? settings : settings.with("where", Map.of("geo", cube.wanted)));
      credits.put(
          cube.table,
          cube.table + (cube.updated.isEmpty() ? "" : " (updated " + cube.updated + ")"));
    }
    haul.credit("Eurostat, " + String.join(" and ", credits.values()));
    if (tables.contains(WEEKS)) {
      haul.note("The latest weeks are provisional, and too low until late registrations come in.");
    }
  }

  private static void noteReferences(List<Cube> cubes, Visit visit, Haul haul) {
    List<String> lacking =
        REFERENCE_COUNTRIES.stream()
            .filter(area -> cubes.stream().noneMatch(cube -> cube.area.equals(area)))
            .map(Query::nameOf)
            .toList();
    if (REFERENCE_COUNTRIES.size() - lacking.size() < FEWEST_REFERENCES) {
      throw new Failure(
          "Eurostat has data for too few of the reference countries in these years.",
          visit.address(DATA + DEATHS + "?format=JSON&lang=EN"),
          true);
    }
    haul.trim(OpenClasses::trim);
    haul.note(
        "For the pooled model, choose this as the reference data, or study one of its countries.");
    if (!lacking.isEmpty()) {
      haul.note(
          "Left out, since Eurostat sent no data for them: " + String.join(", ", lacking) + ".");
    }
  }

  /** A year's exposure needs the population of the next 1 January. */
  private static String filters(Query query, String table) {
    boolean weekly = table.equals(WEEKS);
    Optional<Integer> from =
        query
            .year("from")
            .or(
                () ->
                    Optional.of(FIRST_YEAR_OF_CAUSES)
                        .filter(
                            year -> query.topic().equals("causes") && table.equals(POPULATION)));
    return (table.equals(CAUSES) ? "&resid=TOT_RESID" : "")
        + from.map(year -> "&sinceTimePeriod=" + year + (weekly ? "-W01" : "")).orElse("")
        + query
            .year("to")
            .map(
                year ->
                    weekly
                        ? year
                            + "-W"
                            + LocalDate.of(year, 12, 28).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                        : "" + (table.equals(POPULATION) ? year + 1 : year))
            .map(last -> "&untilTimePeriod=" + last)
            .orElse("");
  }

  private static Cube cube(Visit visit, String table, List<String> codes, String filters) {
    return visit.get(
        DATA + table + "?format=JSON&lang=EN&geo=" + String.join("&geo=", codes) + filters,
        table + " for " + Query.nameOf(codes.get(0)),
        reply -> read(reply, table, codes));
  }

  /** An unknown code gives a cube with no values, under the status 200. */
  private static Cube read(Reply reply, String table, List<String> codes) throws IOException {
    String area = codes.get(0);
    ObjectNode about = Reply.JSON.createObjectNode();
    boolean values = false;
    try (JsonParser json = Reply.JSON.createParser(reply.open(ImportLimits.FILE_BYTES))) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw Fault.strange();
      }
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        if (json.nextToken().isStructStart() && key.equals("value")) {
          while (!json.nextToken().isStructEnd()) {
            values |=
                json.currentToken().isNumeric() || json.currentToken() == JsonToken.VALUE_STRING;
            json.skipChildren();
          }
        } else if (Set.of("dimension", "updated", "extension").contains(key)) {
          about.set(key, Reply.JSON.readTree(json));
        } else {
          json.skipChildren();
        }
      }
    }
    if (!about.has("dimension")
        || !about.at("/extension/id").asText(table).equalsIgnoreCase(table)) {
      throw Fault.strange();
    }
    JsonNode geo = about.at("/dimension/geo/category");
    JsonNode index = geo.has("index") ? geo.path("index") : geo.path("label");
    List<String> held =
        codes.stream()
            .filter(
                code -> index.has(code) || (index.isArray() && Mapping.texts(index).contains(code)))
            .toList();
    if (!values || !held.contains(area)) {
      throw Fault.absent(
          "has no data in %s for %s: the table that it sent is empty. Check the country's code and the years"
              .formatted(table, area));
    }
    return new Cube(
        table,
        area,
        reply,
        index.size() > held.size() ? held : List.of(),
        find("^(\\d{4}-\\d\\d-\\d\\d)", about.path("updated").asText()).orElse(""));
  }

  @Override
  Reply screen(Reply reply, Visit visit) throws IOException {
    String head = reply.head();
    Optional<String> ticket =
        find("(?s)<(?:\\w+:)?queued>.*?<(?:\\w+:)?id>\\s*([\\w-]{1,80})\\s*<", head);
    if (ticket.isPresent() && !reply.address().getPath().contains("/async/")) {
      return collect(ticket.get(), visit);
    }
    String words;
    if (head.matches("(?s)\\{\\s*\"(error|warning)\".*")) {
      JsonNode json = reply.json();
      if (json.has("dimension")) {
        return reply;
      }
      words = String.join(" ", json.findValuesAsText("label"));
    } else if (head.startsWith("<") && head.contains("faultstring>")) {
      words = find("(?s)faultstring>(.*?)</", head).orElse("").replace("&apos;", "'");
    } else {
      return reply;
    }
    if (words.contains("ASYNCHRONOUS_RESPONSE") || words.contains("DATA_NOT_YET_AVAILABLE")) {
      throw queued();
    } else if (words.contains("EXTRACTION_TOO_BIG")) {
      throw Fault.lasting(
          "finds the request too big: " + Fault.quote(words) + ". Ask for fewer years");
    }
    boolean absent = words.matches("(?s).*(NOT_FOUND|NO_RESULTS|INVALID_QUERY_DIMENSION_VALUE).*");
    throw new Fault(
        absent ? Fault.Kind.ABSENT : Fault.Kind.LASTING,
        "refused the request: " + Fault.quote(words));
  }

  private static Fault queued() {
    return new Fault(Fault.Kind.QUEUED, "has the request in its queue");
  }

  /** The queue that gives a ticket. The other kind is waited out by asking again. */
  private static Reply collect(String ticket, Visit visit) {
    String state =
        visit.poll(
            "/1.0/async/status/" + ticket,
            reply -> {
              String said =
                  find("status>\\s*([A-Z_]+)\\s*<", reply.head()).orElseThrow(Fault::strange);
              if (said.equals("SUBMITTED") || said.equals("PROCESSING")) {
                throw queued();
              }
              return said;
            });
    if (!state.equals("AVAILABLE")) {
      throw Fault.lasting("dropped the request from its queue, with the status " + state);
    }
    return visit.poll("/1.0/async/data/" + ticket, reply -> reply);
  }

  @Override
  void probe(Visit visit) {
    cube(visit, DEATHS, List.of("DK"), "&sinceTimePeriod=2019&untilTimePeriod=2019");
  }
}
