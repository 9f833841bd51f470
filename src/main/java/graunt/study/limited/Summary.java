package graunt.study.limited;

import graunt.data.Period;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import graunt.study.limited.Analysis.Lives;
import java.util.List;

/** What a few years of rates say about the future. */
final class Summary {
  /** Below this the normal interval misses often enough for a caution. */
  private static final int FEW_DEGREES = 10;

  private static final int MOST_LISTED = 9;

  private Summary() {}

  static Section of(Analysis analysis) {
    Finding finding = new Finding().restsOn(analysis.history());
    List<Period> periods = analysis.trend().surface().periods();
    Quote change = analysis.yearlyChange();
    boolean fell = change.value() < 0;
    finding.answer(
        "From %s of data (%s), the average age's death rate %s each year by %s.",
        Words.count(
            periods.size(), periods.get(0).year() < periods.get(0).lastYear() ? "period" : "year"),
        periods.size() > MOST_LISTED
            ? periods.get(0) + " to " + periods.get(periods.size() - 1)
            : Words.list(periods),
        fell ? "fell" : "rose",
        Unit.percent(2).bare(fell ? change.map(percent -> -percent) : change));
    finding.chart(new ForecastSection(analysis).indexChart());
    analysis.lives().result().ifPresent(lives -> expectancy(finding, analysis, lives));
    if (analysis.lives().result().isEmpty()) {
      finding.caution("There is no life table. %s", analysis.lives().reason());
    }
    finding
        .tile("Change in rates a year", Unit.percent(2).of(change), "")
        .tile(
            "Explained by one index", Unit.PERCENT.of(analysis.explained()), "R² of the log rates");
    cautions(finding, analysis);
    notes(finding, analysis);
    return finding.section();
  }

  private static void expectancy(Finding finding, Analysis analysis, Lives lives) {
    ExpectancySection section = new ExpectancySection(analysis, lives);
    Quote future = lives.student().last();
    Quote past = lives.past().last();
    Period last = lives.past().periods().get(lives.past().periods().size() - 1);
    finding
        .answer(
            "If the trend goes on, %s is %s in %s.",
            section.name().replaceFirst("L", "l"), Unit.YEARS.of(future), analysis.lastPeriod())
        .tile(section.name() + ", " + analysis.lastPeriod(), Unit.YEARS.of(future), "")
        .tile(section.name() + ", " + last, Unit.YEARS.of(past), "at that year's rates");
    if (!lives.student().isWithheld()) {
      finding.chart(section.chart());
    }
    analysis
        .jump(lives)
        .ifPresent(
            jump ->
                finding.caution(
                    "The forecast starts from the fitted rates, which give %s in %s, where that year's own give %s. Start from the observed rates to avoid that jump.",
                    Unit.YEARS.of(jump.fitted()), jump.period(), Unit.YEARS.of(jump.observed())));
  }

  private static void cautions(Finding finding, Analysis analysis) {
    int degrees = analysis.trend().degrees();
    if (degrees < FEW_DEGREES) {
      finding.caution(
          "%s observations leave %s of freedom for the variance, which may be too small by luck."
              + " The usual normal \"95%%\" interval (lower_95 and upper_95) then holds the future"
              + " only about %s of the time. Student's interval, %s times as wide, allows for this,"
              + " and is the one quoted here.",
          degrees + 2,
          degrees == 1 ? "one degree" : degrees + " degrees",
          Unit.percent(0).of(analysis.normalCoverage()),
          Unit.decimals(1, "").of(analysis.studentOverNormal()));
    }
    if (analysis.isStraight()) {
      finding.caution(
          "The index lies on a straight line, so the intervals have no width. Such rates usually"
              + " come from a model or an interpolation, and say nothing of the real uncertainty.");
    }
    if (analysis.parameters().horizon() > analysis.span()) {
      finding.caution(
          "The forecast reaches %s years ahead from data that spans only %s.",
          analysis.parameters().horizon(), analysis.span());
    }
  }

  private static void notes(Finding finding, Analysis analysis) {
    if (!analysis.risingAges().isEmpty()) {
      finding.note(
          "Against the trend, the forecast rates rise without end at age %s.",
          Words.list(analysis.risingAges()));
    }
    analysis.fit().remarks().forEach(finding::note);
    List<String> gaps = analysis.fit().gaps();
    if (!gaps.isEmpty()) {
      finding.note("The fit gives no weight to the missing rates at %s.", Words.list(gaps));
    }
  }
}
