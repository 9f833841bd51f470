package graunt.study.reproduction;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.model.Attempt;
import graunt.report.Report;
import graunt.report.Table;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The reports of a paper's runs, and the numbers that answer its figures. */
record Runs(List<Result> results) {
  /** The report of one job, or why it has none. */
  record Result(Plan.Job job, Attempt<Report> report) {}

  /** A job that answers none of its run's figures is left out. */
  static Runs of(List<Plan> plans, List<Figure> figures, Work work) {
    List<Plan.Job> jobs =
        plans.stream()
            .flatMap(plan -> plan.jobs().stream().filter(job -> plan.isWanted(job, figures)))
            .toList();
    List<Result> results = new ArrayList<>();
    for (Plan.Job job : jobs) {
      Work share = work.part(1.0 / jobs.size()).step(job.run().title());
      results.add(new Result(job, Attempt.of(() -> job.request().run(share))));
    }
    return new Runs(results);
  }

  Attempt<Double> read(Plan plan, Figure figure) {
    return results.stream()
        .filter(
            result -> result.job.run().equals(plan.run()) && result.job.covers(plan.who(figure)))
        .findFirst()
        .orElseThrow()
        .report
        .then(
            report ->
                figure.at("rank").isEmpty()
                    ? figure.claim().cell().read(report)
                    : rank(report, figure));
  }

  /** The place of the figure's group of rows, when groups are ordered by their median size. */
  private static double rank(Report report, Figure figure) {
    String by = figure.at("rank");
    Table table = report.table(figure.at("table")).orElseThrow();
    Map<String, Double> sizes =
        table.where().stream()
            .filter(row -> !row.text(by).equals(figure.at("except")))
            .filter(row -> !Double.isNaN(row.number(figure.at("read"))))
            .collect(
                Collectors.groupingBy(
                    row -> row.text(by),
                    Collectors.collectingAndThen(
                        Collectors.toList(), rows -> medianSize(rows, figure.at("read")))));
    Double own = sizes.get(figure.at(by));
    if (own == null) {
      throw new InputException("The data has no %s %s.".formatted(by, figure.at(by)));
    }
    int sign = figure.at("first").equals("lowest") ? -1 : 1;
    return 1.0 + sizes.values().stream().filter(size -> sign * (size - own) > 0).count();
  }

  private static double medianSize(List<Table.Row> rows, String column) {
    return Quantiles.of(
        rows.stream().mapToDouble(row -> Math.abs(row.number(column))).toArray(), 0.5)[0];
  }
}
