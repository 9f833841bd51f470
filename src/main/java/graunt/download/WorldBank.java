package graunt.download;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import graunt.data.Area;
import graunt.data.Countries;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The World Bank's indicators, which come as pages of JSON. */
final class WorldBank extends Source {
  private static final int MOST_PAGES = 100;
  private static final Mapping SERIES =
      Mapping.parse(
          """
          {"kind": "series", "countryCodes": true, "decimal": ".", "columns": {"variable": "variable", "value": "value"}}""");

  /**
   * @param total the rows of all pages
   */
  private record Sheet(Reply reply, int pages, int total, JsonNode rows) {}

  WorldBank() {
    super(
        "worldbank",
        "World Bank",
        "https://api.worldbank.org/v2",
        "CC BY 4.0, but for series of third parties, which keep their own terms.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.text(
            "indicator",
            "Indicator",
            "Its code at data.worldbank.org, such as NY.GDP.PCAP.KD.",
            "[A-Za-z][A-Za-z0-9._]{1,59}"),
        Parameter.areas(true),
        Parameter.FROM,
        Parameter.TO);
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "GDP per head",
            "In constant US dollars, from 1960.",
            "economy income growth capita",
            Map.of("indicator", "NY.GDP.PCAP.KD")),
        new Topic(
            "Greenhouse gas emissions per head",
            "Without land use, from 1970.",
            "co2 carbon ghg capita",
            Map.of("indicator", "EN.GHG.ALL.PC.CE.AR5")),
        new Topic(
            "Any other indicator",
            "By its code.",
            "series health spending unemployment life expectancy smoking",
            Map.of()));
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    String indicator = query.text("indicator");
    String path =
        path(
            query.areas(),
            indicator,
            query.year("from").orElse(1960),
            query.year("to").orElse(Query.thisYear()));
    Set<String> found = new HashSet<>();
    Path table = visit.file();
    Sheet first = page(visit, path, 1);
    visit.plan(first.pages);
    int read = 0;
    try (CsvWriter out = CsvWriter.builder().build(table)) {
      out.writeRecord("year", "area", "variable", "value");
      for (int number = 1; number <= Math.min(first.pages, MOST_PAGES); number++) {
        Sheet page = number == 1 ? first : page(visit, path, number);
        haul.original("%s_%d.json".formatted(indicator, number), page.reply);
        read += page.rows.size();
        for (JsonNode row : page.rows) {
          if (row.hasNonNull("value")) {
            String area = row.path("countryiso3code").asText();
            area =
                area.isEmpty()
                    ? Countries.findByAnyCode(row.at("/country/id").asText())
                        .map(Area::code)
                        .orElse("")
                    : area;
            found.add(area);
            out.writeRecord(
                row.path("date").asText(),
                area,
                row.at("/indicator/value").asText(indicator),
                row.path("value").asText());
          }
        }
      }
    }
    List<String> lacking =
        query.areas().stream().filter(area -> !found.contains(area)).map(Query::nameOf).toList();
    if (read != first.total) {
      haul.forget();
      throw new Failure(
          "The World Bank sent %d of %d rows.".formatted(read, first.total),
          visit.address(path),
          false);
    } else if (!lacking.isEmpty()) {
      throw new Failure(
          "The World Bank has no values of %s for %s in these years."
              .formatted(indicator, String.join(", ", lacking)),
          visit.address(path),
          true);
    }
    haul.table("indicator.csv", table, SERIES);
    haul.credit("World Bank, " + indicator);
  }

  private static String path(List<String> areas, String indicator, int from, int to) {
    return "/country/%s/indicator/%s?format=json&date=%s:%s&per_page=1000"
        .formatted(String.join(";", areas), indicator, from, to);
  }

  private static Sheet page(Visit visit, String path, int number) {
    return visit.get(
        path + "&page=" + number,
        "page " + number,
        reply -> {
          JsonNode json = reply.json();
          JsonNode about = json.path(0);
          if (!about.has("total")) {
            throw Fault.strange();
          } else if (about.path("total").asInt() == 0) {
            throw Fault.absent("has no rows for these countries and years");
          } else if (about.path("page").asInt() != number || json.path(1).isEmpty()) {
            throw Fault.cutShort();
          }
          return new Sheet(
              reply, about.path("pages").asInt(), about.path("total").asInt(), json.path(1));
        });
  }

  /** Its errors come under the status 200, as JSON or as XML. */
  @Override
  Reply screen(Reply reply, Visit visit) throws IOException {
    String head = reply.head();
    Optional<String> words =
        head.matches("(?s)\\[\\s*\\{\\s*\"message\".*")
            ? Optional.of(reply.json().at("/0/message/0/value").asText())
            : find("(?s)<wb:message[^>]*>(.*?)</", head);
    if (words.isPresent()) {
      boolean busy = words.get().matches("(?is).*(unavailable|try again).*");
      throw new Fault(
          busy ? Fault.Kind.PASSING : Fault.Kind.LASTING,
          "refused the request: " + Fault.quote(words.get()));
    }
    return reply;
  }

  @Override
  void probe(Visit visit) {
    page(visit, path(List.of("DNK"), "NY.GDP.PCAP.KD", 2019, 2019), 1);
  }
}
