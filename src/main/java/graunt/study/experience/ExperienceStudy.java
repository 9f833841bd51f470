package graunt.study.experience;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/** A scheme's own deaths, against a table. */
public final class ExperienceStudy implements Study<Parameters> {
  @Override
  public String id() {
    return "experience";
  }

  @Override
  public String title() {
    return "A scheme's experience";
  }

  @Override
  public String summary() {
    return "Do the members die sooner or later than a table expects, and what percentage of it should a valuation use?";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "A simulated scheme against Denmark",
            Map.of("dataset", "simulated-scheme", "expected", "denmark")),
        new Example(
            "A Minnesota cohort against the United States",
            Map.of(
                "dataset",
                "minnesota-cohort",
                "expected",
                "united-states",
                "by",
                List.of("sex", "light_chain_tenth"))),
        new Example("Survival in a retirement home", Map.of("dataset", "retirement-home")));
  }

  @Override
  public Parameters parameters(Form form) {
    return Parameters.read(form);
  }

  @Override
  public void check(Parameters parameters) {
    parameters.investigation();
  }

  @Override
  public Report run(Parameters parameters, Work work) {
    Analysis analysis = Analysis.of(parameters, work);
    return new Report(
        parameters.subject(),
        List.of(
            Summary.of(analysis),
            RatioSection.of(analysis),
            OwnTableSection.of(analysis),
            MethodSection.of(analysis)));
  }
}
