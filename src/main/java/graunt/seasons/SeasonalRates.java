package graunt.seasons;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.data.Surface;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A population's deaths and exposure in one season of each year. */
@Internal
public record SeasonalRates(Surface surface, Origin origin) {
  /** Where a season's deaths come from. */
  public enum Origin {
    /** The population's own, counted by month, week or day. */
    OWN,
    /** Each cell's, shared out as those of the same age and year were in other data. */
    SHARED,
    /** The year's, times a factor that is the same in every year. */
    SCALED,
    /** The whole year's. */
    ANNUAL
  }

  public static SeasonalRates annual(Surface annual) {
    return new SeasonalRates(annual, Origin.ANNUAL);
  }

  /** Adds up months, weeks or days. A week across the season's edge is split by its days. */
  public static SeasonalRates summed(Surface fine, List<Period> years, Months season) {
    Coverage coverage = new Coverage(fine.periods());
    double[][] deaths = new double[fine.ages().size()][years.size()];
    double[][] exposure = new double[deaths.length][years.size()];
    for (int y = 0; y < years.size(); y++) {
      Months months = coverage.observedOf(years.get(y), season, 0);
      for (Map.Entry<Period, Double> share : coverage.shares(years.get(y), months).entrySet()) {
        int t = Collections.binarySearch(fine.periods(), share.getKey());
        for (int x = 0; x < deaths.length; x++) {
          deaths[x][y] += share.getValue() * fine.deaths(x, t);
          exposure[x][y] += share.getValue() * fine.exposure(x, t);
        }
      }
    }
    return new SeasonalRates(Surface.ofCounts(fine.ages(), years, deaths, exposure), Origin.OWN);
  }

  /**
   * Whether the finer data has all the ages and years, so that each cell can be {@link #shared}.
   */
  public static boolean covers(Surface fine, Surface annual) {
    Coverage coverage = new Coverage(fine.periods());
    return fine.ages().containsAll(annual.ages())
        && annual.periods().stream()
            .allMatch(year -> coverage.gaps(year, Months.YEAR, 0).isEmpty());
  }

  /** Each cell's deaths go by their observed share, and its exposure by the season's days. */
  public static SeasonalRates shared(Surface annual, Surface fine, Months season) {
    Surface own = fine.filterAges(annual.ages()::contains);
    if (season != Months.WINTER) {
      return new SeasonalRates(part(annual, own, season), Origin.SHARED);
    }
    Surface before = part(annual, own, Months.BEFORE_NEW_YEAR);
    Surface after = part(annual, own, Months.AFTER_NEW_YEAR);
    Cell time =
        (x, t) ->
            annual.hasCounts()
                ? before.exposure(x, winterStart(annual, x, t)) + after.exposure(x, t)
                : 1;
    Cell deaths =
        (x, t) ->
            annual.hasCounts()
                ? before.deaths(x, winterStart(annual, x, t)) + after.deaths(x, t)
                : (before.rate(x, winterStart(annual, x, t)) + 2 * after.rate(x, t)) / 3;
    return new SeasonalRates(build(annual, deaths, time), Origin.SHARED);
  }

  /**
   * The annual rates times a factor for each age, on half the exposure. A third of a winter lies in
   * the year before.
   */
  public static SeasonalRates scaled(Surface annual, double[] factors, Months season) {
    Cell rate =
        (x, t) ->
            season == Months.WINTER
                ? (annual.rate(x, winterStart(annual, x, t)) + 2 * annual.rate(x, t)) / 3
                : annual.rate(x, t);
    Cell half = (x, t) -> exposure(annual, x, t) / 2;
    return new SeasonalRates(
        build(
            annual,
            (x, t) -> half.at(x, t) == 0 ? 0 : factors[x] * rate.at(x, t) * half.at(x, t),
            half),
        Origin.SCALED);
  }

  /** The same rates on each year's whole exposure, which about doubles the deaths. */
  public SeasonalRates onExposureOf(Surface annual) {
    return annual.hasCounts()
        ? new SeasonalRates(
            build(
                annual,
                (x, t) ->
                    annual.exposure(x, t) == 0 ? 0 : surface.rate(x, t) * annual.exposure(x, t),
                annual::exposure),
            origin)
        : this;
  }

  private interface Cell {
    double at(int x, int t);
  }

  private static Surface part(Surface annual, Surface fine, Months months) {
    Surface part = summed(fine, annual.periods(), months).surface;
    Surface whole = summed(fine, annual.periods(), Months.YEAR).surface;
    double[] days = annual.periods().stream().mapToDouble(months::shareOf).toArray();
    return build(
        annual,
        (x, t) ->
            (whole.deaths(x, t) == 0 ? days[t] : part.deaths(x, t) / whole.deaths(x, t))
                * deaths(annual, x, t),
        (x, t) -> days[t] * exposure(annual, x, t));
  }

  /** The year before; where that is not known, the same year stands in. */
  private static int winterStart(Surface annual, int x, int t) {
    Period before = Period.ofYear(annual.periods().get(t).year() - 1);
    return t > 0 && annual.periods().get(t - 1).equals(before) && annual.rate(x, t - 1) >= 0
        ? t - 1
        : t;
  }

  /** With rates alone, a cell counts as one person-year. */
  private static double deaths(Surface annual, int x, int t) {
    return annual.hasCounts() ? annual.deaths(x, t) : annual.rate(x, t);
  }

  private static double exposure(Surface annual, int x, int t) {
    return annual.hasCounts() ? annual.exposure(x, t) : 1;
  }

  private static Surface build(Surface like, Cell deaths, Cell exposure) {
    return like.hasCounts()
        ? Surface.ofCounts(like.ages(), like.periods(), cells(like, deaths), cells(like, exposure))
        : Surface.ofRates(
            like.ages(),
            like.periods(),
            cells(like, (x, t) -> deaths.at(x, t) / exposure.at(x, t)));
  }

  private static double[][] cells(Surface like, Cell value) {
    return IntStream.range(0, like.ages().size())
        .mapToObj(
            x ->
                IntStream.range(0, like.periods().size())
                    .mapToDouble(t -> value.at(x, t))
                    .toArray())
        .toArray(double[][]::new);
  }
}
