package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.LiLeeForecast;
import graunt.forecast.Path;
import graunt.forecast.Ratios;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.LiLee;
import graunt.model.Model;
import graunt.model.Models;
import graunt.model.Parameters.Factor;
import graunt.stats.RandomWalk;
import graunt.stats.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A group of populations under Li-Lee and under a Lee-Carter model each.
 *
 * @param all the fits to all years, for the tables
 * @param forecast Li-Lee's, from the years of the trend
 * @param periods the last fitted period, then the forecast's
 * @param past the observed ratios; a zero or missing rate takes that of its separate fit
 */
@Internal
public record Coherence(
    Fits all,
    LiLeeForecast forecast,
    List<Period> periods,
    View coherent,
    View separate,
    Ratios past) {

  /** No two populations that belong in a group differ more than this, over all ages. */
  private static final double WIDEST_RATIO = 50;

  /** Both models of the same cells. */
  public record Fits(List<Fit> separate, LiLee liLee) {
    /** A refusal names its population. */
    public static List<Fit> each(
        List<Surface> surfaces, List<String> names, Model method, Work work) {
      return work.map(
          surfaces.size(),
          g -> {
            try {
              return Fitter.fit(method, surfaces.get(g));
            } catch (InputException e) {
              throw new InputException("ages", names.get(g) + ": " + e.getMessage());
            }
          });
    }

    static Fits of(List<Surface> surfaces, List<String> names, Model method, Work work) {
      List<Fit> separate = each(surfaces, names, method, work);
      return new Fits(separate, LiLee.of(separate));
    }

    boolean converged() {
      return liLee.converged() && separate.stream().allMatch(Fit::converged);
    }
  }

  /** A figure of population g at age group x, some years after the trend's last period. */
  public interface Ahead {
    double at(int g, int x, double years);
  }

  /**
   * One model's view of every population.
   *
   * @param fitted the rates of the past, [g][x][t]
   * @param errors the standard errors of the log rates
   * @param ratios with the last fitted period as step 0
   */
  public record View(
      String id,
      String name,
      double[][][] fitted,
      List<Outlook> outlooks,
      Ahead errors,
      Ratios ratios) {
    /** With Student's interval; step 0 is the first forecast period. */
    public Quote rate(int g, int x, int step) {
      Outlook outlook = outlooks.get(g);
      Surface trend = outlook.history().trend();
      int seen = trend.periods().size();
      double years = outlook.periods().get(step).time() - trend.periods().get(seen - 1).time();
      double error = errors.at(g, Math.min(x, trend.ages().size() - 1), years);
      return outlook.rate(x, step, Math.exp(Tails.student95(seen - 2) * error));
    }

    /** Over all ages, in a step of {@link #ratios}. */
    public Quote ratio(int g, int step) {
      Quote ratio = Gate.statistic(ratios.overall(g, step));
      return step == 0
          ? ratio
          : outlooks.get(g).judge(Gate.between("The ratio", ratio, 1 / WIDEST_RATIO, WIDEST_RATIO));
    }

    public Course ratios(int g, List<Period> periods) {
      return Course.of(periods, step -> ratio(g, step));
    }

    /** From the fitted rates of the last fitted period, with sparse ages graduated. */
    public Quote fittedExpectancy(int g, LifeTablePlan plan, int age) {
      List<Period> periods = outlooks.get(g).history().fitted().periods();
      double[] rates = Arrays.stream(fitted[g]).mapToDouble(row -> row[row.length - 1]).toArray();
      LifeTable table = plan.table(SparseAges.graduate(rates, plan.dataAges()));
      return Gate.expectancy(
          table, age, periods.get(periods.size() - 1).year(), Double.NaN, Double.NaN);
    }
  }

  /** Where the method has no clear optimum for some population, all are fitted by SVD. */
  public static Coherence of(
      List<History> histories, List<String> names, Model method, int horizon, Work work) {
    List<Fits> fits =
        Attempt.of(() -> fit(histories, names, method, work.part(0.8)))
            .result()
            .filter(both -> both.stream().allMatch(Fits::converged))
            .orElseGet(() -> fit(histories, names, Models.LEE_CARTER_SVD, work.part(0.2)));
    Fits all = fits.get(0);
    Fits trend = fits.get(fits.size() - 1);
    LiLeeForecast forecast = LiLeeForecast.of(trend.liLee);
    double[] times = histories.get(0).trend().times();
    List<Factor> own = trend.separate.stream().map(f -> f.parameters().periods().get(0)).toList();
    List<RandomWalk> walks = own.stream().map(f -> RandomWalk.fit(f.index(), times, 1)).toList();

    List<Period> past = histories.get(0).fitted().periods();
    List<Period> periods = new ArrayList<>(List.of(past.get(past.size() - 1)));
    periods.addAll(histories.get(0).periodsAhead(horizon));
    return new Coherence(
        all,
        forecast,
        periods,
        view(
            LiLee.ID,
            "Li-Lee",
            IntStream.range(0, own.size()).mapToObj(all.liLee::rates).toArray(double[][][]::new),
            outlooks(
                histories.stream()
                    .map(h -> h.borrowingFrom(trend.liLee.common().surface()))
                    .toList(),
                horizon,
                forecast::logRate),
            (g, x, years) -> Math.sqrt(forecast.variance(g, x, years))),
        view(
            all.separate.get(0).model().id(),
            "Separate Lee-Carter",
            all.separate.stream().map(Fit::rates).toArray(double[][][]::new),
            outlooks(
                histories,
                horizon,
                (g, x, years) ->
                    trend.separate.get(g).parameters().level()[x]
                        + own.get(g).loading()[x] * walks.get(g).mean(years)),
            (g, x, years) ->
                Math.abs(own.get(g).loading()[x]) * Math.sqrt(walks.get(g).varianceAhead(years))),
        Ratios.of(all.separate.stream().map(Coherence::observedLogs).toArray(double[][][]::new)));
  }

  /** To all years, then to those of the trend if they are fewer. */
  private static List<Fits> fit(
      List<History> histories, List<String> names, Model method, Work work) {
    Fits all = Fits.of(histories.stream().map(History::fitted).toList(), names, method, work);
    return histories.get(0).skipsShocks()
        ? List.of(
            all,
            Fits.of(histories.stream().map(History::trend).toList(), names, method, work.nested()))
        : List.of(all);
  }

  private static List<Outlook> outlooks(List<History> histories, int horizon, Ahead logRate) {
    return IntStream.range(0, histories.size())
        .mapToObj(
            g ->
                Outlook.of(
                    histories.get(g),
                    horizon,
                    (trend, years) -> {
                      List<Period> periods =
                          ForecastSettings.standard(years, new Seed(0)).periodsAfter(trend);
                      double end = trend.periods().get(trend.periods().size() - 1).time();
                      double[] ahead = periods.stream().mapToDouble(p -> p.time() - end).toArray();
                      return Forecast.certain(
                          trend.ages(), periods, Path.ofLogs((x, h) -> logRate.at(g, x, ahead[h])));
                    }))
        .toList();
  }

  private static View view(
      String id, String name, double[][][] fitted, List<Outlook> outlooks, Ahead errors) {
    double[][][] logs = new double[fitted.length][fitted[0].length][outlooks.get(0).lastStep() + 2];
    for (int g = 0; g < logs.length; g++) {
      Path central = outlooks.get(g).forecast().central();
      for (int x = 0; x < logs[g].length; x++) {
        logs[g][x][0] = Math.log(fitted[g][x][fitted[g][x].length - 1]);
        for (int h = 1; h < logs[g][x].length; h++) {
          logs[g][x][h] = central.predictor(x, h - 1);
        }
      }
    }
    return new View(id, name, fitted, outlooks, errors, Ratios.of(logs));
  }

  private static double[][] observedLogs(Fit fit) {
    double[][] logs = fit.rates();
    for (int x = 0; x < logs.length; x++) {
      for (int t = 0; t < logs[x].length; t++) {
        double observed = fit.surface().rate(x, t);
        logs[x][t] = Math.log(observed > 0 ? observed : logs[x][t]);
      }
    }
    return logs;
  }

  public List<View> views() {
    return List.of(coherent, separate);
  }

  public int lastStep() {
    return periods.size() - 1;
  }

  /** How fast population g's ratios at single ages move at the end, in percent a year. */
  public double pace(View view, int g) {
    return view.ratios.movement(g, lastStep() - 1, lastStep()) / periods.get(lastStep()).length();
  }

  /** The same over all the populations. */
  public double pace(View view) {
    return view.ratios.movement(lastStep() - 1, lastStep()) / periods.get(lastStep()).length();
  }
}
