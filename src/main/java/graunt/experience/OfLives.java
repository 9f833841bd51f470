package graunt.experience;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Lives;
import graunt.data.Range;
import graunt.data.Sex;
import graunt.lifetable.StandardTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each life at birthdays and new years. Exposure is days lived over 365.25, and the table's
 * force is constant within a cell.
 */
@Internal
public final class OfLives implements Investigation {
  private static final int BAND = 5;
  private static final int AGES = StandardTable.OLDEST + 1;

  private final Lives lives;
  private final Scope scope;
  private final int firstYear;

  /** The first day of each year, and of the one after the last. */
  private final double[] newYears;

  /** By sex, year and age. */
  private final double[][][] forces;

  private final double[][][] exposure;
  private final double[][] deaths = new double[2][AGES];
  private final Totals[] byBand = Breakdown.empty(AGES / BAND + 1);
  private final Totals[] byYear;
  private final int[] livesInBand = new int[byBand.length];
  private final int[] livesInYear;

  /** By record: NaN for one that lies outside. */
  private final double[] starts;

  private final double[] ends;
  private final double[] hazards;
  private final BitSet died = new BitSet();
  private int countedBand;
  private int countedYear;
  private final int[] inside;
  private @Nullable List<RiskFactor> factors;

  /**
   * @throws InputException if the table lacks an age or a year that was lived
   */
  public OfLives(Lives lives, Scope scope, Optional<StandardTable> table) {
    this.lives = lives;
    this.scope = scope;
    firstYear = scope.from().getYear();
    int years = scope.to().getYear() - firstYear + 1;
    newYears =
        IntStream.rangeClosed(0, years)
            .mapToDouble(y -> (double) LocalDate.of(firstYear + y, 1, 1).toEpochDay())
            .toArray();
    exposure = new double[2][years][AGES];
    forces = new double[2][years][];
    double[] none = DoubleStream.generate(() -> Double.NaN).limit(AGES).toArray();
    for (Sex sex : lives.sexes()) {
      Arrays.setAll(
          forces[sex.index()],
          y -> table.map(known -> known.forces(sex, firstYear + y)).orElse(none));
    }
    byYear = Breakdown.empty(years);
    livesInYear = new int[years];
    starts = new double[lives.size()];
    ends = new double[starts.length];
    hazards = new double[starts.length];
    for (int i = 0; i < starts.length; i++) {
      cut(i);
    }
    inside = IntStream.range(0, starts.length).filter(i -> !Double.isNaN(starts[i])).toArray();
    table.ifPresent(known -> lives.sexes().forEach(sex -> requireCovered(known, sex)));
  }

  private void cut(int i) {
    double birth = lives.birth(i);
    double exit = lives.exit(i);
    double first =
        Math.max(
            (double) scope.from().toEpochDay(), birth + scope.ages().first() * Lives.DAYS_A_YEAR);
    double last =
        Math.min(
            scope.to().toEpochDay() + 1.0,
            birth + Math.min(AGES, scope.ages().last() + 1) * Lives.DAYS_A_YEAR);
    double start = lives.entry(i) > first ? lives.entry(i) : first;
    double end = exit < last ? exit : last;
    boolean dies = lives.died(i) && exit >= first && exit < last;
    // A deferred member with no date of entry has no known time at risk.
    boolean unknown = lives.has(Lives.Field.ENTRY) && Double.isNaN(lives.entry(i));
    if (!lives.continues(i)) {
      countedBand = -1;
      countedYear = -1;
    }
    starts[i] = (start < end || dies) && !unknown ? start : Double.NaN;
    ends[i] = end;
    if (Double.isNaN(starts[i])) {
      return;
    }
    int sex = lives.sex(i).index();
    double amount = amount(i);
    int age = Math.min(AGES - 1, (int) ((start - birth) / Lives.DAYS_A_YEAR + 1e-9));
    int year = Math.abs(Arrays.binarySearch(newYears, start + 0.0) + 1) - 1;
    for (double time = start; ; ) {
      double birthday = birth + (age + 1) * Lives.DAYS_A_YEAR;
      double next = Math.min(end, Math.min(birthday, newYears[year + 1]));
      double lived = (next - time) / Lives.DAYS_A_YEAR;
      double hazard = lived > 0 ? lived * forces[sex][year][age] : 0;
      exposure[sex][year][age] += lived;
      hazards[i] += hazard;
      byBand[age / BAND].live(lived, hazard, amount);
      byYear[year].live(lived, hazard, amount);
      count(age / BAND, year);
      time = next;
      // Rounding must not carry a life into an age that it never lived.
      if (end - time < 1e-6) {
        break;
      }
      age += time == birthday ? 1 : 0;
      year += time == newYears[year + 1] ? 1 : 0;
    }
    if (dies) {
      year += end == newYears[year + 1] ? 1 : 0;
      count(age / BAND, year);
      died.set(i);
      deaths[sex][age]++;
      byBand[age / BAND].die(1, amount);
      byYear[year].die(1, amount);
    }
  }

  private void count(int band, int year) {
    livesInBand[band] += band > countedBand ? 1 : 0;
    livesInYear[year] += year > countedYear ? 1 : 0;
    countedBand = Math.max(band, countedBand);
    countedYear = Math.max(year, countedYear);
  }

  private double amount(int i) {
    return lives.get(Lives.Field.AMOUNT, i) > 0 ? lives.get(Lives.Field.AMOUNT, i) : 0;
  }

  private void requireCovered(StandardTable table, Sex sex) {
    Set<Integer> ages = new HashSet<>();
    Set<Integer> years = new HashSet<>();
    for (int y = 0; y < byYear.length; y++) {
      for (int x = 0; x < AGES; x++) {
        if (exposure[sex.index()][y][x] > 0 && Double.isNaN(forces[sex.index()][y][x])) {
          ages.add(x);
          years.add(firstYear + y);
        }
      }
    }
    table.requireNone(sex, ages, years, "You can also choose other ages, or another table.");
  }

  /** The positions among those inside at which a person starts. */
  private IntStream persons() {
    return IntStream.range(0, inside.length)
        .filter(
            k ->
                k == 0
                    || lives.get(Lives.Field.ID, inside[k])
                        != lives.get(Lives.Field.ID, inside[k - 1]));
  }

  public int people() {
    return (int) persons().count();
  }

  @Override
  public Totals all() {
    return Arrays.stream(byYear).reduce(new Totals(), Totals::add);
  }

  /** With small levels merged, and a code for each record that is inside. */
  private List<RiskFactor> factors() {
    if (factors == null) {
      factors =
          RiskFactor.of(lives).stream()
              .map(
                  factor -> {
                    int[] counts = new int[factor.levels().size()];
                    persons().forEach(k -> counts[factor.codes()[inside[k]]]++);
                    // A level that people only move into still needs a place.
                    IntStream.of(inside)
                        .forEach(
                            i ->
                                counts[factor.codes()[i]] = Math.max(1, counts[factor.codes()[i]]));
                    Levels levels = Levels.inAnyOrder(counts, factor.levels());
                    return new RiskFactor(
                        factor.name(),
                        levels.labels(),
                        IntStream.of(inside).map(i -> levels.of(factor.codes()[i])).toArray());
                  })
              .toList();
    }
    return factors;
  }

  @Override
  public List<Breakdown> breakdowns() {
    List<Breakdown> all = new ArrayList<>();
    all.add(
        Breakdown.of(
            AGE,
            Levels.inOrder(
                livesInBand, (from, to) -> new Range(BAND * from, BAND * to + BAND - 1).toString()),
            byBand));
    if (lives.hasCalendar()) {
      all.add(
          Breakdown.of(
              YEAR,
              Levels.inOrder(
                  livesInYear,
                  (from, to) -> new Range(firstYear + from, firstYear + to).toString()),
              byYear));
    }
    for (RiskFactor factor : factors()) {
      Totals[] totals = Breakdown.empty(factor.levels().size());
      for (int k = 0; k < inside.length; k++) {
        int i = inside[k];
        totals[factor.codes()[k]].live(
            (ends[i] - starts[i]) / Lives.DAYS_A_YEAR, hazards[i], amount(i));
        totals[factor.codes()[k]].die(died.get(i) ? 1 : 0, died.get(i) ? amount(i) : 0);
      }
      all.add(new Breakdown(factor.name(), factor.levels(), List.of(totals)));
    }
    return all;
  }

  @Override
  public Map<Sex, ByAge> byAge() {
    IntSummaryStatistics bands =
        IntStream.range(0, byBand.length).filter(band -> livesInBand[band] > 0).summaryStatistics();
    int[] ages =
        IntStream.range(BAND * bands.getMin(), Math.min(AGES, BAND * (bands.getMax() + 1)))
            .toArray();
    Map<Sex, ByAge> byAge = new EnumMap<>(Sex.class);
    for (Sex sex : lives.sexes()) {
      byAge.put(
          sex,
          new ByAge(
              IntStream.of(ages).mapToObj(AgeGroup::single).toList(),
              IntStream.of(ages).mapToDouble(x -> deaths[sex.index()][x]).toArray(),
              IntStream.of(ages)
                  .mapToDouble(
                      x -> Arrays.stream(exposure[sex.index()]).mapToDouble(year -> year[x]).sum())
                  .toArray()));
    }
    return byAge;
  }

  @Override
  public Optional<Gompertz> survival(List<String> chosen, Work work) {
    double[] to = ages(ends);
    return Gompertz.fit(
        new Gompertz.Spells(
            ages(starts),
            to,
            IntStream.of(inside).mapToDouble(i -> 1).toArray(),
            IntStream.of(inside).mapToDouble(i -> died.get(i) ? 1 : 0).toArray(),
            to,
            factors().stream().filter(factor -> chosen.contains(factor.name())).toList()),
        work);
  }

  private double[] ages(double[] times) {
    return IntStream.of(inside)
        .mapToDouble(i -> (times[i] - lives.birth(i)) / Lives.DAYS_A_YEAR - Gompertz.CENTRE)
        .toArray();
  }
}
