package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Range;
import graunt.data.Sex;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to turn central death rates m at given ages into a life table. Immutable: make one and use it
 * for any number of years and paths, from any thread.
 *
 * <p>Rates are given for {@link #dataAges}; a table has a row for each of {@link #ages}, which a
 * Kannisto closure makes longer. The top ages, and any from 90, with no rate take the last rate
 * below them, as do top ages with no deaths if the table is open-ended. Any other missing rate is
 * refused. A plan that is made from a {@link Surface} knows its deaths, and so keeps sparse ages
 * out of a Kannisto curve: prefer it to one made from ages alone.
 */
public final class LifeTablePlan {
  /** From this age a population may have nobody at one age and somebody at the next. */
  static final int SPARSE_FROM = 90;

  private final List<AgeGroup> dataAges;
  private final List<AgeGroup> ages;
  private final Sex sex;
  private final Separation separation;
  private final Closure closure;
  private final @Nullable KannistoTail tail;

  /** Supplies the rates that an OPEN table lacks, on the data's own rows. */
  private final @Nullable KannistoTail filler;

  private final OldAges old;
  private final int[] starts;
  private final int[] widths;
  private final int last;

  private LifeTablePlan(
      OldAges old, Sex sex, Separation separation, Closure closure, boolean fills) {
    this.old = old;
    dataAges = old.ages();
    requireNoGap(dataAges);
    this.sex = sex;
    this.separation = separation;
    this.closure = closure;
    tail = closure == Closure.KANNISTO ? new KannistoTail(old, old.sound()) : null;
    boolean filled = closure == Closure.OPEN && fills && KannistoTail.canExtend(old.known());
    filler = filled ? new KannistoTail(old, old.sound()) : null;
    ages = tail == null ? this.dataAges : tail.ages();
    last = ages.size() - 1;
    starts = ages.stream().mapToInt(AgeGroup::start).toArray();
    widths = ages.stream().mapToInt(AgeGroup::width).toArray();
    if (closure == Closure.TRUNCATE && widths[last] == 0) {
      widths[last] = last == 0 ? 1 : widths[last - 1];
    }
  }

  /** Refuses, with an InputException, ages that have a gap or that the closure cannot serve. */
  public static LifeTablePlan of(
      List<AgeGroup> ages, Sex sex, Separation separation, Closure closure) {
    return new LifeTablePlan(new OldAges(ages), sex, separation, closure, false);
  }

  /** For this population's rates, and for forecasts of them. */
  public static LifeTablePlan of(Surface surface, Sex sex, Separation separation, Closure closure) {
    OldAges old = new OldAges(surface);
    return new LifeTablePlan(old, sex, separation, closure, old.lacksOnlyOpenRate());
  }

  private static void requireNoGap(List<AgeGroup> ages) {
    if (ages.isEmpty()) {
      throw new InputException("ages", "No age group starts in this range. Choose a wider one.");
    }
    for (int x = 1; x < ages.size(); x++) {
      if (ages.get(x).start() != ages.get(x - 1).end()) {
        throw new InputException(
            "ages",
            "A life table needs every age, but %s is followed by %s. Choose ages with no gap."
                .formatted(ages.get(x - 1), ages.get(x)));
      }
    }
  }

  /** With the standard separation and the closure that {@link Closure#suiting suits} the ages. */
  public static LifeTablePlan standard(List<AgeGroup> ages, Sex sex) {
    return of(ages, sex, Separation.STANDARD, Closure.suiting(ages));
  }

  public static LifeTablePlan standard(Surface surface, Sex sex) {
    return of(surface, sex, Separation.STANDARD, Closure.suiting(surface));
  }

  /**
   * The plan for period t, with the same rows. An OPEN closure that is sound for the population,
   * but not in this period, takes the period's oldest rates from the curve.
   */
  public LifeTablePlan forPeriod(Surface surface, int t) {
    OldAges own = new OldAges(surface.filterPeriods(surface.periods().get(t)::equals));
    boolean odd =
        own.flaw() != OldAges.Flaw.NONE
            && (old.flaw() == OldAges.Flaw.NONE || filler != null)
            && Closure.suiting(dataAges) == Closure.OPEN;
    return new LifeTablePlan(own, sex, separation, closure, odd || own.lacksOnlyOpenRate());
  }

  /** The curve that supplies the oldest rates, if any does. */
  @Nullable KannistoTail curve() {
    return tail != null ? tail : filler;
  }

  /** What is known of the rates at the oldest ages. */
  @Internal
  public OldAges oldAges() {
    return old;
  }

  /** How many rows carry the data's own rates; a curve supplies the rest. */
  public int ownRows() {
    return tail != null ? tail.kept() : filler != null ? old.sound() : dataAges.size();
  }

  /** The plan for rates that {@link #close} gave, where many cohorts read each year's. */
  public LifeTablePlan forClosedRates() {
    return tail == null ? this : of(ages, sex, separation, Closure.OPEN);
  }

  public List<AgeGroup> dataAges() {
    return dataAges;
  }

  public List<AgeGroup> ages() {
    return ages;
  }

  public Sex sex() {
    return sex;
  }

  public Separation separation() {
    return separation;
  }

  public Closure closure() {
    return closure;
  }

  /** Whether life goes on past the start of the last row at a constant rate. */
  public boolean isOpenEnded() {
    return closure == Closure.OPEN || closure == Closure.KANNISTO;
  }

  /** The separation and the closure, in sentences for a report. */
  public String describe() {
    return PlanDescription.of(this, curve());
  }

  /** Whether a row of the table starts at this age. */
  public boolean hasRowAt(int age) {
    return Arrays.binarySearch(starts, age) >= 0;
  }

  /** The row that starts at this age; an InputException if none does. */
  public int rowAt(int age) {
    int row = Arrays.binarySearch(starts, age);
    if (row < 0) {
      throw new InputException(
          "age",
          "No age group of the life table starts at %d. Choose the start of a group in %s."
              .formatted(age, new Range(starts[0], starts[last])));
    }
    return row;
  }

  /** The period table of one year's rates, with a radix of 100,000. */
  public LifeTable table(double[] m) {
    return new LifeTable(this, 0, close(m));
  }

  /** One year's rates with the closure applied: a rate for each of {@link #ages}. */
  public double[] close(double[] rates) {
    double[] m = filled(rates);
    double[] closed = new double[ages.size()];
    int given = given(m);
    for (int x = 0; x < given; x++) {
      closed[x] = rate(m, x);
    }
    if (tail == null) {
      Arrays.fill(closed, given, closed.length, m[given - 1]);
    } else {
      KannistoTail.Curve curve = tail.fit((x, year) -> m[x], 0);
      for (int x = given; x <= last; x++) {
        closed[x] = curve.rate(tail.middle(x));
      }
    }
    return closed;
  }

  /**
   * The complete period expectancy at the start of a row, as in {@link #table} but with no table.
   */
  public double expectancy(double[] rates, int age) {
    double[] m = filled(rates);
    int from = rowAt(age);
    int given = given(m);
    double e = 0;
    int x = last;
    if (tail != null) {
      KannistoTail.Curve curve = tail.fit((at, year) -> m[at], 0);
      e = 1 / curve.rate(tail.middle(x--));
      double odds = curve.odds(tail.middle(x));
      double yearDown = Math.exp(-curve.slope());
      for (; x >= Math.max(given, from); x--) {
        e = earlier(x, odds / (1 + odds), e);
        odds = widths[x] + widths[x - 1] == 2 ? odds * yearDown : curve.odds(tail.middle(x - 1));
      }
    }
    for (; x >= from; x--) {
      e = earlier(x, rate(m, Math.min(x, given - 1)), e);
    }
    return e;
  }

  /** The table of those aged {@code age} at the start of {@code year}, along the diagonal. */
  public LifeTable cohortTable(RateSurface rates, int age, int year) {
    int from = rowAt(age);
    double[] m = new double[ages.size() - from];
    Arrays.setAll(m, i -> cohortRate(rates, from + i, year - age));
    return new LifeTable(this, from, m);
  }

  /** The complete expectancy in {@link #cohortTable}, with no table. */
  public double cohortExpectancy(RateSurface rates, int age, int year) {
    int from = rowAt(age);
    double e = 0;
    for (int x = last; x >= from; x--) {
      e = earlier(x, cohortRate(rates, x, year - age), e);
    }
    return e;
  }

  /** The last year whose rates the cohort's table reads: a forecast must reach it. */
  public int lastCohortYear(int age, int year) {
    return yearIn(last, year - age);
  }

  /** A cohort takes a wide group's rate from the year in which it is half way through. */
  private int yearIn(int row, int born) {
    return born + starts[row] + ages.get(row).width() / 2;
  }

  private double cohortRate(RateSurface rates, int row, int born) {
    int year = yearIn(row, born);
    if (tail != null && row >= tail.kept()) {
      return tail.fit(rates, year).rate(tail.middle(row));
    }
    double m = rates.rate(row, year);
    for (int x = row - 1; row == last && x >= 0 && !canEnd(m); x--) {
      m = rates.rate(x, year);
    }
    if (row == last && !canEnd(m)) {
      throw noDeaths();
    }
    return checked(row, m);
  }

  private double[] filled(double[] m) {
    if (filler == null) {
      return m;
    }
    KannistoTail.Curve curve = filler.fit((x, year) -> m[x], 0);
    double[] all = m.clone();
    for (int x = old.sound(); x < last; x++) {
      all[x] = curve.rate(ages.get(x).middle());
    }
    all[last] = curve.openRate(starts[last]);
    if (starts[last] > KannistoTail.TRUSTED_BELOW && all[last - 1] > all[last]) {
      all[last] = all[last - 1];
    }
    return all;
  }

  /** How many rates stand as given. */
  private int given(double[] m) {
    if (m.length != dataAges.size()) {
      throw new IllegalArgumentException(m.length + " rates for " + dataAges.size() + " ages");
    }
    int count = tail == null ? m.length : tail.kept();
    while (count > 0 && (tail == null ? !canEnd(m[count - 1]) : Double.isNaN(m[count - 1]))) {
      count--;
    }
    if (count == 0) {
      throw noDeaths();
    }
    return count;
  }

  private boolean canEnd(double m) {
    return isOpenEnded() ? m > 0 : m >= 0;
  }

  private static InputException noDeaths() {
    return new InputException(
        "ages",
        "These ages have no deaths, so they give no life table. Choose other ages or years.");
  }

  private double rate(double[] m, int row) {
    int x = row;
    while (Double.isNaN(m[x]) && x > 0 && starts[x] >= SPARSE_FROM) {
      x--;
    }
    return checked(x, m[x]);
  }

  private double checked(int row, double m) {
    if (!(m >= 0 && m < Double.POSITIVE_INFINITY)) {
      throw new InputException(
          "ages",
          "Age %s has no usable death rate, and a life table needs one. Choose other ages or years."
              .formatted(ages.get(row)));
    }
    return m;
  }

  /** e(x) = L / l + p e(x + n), where p = 1 - m L / l. */
  double earlier(int row, double m, double later) {
    double lived = lived(row, m);
    return lived + Math.max(0, 1 - m * lived) * later;
  }

  /** L / l: the years lived in a row by each who enters it. */
  double lived(int row, double m) {
    if (row == last && isOpenEnded()) {
      return 1 / m;
    }
    return widths[row] == 0 ? 0 : Separation.lived(widths[row], m, share(row, m));
  }

  double share(int row, double m) {
    return separation.share(starts[row], widths[row], sex, m);
  }

  /** Of a row as it is computed: 0 for an open group, unless it is truncated. */
  int width(int row) {
    return widths[row];
  }
}
