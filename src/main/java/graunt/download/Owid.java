package graunt.download;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The data behind a chart of Our World in Data. */
final class Owid extends Source {
  Owid() {
    super(
        "owid",
        "Our World in Data",
        "https://ourworldindata.org",
        "CC BY 4.0 for its own work. Other data keeps the terms of its source, which the chart's page names.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.text(
            "chart",
            "Chart",
            "The last part of its address, such as life-expectancy.",
            "[a-z0-9][a-z0-9-]{0,149}"),
        Parameter.areas(false));
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Greenhouse gas emissions per head",
            "With land use, from 1850.",
            "co2 carbon ghg capita owid",
            Map.of("chart", "per-capita-ghg-emissions")),
        new Topic(
            "Life expectancy at birth",
            "A long series, joined from several sources.",
            "owid",
            Map.of("chart", "life-expectancy")),
        new Topic(
            "Any other chart",
            "By the last part of its address.",
            "series health smoking alcohol obesity pollution owid",
            Map.of()));
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    String chart = query.text("chart");
    visit.plan(2);
    Reply table =
        visit.get(
            "/grapher/" + chart + ".csv?csvType=full&useColumnShortNames=true",
            chart,
            reply -> judge(reply, query.areas()));
    haul.add(
        chart + ".csv",
        table,
        query.areas().isEmpty()
            ? Mapping.NONE
            : Mapping.NONE.with("where", Map.of("Code", query.areas())));
    String citation =
        Visit.ifThere(
                () ->
                    visit.get(
                        "/grapher/" + chart + ".metadata.json",
                        "its citation",
                        reply -> reply.json().at("/chart/citation").asText()))
            .orElse("");
    haul.credit(
        "Our World in Data, "
            + chart
            + (citation.isBlank() ? "" : ", from " + Fault.quote(citation)));
  }

  private static Reply judge(Reply reply, List<String> areas) throws IOException {
    Set<String> found = new HashSet<>();
    reply.csv(
        ImportLimits.FILE_BYTES,
        header -> {
          int code = Reply.column(header, "code");
          return row -> found.add(row.get(code));
        });
    List<String> lacking =
        areas.stream().filter(area -> !found.contains(area)).map(Query::nameOf).toList();
    if (found.isEmpty() || !lacking.isEmpty()) {
      throw Fault.absent(
          "has no rows in this chart"
              + (lacking.isEmpty() ? "" : " for " + String.join(", ", lacking)));
    }
    return reply;
  }

  @Override
  Reply screen(Reply reply, Visit visit) throws IOException {
    if (reply.status() == 404) {
      throw Fault.absent("has no such chart. Check the last part of its address");
    } else if (reply.head().matches("(?s)\\{\\s*\"(status|error)\".*")) {
      JsonNode json = reply.json();
      String verb =
          json.path("status").asInt() == 403
              ? "may not pass this data on: "
              : "refused the request: ";
      throw Fault.lasting(verb + Fault.quote(json.path("error").asText()));
    }
    return reply;
  }

  @Override
  void probe(Visit visit) {
    visit.get(
        "/grapher/life-expectancy.csv?csvType=filtered&tab=chart&country=DNK&time=2019..2019",
        "a row",
        reply -> judge(reply, List.of("DNK")));
  }
}
