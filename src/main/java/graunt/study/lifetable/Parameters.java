package graunt.study.lifetable;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.Arriaga;
import graunt.lifetable.Closure;
import graunt.lifetable.GivenTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.lifetable.Smoothed;
import graunt.lifetable.law.Law;
import graunt.model.Attempt;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.form.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What the life-table study is asked.
 *
 * @param year of the table and the laws; the population's years are those of the trends
 */
record Parameters(
    Population population,
    int year,
    Closure closure,
    Separation separation,
    List<Law> laws,
    Range lawAges,
    Optional<Baseline> baseline,
    boolean smooth,
    OptionalDouble lambda) {
  private static final int LAST_YEAR = 9999;

  /** The population and year that the table is compared with. */
  record Baseline(Population population, int year) {}

  static Parameters read(Form form) {
    Population population =
        CommonFields.population(form, CommonFields.ALL_AGES, CommonFields.ALL_YEARS);
    List<Period> whole = wholePeriods(population);
    Range years = population.selection().years();
    int year =
        form.group("Life table")
            .ask("year", "Year", "The year of the table. The trends run over all the chosen years.")
            .followsData()
            .integer(
                whole.isEmpty() ? years.last() : whole.get(whole.size() - 1).year(), 0, LAST_YEAR);
    Closure closure =
        LifeTableFields.closure(
            form, Attempt.of(() -> suiting(population, year)).result().orElse(Closure.OPEN));
    Separation separation =
        LifeTableFields.separation(
            form, isGiven(population) ? Separation.HALF : Separation.STANDARD);
    boolean smooth =
        form.ask(
                "smooth",
                "Graduation",
                "Smooths the year's rates over the ages, for a small population.")
            .choice(
                List.of(
                    Choice.of("none", "None", false),
                    Choice.of("whittaker", "Whittaker-Henderson", true)),
                false);
    Optional<Double> lambda =
        form.ask("lambda", "Smoothing λ", "Left empty, that with the greatest marginal likelihood.")
            .advanced()
            .optionalNumber(0.001, 1e10);
    List<Law> laws = laws(form.group("Mortality laws"), population);
    Range lawAges = lawAges(form, population.selection().ages());
    Optional<Baseline> baseline = baseline(form.group("Compare with"), population, year, whole);
    // Every study takes a seed, though nothing here is random.
    CommonFields.seed(form);
    return new Parameters(
        population,
        year,
        closure,
        separation,
        laws,
        lawAges,
        baseline,
        smooth,
        lambda.map(OptionalDouble::of).orElseGet(OptionalDouble::empty));
  }

  void check() {
    PeriodTable chosen = chosen();
    Limits.requireYears(chosen.surface());
    baselineOf(chosen).ifPresent(other -> requireSameAges(other, chosen));
    Range ages = population.selection().ages();
    if (lawAges.first() < ages.first() || lawAges.first() > ages.last()) {
      throw new InputException(
          "lawAges",
          "%s starts outside the study's ages. Choose a range within %s.".formatted(lawAges, ages));
    }
  }

  private void requireSameAges(PeriodTable other, PeriodTable chosen) {
    if (!Arriaga.canCompare(other.table(), chosen.table())) {
      throw new InputException(
          blamed(other.population()),
          "The two tables have different age groups. Choose ages that both populations group alike.");
    }
  }

  private String blamed(Population other) {
    return other.source().entry().equals(population.source().entry())
        ? "compareYear"
        : "compareDataset";
  }

  PeriodTable chosen() {
    Surface surface = surface(population);
    Surface own = inYear(surface, year, "year");
    requireEveryArea(own);
    int t = surface.indexOfYear(year);
    return smooth
        ? PeriodTable.of(
            population,
            surface,
            t,
            Smoothed.of(surface, t, lambda),
            graduated -> plan(graduated, population))
        : PeriodTable.of(population, surface, t, plan(own, population));
  }

  /** A sum of areas is missing wherever one of them is. */
  private void requireEveryArea(Surface own) {
    Mortality data = population.source().data();
    if (data.areas().size() < 2 || !population.selection().areas().isEmpty() || !isBlank(own)) {
      return;
    }
    Period period = own.periods().get(0);
    Map<Area, Surface> areas =
        data.surfacesByArea(
            population.selection().withYears(new Range(period.year(), period.lastYear())));
    List<Area> missing =
        data.areas().stream()
            .filter(area -> !areas.containsKey(area) || isBlank(areas.get(area)))
            .toList();
    if (!missing.isEmpty() && missing.size() < data.areas().size()) {
      throw new InputException(
          "area",
          "The data has no rates for %s in %s, so the areas cannot be added up. Choose one area."
              .formatted(Words.list(missing), period));
    }
  }

  private static boolean isBlank(Surface surface) {
    return Arrays.stream(surface.ratesIn(0)).allMatch(Double::isNaN);
  }

  /** Another period's table, closed as the chosen one is. */
  PeriodTable inPeriod(PeriodTable chosen, int t) {
    return PeriodTable.of(population, chosen.surface(), t, chosen.table().plan());
  }

  Optional<PeriodTable> baselineOf(PeriodTable chosen) {
    return baseline.map(
        other -> {
          try {
            Surface surface = inYear(surface(other.population), other.year, "compareYear");
            Surface own = inYear(chosen.surface(), year, "year");
            return PeriodTable.of(other.population, surface, 0, plan(own, other.population));
          } catch (InputException e) {
            throw new InputException(
                "compareYear".equals(e.parameter()) ? "compareYear" : blamed(other.population),
                "There is no life table to compare with. " + e.getMessage());
          }
        });
  }

  private LifeTablePlan plan(Surface surface, Population who) {
    return LifeTablePlan.of(surface, who.selection().sex(), separation, closure);
  }

  private Surface surface(Population who) {
    if (who.source().data().ages().equals(List.of(AgeGroup.ALL))) {
      throw new InputException(
          "dataset", "This data set is not split by age. Choose one that is, for a life table.");
    }
    return isGiven(who)
        ? new GivenTable(who.surface()).rates(who.selection().sex(), separation, closure)
        : who.surface();
  }

  private static boolean isGiven(Population population) {
    return population.source().data().isLifeTable();
  }

  private static Closure suiting(Population population, int year) {
    Surface own = inYear(population.surface(), year, "year");
    return isGiven(population) ? new GivenTable(own).closure() : Closure.suiting(own);
  }

  /** Refuses a year that the data lacks under the name of {@code parameter}. */
  private static Surface inYear(Surface surface, int year, String parameter) {
    int t = surface.indexOfYear(year);
    if (t < 0) {
      List<Integer> years =
          surface.periods().stream()
              .flatMap(period -> new Range(period.year(), period.lastYear()).stream().boxed())
              .toList();
      throw new InputException(
          parameter,
          "The chosen data has no whole year %d. Choose from %s."
              .formatted(year, Range.runs(years)));
    }
    return surface.filterPeriods(surface.periods().get(t)::equals);
  }

  /** The periods that can give a table, so that no default falls on a year with holes. */
  private static List<Period> wholePeriods(Population population) {
    try {
      Surface surface = population.surface();
      LifeTablePlan plan =
          LifeTablePlan.of(surface.ages(), Sex.TOTAL, Separation.HALF, Closure.TRUNCATE);
      return IntStream.range(0, surface.periods().size())
          .filter(t -> Attempt.of(() -> plan.table(surface.ratesIn(t))).result().isPresent())
          .mapToObj(surface.periods()::get)
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  private static List<Law> laws(Form form, Population population) {
    List<Choice<Law>> choices =
        Arrays.stream(Law.values())
            .map(law -> new Choice<>(Choice.idOf(law), law.title(), law.formula(), law))
            .toList();
    return form.ask("laws", "Laws", "Fitted to the year's deaths and exposure.")
        .anyOf(choices, population.source().data().hasCounts() ? List.of(Law.values()) : List.of());
  }

  private static Range lawAges(Form form, Range ages) {
    String help =
        "Left empty, all the chosen ages. Only Thiele and Heligman-Pollard describe childhood;"
            + " give the others adult ages, such as 40-95.";
    return form.ask("lawAges", "Ages for the laws", help)
        .<Optional<Range>>read(
            new Field.Line(ages.toString(), List.of()),
            Optional.empty(),
            given -> Optional.of(Values.range(given)),
            range -> range.map(Range::toString).orElse(null))
        .orElse(ages);
  }

  /** Whatever is left empty is as in the table itself; with all empty, the first year. */
  private static Optional<Baseline> baseline(
      Form form, Population population, int year, List<Period> whole) {
    Optional<Integer> otherYear = compareYear(form);
    Optional<Source<Mortality>> otherSource =
        form.ask("compareDataset", "Data set", "Another data set with the same age groups.")
            .advanced()
            .optionalDataset(Dataset.Kind.MORTALITY, Mortality.class);
    Source<Mortality> source = otherSource.orElse(population.source());
    Optional<Sex> sex =
        form.ask("compareSex", "Sex", "Left empty, the same sex.")
            .optionalChoice(Choice.ofEnum(Sex.values(), s -> Words.capitalised(s.people())));
    Optional<Area> area =
        CommonFields.areaQuestion(
                form.ask("compareArea", "Area", "Left empty, the same area."), source.data())
            .optionalChoice(CommonFields.areaChoices(source.data()));
    Selection own = population.selection();
    Selection who =
        own.withSex(sex.orElse(own.sex()))
            .withArea(area.orElse(sameArea(own.area(), source.data())))
            .withYears(Selection.ALL.years());
    Population other = new Population(source, who);
    if (otherYear.isPresent() || otherSource.isPresent() || sex.isPresent() || area.isPresent()) {
      return Optional.of(new Baseline(other, otherYear.orElse(year)));
    }
    return whole.stream()
        .findFirst()
        .filter(first -> first.lastYear() < year)
        .map(first -> new Baseline(population, first.year()));
  }

  private static Area sameArea(Area area, Mortality data) {
    return data.areas().size() == 1
        ? data.areas().get(0)
        : data.areas().stream()
            .filter(area::equals)
            .findFirst()
            .or(() -> data.areas().stream().filter(area::matches).findFirst())
            .orElse(Area.NONE);
  }

  private static Optional<Integer> compareYear(Form form) {
    String help =
        "Left empty, the same year for another population, or else the first of the chosen years.";
    return form.ask("compareYear", "Year", help)
        .<Optional<Integer>>read(
            new Field.Numeric(0, LAST_YEAR, true),
            Optional.empty(),
            given -> Optional.of(Range.parse(Values.text(given)).first()),
            value -> value.orElse(null));
  }
}
