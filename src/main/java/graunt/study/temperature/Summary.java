package graunt.study.temperature;

import graunt.covariate.Futures;
import graunt.data.Range;
import graunt.model.Attempt;
import graunt.outlook.History;
import graunt.report.Section;
import graunt.report.Words;
import graunt.seasons.SeasonalRates;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import graunt.study.form.Population;
import graunt.study.scenario.ScenarioSection;
import graunt.study.scenario.ScenarioSummary;
import graunt.study.series.Association.Basis;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Wording;
import graunt.study.temperature.Analysis.Pairing;
import graunt.study.temperature.Analysis.Tally;
import graunt.study.temperature.Window.Criterion;
import graunt.temperature.Contender.Role;
import graunt.temperature.Showing;
import graunt.temperature.ThresholdVote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the evidence supports, in plain sentences. */
final class Summary {
  private final Analysis analysis;
  private final Parameters asked;
  private final Finding finding = new Finding();

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    asked = analysis.asked();
  }

  static Section of(Analysis analysis) {
    Summary summary = new Summary(analysis);
    summary.threshold();
    summary.verdict();
    summary.models();
    summary.chart();
    summary.cautions();
    summary.notes();
    return summary.finding.section();
  }

  /** Whether the scenarios give the chart. If not, the search does, or else the backtests. */
  static boolean showsScenarios(Analysis analysis) {
    return analysis.futures().stream()
        .limit(1)
        .flatMap(attempt -> attempt.result().stream())
        .anyMatch(
            futures ->
                ScenarioSection.headline(analysis.asked().grid().get(0), futures).isPresent());
  }

  private void threshold() {
    Window window = analysis.longestWindows().get(0);
    Optional<Showing> best = window.best(Criterion.AIC, Role.TEMPERATURE);
    if (!asked.searches() || best.isEmpty()) {
      return;
    }
    int age = best.get().threshold();
    if (asked.byMape()) {
      ThresholdVote vote = analysis.voted();
      finding.answer(
          "Over all the data sets the best threshold age is %s, at which the Seklecka model has a lower MAPE than Lee-Carter, Plat and O'Hare-Li in %s of %s.",
          age, vote.wins(), Words.count(vote.cases(), "case"));
    } else {
      List<Integer> alike = window.searchOf(best.get()).orElseThrow().within(Analysis.TIE);
      finding.answer(
          "The best threshold age%s is %s%s.",
          analysis.samples().size() > 1 ? " for " + window.sample().name() : "",
          age,
          alike.size() > 1 ? ", though the data cannot choose among " + Range.runs(alike) : "");
    }
    finding.tile(
        "Best threshold age",
        Integer.toString(age),
        "of %s, fitted to %s",
        asked.thresholds(),
        window.lastYear());
    if (age == asked.thresholds().first() || age == asked.thresholds().last()) {
      finding.caution(
          "That threshold is at the edge of the range, so a better one may lie outside it. Widen the range.");
    }
  }

  private void verdict() {
    List<Pairing> tested = analysis.tested();
    if (tested.isEmpty()) {
      finding.answer(
          "The link between temperature and mortality cannot be tested here: that needs a mortality index, and a temperature that is not a straight line.");
      return;
    }
    Pairing strongest = tested.get(0);
    boolean several = tested.size() > 1;
    Quoted p = Wording.P.bare(analysis.adjustedP(strongest));
    String allowing = several ? ", allowing for " + tested.size() + " tests" : "";
    int found = analysis.found().size();
    if (found == 0) {
      finding.answer(
          "The data gives no evidence that temperature affects mortality, once their trends are allowed for (%s%s), though it cannot rule out a small effect.",
          p, allowing);
    } else {
      finding
          .answer(
              "Mortality moves with temperature by more than a shared trend explains%s (%s%s).",
              several ? ", in " + found + " of " + tested.size() + " cases" : "", p, allowing)
          .caution("This is an association: the study cannot show a cause.");
    }
    for (Basis basis : List.of(Basis.LEVELS, Basis.DIFFERENCES)) {
      analysis
          .meanCorrelation(basis)
          .ifPresent(
              r ->
                  finding.tile(
                      "Correlation in " + basis.label(),
                      Wording.CORRELATION.bare(r),
                      several ? "mean of " + tested.size() : ""));
    }
    finding
        .say(
            Wording.correlations(
                "temperature", analysis.distinctPairings().stream().map(Pairing::calm).toList()))
        .paragraph()
        .say(
            "%s degree beyond the trend goes with a change in %sdeath rates of %s.%s",
            several ? "Where the evidence is strongest (" + strongest.name() + "), one" : "One",
            strongest.sample().hasOwnDeaths() ? "" : "the whole year's ",
            Wording.SIGNED_PERCENT.of(strongest.calmEffect()),
            several ? " The interval does not allow for that choice." : "");
  }

  private void models() {
    Tally fits = analysis.beats(Criterion.AIC, Role.BASELINE);
    Tally forecasts = analysis.beats(Criterion.FORECAST_MAPE, Role.BASELINE);
    if (fits.of() == 0) {
      return;
    }
    String record =
        "The Seklecka model has a lower AIC than Lee-Carter, Plat and O'Hare-Li in %d of %s%s."
            .formatted(
                fits.wins(),
                Words.count(fits.of(), "fitting window"),
                forecasts.of() == 0
                    ? ""
                    : ", and forecasts best in %d of %s"
                        .formatted(forecasts.wins(), Words.count(forecasts.of(), "backtest")));
    if (asked.searches() || asked.hasScenarios()) {
      finding.paragraph().say(record);
    } else {
      finding.answer(record).paragraph();
    }
    Tally placebo = analysis.beats(Criterion.AIC, Role.PLACEBO);
    long earned = analysis.beats(Criterion.AIC, Role.BASELINE, Role.PLACEBO).wins();
    finding
        .tile("Seklecka has the best AIC", fits.wins() + " of " + fits.of(), "fitting windows")
        .say(
            placebo.wins() == placebo.of()
                ? "Seklecka fits better with temperature than with a plain trend in its place, the placebo."
                : "A placebo, with a plain trend in place of temperature, comes within %d points of Seklecka's AIC or beats it in %d of %s."
                    .formatted(
                        Analysis.TIE,
                        placebo.of() - placebo.wins(),
                        Words.count(placebo.of(), "window")))
        .say(
            earned == 0
                ? "In no window does temperature beat both the placebo and the other models."
                : "Temperature beats both the placebo and the other models in " + earned + ".")
        .say(
            "Temperature only shapes the age pattern of one free index, so a better fit is no evidence of a cause.");
    if (forecasts.of() > 0) {
      finding.tile(
          "Seklecka forecasts best", forecasts.wins() + " of " + forecasts.of(), "backtests");
      List<Object> values = new ArrayList<>();
      analysis
          .meanBacktests()
          .forEach(
              (contender, mean) -> {
                if (!mean.isWithheld()) {
                  values.addAll(List.of(Unit.PERCENT.bare(mean), contender.name()));
                }
              });
      if (!values.isEmpty()) {
        finding
            .paragraph()
            .say(
                "The mean error (MAPE) of the backtests is "
                    + String.join(", ", Collections.nCopies(values.size() / 2, "%s for %s"))
                    + ".",
                values.toArray());
      }
    }
  }

  private void chart() {
    Stream.concat(ThresholdSection.charts(analysis), ComparisonSection.backtests(analysis))
        .findFirst()
        .ifPresent(finding::chart);
    if (asked.hasScenarios()) {
      Population who = asked.grid().get(0);
      Attempt<Futures> attempt = analysis.futures().get(0);
      boolean established =
          analysis.found().stream()
              .anyMatch(
                  p ->
                      p.sample().population().equals(who)
                          && p.sample().season() == asked.seasons().first()
                          && p.column().equals(asked.columns().get(0).column()));
      attempt
          .result()
          .ifPresentOrElse(
              futures ->
                  ScenarioSummary.tell(
                      finding,
                      who,
                      asked.grid().size() > 1 ? " for " + who.name() : "",
                      futures,
                      established),
              () ->
                  finding.caution(
                      "There is no forecast under the scenarios. %s", attempt.reason()));
    }
  }

  private void cautions() {
    for (int i = 0; i < analysis.samples().size(); i++) {
      if (analysis.tests().get(i).result().isEmpty()) {
        finding.caution(
            "%s has no mortality index, and so no tests or correlations of it. %s",
            analysis.samples().get(i).name(), analysis.tests().get(i).reason());
      }
    }
    List<Showing> all = analysis.windows().stream().flatMap(w -> w.rivals().stream()).toList();
    List<Showing> failed = all.stream().filter(showing -> !showing.converged()).toList();
    if (!failed.isEmpty()) {
      finding.caution(
          "%s of %s failed or did not converge. The first, %s: %s",
          failed.size(),
          Words.count(all.size(), "fit"),
          failed.get(0).contender().name(),
          failed.get(0).remark());
    }
    List<Showing> wild = all.stream().filter(Showing::implausible).toList();
    if (!wild.isEmpty()) {
      finding.caution(
          "Flagged as implausible: %s of %s, from %s. Do not price on them; the table of flags gives the reasons.",
          wild.size(),
          Words.count(all.size(), "forecast"),
          Words.list(wild.stream().map(showing -> showing.contender().name()).distinct().toList()));
    }
    if (!analysis.scoredShocks().isEmpty()) {
      finding.caution(
          "The backtests include the shock of %s, which no forecast could have foreseen. To judge the trends alone, end the years before it.",
          Range.runs(analysis.scoredShocks()));
    }
    if (asked.seasons().wholeExposure()
        && analysis.samples().stream()
            .anyMatch(s -> s.rates().origin() != SeasonalRates.Origin.ANNUAL)) {
      finding.caution(
          "Each season stands on a whole year's exposure, so its deaths count twice, and its AICs and bootstrap claim twice the evidence that there is.");
    }
    Map<Population, History> histories = new LinkedHashMap<>();
    analysis
        .longestWindows()
        .forEach(
            window ->
                histories.putIfAbsent(window.sample().population(), window.ground().history()));
    SeriesGrid.restsOn(finding, histories, asked.grid().get(0));
    if (analysis.pairings().stream().anyMatch(pairing -> pairing.history().skipsShocks())) {
      finding.note(Wording.WITHOUT_SHOCKS);
    }
  }

  private void notes() {
    SeriesGrid.notes(asked.grid(), asked.columns()).forEach(finding::note);
    Set<SeasonalRates.Origin> told = new HashSet<>();
    analysis.samples().stream()
        .filter(sample -> !sample.note().isEmpty() && told.add(sample.rates().origin()))
        .forEach(sample -> finding.note(sample.note()));
    if (asked.seasons().chosen().stream().anyMatch(season -> season != Season.ALL)
        && asked.columns().stream().anyMatch(column -> column.isYearly(asked.grid().get(0)))) {
      finding.note(
          "The temperatures are by year, so the same value stands for every season. Use monthly, weekly or daily temperatures to tell the seasons apart.%s",
          analysis.samples().stream().allMatch(sample -> sample.isDistinct(asked))
              ? ""
              : " The counts above take one season only, as the others repeat it.");
    }
  }
}
