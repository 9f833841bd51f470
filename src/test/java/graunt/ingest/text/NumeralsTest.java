package graunt.ingest.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NumeralsTest {
  /** A data set's hash rests on this spelling. */
  @Property(tries = 2000, seed = "1662")
  void smallNumbersAreWrittenWithoutAnExponent(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal number =
        BigDecimal.valueOf(
            2 + random.nextInt(random.nextBoolean() ? 8 : 999_999), 1 + random.nextInt(9));
    BigDecimal signed = random.nextBoolean() ? number : number.negate();
    assertEquals(signed.stripTrailingZeros().toPlainString(), Numerals.write(signed.doubleValue()));
  }
}
