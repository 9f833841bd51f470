package graunt.study.longevity;

import graunt.compute.Work;
import graunt.data.Sex;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.YieldCurve;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Models;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import graunt.valuation.Book;
import graunt.valuation.Book.Entry;
import graunt.valuation.Couple;
import graunt.valuation.Life;
import graunt.valuation.Opinion;
import graunt.valuation.Product;
import graunt.valuation.Remaining;
import graunt.valuation.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One model's forecast of a life, and the contracts valued on it.
 *
 * @param life empty if the model gives no forecast
 * @param remaining likewise
 * @param tables the cohort's and the first year's; none if the figures are withheld
 */
record Analysis(
    Parameters asked,
    History history,
    LifeTablePlan plan,
    Optional<Life> life,
    Optional<Remaining> remaining,
    Book book,
    List<Opinion> others,
    List<Remaining.Table> tables) {

  /** A shift of the refits' mean matters once it is this share of their capital. */
  private static final double NOTABLE_SHIFT = 0.2;

  static Analysis of(Parameters asked, Work work) {
    History history = asked.history();
    LifeTablePlan plan = asked.plan(history);
    int years = asked.settings().horizon();
    // Far enough to see the last projected cohort to the end of the table.
    int delay = asked.year() - history.last().lastYear() - 1;
    Optional<History> other = asked.spouseHistory();
    int reach =
        Math.max(
            plan.lastCohortYear(asked.age(), years),
            other.map(spouse -> asked.plan(spouse).lastCohortYear(asked.spouseAge(), 1)).orElse(0));
    ForecastSettings settings = asked.settings().withHorizon(delay + reach);
    int judged = Math.min(delay + asked.yearsJudged(), settings.horizon());
    BiFunction<Forecaster, Outlook, Life> living =
        (model, outlook) ->
            new Life(
                outlook,
                plan,
                asked.age(),
                asked.year(),
                other.map(spouse -> spouse(asked, model, spouse, settings, judged, work.part(0))),
                asked.pension().spouse().share());
    Work fitting = work.part(0.1).step("Fitting and forecasting");
    int clip = asked.model().clipCohorts();
    Attempt<Life> life =
        Attempt.of(() -> Outlook.of(history, asked.forecaster(), clip, settings, judged, fitting))
            .then(outlook -> living.apply(asked.forecaster(), outlook));
    Attempt<Remaining> remaining =
        life.then(
            own ->
                Remaining.of(
                    own, years, asked.paths(), work.part(0.15).step("Projecting life tables")));
    Quote basis =
        remaining
            .result()
            .map(known -> known.cohort().at(0))
            .orElseGet(
                () ->
                    Quote.withheld(
                        asked.forecaster().name() + " gives no forecast. " + remaining.reason()));
    List<Product> products = Product.menu(asked.annuity(), asked.pension().curve(0));
    Book book = Book.withheld(basis, products);
    List<Remaining.Table> tables = List.of();
    if (!basis.isWithheld()) {
      Life own = life.result().orElseThrow();
      Remaining known = remaining.result().orElseThrow();
      book = Book.of(own, basis, products, asked.paths(), asked.refits(), work.part(0.55));
      int year = own.year();
      tables =
          List.of(
              known.table(
                  own, own::cohortTable, Gate.cohortYear(own.age(), year), work.part(0.025)),
              known.table(own, path -> plan.table(own.rates(path, year)), year, work.part(0.025)));
    }
    Work asking = work.part(0.15).step("Asking other models");
    return new Analysis(
        asked,
        life.result().map(own -> own.outlook().history()).orElse(history),
        plan,
        life.result(),
        remaining.result(),
        book,
        Opinion.of(
            others(asked, history), history, settings, judged, living, products.get(0), asking),
        tables);
  }

  private static Life spouse(
      Parameters asked,
      Forecaster model,
      History history,
      ForecastSettings settings,
      int judged,
      Work work) {
    Sex sex = asked.population().selection().sex().other();
    int clip =
        model.equals(asked.forecaster())
            ? asked.model().clipCohorts()
            : model.hasCohorts() ? Cells.USUAL_CLIP : 0;
    return new Life(
        Outlook.of(
            history, sex == Sex.TOTAL ? model : model.forOtherSex(), clip, settings, judged, work),
        LifeTablePlan.of(history.observed(), sex, asked.separation(), asked.closure()),
        asked.spouseAge(),
        asked.year(),
        Optional.empty(),
        0);
  }

  private static List<Forecaster> others(Parameters asked, History history) {
    Stream<Forecaster> usual =
        Stream.of(
            Forecaster.of(history.fitted().hasCounts() ? Models.LEE_CARTER : Models.LEE_CARTER_SVD),
            Forecaster.of(Models.APC),
            Forecaster.of(Models.PLAT),
            Forecaster.ensemble());
    return Stream.concat(usual, asked.pooled().stream())
        .filter(other -> !other.id().equals(asked.forecaster().id()))
        .toList();
  }

  /** Contracts are valued at its start. */
  int year() {
    return asked.year();
  }

  Entry annuity() {
    return book.chosen();
  }

  Opinion chosen() {
    boolean plausible = life.map(own -> own.outlook().faults().isEmpty()).orElse(true);
    return new Opinion(asked.forecaster(), annuity().basis(), annuity().bestEstimate(), plausible);
  }

  /** The other models that pass the checks, cheapest first. */
  List<Opinion> believable() {
    return others.stream()
        .filter(Opinion::isBelievable)
        .sorted(Comparator.comparingDouble(other -> other.value().value()))
        .toList();
  }

  /** How much dearer another model is, in percent. */
  Quote difference(Opinion other) {
    return annuity().quote(annuity().percent(other.value().value()));
  }

  /** What a refit moves the value by on average, and the capital without that: in percent. */
  record Shift(Quote mean, Quote capital) {}

  Optional<Shift> refitShift() {
    Entry annuity = annuity();
    Sample refits = annuity.oneYear();
    double spread = refits.solvencyValue() - refits.mean();
    return Math.abs(refits.mean() - annuity.best()) > NOTABLE_SHIFT * spread + 1e-6
        ? Optional.of(
            new Shift(
                annuity.quote(annuity.percent(refits.mean())),
                annuity.quote(100 * spread / refits.mean())))
        : Optional.empty();
  }

  /** A yield curve's last term and rate, and the percent of the value that is paid after it. */
  record Overhang(Quote term, Quote rate, Quote share) {}

  Optional<Overhang> overhang() {
    if (asked.pension().yieldCurve().isEmpty() || tables.isEmpty()) {
      return Optional.empty();
    }
    YieldCurve curve = asked.pension().curve(0);
    Couple own = life.orElseThrow().couple(life.orElseThrow().central());
    double share = 100 * annuity().product().shareAfter((int) curve.lastTerm(), curve, own);
    return share >= 0.05
        ? Optional.of(
            new Overhang(
                Gate.statistic(curve.lastTerm()),
                Gate.statistic(100 * curve.lastRate()),
                annuity().quote(share)))
        : Optional.empty();
  }

  boolean isCapped() {
    return tables.stream()
        .limit(1)
        .map(Remaining.Table::central)
        .anyMatch(table -> IntStream.range(0, table.size()).anyMatch(table::isCapped));
  }

  /** What the fit and the forecast assumed or repaired. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    life.map(Life::outlook)
        .ifPresent(
            outlook -> {
              outlook.model().ifPresent(model -> remarks.addAll(model.fit().remarks()));
              remarks.addAll(outlook.forecast().remarks());
            });
    return remarks;
  }
}
