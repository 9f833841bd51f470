package graunt.causes;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.CopulaFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The years of life that each cause costs, on the table that is taken apart. */
@Internal
public final class Gains {
  /** Other copulas than the chosen one are solved for so many causes. */
  public static final int COSTLIEST = 5;

  private static final double[] TAUS = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8};

  /** The gains at the first age under one copula, by rank. */
  public record Dependent(
      CopulaFamily family, double tau, NetSurvival net, List<Quote> removed, List<Quote> reduced) {}

  private final int year;
  private final double reduction;
  private final Decrements table;
  private final IntFunction<Quote> central;
  private final List<Integer> ranked;

  /**
   * @param reduction of a cause, in percent
   * @param central life expectancy by age, with no change
   */
  public Gains(Decrements table, int year, double reduction, IntFunction<Quote> central) {
    this.year = year;
    this.reduction = reduction;
    this.table = table;
    this.central = central;
    double[] lives = new double[table.causeCount()];
    Arrays.setAll(lives, c -> table.scale().expectancy(table.ratesWith(c, 0), firstAge()));
    ranked =
        IntStream.range(0, lives.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    c -> Double.isNaN(lives[c]) ? Double.NEGATIVE_INFINITY : -lives[c]))
            .toList();
  }

  /** With the ages of its closure as rows. */
  public Decrements table() {
    return table;
  }

  /** The positions of the causes, the one whose removal gains most first. */
  public List<Integer> ranked() {
    return ranked;
  }

  public Quote central(int age) {
    return central.apply(age);
  }

  /** Life expectancy under other rates at the table's ages. */
  public Quote expectancy(double[] rates, int age) {
    return expectancy(table.scale().expectancy(rates, age), age);
  }

  public Quote expectancy(double years, int age) {
    Quote changed = Gate.expectancy(age, year, years, Double.NaN, Double.NaN);
    return (changed.isWithheld()
            ? Quote.withheld(
                "Where a change leaves so few deaths at the oldest ages that no population could live as long, its effect is withheld. Try a smaller change.")
            : changed)
        .restingOn(central(age));
  }

  /** What a changed expectancy adds to the central one. */
  public Quote gain(Quote expectancy, int age) {
    double base = table.scale().expectancy(table.rates(), age);
    return expectancy.map(years -> years - base);
  }

  public Quote without(int c, int age) {
    return expectancy(table.ratesWith(c, 0), age);
  }

  public Quote removed(int c, int age) {
    return gain(without(c, age), age);
  }

  public Quote reduced(int c, int age) {
    return gain(expectancy(table.ratesWith(c, left()), age), age);
  }

  public Quote reduction() {
    return Gate.statistic(reduction);
  }

  private int firstAge() {
    return table.scale().ages().get(0).start();
  }

  private double left() {
    return 1 - reduction / 100;
  }

  /** Every family at a range of tau, or nothing if no copula is asked for. */
  public List<Dependent> dependent(Optional<CopulaFamily> family, double tau, Work work) {
    double[] taus =
        DoubleStream.concat(Arrays.stream(TAUS), DoubleStream.of(tau))
            .distinct()
            .sorted()
            .toArray();
    CopulaFamily[] families = CopulaFamily.values();
    return work.map(
        family.isPresent() ? families.length * taus.length : 0,
        i ->
            solve(
                families[i / taus.length],
                taus[i % taus.length],
                family.equals(Optional.of(families[i / taus.length]))
                    && tau == taus[i % taus.length],
                work));
  }

  private Dependent solve(CopulaFamily family, double tau, boolean chosen, Work work) {
    NetSurvival net = NetSurvival.solve(table, family.withTau(tau));
    List<Quote> removed = new ArrayList<>();
    List<Quote> reduced = new ArrayList<>();
    for (int c : ranked.stream().limit(chosen ? ranked.size() : COSTLIEST).toList()) {
      work.checkpoint();
      removed.add(gain(net, c, 0));
      reduced.add(gain(net, c, left()));
    }
    return new Dependent(family, tau, net, removed, reduced);
  }

  private Quote gain(NetSurvival net, int c, double factor) {
    int age = firstAge();
    double[] independent = table.ratesWith(c, factor);
    return gain(
        expectancy(table.scale().ends(independent) ? net.ratesWith(c, factor) : independent, age),
        age);
  }
}
