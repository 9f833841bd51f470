package graunt.valuation;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.forecast.Path;
import graunt.lifetable.Contract;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Lifetime;
import graunt.outlook.Gate;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Someone of an age at the start of a year of an outlook, whose paths are read as life tables.
 *
 * @param share of an annuity that goes on to the spouse
 */
@Internal
public record Life(
    Outlook outlook, LifeTablePlan plan, int age, int year, Optional<Life> spouse, double share) {
  private static final int OLD = 80;

  /** One calendar year's rates at the data's ages. */
  public double[] rates(Path path, int year) {
    return path.rates(outlook.forecast().stepOf(year), plan.dataAges().size());
  }

  public Path central() {
    return outlook.forecast().central();
  }

  public LifeTable cohortTable(Path path) {
    int first = outlook.periods().get(0).year();
    int length = outlook.periods().get(0).lastYear() - first + 1;
    return plan.cohortTable((x, year) -> path.rate(x, (year - first) / length), age, this.year);
  }

  /** On a path of this life, from which the spouse's rates take how far they stray. */
  public Couple couple(Path path) {
    Lifetime own = cohortTable(path).lifetime(age);
    return new Couple(
        own,
        spouse
            .map(
                other -> {
                  Path mine = central();
                  Path theirs = other.central();
                  return other
                      .cohortTable(
                          Path.ofLogs(
                              (x, step) ->
                                  Math.log(
                                      theirs.rate(x, step)
                                          * path.rate(x, step)
                                          / mine.rate(x, step))))
                      .lifetime(other.age);
                })
            .orElse(own),
        spouse.isPresent() ? share : 0);
  }

  /** A value on each of the first paths. */
  public <T> List<T> onPaths(int count, Function<Path, T> value, Work work) {
    return work.map(count, i -> value.apply(outlook.forecast().path(i)));
  }

  /** The cohort's life expectancy, on which every value of this life rests. */
  public Quote expectancy(double lower, double upper) {
    return outlook
        .expectancy(cohortTable(central()), age, Gate.cohortYear(age, year()), lower, upper)
        .restingOn(
            spouse.stream()
                .map(other -> other.expectancy(Double.NaN, Double.NaN))
                .toArray(Quote[]::new));
  }

  /** Withheld if the table is cut short, well before the end of life, while the contract runs. */
  public Quote covers(Contract contract) {
    AgeGroup top = plan.ages().get(plan.ages().size() - 1);
    boolean runsOn =
        contract.term() == Contract.FOR_LIFE
            || age + contract.deferral() + contract.term() > top.end();
    return !plan.isOpenEnded() && top.end() < OLD && runsOn
        ? Quote.withheld(
            "The value is withheld: the life table ends at %d, and the contract runs on past that. Choose ages up to 89 or more, or a shorter term."
                .formatted(top.end()))
        : Gate.statistic(0);
  }
}
