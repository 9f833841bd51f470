package graunt.study.backtest;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** Forecasts from past origins with each model, and scores them on what followed. */
public final class BacktestStudy implements Study<BacktestParameters> {
  @Override
  public String id() {
    return "backtest";
  }

  @Override
  public String title() {
    return "Backtest";
  }

  @Override
  public String summary() {
    return "Forecast from years gone by and compare with what happened: which model erred least, and whose intervals held.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Ten-year forecasts for Finnish men",
            Map.of("dataset", "finland", "sex", "male", "ages", "40-89")));
  }

  @Override
  public BacktestParameters parameters(Form form) {
    return new BacktestParameters(Parameters.read(form));
  }

  @Override
  public void check(BacktestParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(BacktestParameters given, Work work) {
    Parameters parameters = given.asked();
    Analysis analysis = Analysis.of(parameters, work);
    return new Report(
        parameters.describe(analysis.used()),
        List.of(
            Summary.of(analysis),
            ScoreSection.ranking(analysis.contest(), analysis.standings()),
            ScoreSection.byHorizonAndAge(analysis.standings()),
            FigureSection.of(analysis),
            OutcomeSection.of(analysis),
            RobustnessSection.of(analysis),
            MethodSection.of(analysis.contest().hindcast())));
  }
}
