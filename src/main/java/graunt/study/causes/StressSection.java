package graunt.study.causes;

import graunt.lifetable.SolvencyStress;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.causes.Stresses.Standard;
import graunt.study.causes.Stresses.Stress;
import graunt.study.form.Choice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What each stress does to life expectancy, survival and an annuity. */
final class StressSection {
  private static final int MOST_LINES = 8;

  private final Setting setting;
  private final Stresses stresses;
  private final List<Stress> run;
  private final int age;

  StressSection(Analysis analysis) {
    setting = analysis.setting();
    stresses = analysis.stresses();
    run = stresses.run();
    age = setting.parameters().tables().age();
  }

  Section section() {
    double interest = setting.parameters().scenarios().interest();
    Section.Builder section =
        Section.of("stresses", "Stress scenarios")
            .text(
                ("Each scenario strikes someone aged %d who otherwise lives by %s, with no later"
                        + " improvement. Causes are independent. The annuity pays 1 a year in"
                        + " advance for life, at %s interest.")
                    .formatted(age, setting.basis(), Numbers.percent(100 * interest, 2)))
            .add(table());
    if (run.stream().noneMatch(Stress::own)) {
      chart().ifPresent(section::add);
    }
    if (!run.isEmpty()) {
      section
          .add(bars("Change in the annuity's value", "Percent", Stress::annuityChange))
          .add(survivalChart());
    }
    return section.add(standardFormula()).build();
  }

  Optional<Chart> chart() {
    return run.isEmpty()
        ? Optional.empty()
        : Optional.of(
            bars("Change in life expectancy " + Setting.at(age), "Years", Stress::change));
  }

  private Table table() {
    int[] birthdays = stresses.birthdays();
    int milestone =
        IntStream.range(0, birthdays.length)
            .filter(i -> birthdays[i] >= Math.max(80, age + 10))
            .findFirst()
            .orElse(birthdays.length - 1);
    Table.Builder rows =
        Table.of(
            "stresses",
            "The effect of each stress " + Setting.at(age),
            Column.text("scenario", "Scenario"),
            Column.decimals("expectancy", "Life expectancy", 2),
            Column.decimals("change", "Change", 2),
            Column.decimals("survival", "Survival to " + birthdays[milestone], 4),
            Column.decimals("annuity", "Annuity", 3),
            Column.decimals("annuity_change", "Change (%)", 2),
            Column.text("description", "What it does"),
            Column.label("survival_age", ""),
            Column.reason());
    for (Stress one : stresses.all()) {
      rows.row(
          one.id(),
          one.expectancy().value(),
          one.change().value(),
          one.survival()[milestone],
          one.annuity().value(),
          one.annuityChange().value(),
          one.meaning(),
          birthdays[milestone],
          one.expectancy().whyWithheld());
    }
    return rows.build();
  }

  private Table standardFormula() {
    Table.Builder rows =
        Table.of(
                "solvency-stresses",
                "The stresses of Solvency II's standard formula",
                Column.text("scenario", "Risk"),
                Column.label("article", "Article"),
                Column.decimals("annuity", "Annuity", 3),
                Column.decimals("annuity_change", "Change (%)", 2),
                Column.text("description", "What it does"),
                Column.reason())
            .caption(
                "These act on each year's chance of dying of all causes, as Delegated Regulation"
                    + " (EU) 2015/35 has it. Valter's scenarios above act on the odds of whole age"
                    + " groups, and are not the standard formula.");
    for (SolvencyStress stress : SolvencyStress.values()) {
      Standard one = stresses.standard(stress);
      String meaning =
          switch (stress) {
            case MORTALITY -> "Rates + 15% for life";
            case LONGEVITY -> "Rates − 20% for life";
            case CATASTROPHE -> "The rate of the next twelve months + 0.15 points, once";
          };
      rows.row(
          Choice.idOf(stress),
          stress.article(),
          one.annuity().value(),
          one.change().value(),
          meaning,
          one.annuity().whyWithheld());
    }
    return rows.build();
  }

  private Chart bars(String title, String unit, Function<Stress, Quote> figure) {
    return Chart.of(
            title,
            Axis.categories("Scenario", run.stream().map(Stress::label).toList()),
            Axis.linear(unit))
        .add(
            Chart.Mark.BARS,
            "",
            setting.leadColour(),
            IntStream.range(0, run.size()).asDoubleStream().toArray(),
            run.stream().map(figure).mapToDouble(Quote::value).toArray())
        .build();
  }

  private Chart survivalChart() {
    Chart.Builder chart =
        Chart.of(
                "Change in survival from " + age,
                Axis.linear("Age"),
                Axis.linear("Percentage points"))
            .caption("The chance of reaching each age, less that with no stress.");
    double[] ages = Arrays.stream(stresses.birthdays()).asDoubleStream().toArray();
    run.stream()
        .sorted(Comparator.comparingDouble(one -> -Math.abs(one.change().value())))
        .limit(MOST_LINES)
        .forEach(
            one -> {
              double[] gaps = new double[ages.length];
              Arrays.setAll(
                  gaps, i -> 100 * (one.survival()[i] - stresses.central().survival()[i]));
              chart.line(one.label(), one.id(), ages, gaps);
            });
    return chart.build();
  }
}
