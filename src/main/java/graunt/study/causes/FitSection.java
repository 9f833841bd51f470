package graunt.study.causes;

import graunt.causes.CauseDeaths;
import graunt.causes.CauseModel;
import graunt.causes.LogitFit.Point;
import graunt.data.Period;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.causes.Analysis.Track;
import graunt.study.modelling.FanCharts;
import java.util.List;
import java.util.stream.IntStream;

/** How well the model fits: life expectancy by year, the log-odds by cause, and the residuals. */
final class FitSection {
  private static final int MOST_CAUSES_DRAWN = 16;

  private final Setting setting;
  private final CauseModel model;
  private final CauseDeaths deaths;
  private final List<Track> tracks;

  FitSection(Analysis analysis) {
    setting = analysis.setting();
    model = analysis.model();
    deaths = setting.deaths();
    tracks = analysis.tracks();
  }

  Section section() {
    Section.Builder section = Section.of("fit", "How well the model fits");
    tracks.forEach(track -> section.add(chart(track)));
    section.add(table(tracks));
    List<Period> gaps =
        IntStream.range(0, deaths.periods().size())
            .filter(t -> !deaths.isComplete(t) && tracks.get(0).observed().at(t).isWithheld())
            .mapToObj(deaths.periods()::get)
            .toList();
    if (!gaps.isEmpty()) {
      section.note(
          ("There is no observed life expectancy for %s, where"
                  + " cells are missing. The model uses the rest.")
              .formatted(Words.list(gaps)));
    }
    List<Point> points = model.regression().points();
    section
        .heading("Residuals")
        .addAll(
            ResidualSection.of(points, model.regression().spec().method(), setting.leadColour()));
    return byCause(section, points).build();
  }

  private Chart chart(Track track) {
    return FanCharts.past(
            Chart.of(setting.expectancyName(track.age()), Axis.year("Year"), Axis.linear("Years")),
            track.observed())
        .line("Fitted", setting.leadColour(), deaths.times(), track.fitted().values())
        .build();
  }

  private Table table(List<Track> tracks) {
    List<Period> periods = deaths.periods();
    int every = (periods.size() + 11) / 12;
    List<String> shown =
        IntStream.range(0, periods.size())
            .filter(t -> (periods.size() - 1 - t) % every == 0)
            .mapToObj(t -> periods.get(t).toString())
            .toList();
    Table.Builder rows =
        Table.of(
                "life-expectancy",
                "Life expectancy by year",
                Column.label("year", "Year"),
                Column.label("age", "Age"),
                Column.decimals(
                    "observed",
                    tracks.get(0).observed().isExtrapolated()
                        ? "From the year's rates"
                        : "Observed",
                    2),
                Column.decimals("fitted", "Fitted", 2),
                Column.decimals("difference", "Difference", 2),
                Column.reason())
            .show(row -> shown.contains(row.text("year")));
    for (Track track : tracks) {
      for (int t = 0; t < periods.size(); t++) {
        rows.row(
            periods.get(t),
            track.age(),
            track.observed().at(t).value(),
            track.fitted().at(t).value(),
            track.miss(t).value(),
            track.miss(t).whyWithheld());
      }
    }
    return rows.build();
  }

  private Section.Builder byCause(Section.Builder section, List<Point> points) {
    int chosen = deaths.periods().indexOf(setting.period());
    int t = chosen < 0 ? deaths.periods().size() - 1 : chosen;
    section
        .heading("Observed against fitted log-odds in " + deaths.periods().get(t))
        .text(
            "Each point is an age group with deaths. Above the diagonal, the model has too few."
                + (deaths.causes().size() > MOST_CAUSES_DRAWN
                    ? " The " + MOST_CAUSES_DRAWN + " largest causes are drawn."
                    : ""));
    for (int c : setting.byToll().stream().limit(MOST_CAUSES_DRAWN).toList()) {
      List<Point> own =
          points.stream()
              .filter(p -> p.period() == t && p.cause() == c && Double.isFinite(p.observed()))
              .toList();
      var range = own.stream().mapToDouble(Point::fitted).summaryStatistics();
      double low = Math.floor(range.getMin());
      double high = Math.ceil(range.getMax());
      if (!own.isEmpty()) {
        section.add(
            Chart.of(
                    deaths.causes().get(c),
                    Axis.linear("Fitted log-odds"),
                    Axis.linear("Observed log-odds"))
                .guide(low, low, high, high)
                .points(
                    "",
                    setting.leadColour(),
                    own.stream().mapToDouble(Point::fitted).toArray(),
                    own.stream().mapToDouble(Point::observed).toArray())
                .build());
      }
    }
    return section;
  }
}
