package graunt.study.experience;

import graunt.compute.Once;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.experience.Investigation;
import graunt.experience.OfCounts;
import graunt.experience.OfLives;
import graunt.experience.RiskFactor;
import graunt.lifetable.StandardTable;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Source;
import graunt.study.modelling.TableChoice;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Whose deaths, when, and against which table.
 *
 * @param by the risk factors of the survival model
 */
record Parameters(
    Source<Dataset> source,
    Area area,
    Investigation.Scope scope,
    Optional<TableChoice> expected,
    List<String> by,
    Once<Investigation> investigated) {
  private static final Range ALL_AGES = new Range(0, StandardTable.OLDEST);

  /** With so many deaths to expect, years with none were not recorded. */
  static final int TELLING_DEATHS = 7;

  static Parameters read(Form form) {
    Source<Dataset> source =
        form.ask("dataset", "Data set", "Lives, or deaths with their exposure.")
            .dataset(List.of(Dataset.Kind.LIVES, Dataset.Kind.MORTALITY));
    Area area =
        TableChoice.area(
            form,
            "area",
            source.data() instanceof Mortality counts
                ? Optional.of(new Source<>(source.entry(), counts))
                : Optional.empty());
    Investigation.Scope usual =
        source.data() instanceof Lives lives ? scope(lives) : scope((Mortality) source.data());
    LocalDate from =
        form.ask("from", "From", "The first day on which deaths were recorded.")
            .followsData()
            .date(usual.from(), false);
    LocalDate to = form.ask("to", "To", "The last such day.").followsData().date(usual.to(), true);
    Range ages = form.ask("ages", "Ages", "").advanced().range(ALL_AGES, ALL_AGES);
    if (source.data() instanceof Lives lives
        && !lives.hasCalendar()
        && !(from.equals(usual.from()) && to.equals(usual.to()))) {
      form.reject(
          "from",
          "These lives have ages and no dates. Leave the dates as they are, or add the year of entry.");
    }
    Optional<TableChoice> expected =
        TableChoice.read(
            form.group("Expected deaths"),
            "expected",
            "expectedArea",
            "National data or a standard table. Left empty, the scheme stands alone.",
            true);
    List<String> factors =
        source.data() instanceof Lives lives
            ? RiskFactor.names(lives)
            : OfCounts.factors((Mortality) source.data());
    List<String> by =
        form.group("Survival model")
            .ask("by", "Risk factors", "Each gets its own effect on the rate.")
            .followsData()
            .anyOf(Choice.ofNames(factors), List.of(RiskFactor.SEX));
    // Every study takes a seed, though nothing here is random.
    CommonFields.seed(form);
    return new Parameters(
        source, area, new Investigation.Scope(from, to, ages), expected, by, new Once<>());
  }

  private static Investigation.Scope scope(Mortality data) {
    List<Period> periods = data.periods();
    return new Investigation.Scope(
        Period.ofYear(periods.get(0).year()).start(),
        periods.get(periods.size() - 1).end().minusDays(1),
        ALL_AGES);
  }

  /** All that the file covers, but not years before it recorded deaths. */
  private static Investigation.Scope scope(Lives lives) {
    DoubleSummaryStatistics span = lives.span();
    DoubleSummaryStatistics deaths =
        IntStream.range(0, lives.size())
            .filter(lives::died)
            .mapToDouble(lives::exit)
            .summaryStatistics();
    if (deaths.getCount() == 0) {
      return span.getCount() == 0
          ? new Investigation.Scope(LocalDate.EPOCH, LocalDate.EPOCH, ALL_AGES)
          : new Investigation.Scope(
              Lives.date(span.getMin()), Lives.date(Math.ceil(span.getMax()) - 1), ALL_AGES);
    }
    LocalDate recorded = Lives.date(deaths.getMin()).withDayOfYear(1);
    double before = 0;
    double after = 0;
    for (int i = 0; i < lives.size(); i++) {
      // Gompertz's usual slope allows for their having been younger.
      double exit = Double.isNaN(lives.exit(i)) ? span.getMax() : lives.exit(i);
      double cut = Math.max(lives.entry(i), Math.min(exit, (double) recorded.toEpochDay()));
      before += Double.isNaN(cut) ? 0 : hazard(lives, i, cut) - hazard(lives, i, lives.entry(i));
      after += Double.isNaN(cut) ? 0 : hazard(lives, i, exit) - hazard(lives, i, cut);
    }
    boolean unrecorded =
        lives.hasCalendar() && (after == 0 || deaths.getCount() * before / after > TELLING_DEATHS);
    return new Investigation.Scope(
        unrecorded ? recorded : Lives.date(span.getMin()),
        Lives.date(Math.max(Math.ceil(span.getMax()) - 1, deaths.getMax())),
        ALL_AGES);
  }

  private static double hazard(Lives lives, int i, double time) {
    return Math.exp(0.1 * (time - lives.birth(i)) / Lives.DAYS_A_YEAR);
  }

  Optional<Lives> lives() {
    return source.data() instanceof Lives lives ? Optional.of(lives) : Optional.empty();
  }

  boolean hasCalendar() {
    return lives().map(Lives::hasCalendar).orElse(true);
  }

  String subject() {
    return source.name()
        + (hasCalendar() ? ", " + scope.from() + " to " + scope.to() : "")
        + expected.map(table -> ", against " + table.name()).orElse("");
  }

  /** Refuses what gives no experience. */
  Investigation investigation() {
    return investigated.get(this::investigate);
  }

  private Investigation investigate() {
    if (lives()
        .filter(lives -> !lives.has(Lives.Field.DIED) || lives.span().getCount() == 0)
        .isPresent()) {
      throw new InputException(
          "dataset",
          "These lives do not say who died and when. Import a file with dates of entry and exit, and a status or a date of death.");
    } else if (scope.to().isBefore(scope.from())) {
      throw new InputException("to", "The last day is before the first. Choose a later one.");
    }
    Limits.require(
        "to",
        scope.to().getYear() - scope.from().getYear(),
        Limits.YEARS,
        "years",
        "Choose a shorter period.");
    Investigation found =
        source.data() instanceof Lives lives ? of(lives) : of((Mortality) source.data());
    if (!(found.all().exposure() > 0)) {
      throw new InputException(
          "from", "Nobody was at risk between these dates at these ages. Choose others.");
    }
    return found;
  }

  private Investigation of(Lives lives) {
    Optional<StandardTable> table = expected.map(TableChoice::table);
    if (!lives.hasCalendar()
        && table.filter(known -> !known.holdsForAllYears(lives.sex(0))).isPresent()) {
      throw new InputException(
          "expected",
          "These lives have no dates, so the table's years cannot be matched to them. Choose a table of one year, or add the year of entry.");
    }
    OfLives found = new OfLives(lives, scope, table);
    if (found.people() > 0 && found.people() < Lives.FEWEST_SHOWN) {
      throw new InputException(
          "dataset",
          "Fewer than five lives were at risk, so the figures would describe single members. Use more lives or a longer period.");
    }
    return found;
  }

  private Investigation of(Mortality data) {
    if (!data.hasCounts() || data.ages().size() < 2) {
      throw new InputException(
          "dataset",
          "This study needs lives, or deaths with their exposure by age. Choose such a data set.");
    }
    return new OfCounts(data, area, scope, expected.map(TableChoice::table));
  }
}
