package graunt.lifetable;

import graunt.compute.Internal;

/** The life stresses of Solvency II's standard formula, on the chance of dying in each year. */
@Internal
public enum SolvencyStress {
  /** Every rate rises by 15%, for life. */
  MORTALITY(137),
  /** Every rate falls by 20%, for life. */
  LONGEVITY(138),
  /** The rate of the next twelve months rises by 0.15 percentage points. */
  CATASTROPHE(143);

  private final int article;

  SolvencyStress(int article) {
    this.article = article;
  }

  /** Of Delegated Regulation (EU) 2015/35. */
  public int article() {
    return article;
  }

  public Lifetime on(Lifetime life) {
    return switch (this) {
      case MORTALITY -> life.stressed(1.15);
      case LONGEVITY -> life.stressed(0.8);
      case CATASTROPHE -> life.withFirstYearPlus(0.0015);
    };
  }
}
