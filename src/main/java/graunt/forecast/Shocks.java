package graunt.forecast;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the years, as of a war or a pandemic, that a forecast would mistake for trend. */
public final class Shocks {
  @Internal public static final Range PANDEMIC = new Range(2020, 2022);

  /**
   * The event is known, so a year of it counts once it is this far, and one standard error, above
   * an earlier trend.
   */
  private static final double PANDEMIC_RISE = 0.003;

  /** The trends before it, in periods. Which is right is a matter of taste, so any will do. */
  private static final int[] TRENDS = {5, 10, 20};

  /** A hard influenza winter raises a year's log rates by up to about this much. */
  private static final double LEAST_RISE = 0.08;

  /** Four standard deviations, and the same in median absolute deviations. */
  private static final double UNUSUAL = 4;

  private static final double UNUSUAL_DEVIATIONS = 6;

  /** The years within which a shock returns to trend: the Second World War took six. */
  private static final int LONGEST = 7;

  /** At an end of the data no return can be seen. More years off the trend than this are data. */
  private static final int LONGEST_AT_END = 2;

  /** Across a longer gap, in years, a rise is no sudden one. */
  private static final int WIDEST_GAP = 5;

  private static final int PERIODS_NEEDED = 5;
  private static final int TREND_NEEDED = 2;

  /** A period, with the log of its rates over the trend of the calm periods near it. */
  @Internal
  public record Shock(Period period, double excess) {}

  private Shocks() {}

  /** Names the rises that stand far out from this data's other changes. */
  public static Optional<String> warning(Surface data) {
    return sudden(data, List.of());
  }

  /** The pandemic's years above the earlier trend, and large rises that did not last. */
  @Internal
  public static List<Shock> find(Surface data) {
    Levels levels = Levels.of(data);
    int last = levels.size() - 1;
    Set<Integer> found = new TreeSet<>();
    if (levels.size() >= PERIODS_NEEDED) {
      found.addAll(passing(levels));
      // Data that starts inside a shock shows only its end.
      List<Integer> backwards = passing(levels.reversed());
      for (int t = 0; backwards.contains(last - t); t++) {
        found.add(t);
      }
    }
    int[] before =
        IntStream.rangeClosed(0, last)
            .filter(t -> data.periods().get(t).lastYear() < PANDEMIC.first() && !found.contains(t))
            .toArray();
    for (int t = 0; t <= last && before.length >= TREND_NEEDED; t++) {
      double least = Math.max(PANDEMIC_RISE, Math.sqrt(levels.noise()[t]));
      if (isPandemic(data.periods().get(t)) && aboveAnyTrend(levels, before, t) > least) {
        found.add(t);
      }
    }
    return shocks(data, levels, found);
  }

  /** The periods that hold any of the years, as shocks. */
  @Internal
  public static List<Shock> in(Surface data, Collection<Integer> years) {
    Set<Integer> positions =
        years.stream()
            .map(data::indexOfYear)
            .filter(t -> t >= 0)
            .collect(Collectors.toCollection(TreeSet::new));
    return shocks(data, Levels.of(data), positions);
  }

  private static boolean isPandemic(Period period) {
    return period.year() <= PANDEMIC.last() && period.lastYear() >= PANDEMIC.first();
  }

  private static double aboveAnyTrend(Levels levels, int[] before, int t) {
    return IntStream.of(TRENDS)
        .mapToObj(n -> Arrays.copyOfRange(before, Math.max(0, before.length - n), before.length))
        .mapToDouble(trend -> levels.above(trend, t))
        .max()
        .orElseThrow();
  }

  /** The runs of periods that start with a sudden rise, and end with a return or with the data. */
  private static List<Integer> passing(Levels levels) {
    double drift = levels.drift();
    List<Integer> found = new ArrayList<>();
    for (int t = 1; t < levels.size(); t++) {
      if (!isSudden(levels, t, drift, 1) || (t > 1 && isSudden(levels, t - 1, drift, -1))) {
        continue;
      }
      double still = limit(levels, t, drift) / 2;
      int end = t + 1;
      while (end < levels.size() && levels.rise(t - 1, end, drift) > still) {
        end++;
      }
      double years = levels.times()[end - 1] - levels.times()[t] + 1;
      if (years <= (end == levels.size() ? LONGEST_AT_END : LONGEST)) {
        IntStream.range(t, end).forEach(found::add);
        t = end;
      }
    }
    return found;
  }

  /** Whether the level rose (sign 1) or fell (-1) into period t far more than it usually moves. */
  private static boolean isSudden(Levels levels, int t, double drift, int sign) {
    return levels.times()[t] - levels.times()[t - 1] < WIDEST_GAP
        && sign * levels.rise(t - 1, t, drift) > limit(levels, t, drift);
  }

  private static double limit(Levels levels, int t, double drift) {
    double chance = UNUSUAL * Math.sqrt(levels.noise()[t - 1] + levels.noise()[t]);
    return Math.max(LEAST_RISE, Math.max(chance, UNUSUAL_DEVIATIONS * levels.spread(drift)));
  }

  /** Each against the ten nearest calm periods, taking earlier ones first. */
  private static List<Shock> shocks(Surface data, Levels levels, Set<Integer> positions) {
    List<Shock> shocks = new ArrayList<>();
    for (int t : positions) {
      int[] calm =
          IntStream.range(0, levels.size())
              .filter(s -> !positions.contains(s))
              .boxed()
              .sorted(Comparator.comparingInt(s -> s < t ? t - s : s + levels.size()))
              .limit(TRENDS[1])
              .mapToInt(s -> s)
              .toArray();
      double excess = calm.length < TREND_NEEDED ? Double.NaN : levels.above(calm, t);
      shocks.add(new Shock(data.periods().get(t), excess));
    }
    return shocks;
  }

  /** "Against the trend, death rates were +9% in 2020 and +4% in 2021." */
  @Internal
  public static String describe(List<Shock> shocks) {
    return shocks.stream()
        .map(
            shock ->
                (Double.isNaN(shock.excess) ? "unknown" : percent(shock.excess))
                    + " in "
                    + shock.period)
        .collect(Collectors.joining(", ", "Against the trend, death rates were ", "."));
  }

  /** Names the sudden changes that count as trend, and a pandemic that could not be judged. */
  @Internal
  public static Optional<String> unexplained(Surface trend, List<Shock> known) {
    List<Period> periods = trend.periods();
    if (periods.stream().anyMatch(Shocks::isPandemic)
        && periods.stream().filter(p -> p.lastYear() < PANDEMIC.first()).count() < TREND_NEEDED) {
      return Optional.of(
          "The data starts too late to tell the pandemic of 2020-2022 from the trend, so the forecast may take its passing for improvement. Add earlier years.");
    }
    return sudden(trend, known.stream().map(Shock::period).toList());
  }

  /** A fall counts only in the last period, where it is the mark of a year not yet complete. */
  private static Optional<String> sudden(Surface data, List<Period> named) {
    Levels levels = Levels.of(data);
    if (levels.size() < PERIODS_NEEDED) {
      return Optional.empty();
    }
    double drift = levels.drift();
    List<String> changes = new ArrayList<>();
    for (int t = 1; t < levels.size(); t++) {
      boolean rose = isSudden(levels, t, drift, 1) && !named.contains(data.periods().get(t));
      boolean fell =
          t == levels.size() - 1
              && isSudden(levels, t, drift, -1)
              && !named.contains(data.periods().get(t - 1));
      if (rose || fell) {
        changes.add(
            String.format(
                Locale.ROOT,
                "%s by %.0f%% in %s",
                rose ? "rose" : "fell",
                Math.abs(100 * Math.expm1(levels.rise(t - 1, t, 0))),
                data.periods().get(t)));
      }
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Death rates "
                + String.join(", ", changes)
                + ", far more than in other years. The forecast takes that for part of the trend and"
                + " its variation. If it was a passing shock or a fault in the data, leave its years"
                + " out and run again.");
  }

  private static String percent(double logChange) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * Math.expm1(logChange));
  }

  /** How far the last period's η lies above a step of a path, smoothed over age. */
  @Internal
  public static double[] excess(Surface data, Path trend, int step) {
    Period last = data.periods().get(data.periods().size() - 1);
    return SmoothTrend.lastError(
        data.filterPeriods(last::equals), x -> Math.log(trend.rate(x, step)));
  }
}
