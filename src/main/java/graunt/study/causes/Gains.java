package graunt.study.causes;

import graunt.causes.Decrements;
import graunt.causes.NetSurvival;
import graunt.compute.Work;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.CopulaFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The years of life that each cause costs, on the table that is taken apart. */
final class Gains {
  /** Other copulas than the chosen one are solved for so many causes. */
  static final int COSTLIEST = 5;

  private static final double[] TAUS = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8};

  /** The gains at the first age under one copula, by rank. */
  record Dependent(
      CopulaFamily family, double tau, NetSurvival net, List<Quote> removed, List<Quote> reduced) {}

  private final Setting setting;
  private final Decrements table;
  private final IntFunction<Quote> central;
  private final List<Integer> ranked;

  /**
   * @param central life expectancy by age, with no change
   */
  Gains(Setting setting, Decrements table, IntFunction<Quote> central) {
    this.setting = setting;
    this.table = table;
    this.central = central;
    double[] lives = new double[table.causeCount()];
    Arrays.setAll(lives, c -> table.scale().expectancy(table.ratesWith(c, 0), setting.firstAge()));
    ranked =
        IntStream.range(0, lives.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    c -> Double.isNaN(lives[c]) ? Double.NEGATIVE_INFINITY : -lives[c]))
            .toList();
  }

  /** With the ages of its closure as rows. */
  Decrements table() {
    return table;
  }

  /** The positions of the causes, the one whose removal gains most first. */
  List<Integer> ranked() {
    return ranked;
  }

  Quote central(int age) {
    return central.apply(age);
  }

  /** Life expectancy under other rates at the table's ages. */
  Quote expectancy(double[] rates, int age) {
    return expectancy(table.scale().expectancy(rates, age), age);
  }

  Quote expectancy(double years, int age) {
    Quote changed = Gate.expectancy(age, setting.period().year(), years, Double.NaN, Double.NaN);
    return (changed.isWithheld()
            ? Quote.withheld(
                "Where a change leaves so few deaths at the oldest ages that no population could live as long, its effect is withheld. Try a smaller change.")
            : changed)
        .restingOn(central(age));
  }

  /** What a changed expectancy adds to the central one. */
  Quote gain(Quote expectancy, int age) {
    double base = table.scale().expectancy(table.rates(), age);
    return expectancy.map(years -> years - base);
  }

  Quote without(int c, int age) {
    return expectancy(table.ratesWith(c, 0), age);
  }

  Quote removed(int c, int age) {
    return gain(without(c, age), age);
  }

  Quote reduced(int c, int age) {
    return gain(expectancy(table.ratesWith(c, left()), age), age);
  }

  Quote reduction() {
    return Gate.statistic(setting.parameters().tables().reduction());
  }

  private double left() {
    return 1 - setting.parameters().tables().reduction() / 100;
  }

  /** Every family at a range of tau, or nothing if no copula is asked for. */
  List<Dependent> dependent(Work work) {
    Parameters.Dependence chosen = setting.parameters().dependence();
    double[] taus =
        DoubleStream.concat(Arrays.stream(TAUS), DoubleStream.of(chosen.tau()))
            .distinct()
            .sorted()
            .toArray();
    CopulaFamily[] families = CopulaFamily.values();
    return work.map(
        chosen.family().isPresent() ? families.length * taus.length : 0,
        i -> solve(families[i / taus.length], taus[i % taus.length], work));
  }

  private Dependent solve(CopulaFamily family, double tau, Work work) {
    NetSurvival net = NetSurvival.solve(table, family.withTau(tau));
    boolean chosen = setting.parameters().dependence().is(family, tau);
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
    int age = setting.firstAge();
    double[] independent = table.ratesWith(c, factor);
    return gain(
        expectancy(table.scale().ends(independent) ? net.ratesWith(c, factor) : independent, age),
        age);
  }
}
