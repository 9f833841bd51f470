package graunt.study.lifetable;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Period life tables, how they have changed, and the laws that describe them. */
public final class LifeTableStudy implements Study<LifeTableParameters> {
  @Override
  public String id() {
    return "life-table";
  }

  @Override
  public String title() {
    return "Life table and mortality laws";
  }

  @Override
  public String summary() {
    return "How long do people live, at which ages has that changed, and which law of mortality"
        + " describes it best?";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example("Danish women's life table", Map.of("dataset", "denmark", "sex", "female")),
        new Example(
            "Why Finnish women outlive Finnish men",
            Map.of(
                "dataset", "finland", "sex", "female", "compareSex", "male", "lawAges", "40-99")));
  }

  @Override
  public LifeTableParameters parameters(Form form) {
    return new LifeTableParameters(Parameters.read(form));
  }

  @Override
  public void check(LifeTableParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(LifeTableParameters given, Work work) {
    Parameters parameters = given.asked();
    Analysis analysis = Analysis.of(parameters, work);
    PeriodTable chosen = analysis.chosen();
    List<Section> sections = new ArrayList<>();
    sections.add(Summary.of(analysis));
    sections.add(TableSection.of(chosen));
    chosen.smoothed().ifPresent(smoothed -> sections.add(GraduationSection.of(chosen, smoothed)));
    sections.add(new TrendsSection(analysis).section());
    analysis.difference().map(DifferenceSection::of).ifPresent(sections::add);
    sections.add(new LawsSection(analysis).section());
    sections.add(MethodSection.of(analysis));
    return new Report(
        parameters.population().describe(chosen.surface().filterPeriods(chosen.period()::equals)),
        sections);
  }
}
