package graunt.valuation;

import graunt.compute.Internal;
import graunt.lifetable.Lifetime;
import graunt.lifetable.Valuation;

/**
 * The future of a life, and of the spouse to whom an annuity goes on.
 *
 * @param share 0 for a single life
 */
@Internal
public record Couple(Lifetime member, Lifetime spouse, double share) {
  static Couple single(Lifetime life) {
    return new Couple(life, life, 0);
  }

  Couple stressed(double factor) {
    return new Couple(member.stressed(factor), spouse.stressed(factor), share);
  }

  /** a(x) + f (a(y) - a(xy)). */
  double annuity(Valuation valuation) {
    return valuation.of(member)
        + (share == 0
            ? 0
            : share * (valuation.of(spouse) - valuation.of(member.jointWith(spouse))));
  }
}
