package graunt.study.compare;

import static graunt.study.modelling.FanCharts.RATE;
import static graunt.study.modelling.FanCharts.YEAR;

import graunt.data.Surface;
import graunt.forecast.Fan;
import graunt.model.Apci;
import graunt.model.Fit;
import graunt.model.Goodness;
import graunt.model.Link;
import graunt.model.Model;
import graunt.outlook.Course;
import graunt.outlook.Expectancies;
import graunt.outlook.IndexFuture;
import graunt.outlook.Outlook;
import graunt.outlook.Prospect;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.modelling.FanCharts;
import graunt.study.modelling.FitPlots;
import graunt.study.modelling.ParameterPlots;
import graunt.study.modelling.ParameterVector;
import graunt.study.modelling.ResidualPlots;
import java.util.List;
import java.util.Map;

/** One model in full: formula, parameters, fit, residuals and fans. */
final class ModelSection {
  static final String MEMBERS =
      "The ensemble averages the grey members. It fits them itself, with more weight on recent years, so they differ from the models of the same name.";
  private static final int SAMPLE_PATHS = 12;

  private final Analysis analysis;
  private final Entrant entrant;
  private final Section.Builder section;

  private ModelSection(Analysis analysis, Entrant entrant) {
    this.analysis = analysis;
    this.entrant = entrant;
    section = Section.of("model-" + entrant.id(), entrant.name());
  }

  static Section of(Analysis analysis, Entrant entrant) {
    ModelSection model = new ModelSection(analysis, entrant);
    entrant.forecaster().model().ifPresent(model::definition);
    if (entrant.id().equals("naive")) {
      model.section.text(
          "Each age's observed log rate goes on as its own random walk with drift. A model that forecasts no better has added nothing.");
    }
    entrant.smoothed().ifPresent(model::smoothed);
    if (!entrant.hasForecast()) {
      model.section.warning(entrant.prospect().reason());
    }
    entrant.fit().filter(Fit::converged).ifPresent(model::fit);
    entrant.prospect().result().ifPresent(model::forecast);
    return model.section.build();
  }

  private void definition(Model model) {
    String scale = model.link() == Link.LOG ? "the log rates" : "logit q";
    String estimate =
        switch (model.estimator()) {
          case LIKELIHOOD ->
              model.link() == Link.LOG
                  ? "Fitted by Poisson likelihood"
                  : "Fitted by binomial likelihood on the exposure E + D/2";
          case LEAST_SQUARES -> "Fitted by least squares on " + scale;
          case SVD -> "Fitted by singular value decomposition of " + scale;
          case SVD_MATCHING_DEATHS ->
              "Fitted by singular value decomposition, then k solved again to match each year's deaths (which moves Σk off zero)";
        };
    section
        .formula(model.formula())
        .text(
            estimate
                + (model.constraints().isEmpty()
                    ? "."
                    : ", with " + Words.list(model.constraints()) + "."));
  }

  private void smoothed(Apci fit) {
    Surface surface = analysis.cells().surface();
    double[][] rates = fit.rates(surface);
    section
        .formula("log m(x, t) = α(x) + β(x) (t − t̄) + κ(t) + γ(t − x)")
        .text(
            "Fitted to all cells by Poisson likelihood with a penalty on each term's roughness, and Σκ = Σtκ = Σγ = Σcγ = Σc²γ = 0.")
        .addAll(FitPlots.of(surface, rates))
        .add(
            new ResidualPlots(
                    surface, Goodness.of(analysis.cells(), rates, 0).residuals(), entrant.id())
                .heatMap());
  }

  private void fit(Fit fit) {
    fit.remarks().forEach(section::note);
    section.heading("Parameters");
    for (ParameterVector vector : ParameterVector.of(fit)) {
      Chart.Builder chart = ParameterPlots.plot(fit, vector, entrant.fitBootstrap());
      entrant.future(vector).ifPresent(future -> addFuture(chart, vector, future));
      section.add(chart.build());
    }
    section
        .heading("Fit and residuals")
        .addAll(FitPlots.of(fit.surface(), fit.rates()))
        .addAll(
            new ResidualPlots(
                    fit.surface(), entrant.goodness().orElseThrow().residuals(), entrant.id())
                .all());
  }

  private void addFuture(Chart.Builder chart, ParameterVector vector, IndexFuture future) {
    Fan fan = future.fan();
    for (int level : Fan.LEVELS) {
      String name = entrant.fitBootstrap().replicates().isEmpty() ? level + "%" : "";
      chart.band(name, entrant.id(), future.positions(), fan.lower(level), fan.upper(level));
    }
    if (entrant.isRefitted()) {
      Fit calm = entrant.model().orElseThrow().fit();
      ParameterVector.of(calm).stream()
          .filter(same -> same.term().equals(vector.term()))
          .forEach(
              same ->
                  chart.dashed(
                      "Without the shock years",
                      Chart.OBSERVED,
                      same.positions(),
                      same.values().apply(calm.parameters())));
    }
    chart
        .dashed("", entrant.id(), future.positions(), future.central())
        .caption("Forecast by " + future.model().name() + ".");
  }

  private void forecast(Prospect prospect) {
    Outlook outlook = prospect.outlook();
    if (entrant.fit().isPresent()) {
      section.heading("Forecast");
    }
    outlook.forecast().remarks().forEach(entrant.fit().isPresent() ? section::note : section::text);
    outlook.faults().forEach(section::warning);
    for (int age : analysis.plan().result().map(Expectancies::keyAges).orElse(List.of())) {
      Quote end = prospect.expectancy(age).last();
      boolean inSummary =
          age == analysis.age() && analysis.lead().orElseThrow().id().equals(entrant.id());
      if (end.isWithheld()) {
        section.warning(end.whyWithheld());
      } else if (!inSummary) {
        section.add(expectancy(analysis, entrant, age, ""));
      }
    }
    int[] ages = FanCharts.tellingAges(analysis.cells().surface());
    for (int x : ages) {
      if (!prospect.rates().get(x).isWithheld()) {
        section.add(rate(analysis, entrant, x));
      }
    }
    samples(prospect, ages[ages.length / 2]);
  }

  static Chart rate(Analysis analysis, Entrant entrant, int x) {
    Prospect prospect = entrant.forecast();
    Course course = prospect.rates().get(x);
    Chart.Builder chart = FanCharts.pastRates(analysis.observed(), x);
    FanCharts.fan(chart, entrant.id(), course, prospect.fans().rates().get(x));
    prospect.fixedParameters().ifPresent(fixed -> edges(chart, course, fixed.rates().get(x)));
    return chart.build();
  }

  private void samples(Prospect prospect, int x) {
    Course course = prospect.rates().get(x);
    if (course.isWithheld()) {
      return;
    }
    Fan fan = prospect.fans().rates().get(x);
    double[] times = course.times();
    Chart.Builder chart =
        Chart.of("Sample paths at age " + analysis.observed().ages().get(x), YEAR, RATE)
            .caption("Each thin line is one simulated future. The band holds 90% of all the paths.")
            .band(
                "90%", entrant.id(), times, course.mask(fan.lower(90)), course.mask(fan.upper(90)));
    prospect
        .samples(x, SAMPLE_PATHS)
        .forEach(path -> chart.add(Chart.Mark.GUIDE, "", entrant.id(), times, path));
    section.add(chart.line("Median", entrant.id(), times, course.mask(fan.median())).build());
  }

  static Chart expectancy(Analysis analysis, Entrant entrant, int age, String afterTitle) {
    Prospect prospect = entrant.forecast();
    Course course = prospect.expectancy(age);
    String title = Words.capitalised(analysis.expectancyName(age)) + afterTitle;
    Chart.Builder chart = Chart.of(title, YEAR, Axis.linear("Years"));
    if (addMembers(chart, analysis, entrant, age)) {
      chart.caption(MEMBERS);
    }
    Fan fan = prospect.fans().expectancy().get(age);
    if (fan == null) {
      chart
          .caption("Some paths give no life table, so there is no fan.")
          .line("Central forecast", entrant.id(), course.times(), course.values());
    } else {
      FanCharts.fan(chart, entrant.id(), course, fan);
    }
    prospect
        .fixedParameters()
        .map(fixed -> fixed.expectancy().get(age))
        .ifPresent(fixed -> edges(chart, course, fixed));
    return FanCharts.past(chart, analysis.pastExpectancy(age)).build();
  }

  /** False if the model has none. */
  static boolean addMembers(Chart.Builder chart, Analysis analysis, Entrant entrant, int age) {
    Map<String, Course> members = analysis.members(entrant, age);
    members.forEach(
        (name, course) ->
            chart.dashed(
                "Member: " + name.replaceAll("^a | at each age$", ""),
                Chart.MEMBER,
                course.times(),
                course.values()));
    return !members.isEmpty();
  }

  private static void edges(Chart.Builder chart, Course course, Fan fixed) {
    chart
        .dashed(
            "95%, parameters fixed", Chart.OBSERVED, course.times(), course.mask(fixed.lower(95)))
        .dashed("", Chart.OBSERVED, course.times(), course.mask(fixed.upper(95)));
  }
}
