package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.compute.Once;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.Forecaster;
import graunt.forecast.Pooled;
import graunt.forecast.References;
import graunt.model.Attempt;
import graunt.outlook.History;
import graunt.outlook.LongRun;
import graunt.outlook.Relative;
import graunt.outlook.ShockRule;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The reference populations that {@code pooled} and {@code relative} borrow a trend from. */
@Internal
public final class Borrowing {
  /** The calibration compares each with all the others. */
  private static final int MOST_POOLED = 250;

  private final Population population;
  private final Source<Mortality> source;
  private final List<Area> areas;
  private final boolean stated;

  /** These areas or more, which other populations may borrow from too. */
  private final Supplier<References> shared;

  private final Once<Pooled> pooled = new Once<>();

  private Borrowing(
      Population population,
      Source<Mortality> source,
      List<Area> areas,
      boolean stated,
      Supplier<References> shared) {
    this.shared = shared;
    this.population = population;
    this.source = source;
    this.areas = areas;
    this.stated = stated;
  }

  /** Reads referenceData and referenceAreas. */
  public static Borrowing read(Form form, Population population) {
    return read(form, List.of(population)).get(0);
  }

  /** The same for each of several populations of one data set. */
  static List<Borrowing> read(Form form, List<Population> populations) {
    Optional<Source<Mortality>> given =
        form.ask(
                "referenceData",
                "Reference data",
                "Other countries for the pooled model, or a large population for the relative one. Left empty, this data set's other areas.")
            .optionalDataset(Dataset.Kind.MORTALITY, Mortality.class);
    Source<Mortality> source = given.orElse(populations.get(0).source());
    Mortality data = source.data();
    List<Area> chosen =
        CommonFields.areaQuestion(
                form.ask(
                        "referenceAreas",
                        "Reference areas",
                        "With none chosen, all the other areas.")
                    .advanced(),
                data)
            .anyOf(CommonFields.areaChoices(data), List.of());
    return of(populations, source, chosen, given.isPresent() || !chosen.isEmpty());
  }

  private static List<Area> offered(
      Population population, Source<Mortality> source, List<Area> chosen) {
    // The sum of a data set's areas has no others in it.
    boolean sum =
        source.entry().equals(population.source().entry())
            && population.selection().area().equals(Area.NONE);
    return !chosen.isEmpty() ? chosen : sum ? List.of() : source.data().areas();
  }

  /** The other areas of the population's own data set. */
  static Borrowing within(Population population) {
    return of(List.of(population), population.source(), List.of(), false).get(0);
  }

  /** The populations differ in their area alone, and none borrows from itself. */
  private static List<Borrowing> of(
      List<Population> populations, Source<Mortality> source, List<Area> chosen, boolean stated) {
    Set<Area> all = new LinkedHashSet<>();
    Selection cells = populations.get(0).selection();
    Once<References> once = new Once<>();
    Supplier<References> shared =
        () -> once.get(() -> References.of(source.data(), all, cells.sex(), cells.years().last()));
    List<Borrowing> borrowers = new ArrayList<>();
    for (Population population : populations) {
      Area own = population.selection().area();
      List<Area> areas =
          offered(population, source, chosen).stream()
              .filter(area -> own.equals(Area.NONE) || !area.matches(own))
              .toList();
      all.addAll(poolable(areas));
      borrowers.add(new Borrowing(population, source, areas, stated, shared));
    }
    return borrowers;
  }

  private static List<Area> poolable(List<Area> areas) {
    return areas.size() > MOST_POOLED ? List.of() : areas;
  }

  Population population() {
    return population;
  }

  Pooled pooled(Form form) {
    if (areas.size() > MOST_POOLED) {
      form.reject(
          "referenceAreas",
          "The pooled model takes at most " + MOST_POOLED + " references. Choose some of them.");
    }
    return pooled();
  }

  public Pooled pooled() {
    return pooled.get(() -> new Pooled(shared.get().only(poolable(areas))));
  }

  /** Whether {@link #pooled} can forecast the population. */
  public boolean canPool() {
    return areas.size() >= References.FEWEST
        && areas.size() <= MOST_POOLED
        && Attempt.of(
                () -> {
                  Surface trend =
                      History.of(population.surface(), List.of(), ShockRule.AUTO).trend();
                  pooled().check(trend);
                  return trend;
                })
            .result()
            .isPresent();
  }

  /** What a finding about a long horizon says if it has no pooled forecast. */
  public static String advice(boolean atHand) {
    return "Over more than %d years a population's own trend is a poor guide, and the model \"pooled\", which borrows that of the leading countries, has erred much less. %s"
        .formatted(
            LongRun.YEARS,
            atHand
                ? "Its references are at hand: choose it among the models."
                : "To use it, get or import a data set of at least %d other countries, such as the Human Mortality Database's, and choose it as the reference data."
                    .formatted(References.FEWEST));
  }

  /** Whether the user named the references. */
  public boolean isStated() {
    return stated;
  }

  /** The areas added up. With none, it refuses whatever it is asked to forecast. */
  Forecaster relative() {
    Sex sex = population.selection().sex();
    String name =
        areas.size() == 1 && !areas.get(0).equals(Area.NONE) ? areas.get(0).name() : source.name();
    return new Relative(name, () -> surface(sex), () -> surface(sex.other()));
  }

  private Surface surface(Sex sex) {
    if (areas.isEmpty()) {
      throw new InputException(
          "referenceData",
          "The relative model needs a large population to follow. Choose a national data set as the reference data.");
    }
    Mortality data = source.data();
    Selection cells =
        Selection.ALL
            .withSex(data.sexes().size() == 1 ? data.sexes().get(0) : sex)
            .withAreas(areas);
    int first = data.sharedYears(areas).map(Range::first).orElse(0);
    int last =
        Math.min(
            data.sharedYears(areas).map(Range::last).orElse(0),
            population.selection().years().last());
    return CalendarYears.of(data.surface(cells.withYears(new Range(first, Math.max(first, last)))));
  }
}
