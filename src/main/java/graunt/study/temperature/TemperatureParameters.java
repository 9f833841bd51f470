package graunt.study.temperature;

import graunt.compute.Seed;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.forecast.ForecastSettings;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.form.Values;
import graunt.study.modelling.ForecastFields;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesFields;
import graunt.study.series.SeriesGrid;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the temperature study is asked.
 *
 * @param thresholds the ages to try; one for a fixed threshold
 * @param lastYears the end of each fitting window, rising
 */
record TemperatureParameters(
    List<Population> grid,
    List<Covariate> columns,
    Seasons seasons,
    Range thresholds,
    List<Integer> lastYears,
    int clipCohorts,
    ForecastSettings settings,
    int paths) {
  private static final Range THESIS_AGES = new Range(20, 85);
  private static final int THESIS_THRESHOLD = 58;

  private static final int SHORTEST_USUAL_WINDOW = 15;
  private static final int USUAL_REPLICATES = 200;

  static TemperatureParameters read(Form form) {
    Source<Mortality> source = CommonFields.dataset(form);
    List<Covariate> columns =
        SeriesFields.temperatures(
            form, "Temperatures by month, week or day. Yearly ones stand for every season.");
    Optional<Source<Mortality>> seasonal = Seasons.readDeaths(form);
    List<Population> grid = SeriesGrid.read(form, source, columns, usualAges(source.data()));
    Seasons seasons = Seasons.read(form, source.data(), seasonal);
    form.group("Models");
    Range thresholds = thresholds(form, grid.get(0).selection().ages());
    List<Integer> lastYears = lastYears(form, source.data(), grid.get(0).selection().years());
    int clip =
        form.ask(
                "clipCohorts",
                "Cohorts to clip",
                "The earliest and latest cohorts have few cells; this many at each end get no weight. The thesis clips none.")
            .advanced()
            .integer(0, 0, 20);
    form.group("Forecast");
    ForecastSettings usual =
        ForecastSettings.standard(ForecastFields.horizon(form, 20), new Seed(1))
            .withReplicates(source.data().hasCounts() ? USUAL_REPLICATES : 0);
    return new TemperatureParameters(
        grid,
        columns,
        seasons,
        thresholds,
        lastYears,
        clip,
        ForecastFields.settings(form, usual),
        ForecastFields.paths(form, 1000));
  }

  /** The thesis's, short of an open group, which has no cohorts. */
  private static Range usualAges(Mortality data) {
    return data.ages().stream()
        .filter(
            age ->
                age.isOpen()
                    && THESIS_AGES.contains(age.start() - 1)
                    && THESIS_AGES.contains(age.start()))
        .findFirst()
        .map(open -> new Range(THESIS_AGES.first(), open.start() - 1))
        .orElse(THESIS_AGES);
  }

  private static Range thresholds(Form form, Range ages) {
    int usual =
        ages.last() > THESIS_THRESHOLD + 5 ? THESIS_THRESHOLD : (ages.first() + ages.last()) / 2;
    return form.ask(
            "threshold",
            "Threshold age",
            "Temperature acts above this age. Give a range, such as 55-65, to search it.")
        .followsData()
        .read(
            new Field.Line("58, or 55-65", List.of("58", "55-65")),
            new Range(usual, usual),
            Values::range,
            Range::toString);
  }

  /** By default the last year, and 5, 10 and 15 years before it. */
  private static List<Integer> lastYears(Form form, Mortality data, Range years) {
    int[] observed =
        data.periods().stream().mapToInt(Period::year).distinct().filter(years::contains).toArray();
    List<Integer> usual =
        IntStream.of(15, 10, 5, 0)
            .filter(
                back ->
                    back == 0
                        || IntStream.of(observed).filter(y -> y <= years.last() - back).count()
                            >= SHORTEST_USUAL_WINDOW)
            .mapToObj(back -> years.last() - back)
            .toList();
    List<Integer> chosen =
        form.ask(
                "lastYears",
                "Last fitted years",
                "Each ends one fitting window. The years after it test that window's forecast.")
            .followsData()
            .years(usual, "2001, 2006, 2011");
    return chosen.isEmpty() ? usual : chosen;
  }

  int shortestLastYear() {
    return lastYears.get(0);
  }

  int longestLastYear() {
    return lastYears.get(lastYears.size() - 1);
  }
}
