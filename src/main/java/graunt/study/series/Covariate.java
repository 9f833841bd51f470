package graunt.study.series;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Series;
import graunt.report.Numbers;
import graunt.report.Words;
import graunt.seasons.Coverage;
import graunt.seasons.Months;
import graunt.stats.Trends;
import graunt.study.form.Population;
import graunt.study.form.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of a series, to be set beside populations.
 *
 * @param seriesArea the area of the series that the user chose for all, else {@link Area#NONE}
 * @param missingDays how many days a month may lack, for its other days to stand in
 */
public record Covariate(
    Source<Series> source, String column, Transform transform, Area seriesArea, int missingDays) {

  static final int MOST_MISSING_DAYS = 15;

  public Covariate(Source<Series> source, String column, Transform transform, Area seriesArea) {
    this(source, column, transform, seriesArea, 0);
  }

  public Covariate withTransform(Transform other) {
    return new Covariate(source, column, other, seriesArea, missingDays);
  }

  /** "log carbon emissions". */
  public String label() {
    return (transform == Transform.LOG ? "log " : "") + column.replace('_', ' ');
  }

  /** "log gdp per capita of Denmark". */
  public String describe(Population population) {
    Area area = areaFor(population);
    return area.equals(Area.NONE) ? label() : label() + " of " + area.name();
  }

  /** The area of the series that goes with the population. */
  public Area areaFor(Population population) {
    return findArea(population).orElseThrow(() -> noArea(population));
  }

  private Optional<Area> findArea(Population population) {
    if (!seriesArea.equals(Area.NONE)) {
      return Optional.of(seriesArea);
    }
    List<Area> areas = source.data().areas();
    return SeriesGrid.namesOf(population)
        .flatMap(
            name ->
                Stream.concat(
                    areas.stream().filter(area -> area.code().equals(name.code())),
                    areas.stream().filter(name::matches)))
        .findFirst()
        .or(() -> areas.stream().filter(Area.NONE::equals).findFirst());
  }

  private InputException noArea(Population population) {
    Area area = population.selection().area();
    if (area.equals(Area.NONE) && population.source().data().areas().size() > 1) {
      return new InputException(
          "series",
          "The series \"%s\" is by area, and has no area that matches the sum of \"%s\". Choose the areas to study (areas), or one area of the series for their sum (seriesArea)."
              .formatted(source.name(), population.source().name()));
    }
    return new InputException(
        "series",
        ("The series \"%s\" has no area that matches %s. It has %s. Choose one of them as the area"
                + " of the series (seriesArea), or choose another series.")
            .formatted(
                source.name(),
                area.equals(Area.NONE) ? "\"" + population.source().name() + "\"" : area.name(),
                Words.list(source.data().areas())));
  }

  /** Whether it has one value a year, which then stands for every season. */
  public boolean isYearly(Population population) {
    return new Coverage(observations(population).keySet()).unit() == Period.Unit.YEAR;
  }

  /** The years that it has in full, in order; none if no area matches. */
  public List<Integer> completeYears(Population population) {
    if (findArea(population).isEmpty()) {
      return List.of();
    }
    NavigableMap<Period, Double> observations = observations(population);
    Coverage coverage = new Coverage(observations.keySet());
    if (observations.isEmpty()) {
      return List.of();
    }
    return IntStream.rangeClosed(observations.firstKey().year(), observations.lastKey().lastYear())
        .filter(year -> coverage.gaps(Period.ofYear(year), Months.YEAR, missingDays).isEmpty())
        .boxed()
        .toList();
  }

  /** As {@link #values(Population, List, Season)}, over whole years. */
  public double[] values(Population population, List<Period> years) {
    return values(population, years, Season.ALL);
  }

  /**
   * The transformed mean of the season in each year or run of years.
   *
   * @throws InputException for no matching area, a gap, a constant, or a log that does not exist
   */
  public double[] values(Population population, List<Period> years, Season season) {
    return values(population, years, season.months());
  }

  /** The same over any months. */
  @Internal
  public double[] values(Population population, List<Period> years, Months season) {
    double[] means = means(population, years, season);
    if (means.length > 1 && Trends.isConstant(means)) {
      throw new InputException(
          "series",
          ("%s is constant at %s in %s, so it can explain nothing. Choose another column or other"
                  + " years.")
              .formatted(name(population), Numbers.significant(means[0], 4), runs(years)));
    }
    List<Period> notPositive =
        IntStream.range(0, means.length).filter(t -> means[t] <= 0).mapToObj(years::get).toList();
    if (transform == Transform.LOG && !notPositive.isEmpty()) {
      throw new InputException(
          "transform",
          "%s is zero or negative in %s, so it has no log. Set transform to \"none\"."
              .formatted(name(population), runs(notPositive)));
    }
    return Arrays.stream(means).map(transform::apply).toArray();
  }

  /** The season's means in the series' own unit. Only a gap or no matching area is refused. */
  public double[] means(Population population, List<Period> years, Season season) {
    return means(population, years, season.months());
  }

  private double[] means(Population population, List<Period> years, Months season) {
    Map<Period, Double> observations = observations(population);
    Coverage coverage = new Coverage(observations.keySet());
    requireComplete(population, coverage, years, season);
    return years.stream()
        .mapToDouble(
            y ->
                mean(
                    observations, coverage.weights(y, coverage.observedOf(y, season, missingDays))))
        .toArray();
  }

  private static double mean(Map<Period, Double> observations, Map<Period, Double> shares) {
    double total = shares.values().stream().mapToDouble(share -> share).sum();
    return shares.entrySet().stream()
        .mapToDouble(e -> e.getValue() / total * observations.getOrDefault(e.getKey(), Double.NaN))
        .sum();
  }

  private void requireComplete(
      Population population, Coverage coverage, List<Period> periods, Months season) {
    List<Period> absent = new ArrayList<>();
    List<Period> months = new ArrayList<>();
    for (Period year : singleYears(periods).map(Period::ofYear).toList()) {
      List<Period> gaps =
          coverage.gaps(year, coverage.observedOf(year, season, missingDays), missingDays);
      if (!gaps.isEmpty() && coverage.shares(year, season).isEmpty()) {
        absent.add(year);
      } else {
        months.addAll(gaps);
      }
    }
    List<String> faults = new ArrayList<>();
    if (!absent.isEmpty()) {
      faults.add("has no value for " + runs(absent));
    }
    if (!months.isEmpty()) {
      String what = coverage.unit() == Period.Unit.MONTH ? "the months " : "days in the months ";
      faults.add("is missing " + what + Words.list(months) + ", which would bias a year's mean");
    }
    if (!faults.isEmpty()) {
      long most = months.stream().mapToLong(coverage::daysMissing).max().orElse(0);
      String remedy =
          absent.isEmpty() && most <= MOST_MISSING_DAYS
              ? "let a month lack " + Words.count(most, "day") + " (missingDays)"
              : "fill the gaps in the series";
      List<Integer> whole = completeYears(population);
      throw new InputException(
          "series",
          "%s %s. Choose years that it covers in full%s, or %s."
              .formatted(
                  name(population),
                  String.join(" and ", faults),
                  whole.isEmpty() ? "" : " (" + Range.runs(whole) + ")",
                  remedy));
    }
  }

  private NavigableMap<Period, Double> observations(Population population) {
    return source.data().values(column, areaFor(population));
  }

  private String name(Population population) {
    Area area = areaFor(population);
    return "The column \"%s\" of \"%s\"%s"
        .formatted(column, source.name(), area.equals(Area.NONE) ? "" : " for " + area.name());
  }

  private static Stream<Integer> singleYears(List<Period> periods) {
    return periods.stream().flatMap(p -> IntStream.rangeClosed(p.year(), p.lastYear()).boxed());
  }

  private static String runs(List<Period> periods) {
    return Range.runs(singleYears(periods).toList());
  }
}
