package graunt.download;

import graunt.compute.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** As much of each paper's data as the sources have. */
@Internal
public final class PaperData {
  /**
   * One download, for one of a paper's roles.
   *
   * @param unlike how it differs from the paper's data, or "" if it is that
   */
  public record Part(String role, String source, Map<String, Object> parameters, String unlike) {
    public boolean needsLogin() {
      return Sources.find(source).needsLogin();
    }

    public String publisher() {
      return Sources.find(source).name();
    }

    /** With the login, if its source takes one. */
    public Query query(Map<String, String> login) {
      Map<String, Object> all = new HashMap<>(parameters);
      all.putAll(needsLogin() ? login : Map.of());
      return new Query(source, all);
    }
  }

  private static final List<String> FIVE = List.of("USA", "GBR", "JPN", "DEU", "CAN");

  private static final Map<String, List<Part>> PARTS =
      Map.of(
          "chembe-2016",
          List.of(
              new Part("mortality", "hmd", Map.of("areas", FIVE), ""),
              new Part(
                  "emissions",
                  "worldbank",
                  Map.of(
                      "indicator", "EN.GHG.ALL.PC.CE.AR5", "areas", FIVE, "from", 1990, "to", 2012),
                  "The paper took the OECD's inventories.")),
          "chukwu-2015",
          List.of(
              new Part(
                  "mortality",
                  "wpp",
                  Map.of("areas", "NGA", "from", 1990, "to", 2012),
                  "The paper took the WHO's estimates.")),
          "fratoni-2018",
          List.of(
              new Part(
                  "temperature",
                  "cru",
                  Map.of("areas", "ITA"),
                  "This is the mean of Italy, and the thesis took three stations."),
              new Part(
                  "mortality",
                  "istat",
                  Map.of("from", 1974, "to", 2016),
                  "These are rates alone, and the thesis had the population too.")),
          "stat0035-2021",
          List.of(
              new Part("mortality", "hmd", Map.of("topic", "life-tables", "areas", "GBR"), ""),
              new Part(
                  "population",
                  "nomis",
                  Map.of("topic", "population", "boundaries", 2019, "from", 2018, "to", 2018),
                  "The estimates have been revised since the report."),
              new Part(
                  "local-deaths",
                  "nomis",
                  Map.of("boundaries", 2019, "from", 2013, "to", 2019),
                  "")),
          "valter-2019",
          List.of(
              new Part(
                  "mortality",
                  "eurostat",
                  Map.of("areas", "CZ", "from", 2003, "to", 2017),
                  "The thesis took the population of 1 July as exposure."),
              new Part(
                  "causes",
                  "eurostat",
                  Map.of("topic", "causes", "areas", "CZ", "to", 2017),
                  "It starts in 2011, and the thesis in 2003.")));

  private PaperData() {}

  public static List<Part> of(String paper) {
    return PARTS.getOrDefault(paper, List.of());
  }
}
