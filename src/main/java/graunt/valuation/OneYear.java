package graunt.valuation;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.forecast.Path;
import graunt.forecast.Revision;
import graunt.model.Attempt;
import graunt.outlook.Outlook;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The contracts' values after each simulated year and its refit.
 *
 * @param values none if there is no figure to give
 * @param trouble why there is none, or what was left out
 */
@Internal
public record OneYear(List<double[]> values, boolean drawsDeaths, Optional<String> trouble) {
  /** Failures may well be the extreme years, so past this share the quantile means nothing. */
  private static final double MOST_FAILURES = 0.05;

  public static OneYear of(Outlook outlook, int refits, Function<Path, double[]> value, Work work) {
    return of(List.of(outlook), refits, (i, paths) -> value.apply(paths.get(0)), work);
  }

  /**
   * For outlooks that meet the same year. A value takes the number of the year, and a path of each.
   */
  public static OneYear of(
      List<Outlook> outlooks,
      int refits,
      BiFunction<Integer, List<Path>, double[]> value,
      Work work) {
    Period next = outlooks.get(0).periods().get(0);
    if (next.lastYear() > next.year()) {
      return none(
          "the data comes in periods of %d years, so a single year cannot be added to it. Use yearly data."
              .formatted(next.lastYear() - next.year() + 1));
    }
    Attempt<List<Revision>> revision =
        Attempt.of(() -> outlooks.stream().map(Outlook::revision).toList());
    return revision
        .result()
        .map(ready -> simulate(ready, refits, value, work))
        .orElseGet(
            () -> none("the model cannot be fitted with one more year. " + revision.reason()));
  }

  private static OneYear simulate(
      List<Revision> revisions,
      int refits,
      BiFunction<Integer, List<Path>, double[]> value,
      Work work) {
    List<Attempt<double[]>> attempts =
        work.map(
            refits,
            i ->
                Attempt.of(
                    () -> value.apply(i, revisions.stream().map(own -> own.after(i)).toList())));
    List<double[]> values = attempts.stream().flatMap(a -> a.result().stream()).toList();
    int failed = refits - values.size();
    Optional<String> failures =
        attempts.stream()
            .filter(attempt -> attempt.result().isEmpty())
            .findFirst()
            .map(
                first ->
                    "%d of %d refits failed. The first: %s"
                        .formatted(failed, refits, first.reason()));
    if (failed > MOST_FAILURES * refits) {
      return none(failures.orElseThrow());
    }
    return new OneYear(
        values,
        revisions.get(0).drawsDeaths(),
        failures.map(
            text ->
                "The one-year value at risk may be too low, as it leaves out some years: " + text));
  }

  public static OneYear none(String reason) {
    return new OneYear(
        List.of(), false, Optional.of("There is no one-year value at risk: " + reason));
  }
}
