package graunt.portfolio;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Lives.Field;
import graunt.data.Sex;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The members in force on a date, as cohorts of one sex, whole age and deferral. A pension is
 * shared between the ages on both sides of its member's, so that values are interpolated and their
 * cost does not grow with the lives.
 *
 * @param largest the members whose lifetimes are drawn one by one
 * @param departed records of those who have died or left by then
 * @param later records that start after it
 */
@Internal
public record Membership(
    List<Cohort> cohorts,
    List<Member> largest,
    int members,
    int deferred,
    int young,
    int departed,
    int later) {
  /** The luck of the others, who are many and small, is taken as normal. */
  static final int DRAWN = 200;

  /** Few pensions are paid before this age. */
  public static final int YOUNG = 50;

  private static final int OLDEST = 120;

  /**
   * @param amount yearly
   * @param squares Σ amount² over those of its members who are not drawn
   */
  public record Cohort(Sex sex, int age, int deferral, double amount, double squares) {}

  /** With the position of the nearest cohort. */
  record Member(int cohort, double amount) {}

  private record Key(Sex sex, int age, int deferral) {}

  private record Large(Key key, double amount) {}

  /**
   * @param pensionAge of those whose record has none
   * @throws InputException if a value would rest on a guess
   */
  public static Membership on(LocalDate date, Lives lives, Optional<Integer> pensionAge) {
    if (!lives.has(Field.AMOUNT) || !(lives.has(Field.BIRTH) || lives.has(Field.AGE))) {
      throw new InputException(
          "dataset",
          "To be valued, each life needs a sex, a date of birth or an age, and an amount. Import a file that has them.");
    }
    double day = (double) date.toEpochDay();
    double extract = extractDay(lives);
    Map<Key, double[]> sums =
        new TreeMap<>(
            Comparator.comparing(Key::sex)
                .thenComparingInt(Key::age)
                .thenComparingInt(Key::deferral));
    PriorityQueue<Large> largest = new PriorityQueue<>(Comparator.comparingDouble(Large::amount));
    int members = 0;
    int deferred = 0;
    int young = 0;
    int departed = 0;
    int later = 0;
    for (int i = 0; i < lives.size(); i++) {
      boolean gone = lives.exit(i) <= day && (lives.died(i) || lives.exit(i) != extract);
      boolean last = i + 1 == lives.size() || !lives.continues(i + 1);
      departed += gone && last ? 1 : 0;
      later += lives.entry(i) > day && !lives.continues(i) ? 1 : 0;
      if (gone || lives.entry(i) > day) {
        continue;
      }
      double age = age(lives, i, date);
      double amount = lives.get(Field.AMOUNT, i);
      if (Double.isNaN(amount)) {
        throw new InputException(
            "dataset",
            "Some members who are in force have no amount, and nothing is valued on a guess. Fill in their pensions, with 0 for none, and import the file again.");
      }
      int start = startAge(lives, i, pensionAge);
      int below = (int) age;
      Key lower = new Key(lives.sex(i), below, Math.max(0, start - below));
      Key upper =
          age == below ? lower : new Key(lower.sex, below + 1, Math.max(0, start - below - 1));
      sums.computeIfAbsent(lower, none -> new double[2])[0] += (1 - (age - below)) * amount;
      sums.computeIfAbsent(upper, none -> new double[2])[0] += (age - below) * amount;
      largest.add(new Large(age - below < 0.5 ? lower : upper, amount));
      if (largest.size() > DRAWN) {
        Large small = largest.remove();
        sums.computeIfAbsent(small.key, none -> new double[2])[1] += small.amount * small.amount;
      }
      members++;
      deferred += lower.deferral > 0 ? 1 : 0;
      young += lower.deferral == 0 && age < YOUNG ? 1 : 0;
    }
    if (sums.values().stream().noneMatch(sum -> sum[0] > 0)) {
      throw new InputException(
          "date",
          "No member with a pension is in force on "
              + date
              + ". Choose a date that the file covers.");
    }
    List<Key> keys = List.copyOf(sums.keySet());
    return new Membership(
        sums.entrySet().stream()
            .map(
                e ->
                    new Cohort(
                        e.getKey().sex,
                        e.getKey().age,
                        e.getKey().deferral,
                        e.getValue()[0],
                        e.getValue()[1]))
            .toList(),
        largest.stream().map(one -> new Member(keys.indexOf(one.key), one.amount)).toList(),
        members,
        deferred,
        young,
        departed,
        later);
  }

  /**
   * Where every record has an exit, the last is the day of the extract, and its survivors are still
   * in.
   */
  public static double extractDay(Lives lives) {
    return IntStream.range(0, lives.size()).mapToDouble(lives::exit).max().orElse(Double.NaN);
  }

  private static double age(Lives lives, int i, LocalDate date) {
    double age = lives.get(Field.AGE, i);
    if (lives.has(Field.BIRTH)) {
      LocalDate birth = Lives.date(lives.birth(i));
      long years = ChronoUnit.YEARS.between(birth, date);
      LocalDate birthday = birth.plusYears(years);
      age =
          years
              + (double) ChronoUnit.DAYS.between(birthday, date)
                  / ChronoUnit.DAYS.between(birthday, birth.plusYears(years + 1));
    }
    if (!(age >= 0 && age <= OLDEST)) {
      throw new InputException(
          "date",
          "On %s some members would be unborn, or older than %d. Choose a date near that of the file."
              .formatted(date, OLDEST));
    }
    return age;
  }

  private static int startAge(Lives lives, int i, Optional<Integer> usual) {
    double own = lives.get(Field.PENSION_AGE, i);
    if (lives.get(Field.DEFERRED, i) == 1 && Double.isNaN(own) && usual.isEmpty()) {
      throw new InputException(
          "pensionAge",
          "Some members are deferred, and the file does not say when their pensions start. Give the pension age.");
    }
    return lives.get(Field.DEFERRED, i) == 0
        ? 0
        : Double.isNaN(own) ? usual.orElse(0) : (int) Math.round(own);
  }

  /** The yearly pensions. */
  public double amount() {
    return cohorts.stream().mapToDouble(Cohort::amount).sum();
  }

  /** The ages at which a member or a spouse sets out. */
  public Map<Sex, NavigableSet<Integer>> ages(Terms terms) {
    Map<Sex, NavigableSet<Integer>> ages = new EnumMap<>(Sex.class);
    for (Cohort cohort : cohorts) {
      ages.computeIfAbsent(cohort.sex, none -> new TreeSet<>()).add(cohort.age);
      if (terms.spouse().share() > 0) {
        ages.computeIfAbsent(cohort.sex.other(), none -> new TreeSet<>())
            .add(terms.spouse().age(cohort.sex, cohort.age));
      }
    }
    return ages;
  }
}
