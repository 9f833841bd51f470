package graunt.valuation;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.LifeTable;
import graunt.model.Cells;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One model's view of a contract: the risk that no one model's paths can show.
 *
 * @param expectancy of the cohort
 */
@Internal
public record Opinion(Forecaster forecaster, Quote expectancy, Quote value, boolean plausible) {
  private static final int PATHS = 2_000;

  /**
   * Each with its usual settings, but an uncertain drift.
   *
   * @param judged the years of the horizon that matter
   */
  public static List<Opinion> of(
      List<Forecaster> models,
      History history,
      ForecastSettings asked,
      int judged,
      BiFunction<Forecaster, Outlook, Life> life,
      Product product,
      Work work) {
    ForecastSettings settings =
        ForecastSettings.standard(asked.horizon(), asked.seed()).withDriftUncertainty(true);
    List<Opinion> opinions = new ArrayList<>();
    for (Forecaster model : models) {
      Work half = work.part(0.5 / models.size());
      int clip = model.hasCohorts() ? Cells.USUAL_CLIP : 0;
      try {
        opinions.add(
            of(
                model,
                life.apply(model, Outlook.of(history, model, clip, settings, judged, half)),
                product,
                half));
      } catch (InputException e) {
        Quote none = Quote.withheld(e.getMessage());
        opinions.add(new Opinion(model, none, none, true));
      }
    }
    return opinions;
  }

  private static Opinion of(Forecaster forecaster, Life life, Product product, Work work) {
    List<double[]> paths =
        life.onPaths(
            PATHS,
            path -> {
              LifeTable table = life.cohortTable(path);
              return new double[] {
                table.expectancy(0),
                product.value(
                    life.spouse().isEmpty()
                        ? Couple.single(table.lifetime(life.age()))
                        : life.couple(path))
              };
            },
            work);
    Sample years = new Sample(paths, 0);
    Sample values = new Sample(paths, 1);
    Quote expectancy = life.expectancy(years.quantile(0.025), years.quantile(0.975));
    double best = product.value(life.couple(life.central()));
    return new Opinion(
        forecaster,
        expectancy,
        Gate.statistic(best, values.quantile(0.025), values.quantile(0.975))
            .restingOn(expectancy, life.covers(product.contract())),
        life.outlook().faults().isEmpty());
  }

  public boolean isBelievable() {
    return plausible && !value.isWithheld();
  }
}
