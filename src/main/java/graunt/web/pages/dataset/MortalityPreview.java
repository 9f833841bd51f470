package graunt.web.pages.dataset;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Surface;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.HeatMap;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.report.Words;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One population's log rates by age, by time and as a heat map; without rates, its counts. */
final class MortalityPreview {
  private static final int LINES = 6;
  private static final int MOST_COLUMNS = 600;

  /** What is drawn. */
  private enum Measure {
    RATE("Death rates", "Deaths per person-year"),
    DEATHS("Deaths", "Deaths"),
    POPULATION("Population", "People");

    final String title;
    final String unit;

    Measure(String title, String unit) {
      this.title = title;
      this.unit = unit;
    }
  }

  private final Surface surface;
  private final Measure measure;

  private MortalityPreview(Surface surface, Measure measure) {
    this.surface = surface;
    this.measure = measure;
  }

  static Section of(Mortality data, Form form) {
    Measure measure = measure(data);
    Selection who = selection(data, form, measure);
    Section.Builder section = Section.of("preview", "");
    try {
      Surface surface =
          measure == Measure.POPULATION
              ? data.surfacesByArea(who).values().iterator().next()
              : data.surface(who);
      new MortalityPreview(surface, measure).draw(section);
    } catch (InputException e) {
      section.note(e.getMessage());
    }
    return section.build();
  }

  private static Measure measure(Mortality data) {
    if (data.hasRates()) {
      return Measure.RATE;
    }
    return data.hasDeaths() ? Measure.DEATHS : Measure.POPULATION;
  }

  private static Selection selection(Mortality data, Form form, Measure measure) {
    Selection who = Selection.ALL.withSex(CommonFields.sex(form, data));
    boolean adds = data.hasCounts() || measure == Measure.DEATHS;
    Area area =
        adds && data.sharedYears(List.of()).isPresent()
            ? CommonFields.area(form, data)
            : form.ask("area", Words.capitalised(data.grouping().noun()), "")
                .choice(CommonFields.areaChoices(data), data.areas().get(0));
    List<String> causes = data.causes().size() > 1 ? data.causes() : List.of();
    return who.withArea(area)
        .withCauses(
            form
                .ask("cause", "Cause", "Left empty, all causes.")
                .optionalChoice(Choice.ofNames(causes))
                .stream()
                .toList());
  }

  private void draw(Section.Builder section) {
    if (surface.ages().size() > 1) {
      section.add(coarse().byAge());
    }
    if (surface.periods().size() > 1) {
      section.add(byTime());
    }
    if (surface.ages().size() > 1 && coarse().surface.periods().size() <= MOST_COLUMNS) {
      section.heading("Every age and period").add(coarse().heatMap());
    }
  }

  /** Whole years in place of a long run of months, weeks or days, where they can be added up. */
  private MortalityPreview coarse() {
    List<Period> periods = surface.periods();
    boolean years = periods.get(periods.size() - 1).year() - periods.get(0).year() > 3;
    return years && surface.hasCounts()
        ? new MortalityPreview(CalendarYears.of(surface), measure)
        : this;
  }

  private Chart byAge() {
    Chart.Builder chart =
        Chart.of(measure.title + " by age", Axis.linear("Age"), valueAxis())
            .caption("One line a period, the later ones darker." + gaps());
    int[] shown = spread(surface.periods().size());
    for (int i = 0; i < shown.length; i++) {
      int t = shown[i];
      double[] values =
          IntStream.range(0, surface.ages().size()).mapToDouble(x -> at(x, t)).toArray();
      String name = surface.periods().get(t).toString();
      chart.line(name, Chart.shade(i, shown.length), surface.ageMiddles(), values);
    }
    return chart.build();
  }

  private Chart byTime() {
    boolean one = surface.ages().size() == 1;
    Axis y = one ? Axis.linear(measure.unit) : valueAxis();
    Chart.Builder chart =
        Chart.of(measure.title + " over time", Axis.year("Year"), y)
            .caption(one ? "" : "One line an age, the older ones darker.");
    double[] times = surface.periods().stream().mapToDouble(SeriesPreview::place).toArray();
    int[] shown = spread(surface.ages().size());
    for (int i = 0; i < shown.length; i++) {
      AgeGroup age = surface.ages().get(shown[i]);
      String name = age.equals(AgeGroup.ALL) ? "" : "Age " + age;
      chart.line(name, one ? "all" : Chart.shade(i, shown.length), times, row(shown[i]));
    }
    return chart.build();
  }

  private HeatMap heatMap() {
    return new HeatMap(
        measure.title + " by age and period",
        "A vertical stripe is an unusual year; a diagonal one, an unusual cohort." + gaps(),
        Axis.categories("Year", surface.periods().stream().map(Period::toString).toList()),
        Axis.categories("Age", surface.ages().stream().map(AgeGroup::toString).toList()),
        measure.title + ", natural logarithm",
        Shading.SEQUENTIAL,
        IntStream.range(0, surface.ages().size())
            .mapToObj(x -> Arrays.stream(row(x)).map(Math::log).toArray())
            .toArray(double[][]::new));
  }

  private String gaps() {
    boolean any =
        IntStream.range(0, surface.ages().size())
            .anyMatch(x -> !Arrays.stream(row(x)).allMatch(value -> value > 0));
    return any ? " A gap is a cell that is zero or missing, and so has no logarithm." : "";
  }

  private Axis valueAxis() {
    return Axis.log(measure.unit + " (log scale)");
  }

  private double[] row(int x) {
    return IntStream.range(0, surface.periods().size()).mapToDouble(t -> at(x, t)).toArray();
  }

  private double at(int x, int t) {
    return switch (measure) {
      case RATE -> surface.rate(x, t);
      case DEATHS -> surface.deaths(x, t);
      case POPULATION -> surface.exposure(x, t) / surface.periods().get(t).length();
    };
  }

  /** A few evenly spaced positions, with the first and the last. */
  static int[] spread(int count) {
    return IntStream.range(0, LINES)
        .map(i -> (int) Math.round(i * (count - 1.0) / (LINES - 1)))
        .distinct()
        .toArray();
  }
}
