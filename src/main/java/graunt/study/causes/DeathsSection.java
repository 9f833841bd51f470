package graunt.study.causes;

import graunt.causes.CauseDeaths;
import graunt.causes.CauseGrouping;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.stats.PoissonLimits;
import graunt.study.form.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The groups of causes, and their deaths by age. */
final class DeathsSection {
  /** Causes that get a colour of their own in a chart. */
  static final int DRAWN = 7;

  /** A hair under 100%, or rounding would push the axis past it. */
  private static final double WHOLE = 100 - 1e-9;

  private final Setting setting;
  private final CauseDeaths deaths;
  private final List<Integer> byToll;
  private final double total;

  /** By cause and age, over all years. */
  private final double[][] tolls;

  DeathsSection(Setting setting) {
    this.setting = setting;
    deaths = setting.deaths();
    byToll = setting.byToll();
    tolls = new double[byToll.size()][];
    Arrays.setAll(
        tolls,
        c ->
            IntStream.range(0, deaths.ages().size())
                .mapToDouble(x -> deaths.tollAt(x, c))
                .toArray());
    total = Arrays.stream(tolls).flatMapToDouble(Arrays::stream).sum();
  }

  Section section() {
    Section.Builder section = Section.of("deaths", "Deaths by cause and age").add(groups());
    if (deaths.hasCounts()) {
      section.add(stacked("Deaths by age", "Deaths, all years together", false));
    }
    section
        .add(stacked("Each cause's share by age", "Share of the age group's deaths (%)", true))
        .add(ratesByAge())
        .add(trends());
    return section.addAll(deaths.hasCounts() ? List.of(byAge()) : List.of()).build();
  }

  private Table groups() {
    boolean counts = deaths.hasCounts();
    Table.Builder table =
        Table.of(
                "causes",
                "The groups of causes",
                Column.text("cause", "Cause"),
                Column.count("deaths", counts ? "Deaths" : ""),
                Column.decimals("share", counts ? "Share (%)" : "", 1),
                Column.text("category", "Category"),
                Column.text("made_of", isGrouped() ? "Made of" : ""),
                Column.text("members", ""))
            .caption("The category decides which of the stress scenarios strike a cause.");
    for (int c : byToll) {
      double toll = counts ? deaths.toll(c) : Double.NaN;
      List<String> members = setting.parameters().grouping().members(deaths.causes().get(c));
      table.row(
          deaths.causes().get(c),
          toll,
          100 * toll / total,
          Choice.idOf(setting.data().categories().get(c)),
          Words.list(members),
          String.join("; ", members));
    }
    return table.build();
  }

  private boolean isGrouped() {
    CauseGrouping grouping = setting.parameters().grouping();
    return grouping.groups().stream().anyMatch(g -> !grouping.members(g).equals(List.of(g)));
  }

  private Chart stacked(String title, String measure, boolean shares) {
    List<String> ages = deaths.ages().stream().map(String::valueOf).toList();
    double[] x = IntStream.range(0, ages.size()).asDoubleStream().toArray();
    Chart.Builder chart = Chart.of(title, Axis.categories("Age", ages), Axis.linear(measure));
    for (int rank = 0; rank <= Math.min(DRAWN, byToll.size() - 1); rank++) {
      List<Integer> causes = byToll.subList(rank, rank < DRAWN ? rank + 1 : byToll.size());
      double[] y = new double[x.length];
      Arrays.setAll(y, at -> sum(causes, at) * (shares ? WHOLE / sum(byToll, at) : 1));
      String name =
          causes.size() == 1
              ? deaths.causes().get(causes.get(0))
              : "The other " + causes.size() + " causes";
      chart.add(Chart.Mark.STACKED_BARS, name, causes.size() == 1 ? name : Chart.OBSERVED, x, y);
    }
    return chart.build();
  }

  private double sum(List<Integer> causes, int x) {
    return causes.stream().mapToDouble(c -> tolls[c][x]).sum();
  }

  private Chart ratesByAge() {
    int last = deaths.periods().size() - 1;
    Chart.Builder chart =
        Chart.of(
                "Death rates in " + deaths.periods().get(last),
                Axis.linear("Age"),
                Axis.log("Deaths a year for each 100,000"))
            .caption("The largest causes. A line breaks at an age with no deaths.");
    for (int c : byToll.subList(0, Math.min(DRAWN, byToll.size()))) {
      String name = deaths.causes().get(c);
      double[] rates = deaths.surfaces().get(c).ratesIn(last);
      chart.line(
          name,
          name,
          deaths.surfaces().get(c).ageMiddles(),
          Arrays.stream(rates).map(DeathsSection::perHundredThousand).toArray());
    }
    return chart.build();
  }

  private static double perHundredThousand(double rate) {
    return rate > 0 ? 1e5 * rate : Double.NaN;
  }

  private Chart trends() {
    int ages = deaths.ages().size();
    double[] weights = new double[ages];
    for (int x = 0; x < ages; x++) {
      for (int t = 0; t < deaths.periods().size(); t++) {
        double exposure = deaths.hasCounts() ? deaths.exposure(x, t) : 1;
        weights[x] += exposure > 0 ? exposure : 0;
      }
    }
    double weight = Arrays.stream(weights).sum();
    Chart.Builder chart =
        Chart.of(
                "Age-standardised death rates",
                Axis.year("Year"),
                Axis.log("Deaths a year for each 100,000"))
            .caption(
                deaths.hasCounts()
                    ? "Each year is weighted by the age mix of all years together. The bands are Dobson's 95% limits."
                    : "The mean of the age groups' rates.");
    for (int c : byToll.subList(0, Math.min(DRAWN, byToll.size()))) {
      double[] y = new double[deaths.periods().size()];
      Arrays.setAll(
          y,
          t ->
              perHundredThousand(
                  IntStream.range(0, ages).mapToDouble(x -> weights[x] * deaths.rate(x, t, c)).sum()
                      / weight));
      String name = deaths.causes().get(c);
      if (deaths.hasCounts()) {
        List<PoissonLimits> limits =
            IntStream.range(0, y.length).mapToObj(t -> limits(weights, t, c)).toList();
        double[] lower =
            limits.stream().mapToDouble(l -> perHundredThousand(l.lower() / weight)).toArray();
        double[] upper =
            limits.stream().mapToDouble(l -> perHundredThousand(l.upper() / weight)).toArray();
        if (y.length > 1) {
          chart.band(name, name, deaths.times(), lower, upper);
        } else {
          chart.range(name, name, deaths.times(), lower, upper);
        }
      }
      chart.add(y.length > 1 ? Chart.Mark.LINE : Chart.Mark.POINTS, name, name, deaths.times(), y);
    }
    return chart.build();
  }

  /** Of a cause's weighted sum of rates in one period. */
  private PoissonLimits limits(double[] weights, int t, int c) {
    double rate = 0;
    double variance = 0;
    double count = 0;
    for (int x = 0; x < weights.length; x++) {
      double exposure = deaths.exposure(x, t);
      rate += weights[x] * deaths.rate(x, t, c);
      variance += weights[x] * weights[x] * deaths.rate(x, t, c) / exposure;
      count += exposure * deaths.rate(x, t, c);
    }
    return PoissonLimits.dobson(rate, variance, count);
  }

  private Table byAge() {
    Table.Builder table =
        Table.of(
                "deaths",
                "Deaths by age and cause, all years together",
                Column.label("age", "Age"),
                Column.text("cause", "Cause"),
                Column.count("deaths", "Deaths"))
            .downloadOnly();
    for (int x = 0; x < deaths.ages().size(); x++) {
      for (int c = 0; c < tolls.length; c++) {
        table.row(deaths.ages().get(x), deaths.causes().get(c), tolls[c][x]);
      }
    }
    return table.build();
  }
}
