package graunt.study.causes;

import graunt.causes.CauseGrouping;
import graunt.causes.CauseOutlook.Forecasting;
import graunt.causes.LogitSpec;
import graunt.causes.LogitSpec.Method;
import graunt.causes.LogitSpec.TimeScale;
import graunt.causes.Scenario;
import graunt.causes.Term;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Surface;
import graunt.lifetable.Closure;
import graunt.lifetable.Separation;
import graunt.model.Attempt;
import graunt.outlook.ShockRule;
import graunt.report.Words;
import graunt.stats.CopulaFamily;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Values;
import graunt.study.lifetable.LifeTableFields;
import graunt.study.modelling.ShockFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the causes study is asked. */
record Parameters(
    Population population,
    CauseGrouping grouping,
    Model model,
    Tables tables,
    Dependence dependence,
    Forecasting forecasting,
    Scenarios scenarios) {

  record Model(Method method, List<Term> terms, TimeScale time, String referenceCause) {}

  /**
   * The life table that is taken apart and stressed.
   *
   * @param reduction of one cause at a time, in percent
   */
  record Tables(
      boolean fitted,
      int year,
      int age,
      double reduction,
      Closure closure,
      Separation separation) {}

  /** With no family, causes are only ever independent. */
  record Dependence(Optional<CopulaFamily> family, double tau) {
    boolean is(CopulaFamily other, double otherTau) {
      return family.equals(Optional.of(other)) && tau == otherTau;
    }
  }

  /** An interest of 0.02 is 2% a year. */
  record Scenarios(List<Scenario> presets, List<OwnShock> own, double interest) {}

  static final int HORIZON = 50;

  private static final int USUAL_AGE = 40;
  private static final double USUAL_TAU = 0.3;

  private static final List<Choice<Method>> METHODS =
      List.of(
          new Choice<>(
              "multinomial",
              "Maximum likelihood",
              "Weighs cells by their deaths, and keeps those with none.",
              Method.MULTINOMIAL),
          new Choice<>(
              "log-odds",
              "Least squares on log-odds",
              "It leaves out cells with no deaths.",
              Method.LOG_ODDS),
          new Choice<>(
              "published",
              "Valter's own regression",
              "Least squares on each cause's own q. His terms are cause, time in logs, and age.",
              Method.PUBLISHED));

  private static final List<Choice<Term>> TERMS =
      Arrays.stream(Term.values()).map(term -> Choice.of(term.id(), label(term), term)).toList();

  static String label(Term term) {
    return switch (term) {
      case CAUSE -> "A level for each cause";
      case TIME -> "A common trend";
      case AGE -> "A common age pattern";
      case CAUSE_AGE -> "An age pattern for each cause";
      case CAUSE_TIME -> "A trend for each cause";
      case TIME_AGE -> "A trend for each age";
      case CAUSE_TIME_AGE -> "A trend for each cause at each age";
    };
  }

  static String label(CopulaFamily family) {
    return Words.capitalised(Choice.idOf(family));
  }

  static Parameters read(Form form) {
    Population population =
        CommonFields.population(form, CommonFields.ALL_AGES, CommonFields.ALL_YEARS);
    CauseGrouping groups = GroupingFields.groups(form.group("Causes"), population.source().data());
    Model model = model(form.group("Model"), population, groups);
    Tables tables = tables(form.group("Life table"), population);
    Dependence dependence = dependence(form.group("Dependent causes"));
    Forecasting forecasting = forecasting(form.group("Forecast"), population);
    var stresses = StressFields.read(form.group("Stresses"), groups);
    CauseGrouping grouping = GroupingFields.categories(form, groups);
    return new Parameters(population, grouping, model, tables, dependence, forecasting, stresses);
  }

  private static Model model(Form form, Population population, CauseGrouping grouping) {
    boolean counts = population.source().data().hasCounts();
    Method method =
        form.ask("method", "Method", "")
            .choice(METHODS, counts ? Method.MULTINOMIAL : Method.LOG_ODDS);
    boolean published = method == Method.PUBLISHED;
    List<Term> terms =
        form.ask("terms", "Terms", "An interaction brings in the terms that it is made of.")
            .spelling(Parameters::termId)
            .someOf(TERMS, published ? LogitSpec.PUBLISHED_TERMS : LogitSpec.DEFAULT_TERMS);
    TimeScale time =
        form.ask("time", "Time", "A trend in log t flattens as the years pass.")
            .advanced()
            .choice(
                Choice.ofEnum(TimeScale.values(), t -> t == TimeScale.LOG ? "Log t" : "Linear"),
                published ? TimeScale.LOG : TimeScale.LINEAR);
    List<String> groups = grouping.groups();
    String reference =
        form.ask("referenceCause", "Reference cause", "The baseline of the coefficients.")
            .advanced()
            .followsData()
            .spelling(name -> groups.contains(name) ? name : groupOrName(grouping, name))
            .choice(Choice.ofNames(groups), deadliest(population, grouping));
    return new Model(method, terms, time, reference);
  }

  private static String groupOrName(CauseGrouping grouping, String name) {
    return grouping.list().causes().contains(name) ? grouping.groupOf(name) : name;
  }

  /** Takes an interaction's parts in any order, so that "age:cause" is "cause:age". */
  private static String termId(String text) {
    Set<String> parts =
        Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\s*[:*]\\s*"))
            .map(part -> part.matches("t|year") ? "time" : part)
            .collect(Collectors.toSet());
    return TERMS.stream()
        .map(Choice::id)
        .filter(id -> Set.of(id.split(":")).equals(parts))
        .findFirst()
        .orElse(text);
  }

  private static String deadliest(Population population, CauseGrouping grouping) {
    Mortality data = population.source().data();
    Selection who = population.selection();
    boolean counts = data.hasCounts();
    Map<String, Double> tolls = new HashMap<>();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      double toll = counts ? data.deaths(row) : data.rate(row);
      if (toll > 0
          && who.ages().contains(cell.age().start())
          && who.years().contains(cell.period().year())) {
        tolls.merge(cell.cause(), toll, Double::sum);
      }
    }
    return grouping.groups().stream()
        .max(
            Comparator.comparingDouble(
                group ->
                    grouping.members(group).stream()
                        .mapToDouble(cause -> tolls.getOrDefault(cause, 0.0))
                        .sum()))
        .orElse("");
  }

  private static Tables tables(Form form, Population population) {
    List<AgeGroup> ages = LifeTableFields.agesOf(population);
    List<Period> periods = periodsOf(population);
    boolean fitted =
        form.ask("basis", "Basis", "The rates that are taken apart and stressed.")
            .choice(
                List.of(
                    Choice.of("observed", "Observed", false), Choice.of("fitted", "Fitted", true)),
                false);
    int year =
        form.ask("year", "Year", "On the fitted basis it may lie after the data.")
            .followsData()
            .integer(periods.get(periods.size() - 1).year(), 0, 9999);
    int usual =
        ages.stream()
            .map(AgeGroup::start)
            .min(Comparator.comparingInt(start -> Math.abs(start - USUAL_AGE)))
            .orElse(USUAL_AGE);
    int age =
        form.ask("age", "Age", "The start of an age group. Stresses begin at this age.")
            .followsData()
            .integer(usual, 0, 130);
    double reduction =
        form.ask("reduction", "Reduction (%)", "Each cause is cut by this, as well as removed.")
            .number(25, 0, 100);
    return new Tables(
        fitted,
        year,
        age,
        reduction,
        LifeTableFields.closure(
            form,
            Attempt.of(() -> suiting(population.surface(), year)).result().orElse(Closure.OPEN)),
        LifeTableFields.separation(form));
  }

  /** The open group must be sound in the table's own year too. */
  private static Closure suiting(Surface all, int year) {
    Surface own = all.filterPeriods(period -> period.year() <= year && year <= period.lastYear());
    Closure usual = Closure.suiting(all);
    return usual == Closure.OPEN && Closure.suiting(own) == Closure.KANNISTO
        ? Closure.KANNISTO
        : usual;
  }

  private static List<Period> periodsOf(Population population) {
    try {
      return population.surface().periods();
    } catch (InputException e) {
      // The check says why.
      return List.of(Period.ofYear(population.selection().years().last()));
    }
  }

  private static Dependence dependence(Form form) {
    List<Choice<Optional<CopulaFamily>>> families = new ArrayList<>();
    for (CopulaFamily family : CopulaFamily.values()) {
      families.add(Choice.of(Choice.idOf(family), label(family), Optional.of(family)));
    }
    families.add(Choice.of("none", "None: independent causes only", Optional.empty()));
    Dependence given =
        form.ask("copula", "Copula", "How the lifetimes under different causes move together.")
            .read(
                new Field.Options(families, false, false),
                new Dependence(Optional.of(CopulaFamily.CLAYTON), USUAL_TAU),
                value -> copula(value, families),
                value -> value.family().map(Choice::idOf).orElse("none"));
    double tau =
        form.ask("tau", "Kendall's tau", "0 is independence. Death counts cannot estimate it.")
            .number(given.tau(), 0, CopulaFamily.MAX_TAU);
    return new Dependence(given.family(), tau);
  }

  private static Dependence copula(Object given, List<Choice<Optional<CopulaFamily>>> families) {
    Map<String, Object> parts =
        given instanceof Map<?, ?> ? Values.object(given) : Map.of("family", given);
    if (!Set.of("family", "tau").containsAll(parts.keySet())) {
      throw new InputException(
          "A copula takes \"family\" and \"tau\", and this has " + parts.keySet() + ".");
    }
    double tau = Values.number(parts.getOrDefault("tau", USUAL_TAU));
    if (tau < 0 || tau > CopulaFamily.MAX_TAU) {
      throw new InputException(
          "A tau of %s is not allowed. Give a number from 0 to %s."
              .formatted(parts.get("tau"), CopulaFamily.MAX_TAU));
    }
    return new Dependence(
        Values.choice(parts.getOrDefault("family", "clayton"), families).value(), tau);
  }

  private static Forecasting forecasting(Form form, Population population) {
    List<Period> periods = population.source().data().periods();
    int horizon =
        form.ask("horizon", "Horizon", "Years to forecast; 0 for none.")
            .followsData()
            .integer(periods.get(periods.size() - 1).length() > 1 ? 15 : 10, 0, HORIZON);
    List<Period> chosen = periodsOf(population);
    int last = chosen.get(chosen.size() - 1).lastYear();
    Optional<Integer> toYear =
        form.ask("toYear", "Or up to the year", "The last forecast year, in place of the horizon.")
            .followsData()
            .optionalInteger(last + 1, last + HORIZON);
    ShockRule shocks = ShockFields.read(form, List.of(population), List.of());
    boolean fromObserved =
        form.ask("jumpOff", "Jump-off", "The level from which the trends are carried on.")
            .advanced()
            .choice(
                List.of(
                    Choice.of("observed", "Observed, with chance filtered out", true),
                    Choice.of("fitted", "Fitted", false)),
                true);
    int paths =
        form.ask("paths", "Paths", "Simulated futures behind the intervals.")
            .advanced()
            .integer(1000, 100, 10_000);
    return new Forecasting(
        toYear.map(year -> year - last).orElse(horizon),
        fromObserved,
        shocks,
        paths,
        CommonFields.seed(form));
  }
}
