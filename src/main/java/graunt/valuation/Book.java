package graunt.valuation;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.forecast.Path;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Every contract's value on every basis. The first is the chosen annuity. */
@Internal
public record Book(List<Entry> entries, OneYear oneYear) {
  /**
   * One contract: its best estimate, its standard-formula value, and its simulated values. All are
   * NaN or empty where the basis is withheld.
   *
   * @param basis the life expectancy that the values rest on
   */
  public record Entry(
      Product product, Quote basis, double best, double stressed, Sample runOff, Sample oneYear) {
    static Entry withheld(Product product, Quote basis) {
      Sample none = new Sample(List.of(), 0);
      return new Entry(product, basis, Double.NaN, Double.NaN, none, none);
    }

    /** The capital that a value calls for, in percent of the best estimate. */
    public double percent(double value) {
      return 100 * (value - best) / best;
    }

    /** Any figure of this contract, with the standing of its basis. */
    public Quote quote(double value) {
      return basis.isWithheld() ? basis : Gate.statistic(value).restingOn(basis);
    }

    public Quote bestEstimate() {
      return Gate.statistic(best, runOff.quantile(0.025), runOff.quantile(0.975)).restingOn(basis);
    }

    public Quote standardCapital() {
      return quote(percent(stressed));
    }

    /** In percent; the interval is the simulation's own error. */
    public Quote capital(Sample values) {
      return Gate.statistic(
              percent(values.solvencyValue()),
              percent(values.solvencyEdge(-1)),
              percent(values.solvencyEdge(1)))
          .restingOn(basis);
    }
  }

  /** A path leaves only its values behind, so memory grows with the paths alone. */
  public static Book of(
      Life life, Quote basis, List<Product> products, int paths, int refits, Work work) {
    Function<Path, double[]> value =
        path -> {
          Couple own = life.couple(path);
          return products.stream().mapToDouble(product -> product.value(own)).toArray();
        };
    List<double[]> runOff =
        life.onPaths(paths, value, work.part(0.25).step("Valuing the contracts on each path"));
    OneYear oneYear =
        OneYear.of(
            life.outlook(), refits, value, work.part(0.75).step("Simulating a year and refitting"));
    Couple central = life.couple(life.central());
    List<Entry> entries = new ArrayList<>();
    for (Product product : products) {
      Quote own = basis.restingOn(life.covers(product.contract()));
      int i = entries.size();
      entries.add(
          own.isWithheld()
              ? Entry.withheld(product, own)
              : new Entry(
                  product,
                  own,
                  product.value(central),
                  product.stressedValue(central),
                  new Sample(runOff, i),
                  new Sample(oneYear.values(), i)));
    }
    return new Book(entries, oneYear);
  }

  /** No value is given on a life expectancy that is withheld. */
  public static Book withheld(Quote basis, List<Product> products) {
    return new Book(
        products.stream().map(product -> Entry.withheld(product, basis)).toList(),
        new OneYear(List.of(), false, Optional.empty()));
  }

  public Entry chosen() {
    return entries.get(0);
  }
}
