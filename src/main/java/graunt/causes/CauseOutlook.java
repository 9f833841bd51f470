package graunt.causes;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Path;
import graunt.model.Attempt;
import graunt.outlook.Course;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import graunt.outlook.ShockRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The forecast by cause.
 *
 * @param tracked the ages at which life expectancy is followed
 * @param model fitted without the shock years
 * @param outlook of all causes together
 * @param checks the same forecast, tried on the last periods of the trend
 */
@Internal
public record CauseOutlook(
    List<Integer> tracked,
    CauseModel model,
    Outlook outlook,
    List<ForecastYear> years,
    List<HoldOut> checks) {

  /** The horizon is in years. */
  public record Forecasting(
      int horizon, boolean fromObserved, ShockRule shocks, int paths, Seed seed) {}

  public static CauseOutlook of(
      History history, CauseModel model, Forecasting asked, List<Integer> tracked, Work work) {
    CauseForecast forecast =
        new CauseForecast(
            model, asked.fromObserved(), asked.paths(), asked.seed().branch("forecast"));
    Outlook outlook =
        Outlook.of(
            history, asked.horizon(), (trend, years) -> total(forecast, trend, years, asked));
    List<ForecastYear> years = new ArrayList<>();
    int count = outlook.periods().size();
    // One period at a time, so that only its paths are in memory.
    for (int step = 0; step < count; step++) {
      double year = outlook.periods().get(step).time();
      double[] shifts = outlook.forecast().shifts()[step];
      double[] factors = new double[model.data().ages().size()];
      int fitted = history.fitted().ages().size();
      Arrays.setAll(factors, x -> Math.exp(shifts[Math.min(x, fitted - 1)]));
      years.addAll(
          work.part(1.0 / count).map(1, one -> ForecastYear.of(forecast, year, factors, tracked)));
    }
    CauseDeaths data = model.data();
    int periods = data.periods().size();
    int held = Math.min(Math.min(count, periods / 3), periods - CauseForecast.LEAST_PERIODS);
    List<HoldOut> checks =
        held < 1 || !data.hasCounts()
            ? List.of()
            : HoldOut.of(model, held, asked.fromObserved(), asked.seed().branch("check"), work);
    return new CauseOutlook(tracked, model, outlook, years, checks);
  }

  private static Forecast total(
      CauseForecast forecast, Surface trend, int years, Forecasting asked) {
    List<Period> periods = ForecastSettings.standard(years, asked.seed()).periodsAfter(trend);
    List<double[]> rates = periods.stream().map(p -> forecast.centre(p.time()).rates()).toList();
    return Forecast.certain(
        trend.ages(),
        periods,
        Path.ofLogs((x, step) -> Math.log(Math.max(1e-300, rates.get(step)[x]))));
  }

  public List<Period> periods() {
    return outlook.periods();
  }

  public Period last() {
    return periods().get(outlook.lastStep());
  }

  /** At one of the tracked ages. */
  public Course expectancy(int age) {
    return Course.of(
        periods(),
        step -> {
          ForecastYear year = years.get(step);
          ForecastYear.Band band = year.expectancies().get(tracked.indexOf(age));
          int when = periods().get(step).year();
          Attempt<Quote> quote =
              Attempt.of(
                  () ->
                      outlook.expectancy(
                          year.centre().lifeTable(), age, when, band.lower(), band.upper()));
          return quote.result().orElseGet(() -> Quote.withheld(quote.reason()));
        });
  }

  /** Of dying of cause c in age group x; the place after the last cause is survival. */
  public Quote probability(int step, int x, int c) {
    ForecastYear year = years.get(step);
    ForecastYear.Band band = year.probabilities()[x][c];
    double rate = year.centre().rate(x);
    return outlook.judge(
        Gate.statistic(band.centre(), band.lower(), band.upper())
            .restingOn(rate == 0 ? Gate.statistic(0) : Gate.rate(rate, Double.NaN, Double.NaN)));
  }

  public boolean isChecked() {
    return checks.stream().anyMatch(check -> check.cells() > 0);
  }

  /** The percentage of held-out counts that fell in their intervals. */
  public Quote coverage() {
    return Gate.statistic(
        100.0
            * checks.stream().mapToInt(HoldOut::covered).sum()
            / checks.stream().mapToInt(HoldOut::cells).sum());
  }
}
