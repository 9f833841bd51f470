package graunt.temperature;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.model.Covariate;
import java.util.List;

/** One column's seasonal mean in each of {@code years}. */
@Internal
public record Temperature(String column, List<Period> years, double[] means) implements Covariate {
  @Override
  public double[] values(List<Period> periods) {
    return periods.stream().mapToDouble(period -> means[years.indexOf(period)]).toArray();
  }
}
