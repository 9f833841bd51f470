package graunt.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Grouping;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.data.Sex;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a data set covers, small enough for lists. What it lacks is "", 0 or empty.
 *
 * @param rows cells of mortality, values of series or of a scale, or shapes
 * @param years such as "1974-2012"
 * @param ages such as "0-99+"
 * @param columns the measures of mortality, or the variables of a series
 * @param grouping what the areas are, if they are another grouping
 */
public record Summary(
    int rows,
    String years,
    String ages,
    List<String> sexes,
    int areas,
    int causes,
    List<String> columns,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String grouping) {
  public Summary(
      int rows,
      String years,
      String ages,
      List<String> sexes,
      int areas,
      int causes,
      List<String> columns) {
    this(rows, years, ages, sexes, areas, causes, columns, null);
  }

  public static Summary of(Dataset data) {
    if (data instanceof Mortality mortality) {
      return ofMortality(mortality);
    }
    if (data instanceof Series series) {
      return ofSeries(series);
    }
    if (data instanceof Scale scale) {
      return new Summary(
          scale.rows().size(),
          years(scale.years().stream().map(Period::ofYear).toList()),
          ages(scale.ages().stream().map(AgeGroup::single).toList()),
          scale.sexes().stream().map(Sex::id).toList(),
          0,
          0,
          List.of("improvement"));
    }
    if (data instanceof Lives lives) {
      DoubleSummaryStatistics span = lives.span();
      return new Summary(
          lives.size(),
          lives.hasCalendar() && span.getCount() > 0
              ? new Range(Lives.date(span.getMin()).getYear(), Lives.date(span.getMax()).getYear())
                  .toString()
              : "",
          "",
          lives.sexes().stream().map(Sex::id).toList(),
          0,
          0,
          Stream.concat(
                  lives.fields().stream().map(Lives.Field::id),
                  lives.factors().stream().map(Lives.Factor::name))
              .toList());
    }
    int shapes = ((Boundaries) data).shapes().size();
    return new Summary(shapes, "", "", List.of(), shapes, 0, List.of());
  }

  private static Summary ofMortality(Mortality data) {
    List<String> columns = new ArrayList<>();
    if (data.hasCounts()) {
      columns.addAll(List.of("deaths", "exposure"));
    } else if (data.hasDeaths()) {
      columns.add("deaths");
    }
    if (data.hasPopulation()) {
      columns.add("population");
    }
    if (data.hasRates()) {
      columns.add("rate");
    }
    return new Summary(
        data.size(),
        years(data.periods()),
        ages(data.ages()),
        data.sexes().stream().map(Sex::id).toList(),
        named(data.areas()),
        (int) data.causes().stream().filter(cause -> !cause.equals(Mortality.ALL_CAUSES)).count(),
        columns,
        data.grouping().equals(Grouping.AREA) ? null : data.grouping().noun());
  }

  private static Summary ofSeries(Series data) {
    List<Period> periods = new ArrayList<>();
    List<Area> areas = data.areas();
    for (String column : data.columns()) {
      areas.forEach(area -> periods.addAll(data.values(column, area).keySet()));
    }
    return new Summary(
        periods.size(), years(periods), "", List.of(), named(areas), 0, data.columns());
  }

  private static String years(List<Period> periods) {
    int first = periods.stream().mapToInt(Period::year).min().orElse(0);
    int last = periods.stream().mapToInt(Period::lastYear).max().orElse(0);
    return periods.isEmpty() ? "" : new Range(first, last).toString();
  }

  private static String ages(List<AgeGroup> groups) {
    if (groups.size() < 2) {
      return groups.isEmpty() || groups.contains(AgeGroup.ALL) ? "" : groups.get(0).toString();
    }
    AgeGroup last = groups.get(groups.size() - 1);
    return groups.get(0).start() + "-" + (last.isOpen() ? last : last.end() - 1);
  }

  private static int named(List<Area> areas) {
    return (int) areas.stream().filter(area -> !area.equals(Area.NONE)).count();
  }
}
