package graunt.areas;

import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.data.Mortality;
import graunt.data.Selection;
import graunt.outlook.Quote;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChanceTest {
  @Test
  void withOneAgeTheLimitsArePoissons() {
    Mortality data =
        (Mortality)
            tidy(
                "year,area,deaths,exposure\n2000,A,3,1000\n2001,A,3,1000\n2002,A,4,1000\n2000,B,9,1000\n2001,B,7,1000\n2002,B,8,1000\n");
    AreaRates rates =
        new AreaRates(
            Panels.of(data, Selection.ALL.withAreas(data.areas()), List.of(), false, 0),
            Standard.POOLED,
            false,
            false);
    Quote level = new Chance(rates, AreaModel.fit(rates)).level(0);
    // poisson.test(10) in R.
    assertEquals(4.795389 / 3000, level.lower(), 1e-9);
    assertEquals(18.390356 / 3000, level.upper(), 1e-9);
  }
}
