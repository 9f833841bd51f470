package graunt.study.reproduction;

import graunt.compute.Work;
import graunt.report.Block;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Text;
import graunt.report.Words;
import graunt.study.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The reports of a paper's runs, each as one section of the reproduction. */
final class EvidenceSection {
  private EvidenceSection() {}

  static List<Section> of(Analysis analysis) {
    List<Section> sections = new ArrayList<>();
    List<String> read =
        analysis.paper().tables().stream().map(t -> t.at().getOrDefault("table", "")).toList();
    Map<String, Integer> times = new HashMap<>();
    for (Runs.Result result : analysis.runs().results()) {
      Plan.Job job = result.job();
      Paper.Run run = job.run();
      int time = times.merge(run.id(), 1, Integer::sum);
      String id = time == 1 ? run.id() : run.id() + "-" + time;
      String title = time == 1 ? run.title() : run.title() + ": " + Words.list(job.areas());
      Section.Builder section = Section.of("evidence-" + id, title);
      result
          .report()
          .result()
          .ifPresentOrElse(
              report -> add(section, id, job, report, read),
              () -> section.warning("This run failed. " + result.report().reason()));
      sections.add(section.build());
    }
    return sections;
  }

  private static void add(
      Section.Builder section, String id, Plan.Job job, Report report, List<String> read) {
    section.text(introduction(job.request().study().title(), report));
    Paper.Run run = job.run();
    boolean standIn =
        job.batch().lacking().stream()
            .anyMatch(
                role ->
                    !Collections.disjoint(
                        run.data().keySet(), run.without().getOrDefault(role, Map.of()).keySet()));
    if (standIn) {
      section.warning(
          "Example data stands in for a data set that is missing, so that the study can run. No figure that depends on it is checked. The tables that were read are offered for download.");
      report.tables().stream()
          .filter(table -> read.contains(table.id()))
          .forEach(table -> section.add(renamed(table, id, List.of())));
      return;
    }
    for (Section part : report.sections()) {
      if (run.evidence().isEmpty() || run.evidence().contains(part.id())) {
        add(section, id, part);
      } else if (part.id().equals("finding")) {
        part.blocks().stream().filter(EvidenceSection::isWarning).forEach(section::add);
      }
    }
  }

  private static boolean isWarning(Block block) {
    return block instanceof Text text && text.role() == Text.Role.WARNING;
  }

  /** The paper's method on the example data: each whole report as one section. */
  static List<Section> onExamples(Parameters asked, Work work) {
    List<Paper.Trial> trials = asked.paper().example();
    List<Section> sections = new ArrayList<>();
    for (Paper.Trial trial : trials) {
      Request request = asked.request(trial);
      Report report = request.run(work.part(1.0 / trials.size()).step(trial.title()));
      Section.Builder section =
          Section.of("evidence-" + trial.study(), trial.title())
              .text(introduction(request.study().title(), report));
      report.sections().forEach(part -> add(section, trial.study(), part));
      sections.add(section.build());
    }
    return sections;
  }

  private static String introduction(String study, Report report) {
    return "From the study \"%s\": %s.".formatted(study, report.subject());
  }

  private static void add(Section.Builder section, String id, Section part) {
    section.heading(part.title());
    for (Block block : part.blocks()) {
      section.add(block instanceof Table table ? renamed(table, id, table.shown()) : block);
    }
  }

  /** The run's id keeps its tables apart from those of other runs. */
  private static Table renamed(Table table, String id, List<Integer> shown) {
    return new Table(
        id + "-" + table.id(),
        table.title(),
        shown.isEmpty() && !table.shown().isEmpty() ? "" : table.caption(),
        table.columns(),
        table.rows(),
        shown,
        table.marked());
  }
}
