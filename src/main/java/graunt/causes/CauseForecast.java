package graunt.causes;

import graunt.causes.ForecastErrors.Draw;
import graunt.compute.Seed;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model's trends carried on, with simulated paths about them. The errors are added to the
 * log-odds, so on every path the causes and survival sum to one.
 *
 * <p>The causes' errors settle only their shares of a path's deaths. The total has an error of its
 * own, because a change of coding moves deaths between causes and adds none.
 */
public final class CauseForecast {
  /** With fewer periods, the past says too little of how trends vary. */
  public static final int LEAST_PERIODS = 5;

  /** Keeps a path in the far tail from overflow. */
  private static final double LARGEST_ERROR = 10;

  private final CauseModel model;
  private final boolean fromObserved;
  private final ForecastErrors errors;
  private final List<Draw> draws;

  /** It starts from the level of the last observations, or else from the fitted one. */
  public CauseForecast(CauseModel model, boolean fromObserved, int paths, Seed seed) {
    this.model = model;
    this.fromObserved = fromObserved;
    errors = new ForecastErrors(model);
    draws = IntStream.range(0, paths).mapToObj(path -> errors.draw(seed.branch(path))).toList();
  }

  /** The central table at a time in years, after the data. */
  public Decrements centre(double year) {
    return model.table(odds(year));
  }

  private double[][] odds(double year) {
    double[][] odds = new double[model.data().ages().size()][model.data().causes().size()];
    for (int x = 0; x < odds.length; x++) {
      for (int c = 0; c < odds[x].length; c++) {
        odds[x][c] = Math.exp(model.logOdds(x, c, year) + (fromObserved ? errors.offset(x, c) : 0));
      }
    }
    return odds;
  }

  /** The underlying table on each path. Observed counts vary about it by chance as well. */
  public List<Decrements> paths(double year) {
    double ahead = year - model.lastYear();
    Decrements centre = new Decrements(model.scale(), odds(year));
    double[][] spread = new double[model.data().ages().size()][centre.causeCount() + 1];
    for (int x = 0; x < spread.length; x++) {
      for (int c = 0; c < spread[x].length; c++) {
        spread[x][c] = errors.spread(x, c, ahead, fromObserved);
      }
    }
    return draws.stream().map(draw -> path(centre, spread, draw, ahead)).toList();
  }

  private Decrements path(Decrements centre, double[][] spread, Draw draw, double ahead) {
    int causes = centre.causeCount();
    double[] shifts = new double[causes + 1];
    Arrays.setAll(shifts, c -> errors.shift(draw, c, ahead));
    double[][] odds = new double[spread.length][causes];
    for (int x = 0; x < odds.length; x++) {
      double central = 0;
      double sum = Double.MIN_NORMAL;
      for (int c = 0; c < causes; c++) {
        odds[x][c] = centre.odds(x, c) * factor(shifts[c] + spread[x][c] * draw.ages()[x][c]);
        central += centre.odds(x, c);
        sum += odds[x][c];
      }
      double total = central * factor(shifts[causes] + spread[x][causes] * draw.ages()[x][causes]);
      for (int c = 0; c < causes; c++) {
        odds[x][c] *= total / sum;
      }
    }
    return model.table(odds);
  }

  private static double factor(double error) {
    return Math.exp(Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, error)));
  }
}
