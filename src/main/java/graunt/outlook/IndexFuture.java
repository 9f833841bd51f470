package graunt.outlook;

import graunt.compute.Internal;
import graunt.forecast.Fan;
import graunt.forecast.ModelForecast;
import graunt.stats.SeriesModel;

/** The forecast of one period or cohort index, at years or years of birth. */
@Internal
public record IndexFuture(SeriesModel model, double[] positions, Fan fan) {
  public static IndexFuture ofPeriod(ModelForecast forecast, Fans fans, int index) {
    return new IndexFuture(
        forecast.projection().periodModels().get(index),
        forecast.times(),
        fans.indices().get(index));
  }

  public static IndexFuture ofCohorts(ModelForecast forecast, Fans fans) {
    return new IndexFuture(
        forecast.projection().cohortModel().orElseThrow(),
        forecast.projection().futureBirthYears(),
        fans.indices().get(fans.indices().size() - 1));
  }

  public double[] central() {
    return model.expected(positions.length);
  }
}
