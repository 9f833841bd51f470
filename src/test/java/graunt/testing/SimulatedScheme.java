package graunt.testing;

import graunt.data.Area;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Sex;
import graunt.ingest.Tidy;
import graunt.lifetable.StandardTable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Pensioners who die at a known percentage of the Danish rates. Its main method writes the example.
 */
public final class SimulatedScheme {
  private static final LocalDate START = LocalDate.of(2003, 1, 1);
  private static final LocalDate END = LocalDate.of(2013, 1, 1);

  private SimulatedScheme() {}

  /**
   * @param level the share of the Danish rates, by the pension
   */
  public static Lives of(int size, DoubleUnaryOperator level, long seed) {
    StandardTable denmark =
        new StandardTable(
            "table", "Denmark", (Mortality) Fixtures.example("denmark"), Area.NONE, false);
    Random random = new Random(seed);
    Lives.Builder lives = new Lives.Builder(List.of("work"));
    double[] values = new double[Lives.Field.values().length];
    for (int i = 0; i < size; i++) {
      Sex sex = random.nextDouble() < 0.6 ? Sex.MALE : Sex.FEMALE;
      boolean old = random.nextDouble() < 0.7;
      LocalDate entry = old ? START : START.plusDays(random.nextInt(3600));
      LocalDate birth =
          entry.minusDays(
              60 * 366
                  + (long)
                      (365
                          * (old
                              ? 30 * Math.pow(random.nextDouble(), 1.5)
                              : 6 * random.nextDouble())));
      double amount = Math.rint(9000 * Math.exp(0.7 * random.nextGaussian()));
      double left = -Math.log(1 - random.nextDouble()) / level.applyAsDouble(amount);
      LocalDate day = entry;
      while (day.isBefore(END) && left > 0) {
        int age = (int) ChronoUnit.YEARS.between(birth, day);
        LocalDate next =
            Collections.min(
                List.of(
                    birth.plusYears(age + 1L).plusDays(birth.getDayOfYear() == 60 ? 1 : 0),
                    day.plusYears(1).withDayOfYear(1)));
        double daily = denmark.forces(sex, day.getYear())[age] / Lives.DAYS_A_YEAR;
        long days = ChronoUnit.DAYS.between(day, next);
        day = left < daily * days ? day.plusDays((long) (left / daily)) : next;
        left -= daily * days;
      }
      Arrays.fill(values, Double.NaN);
      values[Lives.Field.BIRTH.index()] = (double) birth.toEpochDay();
      values[Lives.Field.ENTRY.index()] = (double) entry.toEpochDay();
      values[Lives.Field.EXIT.index()] = (double) day.toEpochDay();
      values[Lives.Field.DIED.index()] = left < 0 ? 1 : 0;
      values[Lives.Field.AMOUNT.index()] = amount;
      String work = amount * Math.exp(0.5 * random.nextGaussian()) > 11_000 ? "office" : "manual";
      lives.add(sex, values, factor -> work);
    }
    return lives.build();
  }

  public static Lives example() {
    return of(3000, amount -> amount > 15_000 ? 0.7 : 1, 1);
  }

  public static void main(String[] args) throws IOException {
    Files.write(java.nio.file.Path.of("data/examples/simulated-scheme.csv"), Tidy.write(example()));
  }
}
