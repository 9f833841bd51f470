package graunt.ingest.publisher;

import graunt.data.Period;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** Weather records. Their temperatures all get the names high, average and low. */
final class Weather {
  private static final String CRU = "Country = (.*?) ?: parameter = (.*?) ?:";
  private static final String MET_OFFICE =
      "^Monthly, seasonal and annual (.*) for (.*)|^(.*?) ((?:mean|maximum|minimum) temperature|rainfall|sunshine) \\(";

  /** Whole numbers above this are tenths of a degree Celsius, and not degrees Fahrenheit. */
  private static final int HOTTEST_FAHRENHEIT = 134;

  /** No station has had a day, or a month's mean, as hot as these degrees Celsius. */
  private static final Map<String, Integer> HOTTEST_DAY =
      Map.of("tmax", 57, "tavg", 49, "tmin", 45);

  private static final Map<String, Integer> HOTTEST_MONTH =
      Map.of("tmax", 51, "tavg", 43, "tmin", 38);
  private static final String HADLEY =
      "^monthly (mean|maximum|minimum) (central england )?temperature \\(degrees c\\)";

  static final List<Publisher> PUBLISHERS =
      List.of(
          new Publisher("Climatic Research Unit", t -> Describe.says(t, CRU), Weather::cru),
          new Publisher(
              "Met Office",
              t -> t.hasHeaders("year", "jan") && Describe.says(t, MET_OFFICE),
              Weather::metOffice),
          new Publisher(
              "Met Office Hadley Centre",
              t -> t.hasHeaders("jan", "dec") && Describe.says(t, HADLEY),
              Weather::hadley),
          new Publisher(
                  "Met Office station data",
                  t -> t.hasHeaders("yyyy", "mm", "tmax"),
                  Weather::station)
              .creditedTo("Met Office"),
          new Publisher(
                  "NOAA",
                  t ->
                      t.hasHeaders("station", "date")
                          && Stream.of("tmax", "tmin", "tavg", "prcp").anyMatch(t::hasHeaders),
                  Weather::noaa)
              .noting(Weather::noteNoaa),
          new Publisher("ilmeteo.it", t -> t.hasHeaders("localita", "data"), Weather::ilmeteo));

  private Weather() {}

  private static Mapping cru(Table table) {
    MatchResult title = Describe.find(table.preamble(), CRU).orElseThrow();
    return of(title.group(1).replace('_', ' '), title.group(2));
  }

  private static Mapping metOffice(Table table) {
    MatchResult title = Describe.find(table.preamble(), MET_OFFICE).orElseThrow();
    return title.group(1) == null
        ? of(title.group(3), title.group(4))
        : of(title.group(2), title.group(1));
  }

  private static Mapping hadley(Table table) {
    MatchResult title = Describe.find(table.preamble(), HADLEY).orElseThrow();
    return of(title.group(2) == null ? "" : "Central England", title.group(1) + " temperature");
  }

  private static Mapping of(String area, String quantity) {
    String words = Words.fold(quantity);
    String name =
        !words.endsWith("temperature")
            ? words
            : words.contains("max") ? "high" : words.contains("min") ? "low" : "average";
    return Mapping.NONE
        .with("kind", "series")
        .with("decimal", ".")
        .with("area", area)
        .with("variable", name);
  }

  private static Optional<String> temperature(String header) {
    return Stream.of("tmax:high", "tmin:low", "tavg:average", "tmedia:average")
        .map(pair -> pair.split(":", -1))
        .filter(pair -> header.startsWith(pair[0]) && !header.endsWith("attributes"))
        .map(pair -> pair[1])
        .findFirst();
  }

  private static Mapping temperatures(Table table) {
    return Describe.columns(
            table,
            (header, cells) ->
                temperature(header).map(name -> Describe.series(name, 1)).orElse(null))
        .with("kind", "series");
  }

  private static Mapping station(Table table) {
    return temperatures(table)
        .with("area", table.preamble().stream().findFirst().orElse(table.origin().stem()));
  }

  private static Mapping ilmeteo(Table table) {
    return temperatures(table).with("dateOrder", "dmy");
  }

  /** The daily archive counts in tenths; an order from the web site is in °C or in °F. */
  private static Mapping noaa(Table table) {
    List<Double> temperatures =
        Stream.of("tmax", "tmin", "tavg")
            .flatMap(h -> table.labels(h).stream())
            .map(cell -> Numerals.parse(cell, false))
            .filter(Double::isFinite)
            .toList();
    boolean whole =
        Stream.of("tmax", "tmin", "tavg", "prcp")
            .flatMap(h -> table.labels(h).stream())
            .noneMatch(cell -> cell.contains("."));
    double hottest = temperatures.stream().mapToDouble(Math::abs).max().orElse(0);
    boolean tenths =
        whole
            && (hottest > HOTTEST_FAHRENHEIT
                || !table.labels("prcp").isEmpty()
                || table.labels("station").stream().anyMatch(table.origin().base()::contains));
    boolean inches = table.labels("prcp").stream().anyMatch(cell -> cell.matches("\\d+\\.\\d\\d"));
    boolean daily = isDaily(table);
    boolean hot =
        (daily ? HOTTEST_DAY : HOTTEST_MONTH)
            .entrySet().stream()
                .anyMatch(
                    most ->
                        table.labels(most.getKey()).stream()
                                .filter(cell -> Numerals.parse(cell, false) > most.getValue())
                                .count()
                            > (daily && table.hasHeaders(most.getKey() + "attributes")
                                ? 0.02 * table.labels(most.getKey()).size()
                                : 0));
    boolean fahrenheit = !tenths && (whole || inches || hot);
    Mapping mapping =
        Describe.columns(
            table,
            (header, cells) -> {
              if (header.endsWith("attributes")) {
                return Role.IGNORE;
              }
              Optional<String> name =
                  temperature(header).map(own -> fahrenheit ? own + "_fahrenheit" : own);
              boolean scaled = name.isPresent() || header.matches("prcp|tobs");
              Map<String, Object> series =
                  new HashMap<>(Describe.series(name.orElse(header), scaled && tenths ? 10 : 1));
              if (daily && table.hasHeaders(header + "attributes")) {
                series.put("flag", Describe.key(table, header + "attributes"));
              }
              return scaled || series.containsKey("flag") ? series : null;
            });
    // A day's attributes are its measurement, quality and source flags. Only a blank quality
    // passed.
    for (String header : table.headers()) {
      if (daily && header.endsWith("attributes")) {
        mapping =
            mapping.then(
                Describe.labels(
                    table, header, flags -> flags.matches("[^,]*,[^, ],.*") ? "failed" : flags));
      }
    }
    return mapping.with("kind", "series");
  }

  private static boolean isDaily(Table table) {
    return table.labels("date").stream()
        .limit(1)
        .flatMap(date -> Dates.parseDate(date, true).stream())
        .allMatch(date -> date.unit() == Period.Unit.DAY);
  }

  private static void noteNoaa(Table table, Notes notes) {
    notes.read(
        noaa(table).toString().contains("_fahrenheit")
            ? "NOAA's file does not state its unit. By their size, the temperatures are in °F."
            : "NOAA's file does not state its unit. The temperatures are taken as °C; if you ordered standard units, order metric ones.");
  }
}
