package graunt.lifetable;

import graunt.compute.Internal;

/** The life stresses of Solvency II's standard formula, on the chance of dying in each year. */
@Internal
public enum SolvencyStress {
  /** Every rate rises by 15%, for life. */
  MORTALITY(137, 1.15),
  /** Every rate falls by 20%, for life. */
  LONGEVITY(138, 0.8),
  /** The rate of the next twelve months rises by 0.15 percentage points. */
  CATASTROPHE(143, 1);

  private final int article;
  private final double factor;

  SolvencyStress(int article, double factor) {
    this.article = article;
    this.factor = factor;
  }

  /** Of Delegated Regulation (EU) 2015/35. */
  public int article() {
    return article;
  }

  /** On every q. */
  public double factor() {
    return factor;
  }

  public Lifetime on(Lifetime life) {
    return this == CATASTROPHE ? life.withFirstYearPlus(0.0015) : life.stressed(factor);
  }
}
