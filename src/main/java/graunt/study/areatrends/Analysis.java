package graunt.study.areatrends;

import graunt.areas.AreaModel;
import graunt.areas.AreaRates;
import graunt.areas.Chance;
import graunt.areas.Panel;
import graunt.areas.Spread;
import graunt.compute.Work;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import java.util.List;
import java.util.Optional;

/**
 * The areas' rates, and their model.
 *
 * @param levels each area's rate over all periods, standardised if there are ages
 */
record Analysis(Parameters asked, AreaRates rates, AreaModel model, double[] levels) {
  private static final double WEAK_FIT = 0.5;

  /** An area with this share of Σb², and several times its due, has made the index its own. */
  private static final double DOMINANT = 0.15;

  static Analysis of(Parameters asked, Work work) {
    work.step("Adding up the areas");
    AreaRates rates = asked.rates();
    work.step("Fitting the model");
    return new Analysis(
        asked,
        rates,
        AreaModel.fit(rates),
        rates.panel().hasAges() ? rates.standardised() : rates.crude());
  }

  Panel panel() {
    return rates.panel();
  }

  String modelled() {
    return asked.modelled(panel());
  }

  int highest() {
    return last(Spread.ranked(levels));
  }

  int lowest() {
    return Spread.ranked(levels).get(0);
  }

  int peak() {
    return last(Spread.ranked(model.k()));
  }

  int trough() {
    return Spread.ranked(model.k()).get(0);
  }

  private static int last(List<Integer> ranked) {
    return ranked.get(ranked.size() - 1);
  }

  Quote level(int g) {
    return new Chance(rates, model).level(g);
  }

  Quote gap() {
    return new Chance(rates, model).gap(highest(), lowest());
  }

  Quote fitted(int g, int t) {
    double rate = model.fittedRate(g, t);
    return Double.isNaN(rate)
        ? Quote.withheld("There are too few rates to fit.")
        : Gate.rate(rate, Double.NaN, Double.NaN);
  }

  /** By how many percent the average area's rate is above its usual level in a period. */
  Quote aboveUsual(int t) {
    return new Chance(rates, model).aboveUsual(t);
  }

  /** R², in percent. */
  Quote explained() {
    return Gate.statistic(100 * model.rSquared());
  }

  Quote residualSd() {
    return Gate.statistic(Spread.of(model.residuals()).sd());
  }

  boolean fitsWeakly() {
    return model.rSquared() < WEAK_FIT;
  }

  /** The area that steers the index, if one does. */
  Optional<Integer> dominant() {
    double[] shares = model.shares();
    return Spread.ranked(shares).stream()
        .filter(g -> shares[g] > Math.max(DOMINANT, 5.0 / model.areas()))
        .reduce((less, more) -> more);
  }

  /** In percent. */
  Quote share(int g) {
    return Gate.statistic(100 * model.shares()[g]);
  }
}
