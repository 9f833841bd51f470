package graunt.study.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import graunt.data.InputException;
import graunt.study.modelling.PastedCurve.Point;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class PastedCurveTest {
  @Test
  void readsTheWaysInWhichACurveIsPasted() {
    PastedCurve expected = new PastedCurve(List.of(new Point(1, -0.005), new Point(2, 0.025)));
    for (Object given :
        List.of(
            "1, -0.005\r\n2,0.025\n\n",
            "Term\tRate (%)\n1\t-0.5\n2\t2.5",
            "2;2,5 %\n1;-0,5 %",
            "-0.5%\n2.5%",
            "-0.005, 0.025",
            List.of(-0.005, 0.025),
            List.of(List.of(1, -0.005), List.of(2, 0.025)),
            Map.of("1", -0.005, "2", "2.5%"))) {
      assertEquals(expected, PastedCurve.read(given), given.toString());
    }
    assertEquals(List.of(new Point(10, 0.03)), PastedCurve.read("10 0.03").points());
  }

  @Test
  void refusesWhatCouldBeMisread() {
    for (String given :
        List.of(
            "1, 2.5\n2, 2.7",
            "1, 0.01\n1, 0.02",
            "1, 0.01\n0.02",
            "2025, 0.01",
            "1,5%\n2,1%",
            "rate")) {
      assertThrows(InputException.class, () -> PastedCurve.read(given), given);
    }
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsRefusedOrReadsBack(
      @ForAll
          @StringLength(max = 10)
          @Chars({'0', '1', '2', '.', ',', '%', '\n', '\t', ' ', '-', 'a'})
          String text) {
    PastedCurve curve;
    try {
      curve = PastedCurve.read(text);
    } catch (InputException e) {
      assertFalse(e.getMessage().isBlank());
      return;
    }
    assertEquals(curve, PastedCurve.read(curve.text()));
  }
}
