package graunt.study.heat;

import graunt.compute.Work;
import graunt.heat.Burden;
import graunt.heat.LagModel;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The fitted model, its risks and the deaths that it charges to cold and to heat. */
record Analysis(Parameters asked, Parameters.Days days, LagModel model, Burden burden) {
  static final int COLD = 0;
  static final int HEAT = 1;
  static final int BOTH = 2;

  /** No day's temperature has multiplied or divided deaths by this much. */
  private static final double MOST_RISK = 20;

  static Analysis of(Parameters asked, Work work) {
    Parameters.Days days = asked.days();
    work.step("Fitting the lag model");
    LagModel model = new LagModel(days.deaths(), days.temperatures());
    Work drawing = work.step("Drawing curves");
    return new Analysis(
        asked,
        days,
        model,
        Burden.of(model, days.deaths(), asked.warming(), asked.draws(), asked.seed(), drawing));
  }

  Quote safest() {
    return Gate.statistic(burden.safestTemperature());
  }

  /** Whether the risk never turns up again on one side. */
  boolean isSafestAtAnEnd() {
    return burden.safest() == 0 || burden.safest() == burden.percentiles().length - 1;
  }

  /** The 1st percentile for cold, and the 99th for heat. */
  double extreme(int cause) {
    return burden.percentiles()[cause == COLD ? 0 : burden.percentiles().length - 1];
  }

  Quote extremeRisk(int cause) {
    return risk(extreme(cause), 0, LagModel.LAGS);
  }

  /** Over that at the safest temperature. */
  Quote risk(double temperature, int firstLag, int lastLag) {
    Quote risk =
        Gate.change(model.logRisk(temperature, burden.safestTemperature(), firstLag, lastLag))
            .map(Math::exp);
    return Gate.between("The risk", risk, 1 / MOST_RISK, MOST_RISK);
  }

  /** In percent of all deaths. */
  Quote share(int cause) {
    return quote(burden.now().get(cause));
  }

  /** Under the warming, in percent of all deaths. */
  Quote change(int cause) {
    return quote(burden.change().get(cause));
  }

  private static Quote quote(Burden.Share share) {
    Quote percent = Gate.change(share.percent(), share.lower(), share.upper());
    return share.upper() - share.lower() > 100
        ? Quote.withheld(
            "The share of deaths is withheld: its interval is so wide that it says nothing. Use more years or a larger area.")
        : Gate.between("The share of deaths", percent, -100, 100);
  }

  /** A percent of all deaths, as deaths a year. */
  Quote aYear(Quote percent) {
    double yearly =
        365.25 * Arrays.stream(days.deaths()).filter(Double::isFinite).average().orElseThrow();
    return percent.map(share -> share * yearly / 100);
  }

  Quote warming() {
    return Gate.statistic(asked.warming());
  }

  Quote pastRecord() {
    return Gate.statistic(burden.pastRecord());
  }

  long missingDays() {
    return IntStream.range(0, days.deaths().length)
        .filter(t -> Double.isNaN(days.deaths()[t] + days.temperatures()[t]))
        .count();
  }
}
