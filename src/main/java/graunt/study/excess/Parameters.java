package graunt.study.excess;

import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.excess.Excess.Method;
import graunt.excess.Tally;
import graunt.excess.Window;
import graunt.forecast.Shocks;
import graunt.model.Attempt;
import graunt.report.Numbers;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.form.Values;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Whose deaths, when, and against which years.
 *
 * @param baseline a number of years before, as a range of one, or else the years themselves
 * @param leftOut of every baseline
 */
record Parameters(
    Population population,
    Attempt<Tally> read,
    LocalDate from,
    LocalDate to,
    Range baseline,
    List<Integer> leftOut,
    Method method,
    Optional<Source<Mortality>> lifeTable) {

  private static final int USUAL_YEARS = 5;
  private static final int MOST_YEARS = 100;
  private static final int MOST_CELLS = 3_000_000;
  private static final int MOST_PERIODS = 4_000;

  static final List<Choice<Method>> METHODS =
      List.of(
          new Choice<>("by-age", "By age", "Allows for trend, season and ageing.", Method.BY_AGE),
          new Choice<>(
              "linear",
              "Linear trend",
              "The same weeks of the years before, on a straight line.",
              Method.LINEAR),
          new Choice<>(
              "mean", "Mean", "The mean of the same weeks of the years before.", Method.MEAN));

  static Parameters read(Form form) {
    Source<Mortality> source = CommonFields.dataset(form, Mortality::hasDeaths);
    Mortality data = source.data();
    Selection who =
        Selection.ALL
            .withSex(CommonFields.sex(form, data))
            .withArea(CommonFields.area(form, data))
            .withAges(CommonFields.ages(form, data, CommonFields.ALL_AGES));
    Attempt<Tally> tally = Attempt.of(() -> Tally.of(data, who));
    List<Period> periods = tally.result().map(Tally::periods).orElse(data.periods());
    LocalDate end = periods.get(periods.size() - 1).end().minusDays(1);
    LocalDate from =
        form.group("Period")
            .ask("from", "From", "A week or month counts if it starts between these dates.")
            .followsData()
            .date(end.plusDays(1).minusYears(1), false);
    LocalDate to =
        form.ask("to", "To", "")
            .followsData()
            .date(Collections.min(List.of(end, from.plusYears(1).minusDays(1))), true);
    double before = ChronoUnit.DAYS.between(periods.get(0).start(), from) / 365.25;
    int whole = (int) (before + 1 - Window.NEARLY);
    int first = periods.get(0).year();
    Range usual =
        whole >= 1 && whole < Window.FEWEST_YEARS && to.getYear() < end.getYear() - 1
            ? new Range(first, Math.min(end.getYear(), to.getYear() + USUAL_YEARS - whole))
            : count(Math.max(Window.FEWEST_YEARS, Math.min(USUAL_YEARS, whole)));
    Range baseline =
        form.group("Baseline")
            .ask(
                "baselineYears",
                "Baseline years",
                "How many years before; or the years themselves, which may lie on both sides.")
            .followsData()
            .read(
                new Field.Line("5, or 2015-2019", List.of()),
                usual,
                Values::range,
                Range::toString);
    List<Integer> leftOut =
        form.ask(
                "excludeYears",
                "Years to leave out",
                "Known events, which no baseline should hold.")
            .years(Shocks.PANDEMIC.stream().boxed().toList(), "2020-2022");
    Method method =
        form.ask("method", "Method", "The others are shown beside it.")
            .choice(METHODS, Method.BY_AGE);
    Optional<Source<Mortality>> table =
        form.ask(
                "lifeTable",
                "Life table",
                "For the years of life lost. Left empty, it comes from this data's own rates.")
            .advanced()
            .optionalDataset(Dataset.Kind.MORTALITY, Mortality.class);
    // Every study takes a seed, though nothing here is random.
    CommonFields.seed(form);
    return new Parameters(
        new Population(source, who), tally, from, to, baseline, leftOut, method, table);
  }

  private static Range count(int years) {
    return new Range(years, years);
  }

  boolean isCount() {
    return baseline.size() == 1 && baseline.first() <= MOST_YEARS;
  }

  Tally tally() {
    return read.result().orElseThrow(() -> new InputException("dataset", read.reason()));
  }

  /** Refuses a period or a baseline that the data cannot give. */
  Window window() {
    Tally tally = tally();
    List<Period> all = tally.periods();
    if (IntStream.range(0, all.size()).allMatch(t -> Double.isNaN(tally.deaths(t)))) {
      throw new InputException(
          "dataset",
          "This data has no numbers of deaths for all the chosen ages. Choose deaths by week, month or year.");
    }
    if (all.get(0).length() > 1) {
      throw new InputException(
          "dataset", "This data comes in runs of years. Choose deaths by week, month or year.");
    }
    Limits.require(
        "area",
        (long) all.size() * tally.strata().size(),
        MOST_CELLS,
        "cells",
        "Choose one area, or fewer ages.");
    int[] periods = tally.between(from, to);
    if (periods.length == 0) {
      throw new InputException(
          "from",
          "No period of the data starts between %s and %s. Choose dates from %s to %s."
              .formatted(from, to, all.get(0).start(), all.get(all.size() - 1).start()));
    }
    Limits.require("to", periods.length, MOST_PERIODS, "periods", "Choose a shorter time.");
    Window window =
        isCount()
            ? Window.before(tally, periods, baseline.first(), leftOut)
            : Window.among(tally, periods, baseline, leftOut);
    double before =
        ChronoUnit.DAYS.between(all.get(0).start(), all.get(periods[0]).start()) / 365.25;
    if ((isCount() && before + 1 - Window.NEARLY < baseline.first())
        || !window.hasEnoughYears(tally)) {
      throw new InputException(
          "baselineYears",
          "The baseline needs at least %d ordinary years%s, and the data gives %s. Choose a later period, %sor state years on both sides of it, such as %d-%d."
              .formatted(
                  isCount() ? Math.max(Window.FEWEST_YEARS, baseline.first()) : Window.FEWEST_YEARS,
                  isCount() ? " before " + from : "",
                  Numbers.decimals(window.baselineYears(tally), 1),
                  window.hasEnoughYears(tally) ? "fewer years, " : "more years, ",
                  all.get(0).year(),
                  Math.min(all.get(0).year() + USUAL_YEARS, all.get(all.size() - 1).year())));
    }
    List<Period> gaps = window.gaps(tally);
    if (!gaps.isEmpty()) {
      throw new InputException(
          "dataset",
          "There is a gap: deaths are missing for %s. Fill it, choose other dates or one area, or leave those years out of the baseline."
              .formatted(Words.list(gaps)));
    }
    return window;
  }
}
