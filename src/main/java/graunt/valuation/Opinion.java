package graunt.valuation;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.LifeTable;
import graunt.model.Cells;
import graunt.model.Models;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One model's view of a contract: the risk that no one model's paths can show.
 *
 * @param expectancy of the cohort
 */
@Internal
public record Opinion(Forecaster forecaster, Quote expectancy, Quote value, boolean plausible) {
  private static final int PATHS = 2_000;

  /** The usual models other than the chosen one, each with its usual settings. */
  public static List<Opinion> others(
      Forecaster chosen,
      History history,
      ForecastSettings asked,
      Function<Outlook, Life> life,
      Product product,
      Work work) {
    ForecastSettings settings =
        ForecastSettings.standard(asked.horizon(), asked.seed()).withDriftUncertainty(true);
    List<Forecaster> usual =
        List.of(
            Forecaster.of(history.fitted().hasCounts() ? Models.LEE_CARTER : Models.LEE_CARTER_SVD),
            Forecaster.of(Models.APC),
            Forecaster.of(Models.PLAT),
            Forecaster.ensemble());
    List<Opinion> others = new ArrayList<>();
    for (Forecaster other : usual) {
      Work half = work.part(0.5 / usual.size());
      if (!other.id().equals(chosen.id())) {
        int clip = other.hasCohorts() ? Cells.USUAL_CLIP : 0;
        try {
          others.add(
              of(
                  other,
                  life.apply(Outlook.of(history, other, clip, settings, half)),
                  product,
                  half));
        } catch (InputException e) {
          Quote none = Quote.withheld(e.getMessage());
          others.add(new Opinion(other, none, none, true));
        }
      }
    }
    return others;
  }

  private static Opinion of(Forecaster forecaster, Life life, Product product, Work work) {
    List<double[]> paths =
        life.onPaths(
            PATHS,
            path -> {
              LifeTable table = life.cohortTable(path);
              return new double[] {
                table.expectancy(0), product.valuation().of(table.lifetime(life.age()))
              };
            },
            work);
    Sample years = new Sample(paths, 0);
    Sample values = new Sample(paths, 1);
    Quote expectancy = life.expectancy(years.quantile(0.025), years.quantile(0.975));
    double best = product.valuation().of(life.lifetime(life.central()));
    return new Opinion(
        forecaster,
        expectancy,
        Gate.statistic(best, values.quantile(0.025), values.quantile(0.975)).restingOn(expectancy),
        life.outlook().faults().isEmpty());
  }

  public boolean isBelievable() {
    return plausible && !value.isWithheld();
  }
}
