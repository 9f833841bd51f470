package graunt.study.limited;

import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.JumpOff;
import graunt.forecast.Path;
import graunt.forecast.SparseFit;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.outlook.Course;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Observed;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import graunt.stats.Tails;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The numbers of the limited-data study.
 *
 * @param fit to all the years
 * @param trend the fit that is carried on, which leaves out shock years
 */
record Analysis(
    Parameters parameters, SparseFit fit, SparseFit trend, Outlook outlook, Attempt<Lives> lives) {
  private static final int POINTS_EACH_SIDE = 4;

  /** Far above any real rate; it keeps the edge of a huge interval finite. */
  private static final double HIGHEST_RATE = 1e3;

  /** A gap between fitted and observed life expectancy, in years, that is worth a caution. */
  private static final double JUMP = 0.3;

  /** The ends of k's interval give less than this share of the range of life expectancy. */
  private static final double CANCELLING = 0.9;

  private static final String OPPOSED =
      "In this model some ages rise as others fall, and their effects on life expectancy cancel, so its interval is far too narrow. Choose years with one trend, or another model.";

  /** One figure with each of its two intervals. */
  record Bands(Quote normal, Quote student) {
    Bands {
      student = student.restingOn(normal);
    }

    String whyEmpty() {
      return student.isWithheld() && !normal.isWithheld()
          ? "Student's interval is withheld: it is so wide that it says nothing. Use more years."
          : normal.whyWithheld();
    }
  }

  /** Period life expectancy at the youngest age, and the table of each forecast year. */
  record Lives(int age, Course past, Course normal, Course student, List<LifeTable> tables) {
    LifeTable last() {
      return tables.get(tables.size() - 1);
    }
  }

  static Analysis of(Parameters parameters) {
    History history = parameters.history();
    SparseFit trend = parameters.fit(history.trend());
    Outlook outlook =
        Outlook.of(history, parameters.horizon(), (surface, years) -> trend.forecast(years));
    return new Analysis(
        parameters,
        parameters.fit(history.fitted()),
        trend,
        outlook,
        Attempt.of(() -> lives(parameters, trend, outlook)));
  }

  private static Lives lives(Parameters parameters, SparseFit trend, Outlook outlook) {
    Surface observed = outlook.history().observed();
    LifeTablePlan plan = parameters.plan(observed);
    int age = observed.ages().get(0).start();
    Course normal = expectancies(trend, outlook, plan, SparseFit.NORMAL_95);
    Course student = expectancies(trend, outlook, plan, trend.student95());
    return new Lives(
        age,
        Observed.expectancy(observed, plan, age),
        Course.of(outlook.periods(), h -> normal.at(h).restingOn(student.at(h))),
        student,
        IntStream.rangeClosed(0, outlook.lastStep())
            .mapToObj(h -> outlook.table(plan, h))
            .toList());
  }

  private static Course expectancies(
      SparseFit trend, Outlook outlook, LifeTablePlan plan, double z) {
    int age = plan.ages().get(0).start();
    return Course.of(
        outlook.periods(),
        h -> {
          ToDoubleFunction<Path> figure = path -> plan.expectancy(rates(path, h, plan), age);
          double[] values = along(trend, outlook, z, figure);
          var range = Arrays.stream(values).summaryStatistics();
          double ends = Math.abs(values[0] - values[values.length - 1]);
          return outlook
              .expectancy(plan, age, h, range.getMin(), range.getMax())
              .doubted(
                  ends < CANCELLING * (range.getMax() - range.getMin())
                      ? List.of(OPPOSED)
                      : List.of());
        });
  }

  private static double[] rates(Path path, int step, LifeTablePlan plan) {
    return IntStream.range(0, plan.dataAges().size())
        .mapToDouble(x -> Math.max(1e-300, Math.min(HIGHEST_RATE, path.rate(x, step))))
        .toArray();
  }

  /** Where b changes sign, the extremes of a figure need not lie at the ends of k's interval. */
  private static double[] along(
      SparseFit trend, Outlook outlook, double z, ToDoubleFunction<Path> figure) {
    return IntStream.rangeClosed(-POINTS_EACH_SIDE, POINTS_EACH_SIDE)
        .mapToObj(i -> outlook.forecast().along(trend.path(z * i / POINTS_EACH_SIDE)))
        .mapToDouble(figure)
        .toArray();
  }

  History history() {
    return outlook.history();
  }

  Period lastPeriod() {
    return outlook.periods().get(outlook.lastStep());
  }

  Bands rate(int x, int step) {
    return new Bands(rate(x, step, SparseFit.NORMAL_95), rate(x, step, trend.student95()));
  }

  private Quote rate(int x, int step, double z) {
    var range =
        Arrays.stream(along(trend, outlook, z, path -> path.rate(x, step))).summaryStatistics();
    return outlook.rate(x, step, range.getMin(), range.getMax());
  }

  /** k in a step of the outlook, z standard errors from its expected value. */
  double index(int step, double z) {
    return trend.index(step + outlook.forecast().skipped(), z);
  }

  /** In percent, with Student's interval. */
  Quote yearlyChange() {
    double one = trend.yearlyChange(-trend.student95());
    double other = trend.yearlyChange(trend.student95());
    return Gate.change(trend.yearlyChange(0), Math.min(one, other), Math.max(one, other));
  }

  /** In percent. */
  Quote explained() {
    return Gate.statistic(100 * fit.rSquared());
  }

  /** The percentage of futures that the normal interval holds. */
  Quote normalCoverage() {
    return Gate.statistic(100 * (1 - Tails.student(SparseFit.NORMAL_95, trend.degrees())));
  }

  Quote studentOverNormal() {
    return Gate.statistic(trend.student95() / SparseFit.NORMAL_95);
  }

  boolean isStraight() {
    return trend.driftError() <= 1e-4 * Math.abs(trend.walk().drift());
  }

  int span() {
    return (int) Math.round(trend.walk().span());
  }

  /** The ages whose rates rise against a falling trend. */
  List<AgeGroup> risingAges() {
    return IntStream.range(0, trend.b().length)
        .filter(x -> trend.walk().drift() < 0 && trend.b()[x] < 0)
        .mapToObj(trend.surface().ages()::get)
        .toList();
  }

  /** Life expectancy in the period from which the forecast starts. */
  record Jump(Period period, Quote fitted, Quote observed) {}

  /** Present if the forecast starts far from the data. */
  Optional<Jump> jump(Lives lives) {
    int t = trend.k().length - 1;
    Period period = trend.surface().periods().get(t);
    LifeTablePlan plan = lives.last().plan();
    double[][] rates = new double[plan.dataAges().size()][];
    for (int x = 0; x < rates.length; x++) {
      rates[x] = new double[] {x < trend.a().length ? trend.fittedRate(x, t) : Double.NaN};
    }
    Surface start = Surface.ofRates(plan.dataAges(), List.of(period), rates);
    Quote fitted = Observed.expectancy(start, 0, plan, lives.age());
    Quote observed = lives.past().at(lives.past().periods().indexOf(period));
    return Optional.of(new Jump(period, fitted, observed))
        .filter(jump -> parameters.jumpOff() == JumpOff.FITTED)
        .filter(jump -> Math.abs(fitted.value() - observed.value()) > JUMP);
  }
}
