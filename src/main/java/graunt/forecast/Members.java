package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.Surface;
import java.util.LinkedHashMap;
import java.util.Map;

/** The forecasts that the ensemble averages. */
@Internal
public final class Members {
  private Members() {}

  /** Central forecasts, by name. */
  public static Map<String, Forecast> of(Surface surface, int horizon) {
    ForecastSettings settings = ForecastSettings.standard(horizon, new Seed(0));
    Map<String, Forecast> members = new LinkedHashMap<>();
    Blend.of(surface, horizon)
        .members()
        .forEach((name, logs) -> members.put(name, FieldForecast.central(surface, settings, logs)));
    return members;
  }
}
