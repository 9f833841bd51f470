package graunt.causes;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A model of ln(Q / p) for each cause, age group and period.
 *
 * @param reference the position of the cause that the others are compared with
 */
public record LogitSpec(Method method, Set<Term> terms, TimeScale time, int reference) {
  /** An age pattern and a trend for each cause. */
  public static final List<Term> DEFAULT_TERMS =
      List.of(Term.CAUSE, Term.TIME, Term.AGE, Term.CAUSE_AGE, Term.CAUSE_TIME);

  /** The terms of Valter (2019), who takes time in logs. */
  public static final List<Term> PUBLISHED_TERMS = List.of(Term.CAUSE, Term.TIME, Term.AGE);

  /** How the coefficients are estimated. */
  public enum Method {
    /** Least squares on the observed log-odds, without the cells that have no deaths. */
    LOG_ODDS,
    /** Maximum likelihood on the counts. */
    MULTINOMIAL,
    /** Least squares on Valter's {@link OwnOdds}, without the cells where his p is not positive. */
    PUBLISHED
  }

  /** How t enters, where t is 1 in the first period and grows by 1 in each period's length. */
  public enum TimeScale {
    LINEAR,
    LOG;

    double of(double t) {
      return this == LOG ? Math.log(t) : t;
    }
  }

  public LogitSpec {
    terms = Collections.unmodifiableSet(Term.completed(terms));
  }

  public LogitSpec withTerms(Collection<Term> others) {
    return new LogitSpec(method, Set.copyOf(others), time, reference);
  }

  public LogitSpec withTime(TimeScale other) {
    return new LogitSpec(method, terms, other, reference);
  }

  public boolean has(Term term) {
    return terms.contains(term);
  }
}
