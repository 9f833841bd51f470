package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.forecast.Resumed;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An outlook with its paths summed up: every rate and life expectancy, with intervals.
 *
 * @param fixedParameters with a bootstrap, the fans that the estimate alone gives
 * @param rates by age group
 */
@Internal
public record Prospect(
    Outlook outlook,
    Fans fans,
    Optional<Fans> fixedParameters,
    List<Course> rates,
    Attempt<Expectancies> expectancies) {

  public static Prospect of(Outlook outlook, Attempt<LifeTablePlan> plan, int paths, Work work) {
    Optional<Resumed> alone =
        outlook
            .model()
            .filter(model -> !model.bootstrap().replicates().isEmpty())
            .map(model -> outlook.forecast().on(model.withoutParameterUncertainty()));
    Work each = work.part(alone.isPresent() ? 0.5 : 1);
    Fans fans = Fans.of(outlook.forecast(), paths, plan.result(), each);
    return new Prospect(
        outlook,
        fans,
        alone.map(forecast -> Fans.of(forecast, paths, plan.result(), each)),
        IntStream.range(0, fans.rates().size())
            .mapToObj(x -> outlook.rates(x, fans.rates().get(x)))
            .toList(),
        plan.then(table -> Expectancies.of(outlook, table, fans.expectancy())));
  }

  /** Period life expectancy; withheld throughout if there is no life table. */
  public Course expectancy(int age) {
    return expectancies
        .result()
        .map(all -> all.periodAt(age))
        .orElseGet(() -> Course.of(outlook.periods(), h -> Quote.withheld(expectancies.reason())));
  }

  /** The rate of an age group on the first few paths, with gaps where its forecast is withheld. */
  public List<double[]> samples(int x, int count) {
    return IntStream.range(0, count)
        .mapToObj(outlook.forecast()::path)
        .map(
            path ->
                IntStream.range(0, outlook.periods().size())
                    .mapToDouble(h -> path.rate(x, h))
                    .toArray())
        .map(rates.get(x)::mask)
        .toList();
  }
}
