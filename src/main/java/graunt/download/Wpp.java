package graunt.download;

import de.siegmar.fastcsv.writer.CsvWriter;
import graunt.data.Range;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The UN's World Population Prospects: two files of all countries, which are sieved as they are
 * read.
 */
final class Wpp extends Source {
  private static final String DEATHS = "WPP2024_DeathsBySingleAgeSex_Medium_1950-2023.csv.gz";
  private static final String EXPOSURE =
      "WPP2024_PopulationExposureBySingleAgeSex_Medium_1950-2023.csv.gz";

  Wpp() {
    super(
        "wpp",
        "UN World Population Prospects",
        "https://population.un.org/wpp/assets/Excel%20Files/1_Indicator%20(Standard)/CSV_FILES",
        "CC BY 3.0 IGO.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.areas(true), Parameter.FROM, Parameter.TO);
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Modelled deaths and exposure by age",
            "Every country, by sex and single age, 1950-2023. These are model estimates, not counts. The download is 107 MB.",
            "mortality population rates life forecast world united nations wpp",
            Map.of()));
  }

  @Override
  String subject(Query query) {
    return "modelled deaths and exposure by age";
  }

  /** A revision's files do not change. */
  @Override
  Duration keptFor() {
    return Duration.ofDays(30);
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) {
    visit.plan(2);
    for (String name : List.of(DEATHS, EXPOSURE)) {
      Set<String> found =
          visit.get(
              "/" + name,
              name.equals(DEATHS) ? "deaths" : "exposure",
              reply -> {
                Path kept = visit.file();
                Set<String> areas = sieve(reply, query, visit, kept);
                haul.original(name, reply);
                haul.table(name.replace(".gz", ""), kept, Mapping.NONE);
                return areas;
              });
      List<String> lacking =
          query.areas().stream().filter(area -> !found.contains(area)).map(Query::nameOf).toList();
      if (!lacking.isEmpty()) {
        throw new Failure(
            "The UN's file has no rows for %s in these years."
                .formatted(String.join(", ", lacking)),
            visit.address("/" + name),
            true);
      }
    }
    haul.credit("United Nations, World Population Prospects 2024");
    if (query.areas().contains("TGO")) {
      haul.note(
          "The UN corrected Togo in January 2026 in a separate file, which is not read here.");
    }
  }

  /**
   * Copies the rows of the chosen countries, and returns those that had any. Regions have no ISO
   * code.
   */
  private static Set<String> sieve(Reply reply, Query query, Visit visit, Path into)
      throws IOException {
    Set<String> wanted = Set.copyOf(query.areas());
    Set<String> found = new HashSet<>();
    Range years = new Range(query.year("from").orElse(0), query.year("to").orElse(9999));
    AtomicLong rows = new AtomicLong();
    try (CsvWriter out = CsvWriter.builder().build(into)) {
      reply.csv(
          ImportLimits.UNZIPPED_BYTES,
          header -> {
            int code = Reply.column(header, "iso3_code");
            int type = Reply.column(header, "loctypename");
            int time = Reply.column(header, "time");
            out.writeRecord(header);
            return row -> {
              if (rows.incrementAndGet() % 10_000 == 0) {
                visit.checkpoint();
              }
              if (wanted.contains(row.get(code)) && row.get(type).equals("Country/Area")) {
                if (!row.get(time).matches("\\d{4}")) {
                  throw Fault.strange();
                } else if (years.contains(Integer.parseInt(row.get(time)))) {
                  found.add(row.get(code));
                  out.writeRecord(row);
                }
              }
            };
          });
    }
    return found;
  }

  @Override
  void probe(Visit visit) {
    visit.peek(
        "/" + DEATHS,
        reply -> {
          if (!reply
              .head()
              .toLowerCase(Locale.ROOT)
              .matches("(?s)[^\n]*iso3_code[^\n]*deathmale.*")) {
            throw Fault.strange();
          }
          return reply;
        });
  }
}
