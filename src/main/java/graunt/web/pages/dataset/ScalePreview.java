package graunt.web.pages.dataset;

import graunt.data.Scale;
import graunt.data.Sex;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Section;
import java.util.Arrays;
import java.util.List;

/** For each sex, a scale's improvements by age in a few of its years. */
final class ScalePreview {
  private ScalePreview() {}

  static Section of(Scale scale) {
    Section.Builder section = Section.of("preview", "");
    List<Integer> years = scale.years();
    double[] ages = scale.ages().stream().mapToDouble(age -> age).toArray();
    int[] shown = MortalityPreview.spread(years.size());
    for (Sex sex : scale.sexes()) {
      Chart.Builder chart =
          Chart.of(
                  "Improvement by age, " + sex.people(),
                  Axis.linear("Age"),
                  Axis.linear("Fall in mortality, % a year"))
              .caption(
                  years.size() == 1
                      ? "The same in every year."
                      : "One line a year, the later ones darker. The last year holds afterwards.");
      for (int i = 0; i < shown.length; i++) {
        int year = years.get(shown[i]);
        double[] percent =
            Arrays.stream(ages).map(age -> 100 * scale.improvement(sex, (int) age, year)).toArray();
        chart.line(Integer.toString(year), Chart.shade(i, shown.length), ages, percent);
      }
      section.add(chart.build());
    }
    return section.build();
  }
}
