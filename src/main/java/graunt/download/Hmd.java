package graunt.download;

import graunt.data.Area;
import graunt.data.Countries;
import graunt.ingest.input.Mapping;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The Human Mortality Database, under the user's own login. Nothing of it is cached. */
final class Hmd extends Source {
  private static final String LOGIN = "/Account/Login";
  private static final String TOKEN = "__RequestVerificationToken";

  /** The whole population of each country. */
  private static final List<String> COUNTRIES =
      List.of(
          "AUS AUT BEL BGR BLR CAN CHE CHL CZE DEUTNP DNK ESP EST FIN FRATNP GBR_NP GRC HKG HRV HUN IRL ISL ISR ITA JPN KOR LTU LUX LVA NLD NOR NZL_NP POL PRT RUS SVK SVN SWE TWN UKR USA"
              .split(" ", -1));

  private static final String PARTS = "(GBR|DEU|FRA|NZL)[A-Z_]{2,4}";

  Hmd() {
    super(
        "hmd",
        "Human Mortality Database",
        "https://www.mortality.org",
        "CC BY 4.0 for its own estimates. It asks that copies are not passed on: refer others to mortality.org.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.topic("deaths-by-age", "life-tables"), Parameter.areas(true),
        Parameter.secret("email", "E-mail at mortality.org"),
            Parameter.secret("password", "Password at mortality.org"));
  }

  @Override
  public List<Topic> topics() {
    return List.of(
        new Topic(
            "Deaths and exposure by age",
            "The longest series, by sex and single age to 110. It needs your free account.",
            "mortality population rates life forecast hmd",
            Map.of("topic", "deaths-by-age")),
        new Topic(
            "Period life tables",
            "Rates by sex and single age, smoothed at the oldest ages. It needs your free account.",
            "mortality hmd",
            Map.of("topic", "life-tables")));
  }

  @Override
  boolean covers(Area country) {
    return COUNTRIES.stream().anyMatch(code -> code.startsWith(country.code()));
  }

  /** Parts of countries, such as GBR_SCO and DEUTW, go by their codes. */
  @Override
  String code(String label) {
    if (label.matches(PARTS) && Countries.find(label).isEmpty()) {
      return label;
    }
    String country = country(label).code();
    return COUNTRIES.stream().filter(code -> code.startsWith(country)).findFirst().orElseThrow();
  }

  @Override
  Duration keptFor() {
    return Duration.ZERO;
  }

  @Override
  void fetch(Query query, Visit visit, Haul haul) throws IOException {
    visit.post(
        LOGIN,
        Map.of(
            "Email",
            query.takeSecret("email").strip(),
            "Password",
            query.takeSecret("password"),
            TOKEN,
            token(visit)),
        reply -> {
          if (isLogin(reply)) {
            throw Fault.lasting(
                "did not accept this e-mail address and password. Check them on its site");
          }
          return reply;
        });
    List<String> files =
        query.topic().equals("life-tables")
            ? List.of("mltper_1x1.txt", "fltper_1x1.txt")
            : List.of("Deaths_1x1.txt", "Exposures_1x1.txt");
    visit.plan(query.areas().size() * files.size());
    for (String area : query.areas()) {
      for (String file : files) {
        haul.add(
            area + "." + file,
            visit.get(
                "/File/GetDocument/hmd.v6/" + area + "/STATS/" + file,
                file + " for " + Query.nameOf(area),
                Hmd::judge),
            Mapping.NONE);
      }
    }
    haul.credit("Human Mortality Database, mortality.org");
  }

  private static String token(Visit visit) {
    return visit.browse(
        LOGIN,
        reply ->
            find("(<input[^>]*" + TOKEN + "[^>]*>)", reply.text())
                .flatMap(input -> find("value=[\"']([^\"']+)", input))
                .orElseThrow(
                    () ->
                        Fault.lasting(
                            "has changed its login page, so that Graunt cannot sign in")));
  }

  private static boolean isLogin(Reply reply) throws IOException {
    return reply.isPage() && find("(?i)name=[\"'](password)[\"']", reply.text()).isPresent();
  }

  /** A download that is not signed in gets the login page, under the status 200. */
  @Override
  Reply screen(Reply reply, Visit visit) throws IOException {
    if (reply.address().getPath().contains("/File/") && isLogin(reply)) {
      throw Fault.lasting(
          "sent its login page in place of the file. Check your e-mail address and password, and that you have accepted its user agreement");
    }
    return reply;
  }

  /** Every year ends with the age 110+, and every row is as wide as the first. */
  private static Reply judge(Reply reply) throws IOException {
    if (find("(?m)^\\s*(Year)\\s+Age\\s", reply.head()).isEmpty()) {
      throw Fault.strange();
    }
    List<String> rows =
        reply
            .text()
            .lines()
            .map(String::stripTrailing)
            .filter(line -> line.matches("\\s*\\d{4}.*"))
            .toList();
    String last = rows.isEmpty() ? "" : rows.get(rows.size() - 1);
    if (!last.contains("110+")
        || last.strip().split("\\s+", -1).length != rows.get(0).strip().split("\\s+", -1).length) {
      throw Fault.cutShort();
    }
    return reply;
  }

  /** With no login, it can only see that the form is as it was. */
  @Override
  void probe(Visit visit) {
    token(visit);
  }
}
