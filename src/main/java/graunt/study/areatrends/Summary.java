package graunt.study.areatrends;

import graunt.areas.Panel;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Period;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import graunt.study.region.AreaFigures;
import graunt.study.region.IssuesSection;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Where mortality is highest and lowest, and when. */
final class Summary {
  private static final Unit RATE = Unit.significant(3, "");

  private Summary() {}

  static Section of(Analysis analysis, AreaFigures figures) {
    Panel panel = analysis.panel();
    String kind = panel.hasAges() ? "age-standardised" : "crude";
    Area high = panel.area(analysis.highest());
    Area low = panel.area(analysis.lowest());
    Quote most = perHundredThousand(analysis.level(analysis.highest()));
    Quote least = perHundredThousand(analysis.level(analysis.lowest()));
    Finding finding =
        new Finding()
            .answer(
                "The %s death rate is highest in %s, at %s per 100,000 a year, and lowest in %s, at %s.",
                kind, high, RATE.bare(most), low, RATE.bare(least))
            .tile("Highest: " + high, RATE.of(most), "per 100,000, " + kind)
            .tile("Lowest: " + low, RATE.of(least), "per 100,000, " + kind)
            .tile(
                "Explained by one index",
                Unit.percent(0).bare(analysis.explained()),
                "of the change over time")
            .tile(
                "Residual SD", Unit.decimals(3, "").bare(analysis.residualSd()), "of the log rates")
            .chart(LevelSection.headline(analysis, figures))
            .say(
                "One time index explains %s of how the areas' log %ss moved.",
                Unit.percent(0).bare(analysis.explained()), analysis.modelled())
            .say(
                "It peaks in %s, when the average area is above its usual level by %s, and is lowest in %s, below it by %s.",
                name(panel.periods().get(analysis.peak())),
                Unit.PERCENT.bare(analysis.aboveUsual(analysis.peak())),
                name(panel.periods().get(analysis.trough())),
                Unit.PERCENT.bare(analysis.aboveUsual(analysis.trough()).map(above -> -above)));
    if (analysis.gap().isWithinChance()) {
      finding.answer(
          "With so few deaths the gap between them, %s, does not show that the areas differ at all.",
          RATE.bare(perHundredThousand(analysis.gap())));
    }
    cautions(analysis, finding);
    IssuesSection.summarise(panel, figures, finding);
    return finding.section();
  }

  private static Quote perHundredThousand(Quote rate) {
    return rate.map(value -> AreaFigures.PER * value);
  }

  private static String name(Period period) {
    return switch (period.unit()) {
      case MONTH -> DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH).format(period.start());
      case WEEK -> "the week from " + period;
      case YEAR, DAY -> period.toString();
    };
  }

  private static void cautions(Analysis analysis, Finding finding) {
    Panel panel = analysis.panel();
    if (panel.ages().equals(List.of(AgeGroup.ALL))) {
      finding.caution("The data has no ages, so an area may rank high only because it is old.");
    }
    if (panel.hasAges() && !analysis.asked().standardised()) {
      finding.note(
          "The index is of crude rates, which also rise as a population ages. Model the standardised rates to see mortality alone.");
    }
    if (analysis.fitsWeakly()) {
      finding.caution(
          "The index explains less than half of the movement: the areas mostly go their own ways, or are small enough for chance to rule. Do not read much into one area's b.");
    }
    analysis
        .dominant()
        .ifPresent(
            g ->
                finding.caution(
                    "%s alone accounts for %s of the variation that the index explains. The fit weights all areas alike, so a small one's chance swings can steer it. Leave it out to see whether the index holds.",
                    panel.area(g), Unit.percent(0).bare(analysis.share(g))));
  }
}
