package graunt.study.reproduction;

import graunt.data.Range;
import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Section;
import graunt.study.form.Source;
import graunt.study.form.Values;

/** The paper, where it needs care, and the data that it was given. */
final class PaperSection {
  private PaperSection() {}

  static Section of(Analysis analysis) {
    Paper paper = analysis.paper();
    Section.Builder section = Section.of("data", "The paper and its data").text(paper.citation());
    if (!analysis.onExamples()) {
      section.add(new Facts(false, analysis.supplies().stream().map(PaperSection::role).toList()));
    }
    analysis.runs().results().stream()
        .map(Runs.Result::job)
        .filter(job -> !job.batch().years().equals(Values.years(job.run().years())))
        .map(
            job ->
                "\"%s\" ran on %s, and the paper on %s."
                    .formatted(
                        job.run().title(), Range.runs(job.batch().years()), job.run().years()))
        .distinct()
        .forEach(section::note);
    section.heading("Where the paper needs care");
    paper.faults().forEach(section::text);
    return section.build();
  }

  private static Fact role(Supply supply) {
    Source<?> source = supply.source();
    return source == null
        ? new Fact(supply.role().label(), "None", supply.absence().text())
        : new Fact(supply.role().label(), source.name(), "");
  }
}
