package graunt.model;

import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Term.Shape;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.stat.StatUtils;

/** The given functions of age in the models; x̄ is the mean of the fitted ages. */
public final class Shapes {
  static final Shape ONE = aroundMean("", (x, mean) -> 1);
  static final Shape RISING = aroundMean("(x − x̄)", (x, mean) -> x - mean);
  static final Shape FALLING = aroundMean("(x̄ − x)", (x, mean) -> mean - x);
  static final Shape YOUNG = aroundMean("(x̄ − x)⁺", (x, mean) -> plus(mean - x));
  static final Shape YOUNG_CURVED =
      aroundMean("[(x̄ − x)⁺ + ((x̄ − x)⁺)²]", (x, mean) -> plus(mean - x) * (1 + plus(mean - x)));

  static final Shape CURVED =
      new Shape(
          "((x − x̄)² − σ²)",
          surface -> {
            double[] squares =
                Arrays.stream(RISING.values().apply(surface)).map(d -> d * d).toArray();
            double variance = StatUtils.mean(squares);
            return Arrays.stream(squares).map(square -> square - variance).toArray();
          });

  static final Shape BELOW_TOP =
      new Shape(
          "(xc − x)",
          surface -> {
            double[] ages = surface.ageMiddles();
            return Arrays.stream(ages).map(x -> ages[ages.length - 1] - x).toArray();
          });

  private Shapes() {}

  /** Seklecka's [(A - x)+ + ct(x) (x - A)+]², with A the threshold age. */
  static Shape temperature(Covariate temperature, int threshold) {
    return new Shape(
        "[(%d − x)⁺ + ct(x) (x − %d)⁺]²".formatted(threshold, threshold),
        surface -> {
          double[] ages = surface.ageMiddles();
          double[] ct = correlationByAge(surface, temperature.values(surface.periods()));
          double[] shape = new double[ages.length];
          for (int x = 0; x < ages.length; x++) {
            double root = ages[x] > threshold ? ct[x] * (ages[x] - threshold) : threshold - ages[x];
            if (Double.isNaN(root)) {
              throw new InputException(
                  "The rate at age %s has no correlation with the series, as one of them does not vary. Choose other ages or another series."
                      .formatted(surface.ages().get(x)));
            }
            shape[x] = root * root;
          }
          return shape;
        });
  }

  /** ct(x): Pearson's correlation of each age's known rates with a series, or NaN. */
  public static double[] correlationByAge(Surface surface, double[] series) {
    double[] ct = new double[surface.ages().size()];
    for (int x = 0; x < ct.length; x++) {
      double[] rates = surface.ratesAt(x);
      ct[x] = pearsonOfKnown(rates, series);
    }
    return ct;
  }

  private static double pearsonOfKnown(double[] rates, double[] series) {
    double[] m = new double[rates.length];
    double[] z = new double[rates.length];
    int known = 0;
    for (int t = 0; t < rates.length; t++) {
      if (rates[t] >= 0) {
        m[known] = rates[t];
        z[known++] = series[t];
      }
    }
    if (known < 3) {
      return Double.NaN;
    }
    m = centred(m, known);
    z = centred(z, known);
    return Vectors.dot(m, z) / Math.sqrt(Vectors.dot(m, m) * Vectors.dot(z, z));
  }

  /** The first of the values, about their mean. Equal ones give exact zeros. */
  private static double[] centred(double[] values, int count) {
    double[] centred = new double[count];
    for (int i = 0; i < count; i++) {
      centred[i] = values[i] - values[0];
    }
    Vectors.centre(centred);
    return centred;
  }

  private static Shape aroundMean(String formula, DoubleBinaryOperator ofAgeAndMean) {
    return new Shape(
        formula,
        surface -> {
          double[] ages = surface.ageMiddles();
          double mean = StatUtils.mean(ages);
          Arrays.setAll(ages, x -> ofAgeAndMean.applyAsDouble(ages[x], mean));
          return ages;
        });
  }

  private static double plus(double value) {
    return Math.max(value, 0);
  }
}
