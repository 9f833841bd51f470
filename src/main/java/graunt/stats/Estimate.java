package graunt.stats;

/** An estimate whose error follows Student's t. All of it is NaN where nothing can be said. */
public record Estimate(double value, double standardError, int degrees) {
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, 0);

  /** From so many observations that its error is normal. */
  public static Estimate normal(double value, double standardError) {
    return new Estimate(value, standardError, Integer.MAX_VALUE);
  }

  public boolean isKnown() {
    return Double.isFinite(value) && Double.isFinite(standardError);
  }

  /** Two-sided, against zero. */
  public double p() {
    return Tails.student(value / standardError, degrees);
  }

  /** Half the width of the 95% interval. */
  public double margin95() {
    return Tails.student95(degrees) * standardError;
  }

  public double lower95() {
    return value - margin95();
  }

  public double upper95() {
    return value + margin95();
  }
}
