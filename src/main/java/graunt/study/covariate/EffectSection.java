package graunt.study.covariate;

import graunt.data.AgeGroup;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.Estimate;
import graunt.study.series.SeriesGrid;
import java.util.List;

/** The size of the effect, at all ages together and age by age. */
final class EffectSection {
  private static final String BEYOND_TREND = "beyond-trend";
  private static final String ALL_AGES = "all";

  private final Table.Builder table =
      Table.of(
              "effects",
              "The effect of the series on the log death rate",
              SeriesGrid.columns(
                  Column.label("model", "Estimate of"),
                  Column.label("age", ""),
                  Column.significant("effect", "Effect", 3),
                  Column.significant("lower_95", "Lower 95%", 3),
                  Column.significant("upper_95", "Upper 95%", 3),
                  Column.significant("standard_error", "Standard error", 2),
                  Column.pValue("p", "p")))
          .caption(
              "For one unit of the series, at all ages together; the download has each age. The interval of the common effect is as narrow as the F test is lenient: trust it only where the look-alike test passes that model.")
          .show(row -> row.text("age").equals(ALL_AGES));

  private EffectSection() {}

  static Section of(Analysis analysis) {
    EffectSection rows = new EffectSection();
    for (Analysis.Tested one : analysis.tested()) {
      rows.add(one.all());
      if (one.history().skipsShocks()) {
        rows.row(
            one.calm(),
            BEYOND_TREND + "-without-shocks",
            ALL_AGES,
            one.calm().association().effect());
      }
    }
    String label = analysis.asked().covariate().label();
    Section.Builder section =
        Section.of("effects", "How large is the effect?")
            .text(
                "The effect beyond the trend is the one to quote: it asks whether mortality is high in the years when the series is above its own line. The age-specific model's θ(x) is defined so that it takes over all the improvement that runs alongside the series, whatever its cause.")
            .add(rows.table.build());
    for (Evidence one : analysis.evidence().stream().limit(SeriesGrid.DRAWN).toList()) {
      if (one.beyondTrend().stream().anyMatch(Estimate::isKnown)) {
        section.add(
            chart(one, "effect beyond the trend", label, BEYOND_TREND, one.beyondTrend())
                .caption("With 95% intervals. One age in twenty would miss zero by chance.")
                .build());
      }
      one.byAge()
          .attempt()
          .result()
          .ifPresent(
              fit ->
                  section.add(
                      chart(
                              one,
                              "θ(x) of the age-specific model",
                              label,
                              fit.fit().model().id(),
                              fit.effectsByAge())
                          .caption(
                              "With 95% intervals that allow for overdispersion. It includes the shared trend, so it is no measure of cause.")
                          .build()));
    }
    return section.build();
  }

  /** "a rise of 10%". */
  static String rise(Analysis analysis) {
    return "a rise of "
        + (analysis.asked().isLogged() ? "10%" : Numbers.significant(analysis.step(), 1));
  }

  private void add(Evidence one) {
    row(one, BEYOND_TREND, ALL_AGES, one.association().effect());
    one.common()
        .attempt()
        .result()
        .ifPresent(fit -> row(one, fit.fit().model().id(), ALL_AGES, fit.commonEffect()));
    byAge(one, BEYOND_TREND, one.beyondTrend());
    one.byAge()
        .attempt()
        .result()
        .ifPresent(fit -> byAge(one, fit.fit().model().id(), fit.effectsByAge()));
  }

  private void byAge(Evidence one, String model, List<Estimate> effects) {
    List<AgeGroup> ages = one.leeCarter().surface().ages();
    for (int x = 0; x < ages.size(); x++) {
      row(one, model, ages.get(x).toString(), effects.get(x));
    }
  }

  private void row(Evidence one, String model, String age, Estimate effect) {
    table.row(
        one.areaId(),
        one.sexId(),
        model,
        age,
        effect.value(),
        effect.lower95(),
        effect.upper95(),
        effect.standardError(),
        model.startsWith(BEYOND_TREND) ? effect.p() : null);
  }

  private static Chart.Builder chart(
      Evidence one, String title, String label, String colour, List<Estimate> effects) {
    double[] ages = one.leeCarter().surface().ageMiddles();
    return Chart.of(
            one.population().name() + ": " + title,
            Axis.linear("Age"),
            Axis.linear("Log rate per unit of " + label))
        .band(
            "",
            colour,
            ages,
            effects.stream().mapToDouble(Estimate::lower95).toArray(),
            effects.stream().mapToDouble(Estimate::upper95).toArray())
        .guide(ages[0], 0, ages[ages.length - 1], 0)
        .line("", colour, ages, effects.stream().mapToDouble(Estimate::value).toArray());
  }
}
