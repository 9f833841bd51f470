package graunt.study.covariate;

import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.report.Text;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CovariateReferenceTest {
  private final JsonNode reference = Fixtures.reference("covariates");

  private static Report danishMales(String column) {
    return new TestCatalog()
        .run(
            "covariate",
            Map.of(
                "dataset",
                "denmark",
                "sexes",
                "male",
                "ages",
                "20-85",
                "years",
                "1974-2011",
                "series",
                "world-climate",
                "column",
                column));
  }

  @Test
  void correlationsMatchRAndTheReportSaysThatTheyVanish() {
    Report report = danishMales("temperature_anomaly");
    Row row = row(report, "correlations");
    JsonNode levels = reference.get("lee_carter_k_against_temperature");
    for (String method : new String[] {"pearson", "kendall", "spearman"}) {
      assertEquals(levels.get(method).get("estimate").asDouble(), row.number(method), 1e-6);
      assertEquals(1, row.number(method + "_p") / levels.get(method).get("p").asDouble(), 1e-4);
    }
    assertEquals(
        reference.at("/first_differences_pearson/estimate").asDouble(),
        row.number("pearson_differences"),
        1e-6);
    assertEquals(
        reference.get("detrended_pearson").asDouble(), row.number("pearson_detrended"), 1e-6);
    assertTrue(report.blocks(Text.class).get(0).text().startsWith("The data gives no evidence"));
    assertSays(report, "vanishes in yearly changes");
  }

  @Test
  void effectAndStratifiedModelsMatchGnm() {
    Report report = danishMales("carbon_emissions");
    Map.of(
            "common-effect",
            "log_emissions_common_effect",
            "age-specific-effect",
            "log_emissions_age_specific_effect",
            "stratified",
            "stratified_by_sex_female_against_male")
        .forEach(
            (model, key) -> {
              Row row = row(report, "deviances", "model", model);
              assertEquals(
                  1, row.number("deviance") / reference.get(key).get("deviance").asDouble(), 1e-6);
              assertEquals(reference.get(key).get("parameters").asInt(), row.number("parameters"));
            });
    assertEquals(
        reference.at("/log_emissions_common_effect/coefficient").asDouble(),
        row(report, "effects", "model", "common-effect").number("effect"),
        1e-4);
    assertEquals(
        reference.at("/stratified_by_sex_female_against_male/coefficient").asDouble(),
        row(report, "strata", "sex", "female").number("effect"),
        1e-6);
    assertSays(report, "placebo does about as well");
  }

  @Test
  void theHumanMortalityDatabaseWithOecdEmissionsMatchesR() {
    List<String> countries = List.of("USA", "GBR_NP", "JPN", "DEUTNP");
    String[] files =
        countries.stream()
            .flatMap(
                code ->
                    Stream.of("Deaths", "Exposures")
                        .map(what -> "hmd/" + code + "." + what + "_1x1.txt"))
            .toArray(String[]::new);
    Report report =
        new TestCatalog()
            .with("hmd", Fixtures.publicImport(files))
            .with("oecd", Fixtures.publicImport("emissions/oecd_air_ghg_2017_edited.csv"))
            .run(
                "covariate",
                Map.of(
                    "dataset",
                    "hmd",
                    "areas",
                    countries,
                    "sexes",
                    "male, female",
                    "ages",
                    "0-100",
                    "years",
                    "1990-2012",
                    "series",
                    "oecd",
                    "column",
                    "ghg_tonne_cap",
                    "artificialStrata",
                    true,
                    "horizon",
                    1));
    for (JsonNode expected : Fixtures.reference("papers").get("emissions")) {
      String area = expected.get("country").asText();
      String sex = expected.get("sex").asText();
      Row row = row(report, "correlations", "area", area, "sex", sex);
      assertEquals(expected.get("correlation").asDouble(), row.number("pearson"), 1e-6, area);
      assertEquals(
          expected.get("correlation_of_differences").asDouble(),
          row.number("pearson_differences"),
          1e-6,
          area);
      Map.of(
              "lee-carter",
              "lee_carter",
              "common-effect",
              "common_effect",
              "age-specific-effect",
              "age_specific")
          .forEach(
              (model, key) -> {
                Row fit = row(report, "deviances", "area", area, "sex", sex, "model", model);
                assertEquals(
                    1,
                    fit.number("deviance") / expected.get(key + "_deviance").asDouble(),
                    1e-6,
                    fit.cells().toString());
              });
      // The reference is one random draw.
      Row strata = row(report, "artificial-strata", "area", area, "sex", sex);
      for (String column : List.of("base", "total")) {
        assertEquals(
            1, strata.number(column) / expected.get("artificial_" + column).asDouble(), 0.05, area);
      }
    }
  }
}
