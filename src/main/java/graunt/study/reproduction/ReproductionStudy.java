package graunt.study.reproduction;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Recomputes a paper's tables from the given data, and scores each published figure. */
public final class ReproductionStudy implements Study<ReproductionParameters> {
  public static final String ID = "reproduction";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String title() {
    return "Reproduce a paper";
  }

  @Override
  public String summary() {
    return "Do a paper's published figures follow from its data? Each is recomputed and given a verdict, above the evidence.";
  }

  @Override
  public List<Example> examples() {
    return Papers.all().stream()
        .map(p -> new Example(p.reportTitle(true), Map.of("paper", p.id(), "example", true)))
        .toList();
  }

  @Override
  public ReproductionParameters parameters(Form form) {
    return new ReproductionParameters(Parameters.read(form));
  }

  @Override
  public void check(ReproductionParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(ReproductionParameters given, Work work) {
    Parameters asked = given.asked();
    Analysis analysis = new Analysis(asked, work);
    List<Section> evidence =
        asked.example() ? EvidenceSection.onExamples(asked, work) : EvidenceSection.of(analysis);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                Summary.of(analysis, evidence),
                ScoreSection.of(analysis),
                PaperSection.of(analysis)));
    sections.addAll(evidence);
    Paper paper = asked.paper();
    return new Report(
        paper.source() + ": " + paper.title() + (asked.example() ? ", on example data" : ""),
        sections);
  }
}
