package graunt.study.coherent;

import graunt.data.AgeGroup;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.outlook.Coherence.View;
import graunt.outlook.Expectancies;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import java.util.List;
import java.util.TreeSet;

/** What the choice of model does to life expectancy. */
final class ExpectancySection {
  private ExpectancySection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("life-expectancy", "Life expectancy");
    Attempt<Table> table = Attempt.of(() -> table(analysis));
    table.result().ifPresentOrElse(section::add, () -> section.note(table.reason()));
    return section.build();
  }

  private static Table table(Analysis analysis) {
    Group group = analysis.group();
    List<AgeGroup> ages = group.surfaces().get(0).ages();
    LifeTablePlan first = LifeTablePlan.standard(group.surfaces().get(0), group.sex(0));
    Table.Builder table =
        RatioSection.table(
                "life-expectancy",
                first.isOpenEnded()
                    ? "Period life expectancy in years"
                    : "Years lived within these ages",
                Column.label("model", "Model"),
                Column.text("population", "Population"),
                Column.label("age", "At age"),
                Column.decimals("start", "" + analysis.start(), 2),
                Column.decimals("end", "" + analysis.end(), 2),
                Column.reason())
            .caption("From the fitted and the central forecast rates. " + first.describe());
    for (int age : new TreeSet<>(List.of(ages.get(0).start(), Expectancies.mainAge(first)))) {
      for (int g = 0; g < group.size(); g++) {
        LifeTablePlan plan = LifeTablePlan.standard(group.surfaces().get(g), group.sex(g));
        for (View view : analysis.models().views()) {
          Outlook outlook = view.outlooks().get(g);
          Quote start = view.fittedExpectancy(g, plan, age);
          Quote end = outlook.expectancy(plan, age, outlook.lastStep(), Double.NaN, Double.NaN);
          table.row(
              group.areaId(g),
              group.sex(g).id(),
              view.id(),
              group.label(g),
              age,
              start.value(),
              end.value(),
              end.restingOn(start).whyWithheld());
        }
      }
    }
    return table.build();
  }
}
