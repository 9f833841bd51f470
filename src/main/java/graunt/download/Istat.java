package graunt.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import graunt.data.Area;
import graunt.data.InputException;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;

/** ISTAT's life tables, which are a zip file for each year. */
final class Istat extends Source {
  private static final int FIRST_YEAR = 1974;
  private static final Map<String, String> LEVELS =
      Map.of("regions", "regionali", "provinces", "provinciali", "divisions", "ripartizione");

  Istat() {
    super("istat", "ISTAT", "https://demo.istat.it/data/tvm", "CC BY 4.0.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.choice(
            "level",
            "Areas",
            "The divisions are the north, the centre, the south and so on.",
            "regions",
            "provinces",
            "divisions"),
        Parameter.year(
            "from",
            "First year",
            "From 1974; by default ten years back. Each year takes 13 seconds."),
        Parameter.TO);
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Life tables of Italy's regions and provinces",
            "Rates by sex and single age, with no counts, from 1974.",
            "mortality deaths local areas italian lazio lombardy sicily",
            Map.of()));
  }

  @Override
  boolean covers(Area country) {
    return country.code().equals("ITA");
  }

  @Override
  String subject(Query query) {
    return "life tables of Italy's " + query.text("level");
  }

  @Override
  void check(Query query) {
    for (String name : List.of("from", "to")) {
      if (query.year(name).orElse(FIRST_YEAR) < FIRST_YEAR) {
        throw new InputException(name, "ISTAT's life tables start in 1974. Choose a later year.");
      }
    }
  }

  /** ISTAT's other service blocks an address for days after five requests in a minute. */
  @Override
  int restSeconds() {
    return 13;
  }

  @Override
  Duration keptFor() {
    return Duration.ofDays(1);
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    int to = Math.min(query.year("to").orElse(Integer.MAX_VALUE), Query.thisYear() - 1);
    int from = query.year("from").orElse(Math.max(FIRST_YEAR, to - 9));
    visit.plan(to - from + 1);
    for (int year = from; year <= Math.max(from, to); year++) {
      String name = "dati" + LEVELS.get(query.text("level")) + "completi" + year + ".zip";
      boolean mayBeUnpublished = year > from && year >= Query.thisYear() - 2;
      Optional<Reply> zip =
          mayBeUnpublished ? Visit.ifThere(() -> zip(visit, name)) : Optional.of(zip(visit, name));
      if (zip.isEmpty()) {
        haul.note("ISTAT has not yet published the tables of " + year + ".");
        break;
      }
      haul.add(name, zip.get(), Mapping.NONE);
    }
    haul.credit("ISTAT, Tavole di mortalità");
  }

  private static Reply zip(Visit visit, String name) {
    return visit.get(
        "/" + name,
        name,
        reply -> {
          try (ZipFile zip = new ZipFile(reply.file().toFile(), ISO_8859_1)) {
            if (zip.size() == 0) {
              throw Fault.strange();
            }
          }
          return reply;
        });
  }

  @Override
  void probe(Visit visit) {
    zip(visit, "datiripartizioneridotti2019.zip");
  }
}
