package graunt.study.temperature;

import graunt.model.Model;
import graunt.report.Section;
import graunt.report.Words;
import graunt.seasons.SeasonalRates;
import graunt.study.modelling.ForecastFields;
import graunt.study.scenario.ScenarioSection;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Wording;
import graunt.temperature.Contender;
import java.util.List;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    Parameters asked = analysis.asked();
    List<String> series =
        asked.grid().stream()
            .flatMap(who -> asked.columns().stream().map(column -> column.describe(who)))
            .distinct()
            .toList();
    Section.Builder section =
        Section.of("method", "Method")
            .text(
                "The study follows Fratoni (2018). The temperatures are %s, each the mean over a season's months. Cold months are November to April %s, and warm months May to October. The tests and correlations of the index use all the years."
                    .formatted(
                        Words.list(series),
                        asked.seasons().crossing()
                            ? "across New Year, and count for the later year"
                            : "of one calendar year"));
    analysis.samples().stream()
        .map(sample -> sample.note())
        .filter(note -> !note.isEmpty())
        .distinct()
        .limit(SeriesGrid.DRAWN)
        .forEach(section::note);
    if (analysis.samples().stream()
        .anyMatch(
            s -> s.season() != Season.ALL && s.rates().origin() != SeasonalRates.Origin.ANNUAL)) {
      section.text(
          asked.seasons().wholeExposure()
              ? "A season's rates stand on a whole year's exposure, as the seasonal AICs in the thesis's Table 6.2 seem to."
              : "A season has half a year's exposure, so AICs can be compared within a season only. Those in the thesis's Table 6.2 seem to keep a whole year's: for them, set seasonExposure to whole.");
    }
    section
        .text(
            "Phillips-Perron is Z-tau. It and KPSS use trunc(4 (n/100)^¼) lags, and ADF one. "
                + Wording.BEYOND_TREND)
        .text(
            "Deaths are Poisson, and every model is fitted by maximum likelihood to the same cells, with %s clipped at each end."
                .formatted(
                    asked.clipCohorts() == 0
                        ? "no cohort"
                        : Words.count(asked.clipCohorts(), "cohort")));
    for (Model model : Contender.baselines()) {
      section.formula(model.name() + ": " + model.formula());
    }
    section
        .formula("Seklecka: Plat + [(A − x)⁺ + ct(x) (x − A)⁺]² k4(t)")
        .text(
            threshold(asked)
                + " ct(x) comes from the fitted years only. MAPE is given on rates and on log rates; the thesis defines it on rates (its equation 36), but its in-sample figures in Table 6.1 agree with those of log rates.")
        .text(
            ForecastFields.describe(asked.settings().withReplicates(0))
                + (asked.settings().replicates() == 0
                    ? ""
                    : " Only the section on the Seklecka model adds it, from %s on Poisson draws of the deaths, with ct(x) held fixed."
                        .formatted(Words.count(asked.settings().replicates(), "refit"))));
    analysis.futures().stream()
        .flatMap(attempt -> attempt.result().stream())
        .limit(1)
        .forEach(
            futures -> {
              section.text(
                  "The scenarios state the mean of %s over the %s, and move the whole year's death rates. "
                          .formatted(
                              asked.columns().get(0).label(), asked.seasons().first().label())
                      + ScenarioSection.method(futures));
            });
    if (asked.seasons().crossing() && asked.seasons().chosen().contains(Season.COLD)) {
      section.note(
          "A winter whose start is not in the chosen years' deaths, or not in the temperatures, takes the November and December of its own year there. That holds for the first year's deaths.");
    }
    return section.build();
  }

  private static String threshold(Parameters asked) {
    if (!asked.searches()) {
      return "The threshold age A is " + asked.thresholds() + ".";
    }
    return "The threshold age A is the one in %s %s, chosen again in each window. AIC does not charge for that search, or for the choice among temperatures."
        .formatted(
            asked.thresholds(),
            asked.byMape()
                ? "that does best by the MAPE of log rates over all data sets"
                : "with the lowest deviance");
  }
}
