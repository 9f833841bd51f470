package graunt.study.form;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The parameters that studies share: the data set, who in it, and the seed. */
public final class CommonFields {
  /** Adult ages, at which the mortality models are at home. */
  public static final Range ADULTS = new Range(20, 89);

  public static final Range ALL_AGES = Selection.ALL.ages();

  /** As a number of recent years: all that the data has. */
  public static final int ALL_YEARS = 9999;

  private static final int OLDEST_AGE = 130;

  private CommonFields() {}

  /** Reads dataset, sex, area, ages and years. */
  public static Population population(Form form, Range preferredAges, int recentYears) {
    return population(form, dataset(form), preferredAges, recentYears);
  }

  /** Reads sex, area, ages and years. */
  @Internal
  public static Population population(
      Form form, Source<Mortality> source, Range preferredAges, int recentYears) {
    Mortality data = source.data();
    Selection who = Selection.ALL.withSex(sex(form, data)).withArea(area(form, data));
    return new Population(
        source,
        who.withAges(ages(form, data, preferredAges))
            .withYears(years(form, data, List.copyOf(who.areas()), recentYears)));
  }

  /** Reads dataset, sexes, areas, ages and years, and gives each sex in each area. */
  public static List<Population> grid(Form form, Range preferredAges, int recentYears) {
    return grid(form, dataset(form), preferredAges, recentYears, who -> Selection.ALL.years());
  }

  /** A grid whose default years stay within each population's {@code usable} ones, if any do. */
  public static List<Population> grid(
      Form form,
      Source<Mortality> source,
      Range preferredAges,
      int recentYears,
      Function<Population, Range> usable) {
    Mortality data = source.data();
    List<Sex> sexes = sexes(form, data, List.of(defaultSex(data)));
    List<Area> areas = areas(form, data);
    Selection cells = Selection.ALL.withAges(ages(form, data, preferredAges));
    List<Population> grid = new ArrayList<>();
    for (Area area : areas.isEmpty() ? List.of(defaultArea(data)) : areas) {
      sexes.forEach(sex -> grid.add(new Population(source, cells.withArea(area).withSex(sex))));
    }
    Range years = years(form, data, areas, recentYears, grid.stream().map(usable).toList());
    return grid.stream()
        .map(who -> new Population(source, who.selection().withYears(years)))
        .toList();
  }

  public static Source<Mortality> dataset(Form form) {
    return dataset(form, Mortality::hasRates);
  }

  /** For a study that can also work with some data that has no rates. */
  @Internal
  public static Source<Mortality> dataset(Form form, Predicate<Mortality> serves) {
    Source<Mortality> source =
        form.ask("dataset", "Data set", "Deaths and exposure, or rates.")
            .dataset(Dataset.Kind.MORTALITY, Mortality.class);
    if (!serves.test(source.data())) {
      form.reject(
          "dataset",
          "\"%s\" has %s, so it gives no death rates. Join it to a data set that has %s: /datasets/%s/derive#join"
              .formatted(
                  source.name(),
                  source.data().hasDeaths()
                      ? "deaths, but their exposure or population is missing"
                      : "no deaths",
                  source.data().hasDeaths() ? "the population" : "them",
                  source.entry().id()));
    }
    return source;
  }

  public static Sex sex(Form form, Mortality data) {
    return form.ask("sex", "Sex", "").followsData().choice(sexChoices(data), defaultSex(data));
  }

  public static List<Sex> sexes(Form form, Mortality data, List<Sex> fallback) {
    return form.ask("sexes", "Sexes", "Each is studied on its own.")
        .followsData()
        .someOf(sexChoices(data), fallback);
  }

  /** Both sexes together wherever the data can give that. */
  private static Sex defaultSex(Mortality data) {
    return hasTotal(data) ? Sex.TOTAL : data.sexes().get(0);
  }

  private static boolean hasTotal(Mortality data) {
    boolean adds = data.hasCounts() || !data.hasRates();
    return data.sexes().contains(Sex.TOTAL) || (data.sexes().size() == 2 && adds);
  }

  private static List<Choice<Sex>> sexChoices(Mortality data) {
    return List.of(Sex.values()).stream()
        .filter(sex -> sex == Sex.TOTAL ? hasTotal(data) : data.sexes().contains(sex))
        .map(sex -> Choice.of(sex.id(), Words.capitalised(sex.people()), sex))
        .toList();
  }

  /** One area, or {@link Area#NONE} for the sum of all. */
  public static Area area(Form form, Mortality data) {
    String label = Words.capitalised(data.grouping().noun());
    return areaQuestion(form.ask("area", label, "Left empty, they are added up."), data)
        .optionalChoice(areaChoices(data))
        .orElse(defaultArea(data));
  }

  private static Area defaultArea(Mortality data) {
    return data.areas().size() == 1 ? data.areas().get(0) : Area.NONE;
  }

  /** Any number of areas; none means their sum. */
  public static List<Area> areas(Form form, Mortality data) {
    String help = "Each is studied on its own. With none chosen, the areas are added up.";
    return areaQuestion(form.ask("areas", "Areas", help), data).anyOf(areaChoices(data), List.of());
  }

  /** Lets a field name the data's areas by any matching code or name. */
  public static Question areaQuestion(Question question, Mortality data) {
    return areaQuestion(question, data.areas());
  }

  public static Question areaQuestion(Question question, List<Area> areas) {
    return question
        .followsData()
        .spelling(
            text ->
                areas.stream()
                    .filter(area -> area.code().equals(text))
                    .findFirst()
                    .or(() -> areas.stream().filter(Area.of(text)::matches).findFirst())
                    .map(Area::code)
                    .orElse(text));
  }

  public static List<Choice<Area>> areaChoices(Mortality data) {
    return data.areas().stream()
        .filter(area -> !area.equals(Area.NONE))
        .map(area -> Choice.of(area.code(), area.name(), area))
        .toList();
  }

  /** By default the part of {@code preferred} that the data has, or all its ages if that is few. */
  public static Range ages(Form form, Mortality data, Range preferred) {
    List<AgeGroup> groups = data.ages();
    List<AgeGroup> inside = groups.stream().filter(a -> preferred.contains(a.start())).toList();
    Range all = span(groups);
    boolean open = groups.stream().anyMatch(AgeGroup::isOpen);
    return form.ask("ages", "Ages", "The age groups that start in this range.")
        .range(
            inside.size() >= 5 ? span(inside) : all,
            open ? new Range(all.first(), Math.max(all.last(), OLDEST_AGE)) : all);
  }

  private static Range span(List<AgeGroup> groups) {
    int last = groups.stream().mapToInt(a -> a.isOpen() ? a.start() : a.end() - 1).max().orElse(0);
    return new Range(groups.get(0).start(), last);
  }

  /** By default the last {@code recentYears} of the years that the areas (or all areas) share. */
  public static Range years(Form form, Mortality data, List<Area> areas, int recentYears) {
    return years(form, data, areas, recentYears, List.of());
  }

  private static Range years(
      Form form, Mortality data, List<Area> areas, int recentYears, List<Range> limits) {
    List<Period> periods = data.periods();
    Range all =
        new Range(
            periods.get(0).year(), periods.stream().mapToInt(Period::lastYear).max().orElse(0));
    Range shared = data.sharedYears(areas).orElse(all);
    for (Range limit : limits) {
      int first = Math.max(shared.first(), limit.first());
      int last = Math.min(shared.last(), limit.last());
      shared = first <= last ? new Range(first, last) : shared;
    }
    Range recent =
        new Range(Math.max(shared.first(), shared.last() - recentYears + 1), shared.last());
    boolean enough = periods.stream().filter(p -> recent.contains(p.year())).count() >= 10;
    return form.ask("years", "Years", "The years that the study reads.")
        .range(enough ? recent : shared, all);
  }

  public static Seed seed(Form form) {
    return new Seed(
        form.ask("seed", "Seed", "The same seed gives the same simulated figures.")
            .advanced()
            .integer(1, 0, Integer.MAX_VALUE));
  }
}
