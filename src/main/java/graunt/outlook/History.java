package graunt.outlook;

import graunt.compute.Checkpoint;
import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Surface;
import graunt.forecast.Shocks;
import graunt.forecast.Shocks.Shock;
import graunt.model.Cells;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A population's past, sorted into what is shown, what is fitted and what a trend may rest on. */
@Internal
public final class History {
  /** A drift and its variance need this many periods. */
  private static final int FEWEST_PERIODS = 3;

  private final Period last;
  private final Surface observed;
  private final Surface fitted;
  private final List<Shock> shocks;
  private final ShockRule rule;
  private final Surface trend;
  private final Surface support;
  private Optional<History> otherSex = Optional.empty();

  private History(
      Period last,
      Surface observed,
      Surface fitted,
      List<Shock> shocks,
      ShockRule rule,
      @Nullable Surface support) {
    Checkpoint.pass();
    this.last = last;
    this.observed = observed;
    this.fitted = fitted;
    this.shocks = shocks;
    this.rule = rule;
    List<Period> out = rule.keep() ? List.of() : shocks.stream().map(Shock::period).toList();
    trend = out.isEmpty() ? fitted : fitted.filterPeriods(period -> !out.contains(period));
    this.support = support == null ? trend : support;
  }

  /**
   * @param excluded years that are left out altogether; they move no date
   * @throws InputException if no rates are left
   */
  public static History of(Surface all, List<Integer> excluded, ShockRule rule) {
    List<Period> known = Cells.of(all).surface().periods();
    Surface observed = Cells.of(without(all, excluded)).surface();
    Surface fitted = SparseAges.without(observed);
    List<Shock> shocks =
        rule.years().isEmpty() ? Shocks.find(fitted) : Shocks.in(fitted, rule.years());
    return new History(known.get(known.size() - 1), observed, fitted, shocks, rule, null)
        .leaving(FEWEST_PERIODS);
  }

  /** For populations on the same ages and years that are fitted together, and so cut alike. */
  public static List<History> together(List<Surface> all, List<Integer> excluded, ShockRule rule) {
    List<History> apart = all.stream().map(surface -> of(surface, excluded, rule)).toList();
    List<AgeGroup> ages =
        apart.stream()
            .map(h -> h.fitted.ages())
            .min(Comparator.comparing(List::size))
            .orElseThrow();
    List<Integer> years = apart.stream().flatMap(h -> h.shockYears().stream()).toList();
    List<History> together = new ArrayList<>();
    for (History own : apart) {
      Surface fitted = own.fitted.filterAges(ages::contains);
      together.add(
          new History(own.last, own.observed, fitted, Shocks.in(fitted, years), rule, null)
              .leaving(FEWEST_PERIODS));
    }
    return together;
  }

  /** The surface without the periods that hold any of the years. */
  public static Surface without(Surface surface, Collection<Integer> years) {
    Surface kept =
        surface.filterPeriods(
            p -> years.stream().noneMatch(y -> p.year() <= y && y <= p.lastYear()));
    if (kept.periods().isEmpty()) {
      throw new InputException(
          "excludeYears", "This leaves out every year. Leave out fewer, or widen the years.");
    }
    return kept;
  }

  /** This, or with the shock years back in the trend, and doubted, if too few others are left. */
  public History leaving(int periods) {
    return trend.periods().size() >= periods
        ? this
        : new History(last, observed, fitted, shocks, ShockRule.KEEP, null);
  }

  /** For a forecast whose trend comes from a larger population, by whose size it is judged. */
  public History borrowingFrom(Surface larger) {
    return new History(last, observed, fitted, shocks, rule, larger);
  }

  /** Knowing the same ages and years of the other sex, so that a crossing can be seen. */
  public History beside(History other) {
    History both = new History(last, observed, fitted, shocks, rule, support);
    both.otherSex = Optional.of(other);
    return both;
  }

  Optional<History> otherSex() {
    return otherSex;
  }

  /** All ages, without the years that were left out: for charts and life tables of the past. */
  public Surface observed() {
    return observed;
  }

  /** For a fit's tables: {@link #observed} without the old ages that have too few deaths. */
  public Surface fitted() {
    return fitted;
  }

  /** All that a forecast may see: {@link #fitted} without the shock years. */
  public Surface trend() {
    return trend;
  }

  /** The data's last period, even if it is left out or a shock. Forecasts start after it. */
  public Period last() {
    return last;
  }

  /** The first year of each shock period, whether or not it is kept out. */
  public List<Integer> shockYears() {
    return shocks.stream().map(shock -> shock.period().year()).toList();
  }

  /** Whether some fitted years are kept out of the trend, so that a forecast needs its own fit. */
  public boolean skipsShocks() {
    return trend.periods().size() < fitted.periods().size();
  }

  /** The periods after {@link #last} that cover so many years. */
  public List<Period> periodsAhead(int horizon) {
    List<Period> periods = new ArrayList<>();
    for (Period next = last.next(); next.year() <= last.lastYear() + horizon; next = next.next()) {
      periods.add(next);
    }
    return periods;
  }

  /** The years from the end of the trend to the end of the data. */
  public int gap() {
    return last.lastYear() - trend.periods().get(trend.periods().size() - 1).lastYear();
  }

  /** Whether the data ends in a shock whose excess is still to fade. */
  boolean endsInShock() {
    return skipsShocks() && shocks.get(shocks.size() - 1).period().equals(last);
  }

  double halfLife() {
    return rule.halfLife();
  }

  /** What was set aside, for the finding. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (skipsShocks()) {
      String life = rule.halfLife() == 1 ? "year" : rule.halfLife() + " years";
      notes.add(
          "%s The forecast takes no trend, variation or starting level from %s%s. Set \"shocks\" to \"keep\" to treat %s as trend."
              .formatted(
                  Shocks.describe(shocks),
                  shocks.size() == 1 ? "that shock year" : "these shock years",
                  endsInShock() ? ", and what is left of the excess halves every " + life : "",
                  shocks.size() == 1 ? "it" : "them"));
    }
    SparseAges.note(observed, fitted).ifPresent(notes::add);
    return notes;
  }

  /** Why no forecast from these years can be trusted far. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!shocks.isEmpty() && !skipsShocks()) {
      doubts.add(
          "%s The forecast takes that shock for part of the trend and its variation. To keep it out, set \"shocks\" to \"auto\", with enough years before %s."
              .formatted(Shocks.describe(shocks), Range.runs(shockYears())));
    }
    Shocks.unexplained(trend, shocks).ifPresent(doubts::add);
    Support.doubt(support).ifPresent(doubts::add);
    return doubts;
  }

  /** Why no forecast from these years may be quoted at all. */
  Optional<String> refusal() {
    return Support.refusal(support);
  }
}
