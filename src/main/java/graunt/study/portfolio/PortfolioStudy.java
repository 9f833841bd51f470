package graunt.study.portfolio;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** A scheme's pensions in money: their value, cash flows and capital. */
public final class PortfolioStudy implements Study<Parameters> {
  @Override
  public String id() {
    return "portfolio";
  }

  @Override
  public String title() {
    return "A scheme's value and capital";
  }

  @Override
  public String summary() {
    return "What are the members' pensions worth, when will they be paid, and how much capital do they need?";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "A simulated scheme on a forecast of Denmark",
            Map.of(
                "dataset",
                "simulated-scheme",
                "table",
                "denmark",
                "percent",
                90,
                "model",
                "lee-carter",
                "escalation",
                0.02,
                "spouseShare",
                0.5)));
  }

  @Override
  public Parameters parameters(Form form) {
    return Parameters.read(form);
  }

  @Override
  public void check(Parameters parameters) {
    parameters.check();
  }

  @Override
  public Report run(Parameters parameters, Work work) {
    Analysis analysis = Analysis.of(parameters, work);
    return new Report(
        "%s, on %s".formatted(parameters.source().name(), parameters.date()),
        List.of(
            Summary.of(analysis),
            ValueSection.capital(analysis),
            ValueSection.details(analysis),
            MethodSection.of(analysis)));
  }
}
