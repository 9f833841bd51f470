package graunt.study.scenario;

import graunt.compute.Internal;
import graunt.covariate.Futures;
import graunt.covariate.Futures.Future;
import graunt.outlook.Quote;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import graunt.study.form.Population;
import graunt.study.series.Wording;
import java.util.Optional;

/** What a finding says of the scenarios. */
@Internal
public final class ScenarioSummary {
  private static final Unit CHANGE = new Unit(years -> Wording.signed(years, 2), " years");

  private ScenarioSummary() {}

  /**
   * @param whose " for Denmark, males", or ""
   * @param established whether the study found an effect in this population
   */
  public static void tell(
      Finding finding, Population who, String whose, Futures futures, boolean established) {
    ScenarioSection.headline(who, futures).ifPresent(finding::chart);
    futures.omissions().forEach(finding::caution);
    if (!established && !futures.others().isEmpty()) {
      finding.caution(
          "As no effect was found%s, the gaps between the scenarios rest on an estimate that may be all noise. Read them as a what-if, not as a forecast of the series' effect.",
          whose);
    }
    finding.paragraph();
    futures
        .trend()
        .headline()
        .ifPresent(
            trend -> {
              finding
                  .tile(
                      Words.capitalised(trend.name()) + " in " + futures.end(),
                      Unit.YEARS.of(trend.years().last()),
                      "if the series keeps its trend")
                  .say(
                      "If the series keeps its trend, %s reaches %s in %s%s.",
                      trend.name(), Unit.YEARS.of(trend.years().last()), futures.end(), whose);
              futures
                  .furthest()
                  .ifPresent(
                      future ->
                          finding.answer(
                              change(future).isWithinChance()
                                  ? "The path “%s” cannot be told from the series' own trend: its effect on %s in %s comes out at %s%s."
                                  : "If the link is one of cause, the path “%s” would change %s in %s by %s against the series' own trend%s.",
                              future.scenario().name(),
                              trend.name(),
                              futures.end(),
                              CHANGE.of(change(future)),
                              whose));
              futures.others().stream()
                  .filter(future -> !futures.furthest().equals(Optional.of(future)))
                  .forEach(
                      future ->
                          finding.say(
                              "The path “%s” moves that by %s.",
                              future.scenario().name(), CHANGE.of(change(future))));
            });
    int x = futures.headlineRow();
    if (futures.trend().headline().filter(trend -> !trend.years().last().isWithheld()).isEmpty()) {
      futures
          .others()
          .forEach(
              future ->
                  finding.say(
                      "If the link is one of cause, the path “%s” would change the death rate at %s in %s by %s%s.",
                      future.scenario().name(),
                      futures.ages().get(x),
                      futures.end(),
                      Wording.SIGNED_PERCENT.of(future.rateChanges().get(x)),
                      whose));
    }
    futures
        .furthest()
        .ifPresent(
            future ->
                futures
                    .reversal(future)
                    .ifPresent(
                        age ->
                            finding
                                .paragraph()
                                .say(
                                    "Under “%s” the death rate at %s moves the same way as life expectancy, by %s. Life expectancy rests on all the older ages, and the fitted effect changes sign at %s: at %s the rate moves by %s.",
                                    future.scenario().name(),
                                    futures.ages().get(x),
                                    Wording.SIGNED_PERCENT.bare(future.rateChanges().get(x)),
                                    age,
                                    futures.ages().get(futures.ages().size() - 1),
                                    Wording.SIGNED_PERCENT.bare(
                                        future.rateChanges().get(futures.ages().size() - 1)))));
  }

  private static Quote change(Future future) {
    return future.headline().orElseThrow().changes().last();
  }
}
