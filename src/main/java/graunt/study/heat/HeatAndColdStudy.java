package graunt.study.heat;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** Daily deaths against daily temperature, over three weeks of lags. */
public final class HeatAndColdStudy implements Study<Parameters> {
  @Override
  public String id() {
    return "heat-and-cold";
  }

  @Override
  public String title() {
    return "Heat and cold";
  }

  @Override
  public String summary() {
    return "How many deaths are due to cold days and to hot ones, and what would warming change? From daily deaths and temperatures.";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Heat and cold in a simulated city",
            Map.of("dataset", "simulated-city", "series", "simulated-city-temperature")));
  }

  @Override
  public Parameters parameters(Form form) {
    return Parameters.read(form);
  }

  @Override
  public void check(Parameters parameters) {
    parameters.days();
  }

  @Override
  public Report run(Parameters parameters, Work work) {
    Analysis analysis = Analysis.of(parameters, work);
    return new Report(
        "%s, %s to %s"
            .formatted(
                parameters.population().name(), analysis.days().first(), analysis.days().last()),
        List.of(
            Summary.of(analysis),
            BurdenSection.of(analysis),
            RiskSection.of(analysis),
            MethodSection.of(analysis)));
  }
}
