package graunt.download;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.study.reproduction.Paper;
import graunt.study.reproduction.Papers;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Denmark | Denmark: eurostat hmd wpp worldbank owid cru noaa
          DK causes | Denmark: eurostat
          denm | Denmark: eurostat hmd wpp worldbank owid cru noaa
          deaths in Nigeria | Nigeria: wpp
          Papua New Guinea mortality | Papua New Guinea: wpp
          Côte d'Ivoire temperature | Côte d'Ivoire: cru noaa
          england deaths | United Kingdom: eurostat hmd wpp nomis
          italy life tables | Italy: hmd istat
          GDP per head | : worldbank
          weekly | : eurostat
          <b>Atlantis | none
          """)
  void findsWhoHasWhat(String words, String expected) {
    String found =
        Search.find(words).stream()
            .map(
                group ->
                    group.country()
                        + ": "
                        + group.offers().stream()
                            .map(offer -> offer.source().id())
                            .distinct()
                            .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("; "));
    assertEquals(expected, found.isEmpty() ? "none" : found);
  }

  @Test
  void everyOfferForEveryCountryCanBeFetchedAsItStands() {
    for (String code : Locale.getISOCountries()) {
      String name = Query.nameOf(code);
      Search.Group group = Search.find(name).get(0);
      assertEquals(name, group.country());
      group.offers().stream()
          .filter(offer -> offer.needed().isEmpty())
          .forEach(
              offer ->
                  assertFalse(new Query(offer.source().id(), offer.values()).title().isEmpty()));
    }
  }

  @Test
  void eachPapersPartsAreForItsRoles() {
    for (Paper paper : Papers.all()) {
      assertFalse(PaperData.of(paper.id()).isEmpty(), paper.id());
      for (PaperData.Part part : PaperData.of(paper.id())) {
        assertTrue(
            paper.roles().stream().anyMatch(role -> role.id().equals(part.role())), part.role());
        assertFalse(
            part.query(Map.of("email", "a", "password", "b")).values().containsKey("password"));
      }
    }
  }
}
