package graunt.download;

import graunt.data.Countries;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The Climatic Research Unit's monthly temperatures by country. Each year's release has a new
 * folder.
 */
final class Cru extends Source {
  /** Serves where the site's pages name no release. */
  private static final String KNOWN_RELEASE = "/cru_ts_4.10/crucy.2606161920.v4.10";

  private static final List<String> VARIABLES = List.of("tmp", "tmx", "tmn");
  private static final Pattern FILE =
      Pattern.compile("crucy\\.v[\\d.]+\\.([A-Za-z][\\w+-]*)\\.tmp\\.per");

  Cru() {
    super(
        "cru",
        "Climatic Research Unit",
        "https://crudata.uea.ac.uk/cru/data/hrg",
        "Open Government Licence 3.0. Credit the Climatic Research Unit, University of East Anglia.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.areas(true));
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Monthly temperatures",
            "The country's mean of the daily high, average and low, from 1901.",
            "weather climate heat cold cru",
            Map.of()));
  }

  @Override
  String subject(Query query) {
    return "monthly temperatures";
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    String release = release(visit);
    String folder = release + "/countries/";
    List<MatchResult> files =
        FILE.matcher(visit.browse(folder + "tmp/", Reply::text)).results().toList();
    visit.plan(query.areas().size() * VARIABLES.size());
    for (String area : query.areas()) {
      String mean =
          files.stream()
              .filter(
                  file ->
                      Countries.find(file.group(1).replace('_', ' ').replace("+", " and "))
                          .filter(c -> c.code().equals(area))
                          .isPresent())
              .map(MatchResult::group)
              .findFirst()
              .orElseThrow(
                  () ->
                      new Failure(
                          "The Climatic Research Unit lists no file under the name %s."
                              .formatted(Query.nameOf(area)),
                          visit.address(folder),
                          true));
      for (String variable : VARIABLES) {
        String name = mean.replace(".tmp.per", "." + variable + ".per");
        haul.add(name, visit.get(folder + variable + "/" + name, name, Cru::judge), Mapping.NONE);
      }
    }
    haul.credit(
        "Climatic Research Unit, University of East Anglia, CRU CY "
            + release.substring(release.lastIndexOf('v') + 1));
    haul.note("Where a country lacks stations, its values fall back to the mean of 1961-1990.");
  }

  /** The newest that has countries: those come some weeks after its grids. */
  private static String release(Visit visit) {
    List<String> versions =
        Pattern.compile("cru_ts_\\d\\.\\d\\d")
            .matcher(page(visit, "/"))
            .results()
            .map(MatchResult::group)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .limit(2)
            .toList();
    for (String version : versions) {
      Optional<String> stamped =
          find(
              "(crucy\\.\\d{10}\\.v" + Pattern.quote(version.substring("cru_ts_".length())) + ")",
              page(visit, "/" + version + "/"));
      if (stamped.isPresent()) {
        return "/" + version + "/" + stamped.get();
      }
    }
    return KNOWN_RELEASE;
  }

  private static String page(Visit visit, String path) {
    return Visit.ifThere(() -> visit.browse(path, Reply::text)).orElse("");
  }

  /** The heading names the last year, and each row is as wide as the first. */
  private static Reply judge(Reply reply) throws IOException {
    String last = find("Period = \\d{4}\\.(\\d{4})", reply.head()).orElseThrow(Fault::strange);
    List<String> rows =
        reply
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> line.matches("\\d{4}\\b.*"))
            .toList();
    String end = rows.isEmpty() ? "" : rows.get(rows.size() - 1);
    if (!end.startsWith(last) || end.length() != rows.get(0).length()) {
      throw Fault.cutShort();
    }
    return reply;
  }

  @Override
  void probe(Visit visit) {
    visit.browse(
        release(visit) + "/countries/tmp/",
        reply -> FILE.matcher(reply.text()).results().findAny().orElseThrow(Fault::strange));
  }
}
