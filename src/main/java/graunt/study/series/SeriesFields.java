package graunt.study.series;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Series;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Question;
import graunt.study.form.Source;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The parameters that choose a covariate: series, column, transform and seriesArea. */
public final class SeriesFields {
  private static final Pattern TEMPERATURE =
      Pattern.compile(
          "(?i)(^|_)temp|^t_?(min|max|avg|mean|mn|mx|mp)|^(high|average|low|max|mean|min)$");

  private SeriesFields() {}

  /** A covariate that must be given. By default it is logged if positive, unless a temperature. */
  public static Covariate covariate(Form form, String help) {
    Source<Series> source = series(form, help);
    String column = column(form, source.data().columns());
    // The zero of a temperature scale is arbitrary, so a percentage of it means nothing.
    boolean ratios = isPositive(source.data(), column) && !TEMPERATURE.matcher(column).find();
    Transform usual = ratios ? Transform.LOG : Transform.NONE;
    return new Covariate(
        source,
        column,
        transform(form, usual),
        area(form, source.data().areas()),
        missingDays(form));
  }

  /** A covariate that only some models need. By default it is not transformed. */
  public static Optional<Covariate> optional(Form form, String help) {
    Optional<Source<Series>> source =
        form.ask("series", "Series", help).optionalDataset(Dataset.Kind.SERIES, Series.class);
    String column = column(form, source.map(s -> s.data().columns()).orElse(List.of()));
    Transform transform = transform(form, Transform.NONE);
    Area area = area(form, source.map(s -> s.data().areas()).orElse(List.of()));
    return source.map(chosen -> new Covariate(chosen, column, transform, area));
  }

  /** Several columns of one series, not transformed; by default up to three temperatures. */
  public static List<Covariate> temperatures(Form form, String help) {
    Source<Series> source = series(form, help);
    List<String> all = source.data().columns();
    List<String> columns =
        form.ask("columns", "Columns", "Each is studied on its own.")
            .followsData()
            .someOf(Choice.ofNames(all), usualTemperatures(all));
    Area area = area(form, source.data().areas());
    int missingDays = missingDays(form);
    return columns.stream()
        .map(name -> new Covariate(source, name, Transform.NONE, area, missingDays))
        .toList();
  }

  /** One column of temperatures, not transformed. */
  @Internal
  public static Covariate temperature(Form form, String help) {
    Source<Series> source = series(form, help);
    List<String> all = source.data().columns();
    String column =
        form.ask("column", "Column", "The variable of the series.")
            .followsData()
            .choice(Choice.ofNames(all), usualTemperatures(all).get(0));
    return new Covariate(source, column, Transform.NONE, area(form, source.data().areas()));
  }

  /** A weather file holds rain and wind as well. If no name tells, the first columns are taken. */
  private static List<String> usualTemperatures(List<String> columns) {
    List<String> named = columns.stream().filter(TEMPERATURE.asPredicate()).toList();
    return (named.isEmpty() ? columns : named).stream().limit(3).toList();
  }

  private static int missingDays(Form form) {
    return form.ask(
            "missingDays",
            "Missing days",
            "How many days a month of a daily series may lack. Its other days then stand in.")
        .advanced()
        .integer(0, 0, Covariate.MOST_MISSING_DAYS);
  }

  private static Source<Series> series(Form form, String help) {
    return form.ask("series", "Series", help).dataset(Dataset.Kind.SERIES, Series.class);
  }

  private static String column(Form form, List<String> columns) {
    Question question = form.ask("column", "Column", "The variable of the series.").followsData();
    return columns.isEmpty()
        ? question.optionalChoice(Choice.ofNames(columns)).orElse("")
        : question.choice(Choice.ofNames(columns), columns.get(0));
  }

  private static Transform transform(Form form, Transform usual) {
    return form.ask("transform", "Transform", "The log needs a series that stays above zero.")
        .choice(Choice.ofEnum(Transform.values(), t -> t == Transform.LOG ? "Log" : "None"), usual);
  }

  private static boolean isPositive(Series series, String column) {
    return series.areas().stream()
        .flatMap(area -> series.values(column, area).values().stream())
        .allMatch(value -> value > 0);
  }

  private static Area area(Form form, List<Area> areas) {
    List<Area> named = areas.stream().filter(area -> !area.equals(Area.NONE)).toList();
    String help = "Left empty, each population takes the area with its own code or name.";
    return CommonFields.areaQuestion(form.ask("seriesArea", "Area of the series", help), named)
        .advanced()
        .optionalChoice(named.stream().map(a -> Choice.of(a.code(), a.name(), a)).toList())
        .orElse(Area.NONE);
  }
}
