package graunt.causes;

import graunt.causes.LogitSpec.TimeScale;
import graunt.compute.Internal;
import graunt.compute.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The multinomial logit model of a population: Q(c) = exp(η(c)) / (1 + Σ exp(η)), so the causes and
 * survival sum to one. An open age group has no survivors and so no odds. Its log rates get a
 * regression of their own, on the terms without age.
 */
public final class CauseModel {
  /** The steepest yearly change in log-odds that is carried past the data. */
  public static final double STEEPEST_TREND = 0.15;

  private final CauseDeaths data;
  private final OddsScale scale;
  private final LogitFit closed;
  private final @Nullable LogitFit open;

  private CauseModel(CauseDeaths data, OddsScale scale, LogitFit closed, @Nullable LogitFit open) {
    this.data = data;
    this.scale = scale;
    this.closed = closed;
    this.open = open;
  }

  /** The data needs at least one closed age group. */
  public static CauseModel fit(CauseDeaths data, OddsScale scale, LogitSpec spec, Work work) {
    int ages = data.ages().size();
    int closed = scale.isOpen(ages - 1) ? ages - 1 : ages;
    boolean copied = spec.method() == LogitSpec.Method.PUBLISHED && closed < ages;
    Cells cells = new Cells(data, scale, 0, copied ? ages : closed, spec);
    if (copied) {
      cells.copyIntoLast(OwnOdds.OPEN_GROUP_STEP);
    }
    return new CauseModel(
        data,
        scale,
        LogitFitter.fit(cells, spec, work),
        closed < ages
            ? LogitFitter.fit(new Cells(data, scale, closed, ages, spec), spec, work)
            : null);
  }

  public CauseDeaths data() {
    return data;
  }

  public OddsScale scale() {
    return scale;
  }

  /** The regression on the closed age groups; the published one has Valter's open group too. */
  public LogitFit regression() {
    return closed;
  }

  public Optional<LogitFit> openGroup() {
    return Optional.ofNullable(open);
  }

  /** The fitted table at a time in years, within the data or after it. */
  public Decrements at(double year) {
    return table(odds(year));
  }

  /** The published model's table, with shocks from some age on its own odds. */
  @Internal
  public Decrements publishedAt(double year, List<Shock> shocks, int age) {
    return OwnOdds.table(scale, odds(year), shocks, age);
  }

  /** From odds of the kind that the model is fitted to. */
  Decrements table(double[][] odds) {
    return closed.spec().method() == LogitSpec.Method.PUBLISHED
        ? OwnOdds.table(scale, odds, List.of(), 0)
        : new Decrements(scale, odds);
  }

  private double[][] odds(double year) {
    double[][] odds = new double[data.ages().size()][data.causes().size()];
    for (int x = 0; x < odds.length; x++) {
      for (int c = 0; c < odds[x].length; c++) {
        odds[x][c] = Math.exp(logOdds(x, c, year));
      }
    }
    return odds;
  }

  double logOdds(int x, int c, double year) {
    double ahead = year - lastYear();
    double line = line(x, c, year);
    if (ahead <= 0 || line == Double.NEGATIVE_INFINITY) {
      return line;
    }
    double last = line(x, c, lastYear());
    return last + Math.max(-STEEPEST_TREND * ahead, Math.min(STEEPEST_TREND * ahead, line - last));
  }

  private double line(int x, int c, double year) {
    boolean inOpen = open != null && scale.isOpen(x);
    Predictor predictor = open != null && inOpen ? open.predictor : closed.predictor;
    return predictor.logOdds(inOpen ? 0 : x, c, predictor.layout.timeIn(year));
  }

  double lastYear() {
    double[] years = closed.predictor.layout.cells.years;
    return years[years.length - 1];
  }

  /** The causes whose trend, at some age, is held to {@link #STEEPEST_TREND} past the data. */
  public List<String> steepCauses() {
    double last = lastYear();
    return IntStream.range(0, data.causes().size())
        .filter(
            c ->
                IntStream.range(0, data.ages().size())
                    .anyMatch(
                        x -> Math.abs(line(x, c, last + 1) - line(x, c, last)) > STEEPEST_TREND))
        .mapToObj(data.causes()::get)
        .toList();
  }

  /** A test of each term that could be dropped from the model alone, or added to it alone. */
  public List<NestedTest> nestedTests(Work work) {
    LogitSpec spec = closed.spec();
    List<NestedTest> tests = new ArrayList<>();
    for (Term term : Term.values()) {
      LogitSpec other = spec.has(term) ? without(spec, term) : with(spec, term);
      int change = other.terms().size() - spec.terms().size();
      if (change == -1) {
        tests.add(NestedTest.between(term, refit(other, work), closed));
      } else if (change == 1) {
        tests.add(NestedTest.between(term, closed, refit(other, work)));
      }
    }
    return tests;
  }

  /** Valter's test of time by age. Like his, it takes time as linear whatever the model does. */
  public NestedTest interactionTest(Work work) {
    List<Term> terms = new ArrayList<>(without(closed.spec(), Term.TIME_AGE).terms());
    terms.addAll(List.of(Term.TIME, Term.AGE));
    LogitSpec smaller = closed.spec().withTerms(terms).withTime(TimeScale.LINEAR);
    return NestedTest.between(
        Term.TIME_AGE, refit(smaller, work), refit(with(smaller, Term.TIME_AGE), work));
  }

  private LogitFit refit(LogitSpec spec, Work work) {
    return spec.equals(closed.spec())
        ? closed
        : LogitFitter.fit(closed.predictor.layout.cells, spec, work);
  }

  private static LogitSpec with(LogitSpec spec, Term term) {
    List<Term> terms = new ArrayList<>(spec.terms());
    terms.add(term);
    return spec.withTerms(terms);
  }

  private static LogitSpec without(LogitSpec spec, Term term) {
    return spec.withTerms(spec.terms().stream().filter(other -> !other.contains(term)).toList());
  }
}
