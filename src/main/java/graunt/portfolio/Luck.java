package graunt.portfolio;

import graunt.compute.Seed;
import graunt.portfolio.Membership.Cohort;
import graunt.portfolio.Membership.Member;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** What chance in who dies when adds to the cost, if the rates are known. */
final class Luck {
  /** Behind each cohort's variance. */
  private static final int TRIALS = 2_000;

  private final Pensions pensions;
  private final List<Cohort> cohorts;
  private final Terms terms;

  /** The value of the first n payments of 1 a year. */
  private final double[] paid;

  /**
   * By cohort: the first year's q, and what a death in that year takes from the value of 1 a year.
   */
  private final double[] firstQ;

  private final double[] release;

  /** Of the members who are not drawn: to the end, and over one year. */
  private final double deviation;

  private final double yearDeviation;

  Luck(Pensions pensions, Basis basis, Seed seed) {
    this.pensions = pensions;
    cohorts = pensions.membership().cohorts();
    terms = pensions.terms();
    paid = new double[Pensions.YEARS * terms.frequency() + 1];
    for (int n = 0; n + 1 < paid.length; n++) {
      int k = n / terms.frequency();
      paid[n + 1] =
          paid[n]
              + terms.payment(k) * terms.curve().discount(k + terms.part(n % terms.frequency()));
    }
    firstQ = new double[cohorts.size()];
    release = new double[firstQ.length];
    double[] means = pensions.perUnit(basis);
    UniformRandomProvider random = seed.stream();
    double variance = 0;
    double yearVariance = 0;
    for (int c = 0; c < firstQ.length; c++) {
      Cohort cohort = cohorts.get(c);
      double[] q = basis.q(cohort.sex(), cohort.age()).clone();
      firstQ[c] = q[0];
      for (int dead = 0; dead < 2; dead++) {
        q[0] = dead;
        release[c] +=
            (1 - 2 * dead)
                * pensions.value(
                    q,
                    pensions.spouse(basis, cohort),
                    cohort.deferral(),
                    new double[Pensions.YEARS]);
      }
      yearVariance += cohort.squares() * firstQ[c] * (1 - firstQ[c]) * release[c] * release[c];
      for (int trial = 0; cohort.squares() > 0 && trial < TRIALS; trial++) {
        variance += cohort.squares() * Math.pow(cost(basis, cohort, random) - means[c], 2) / TRIALS;
      }
    }
    deviation = Math.sqrt(variance);
    yearDeviation = Math.sqrt(yearVariance);
  }

  /**
   * @param means the value of 1 a year for each cohort on this basis
   */
  double toTheEnd(Basis basis, double[] means, UniformRandomProvider random) {
    double sum = deviation * normal(random);
    for (Member member : pensions.membership().largest()) {
      sum +=
          member.amount()
              * (cost(basis, cohorts.get(member.cohort()), random) - means[member.cohort()]);
    }
    return sum;
  }

  double overOneYear(UniformRandomProvider random) {
    double sum = yearDeviation * normal(random);
    for (Member member : pensions.membership().largest()) {
      double q = firstQ[member.cohort()];
      sum += member.amount() * release[member.cohort()] * (q - (random.nextDouble() < q ? 1 : 0));
    }
    return sum;
  }

  static double normal(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  /** Of 1 a year, for one drawn member and spouse. */
  private double cost(Basis basis, Cohort cohort, UniformRandomProvider random) {
    double own = paid[payments(basis.q(cohort.sex(), cohort.age()), random)];
    double widowed = paid[payments(pensions.spouse(basis, cohort), random)] - own;
    return Math.max(0, own - paid[cohort.deferral() * terms.frequency()])
        + terms.spouse().share() * Math.max(0, widowed);
  }

  /** The dates of payment that a drawn life lives to see. */
  private int payments(double[] q, UniformRandomProvider random) {
    double draw = 1 - random.nextDouble();
    double alive = 1;
    for (int k = 0; k < q.length; k++) {
      if (alive * (1 - q[k]) < draw) {
        double part = Math.min(1 - 1e-12, (alive - draw) / (alive * q[k]));
        return k * terms.frequency()
            + (int) (part * terms.frequency())
            + (terms.inAdvance() ? 1 : 0);
      }
      alive *= 1 - q[k];
    }
    return 0;
  }
}
