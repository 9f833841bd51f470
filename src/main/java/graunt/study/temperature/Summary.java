package graunt.study.temperature;

import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Words;
import graunt.seasons.SeasonalRates;
import graunt.stats.Estimate;
import graunt.study.series.Association.Basis;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Wording;
import graunt.study.temperature.Analysis.Pairing;
import graunt.study.temperature.Window.Criterion;
import graunt.temperature.Contender.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the evidence supports, in plain sentences. */
final class Summary {
  /** AICs closer than this are taken as a tie. */
  private static final double TIE = 4;

  private final Analysis analysis;
  private final List<Pairing> tested;
  private final List<Window> compared;
  private final List<Window> backtested;

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    tested =
        analysis.pairings().stream()
            .filter(p -> Double.isFinite(p.association().effect().p()))
            .sorted(Comparator.comparingDouble(p -> p.association().effect().p()))
            .toList();
    compared =
        analysis.windows().stream()
            .filter(w -> Double.isFinite(w.lead(Criterion.AIC, Role.BASELINE)))
            .toList();
    backtested = compared.stream().filter(w -> Double.isFinite(backtestLead(w))).toList();
  }

  static Section of(Analysis all) {
    Analysis analysis = all.distinct();
    Summary finding = new Summary(analysis);
    Section.Builder section = Section.of("finding", "Finding").text(finding.verdict());
    if (!analysis.pairings().isEmpty()) {
      section
          .add(finding.facts())
          .text(
              Wording.correlations(
                  "temperature", analysis.pairings().stream().map(Pairing::association).toList()));
    }
    finding.size().ifPresent(section::text);
    finding.fit().ifPresent(section::text);
    finding.forecasts().ifPresent(section::text);
    warnings(all).forEach(section::warning);
    notes(all).forEach(section::note);
    return section.build();
  }

  private String verdict() {
    if (tested.isEmpty()) {
      return "The link between temperature and mortality cannot be tested here: that needs a mortality index, and a temperature that is not a straight line.";
    }
    long found = tested.stream().filter(p -> adjustedP(p) < 0.05).count();
    String p =
        Wording.p(adjustedP(tested.get(0)))
            + (tested.size() > 1 ? ", allowing for " + tested.size() + " tests" : "");
    return found == 0
        ? "The data gives no evidence that temperature affects mortality, once their trends are allowed for (%s). That does not rule out a small effect."
            .formatted(p)
        : "Mortality moves with temperature by more than a shared trend explains%s (%s). This is an association: the study cannot show a cause."
            .formatted(
                tested.size() > 1 ? ", in " + found + " of " + tested.size() + " cases" : "", p);
  }

  private Optional<String> size() {
    return tested.stream().findFirst().map(this::size);
  }

  private String size(Pairing strongest) {
    Estimate effect = strongest.association().effect();
    boolean yearly =
        strongest.sample().rates().origin().compareTo(SeasonalRates.Origin.SCALED) >= 0
            && strongest.sample().season() != Season.ALL;
    return "%s degree beyond the trend goes with a change of %s%% in %sdeath rates (%s)."
        .formatted(
            tested.size() > 1
                ? "Where the evidence is strongest (" + strongest.name() + "), one"
                : "One",
            Wording.signed(Wording.percent(effect.value(), 1), 1),
            yearly ? "the whole year's " : "",
            Wording.pickedInterval(effect, 1, tested.size()));
  }

  /** Bonferroni's. */
  private double adjustedP(Pairing pairing) {
    return Math.min(1, pairing.association().effect().p() * tested.size());
  }

  private Facts facts() {
    List<Fact> facts = new ArrayList<>();
    for (Basis basis : List.of(Basis.LEVELS, Basis.DIFFERENCES)) {
      analysis.pairings().stream()
          .mapToDouble(p -> p.association().pearson(basis).estimate())
          .filter(Double::isFinite)
          .average()
          .ifPresent(
              r ->
                  facts.add(
                      new Fact(
                          "Correlation in " + basis.label(),
                          Numbers.decimals(r, 2),
                          analysis.pairings().size() > 1
                              ? "mean of " + analysis.pairings().size()
                              : "")));
    }
    if (!compared.isEmpty()) {
      facts.add(
          new Fact(
              "Seklecka has the best AIC",
              fitWins() + " of " + compared.size(),
              "fitting windows"));
    }
    if (!backtested.isEmpty()) {
      facts.add(
          new Fact(
              "Seklecka forecasts best", forecastWins() + " of " + backtested.size(), "backtests"));
    }
    return new Facts(true, facts);
  }

  private long fitWins() {
    return compared.stream().filter(w -> w.lead(Criterion.AIC, Role.BASELINE) > 0).count();
  }

  private long forecastWins() {
    return backtested.stream().filter(w -> backtestLead(w) > 0).count();
  }

  private static double backtestLead(Window window) {
    return window.least(Criterion.FORECAST_MAPE, Role.BASELINE)
        - window.least(Criterion.FORECAST_MAPE, Role.TEMPERATURE);
  }

  private Optional<String> fit() {
    if (compared.isEmpty()) {
      return Optional.empty();
    }
    long asWell = compared.stream().filter(w -> w.lead(Criterion.AIC, Role.PLACEBO) < TIE).count();
    long earned =
        compared.stream()
            .filter(
                w ->
                    w.lead(Criterion.AIC, Role.PLACEBO) >= TIE
                        && w.lead(Criterion.AIC, Role.BASELINE) > 0)
            .count();
    String wins =
        "The Seklecka model has a lower AIC than Lee-Carter, Plat and O'Hare-Li in %d of %s. "
            .formatted(fitWins(), Words.count(compared.size(), "fitting window"));
    String placebo =
        asWell == 0
            ? "It fits better with temperature than with a plain trend in its place, the placebo. "
            : "A placebo, with a plain trend in place of temperature, comes within 4 points of that AIC or beats it in %d of the %d. "
                .formatted(asWell, compared.size());
    return Optional.of(
        wins
            + placebo
            + (earned == 0
                ? "In no window does temperature beat both."
                : "Temperature beats both in " + earned + ".")
            + " Temperature only shapes the age pattern of one free index, so a better fit is no evidence of a cause.");
  }

  private Optional<String> forecasts() {
    if (backtested.isEmpty()) {
      return Optional.empty();
    }
    List<String> means = new ArrayList<>();
    analysis
        .meanBacktests()
        .forEach(
            (contender, mean) -> {
              if (Double.isFinite(mean)) {
                means.add(Numbers.percent(mean, 1) + " for " + contender.name());
              }
            });
    return Optional.of(
        "A Seklecka model forecasts the later years best in %d of %s. The mean error (MAPE) is %s."
            .formatted(
                forecastWins(), Words.count(backtested.size(), "backtest"), Words.list(means)));
  }

  private static List<String> warnings(Analysis analysis) {
    List<String> warnings = new ArrayList<>(analysis.unindexed());
    List<Outcome> all = analysis.windows().stream().flatMap(w -> w.rivals().stream()).toList();
    List<Outcome> failed = all.stream().filter(o -> !o.converged()).toList();
    if (!failed.isEmpty()) {
      warnings.add(
          "%d of %s failed or did not converge. The first, %s: %s"
              .formatted(
                  failed.size(),
                  Words.count(all.size(), "fit"),
                  failed.get(0).contender().name(),
                  failed.get(0).remark()));
    }
    List<Outcome> wild = all.stream().filter(Outcome::implausible).toList();
    if (!wild.isEmpty()) {
      warnings.add(
          "%d of %s are flagged as implausible, from %s. Do not price on them; the table of flags gives the reasons."
              .formatted(
                  wild.size(),
                  Words.count(all.size(), "forecast"),
                  Words.list(wild.stream().map(o -> o.contender().name()).distinct().toList())));
    }
    return warnings;
  }

  private static List<String> notes(Analysis analysis) {
    Parameters asked = analysis.asked();
    List<String> notes = new ArrayList<>(SeriesGrid.notes(asked.grid(), asked.columns()));
    analysis.samples().stream()
        .filter(sample -> !sample.note().isEmpty())
        .collect(
            Collectors.toMap(
                s -> s.rates().origin(), s -> s.note(), (first, other) -> first, TreeMap::new))
        .values()
        .forEach(notes::add);
    if (asked.seasons().chosen().stream().anyMatch(season -> season != Season.ALL)
        && asked.columns().stream().anyMatch(column -> column.isYearly(asked.grid().get(0)))) {
      notes.add(
          "The temperatures are by year, so the same value stands for every season. Use monthly, weekly or daily temperatures to tell the seasons apart."
              + (analysis.distinct().samples().size() < analysis.samples().size()
                  ? " The counts above take one season only, as the others repeat it."
                  : ""));
    }
    if (asked.seasons().wholeExposure()
        && analysis.samples().stream()
            .anyMatch(s -> s.rates().origin() != SeasonalRates.Origin.ANNUAL)) {
      notes.add(
          "Each season stands on a whole year's exposure, so its deaths count twice, and its AICs and bootstrap claim twice the evidence that there is.");
    }
    return notes;
  }
}
