package graunt.study.longevity;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** From a forecast to life tables, contract values and capital. */
public final class LongevityStudy implements Study<LongevityParameters> {
  @Override
  public String id() {
    return "longevity";
  }

  @Override
  public String title() {
    return "Annuities and longevity capital";
  }

  @Override
  public String summary() {
    return "What is a pension worth on a model's forecast, and how much capital does it need under"
        + " Solvency II?";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "A pension for a Danish man of 65", Map.of("dataset", "denmark", "sex", "male")),
        new Example(
            "A deferred monthly pension on a yield curve",
            Map.of(
                "dataset", "finland",
                "sex", "female",
                "model", "cbd",
                "age", 55,
                "deferral", 10,
                "frequency", "monthly",
                "yieldCurve", "1, 2.0%\n5, 2.3%\n10, 2.6%\n20, 2.9%\n60, 3.2%")));
  }

  @Override
  public LongevityParameters parameters(Form form) {
    return new LongevityParameters(Parameters.read(form));
  }

  @Override
  public void check(LongevityParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(LongevityParameters given, Work work) {
    Parameters parameters = given.asked();
    Analysis analysis = Analysis.of(parameters, work);
    return new Report(
        parameters.population().describe(analysis.history().observed()),
        List.of(
            Summary.of(analysis),
            CapitalSection.capital(analysis.book()),
            OtherModelsSection.of(analysis),
            CapitalSection.contracts(analysis.book()),
            ExpectancySection.of(analysis),
            TablesSection.of(analysis),
            MethodSection.of(analysis)));
  }
}
