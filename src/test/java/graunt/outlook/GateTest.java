package graunt.outlook;

import static graunt.study.finding.Unit.YEARS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.outlook.Quote.Standing;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.finding.Finding;
import graunt.testing.Reports;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  private static final double NONE = Double.NaN;

  @ParameterizedTest
  @CsvSource({
    // Japanese women today, and as the UN projects them; Sweden in 1773.
    "65, 2020, 24.9, 24, 26, SOUND",
    "0, 2100, 97, 88, 106, SOUND",
    "0, 1773, 18, 17, 19, SOUND",
    "65, 2032, 102.3, 60, 150, WITHHELD",
    "65, 2040, 32.5, 31, 34, WITHHELD",
    "65, 2040, 25, 20, 46, WITHHELD",
    "65, 2040, 15, 6, 25, WITHHELD",
    "90, 2020, 60, 50, 70, WITHHELD"
  })
  void anExpectancyIsJudgedByItsAgeAndItsTime(
      int age, int year, double value, double lower, double upper, Standing standing) {
    assertEquals(standing, Gate.expectancy(age, year, value, lower, upper).standing());
  }

  @Test
  void whatRestsOnAFigureSharesItsStanding() {
    Quote doubtful = Gate.statistic(1).doubted(List.of("Few years."));
    assertEquals(List.of("Few years."), Gate.statistic(2).restingOn(doubtful).reasons());
    Quote derived = Gate.statistic(2, 1, 3).restingOn(doubtful, Gate.rate(2, NONE, NONE));
    assertArrayEquals(
        new double[] {NONE, NONE, NONE},
        new double[] {derived.value(), derived.lower(), derived.upper()});
    assertTrue(derived.whyWithheld().contains("no population could have"));
  }

  @Test
  void aFindingDropsWhatIsWithheldAndSaysWhatIsChance() {
    Quote impossible = Gate.expectancy(65, 2020, 452.9, NONE, NONE);
    Section section =
        new Finding()
            .answer("A man can expect %s.", YEARS.of(impossible))
            .tile("Expectancy", YEARS.of(impossible), "")
            .say("It rose by %s.", YEARS.bare(Gate.change(0.4, -0.1, 0.9)))
            .section();
    String prose = Reports.prose(new Report("", List.of(section)));
    assertFalse(prose.contains("452") || prose.contains("can expect"), prose);
    assertTrue(
        prose.contains("is withheld") && prose.contains("0.4 years (within chance)."), prose);
    assertThrows(IllegalArgumentException.class, () -> new Finding().answer("%s", 452.9));
  }
}
