package graunt.portfolio;

import graunt.compute.Internal;
import graunt.lifetable.StandardTable;
import graunt.model.Vectors;
import graunt.portfolio.Membership.Cohort;
import java.util.function.DoubleUnaryOperator;

/**
 * V = Σ B Σ v(t) g(t) [S(t) + f S(spouse, t) (1 - S(t))]. Deaths fall evenly within a year, so each
 * year's payments enter through three moments of the part s of the year at which they fall.
 */
@Internal
public final class Pensions {
  static final int YEARS = StandardTable.OLDEST + 1;
  static final double[] NOBODY = {};

  private final Membership membership;
  private final Terms terms;

  /** Σ w, Σ w s and Σ w s² by year. */
  private final double[][] moments = new double[3][YEARS];

  public Pensions(Membership membership, Terms terms) {
    this(membership, terms, terms.curve()::discount);
  }

  private Pensions(Membership membership, Terms terms, DoubleUnaryOperator weight) {
    this.membership = membership;
    this.terms = terms;
    for (int k = 0; k < YEARS; k++) {
      for (int j = 0; j < terms.frequency(); j++) {
        for (int power = 0; power < moments.length; power++) {
          moments[power][k] +=
              terms.payment(k)
                  * weight.applyAsDouble(k + terms.part(j))
                  * Math.pow(terms.part(j), power);
        }
      }
    }
  }

  public double value(Basis basis) {
    return total(perUnit(basis));
  }

  /** What is expected to be paid in each year, undiscounted. */
  public double[] cashFlows(Basis basis) {
    Pensions plain = new Pensions(membership, terms, time -> 1);
    double[] flows = new double[YEARS];
    for (Cohort cohort : membership.cohorts()) {
      double[] own = new double[YEARS];
      plain.value(
          basis.q(cohort.sex(), cohort.age()), spouse(basis, cohort), cohort.deferral(), own);
      Vectors.addScaled(flows, cohort.amount(), own);
    }
    return flows;
  }

  /** Macaulay's: the mean time of the payments, weighted by their value. */
  public double duration(Basis basis) {
    return new Pensions(membership, terms, time -> time * terms.curve().discount(time)).value(basis)
        / value(basis);
  }

  /** Of 1 a year, for each cohort. */
  double[] perUnit(Basis basis) {
    double[] values = new double[membership.cohorts().size()];
    double[] byYear = new double[YEARS];
    for (int c = 0; c < values.length; c++) {
      Cohort cohort = membership.cohorts().get(c);
      values[c] =
          value(
              basis.q(cohort.sex(), cohort.age()),
              spouse(basis, cohort),
              cohort.deferral(),
              byYear);
    }
    return values;
  }

  double total(double[] perUnit) {
    double sum = 0;
    for (int c = 0; c < perUnit.length; c++) {
      sum += membership.cohorts().get(c).amount() * perUnit[c];
    }
    return sum;
  }

  double[] spouse(Basis basis, Cohort cohort) {
    return terms.spouse().share() > 0
        ? basis.q(cohort.sex().other(), terms.spouse().age(cohort.sex(), cohort.age()))
        : NOBODY;
  }

  /** A spouse's pension starts at the member's death, in deferment too. */
  double value(double[] member, double[] spouse, int deferral, double[] byYear) {
    double alive = 1;
    double partner = terms.spouse().share();
    double sum = 0;
    for (int k = 0; k < Math.max(member.length, spouse.length); k++) {
      double q = k < member.length ? member[k] : 1;
      double year = k < deferral ? 0 : alive * (moments[0][k] - q * moments[1][k]);
      if (k < spouse.length) {
        year +=
            partner
                * ((1 - alive) * (moments[0][k] - spouse[k] * moments[1][k])
                    + alive * q * (moments[1][k] - spouse[k] * moments[2][k]));
        partner *= 1 - spouse[k];
      }
      alive *= 1 - q;
      byYear[k] = year;
      sum += year;
    }
    return sum;
  }

  Membership membership() {
    return membership;
  }

  Terms terms() {
    return terms;
  }
}
