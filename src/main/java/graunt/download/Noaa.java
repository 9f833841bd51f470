package graunt.download;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.text.Phrases;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** NOAA's station records, through the service that needs no token. */
final class Noaa extends Source {
  Noaa() {
    super(
        "noaa",
        "NOAA",
        "https://www.ncei.noaa.gov/access/services/data/v1",
        "US stations are in the public domain. Some other countries bar the commercial use of theirs.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.topic("daily", "monthly"),
        Parameter.list(
            "stations",
            "Stations",
            "GHCN ids, such as IT000016239 for Rome. Find them at ncei.noaa.gov/cdo-web.",
            "[A-Z]{2}[A-Z0-9]{9}"),
        Parameter.year("from", "First year", "By default 1950."),
        Parameter.TO);
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Daily temperatures at a station",
            "The high, average and low.",
            "weather climate heat cold ghcn",
            Map.of("topic", "daily")),
        new Topic(
            "Monthly temperatures at a station",
            "The means of the daily high, average and low.",
            "weather climate heat cold ghcn",
            Map.of("topic", "monthly")));
  }

  @Override
  String subject(Query query) {
    return query.topic() + " temperatures at " + Phrases.list(query.list("stations"), 3);
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    String table =
        query.topic().equals("daily") ? "daily-summaries" : "global-summary-of-the-month";
    int to = query.year("to").orElse(Query.thisYear());
    int from = query.year("from").orElse(Math.min(to, 1950));
    List<String> stations = query.list("stations").stream().distinct().toList();
    visit.plan(stations.size());
    for (String station : stations) {
      // The importer takes a file that is named for its station to be in tenths of a degree.
      haul.add(
          "%s_%d.csv".formatted(table, stations.indexOf(station) + 1),
          station(visit, table, station, from + "-01-01", to + "-12-31"),
          Mapping.NONE);
    }
    haul.credit("NOAA National Centers for Environmental Information, " + table);
    haul.note("The temperatures were ordered in °C.");
  }

  private static Reply station(Visit visit, String table, String station, String from, String to) {
    return visit.get(
        "?dataset=%s&stations=%s&startDate=%s&endDate=%s&dataTypes=TMAX,TMIN,TAVG&format=csv&units=metric&includeAttributes=true"
            .formatted(table, station, from, to),
        station,
        reply -> {
          AtomicLong rows = new AtomicLong();
          reply.csv(
              ImportLimits.FILE_BYTES,
              header -> {
                int id = Reply.column(header, "station");
                return row -> rows.addAndGet(row.get(id).equals(station) ? 1 : 0);
              });
          if (rows.get() == 0) {
            throw Fault.absent(
                "has no temperatures for %s in these years. Check the station's id"
                    .formatted(station));
          }
          return reply;
        });
  }

  @Override
  Reply screen(Reply reply, Visit visit) throws IOException {
    if (reply.head().startsWith("{")) {
      JsonNode json = reply.json();
      throw Fault.lasting(
          "refused the request: "
              + Fault.quote(
                  json.path("errorMessage").asText()
                      + " "
                      + String.join(" ", json.findValuesAsText("message"))));
    }
    return reply;
  }

  @Override
  void probe(Visit visit) {
    station(visit, "daily-summaries", "USW00094728", "2019-01-01", "2019-01-07");
  }
}
