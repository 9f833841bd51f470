package graunt.valuation;

import static graunt.lifetable.Contract.FOR_LIFE;

import graunt.compute.Internal;
import graunt.lifetable.Contract;
import graunt.lifetable.Contract.Kind;
import graunt.lifetable.SolvencyStress;
import graunt.lifetable.Valuation;
import graunt.lifetable.YieldCurve;
import java.util.List;
import java.util.stream.Stream;

/** A contract that the report values. */
@Internal
public record Product(Contract contract, Valuation valuation) {
  private static final int USUAL_DEFERRAL = 10;
  private static final int USUAL_TERM = 20;

  /** The chosen annuity, then the usual contracts, with its deferral and term if it has them. */
  public static List<Product> menu(Contract chosen, YieldCurve curve) {
    int deferral = chosen.deferral() > 0 ? chosen.deferral() : USUAL_DEFERRAL;
    int term = chosen.term() == FOR_LIFE ? USUAL_TERM : chosen.term();
    return Stream.of(
            chosen,
            Contract.LIFE_ANNUITY_DUE,
            new Contract(Kind.ANNUITY_IMMEDIATE, 1, 0, FOR_LIFE),
            new Contract(Kind.ANNUITY_DUE, 12, 0, FOR_LIFE),
            new Contract(Kind.ANNUITY_IMMEDIATE, 12, 0, FOR_LIFE),
            new Contract(Kind.ANNUITY_DUE, 1, deferral, FOR_LIFE),
            new Contract(Kind.ANNUITY_DUE, 1, 0, term),
            new Contract(Kind.ASSURANCE, 1, 0, term),
            new Contract(Kind.ASSURANCE, 1, 0, FOR_LIFE))
        .distinct()
        .map(contract -> new Product(contract, new Valuation(contract, curve)))
        .toList();
  }

  private boolean isAssurance() {
    return contract.kind() == Kind.ASSURANCE;
  }

  /** An assurance is on the member alone. */
  public double value(Couple lives) {
    return isAssurance() ? valuation.of(lives.member()) : lives.annuity(valuation);
  }

  public double stressedValue(Couple lives) {
    SolvencyStress stress = isAssurance() ? SolvencyStress.MORTALITY : SolvencyStress.LONGEVITY;
    return value(lives.stressed(stress.factor()));
  }

  /** The share of its value on a curve that is paid after so many years. */
  public double shareAfter(int years, YieldCurve curve, Couple lives) {
    int covered = years - contract.deferral();
    if (contract.term() != FOR_LIFE && contract.term() <= covered) {
      return 0;
    }
    if (covered <= 0) {
      return 1;
    }
    Contract early =
        new Contract(contract.kind(), contract.frequency(), contract.deferral(), covered);
    return 1 - new Product(early, new Valuation(early, curve)).value(lives) / value(lives);
  }
}
