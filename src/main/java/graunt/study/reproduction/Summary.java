package graunt.study.reproduction;

import graunt.report.Block;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Text;
import graunt.report.Words;
import graunt.study.claims.Score;
import graunt.study.claims.Scorecard;
import graunt.study.claims.Verdict;
import graunt.study.finding.Finding;
import java.util.List;

/** How many of a paper's figures hold. */
final class Summary {
  private Summary() {}

  static Section of(Analysis analysis, List<Section> evidence) {
    Paper paper = analysis.paper();
    Finding finding = new Finding();
    if (analysis.onExamples()) {
      finding.answer(
          "This is the method of %s on Graunt's example data. It gives no verdicts, as the paper's figures belong to other data.",
          paper.source());
      evidence.stream().findFirst().ifPresent(trial -> repeat(finding, trial));
    } else {
      verdicts(finding, analysis);
    }
    return finding.paragraph().say(paper.summary()).section();
  }

  /** A trial's own finding follows its introduction and its first heading. */
  private static void repeat(Finding finding, Section trial) {
    List<Block> blocks =
        trial.blocks().stream()
            .skip(2)
            .takeWhile(block -> !(block instanceof Text text && text.role() == Text.Role.HEADING))
            .toList();
    Gist own = new Gist(new Report("", List.of(new Section("finding", "", blocks))));
    finding.answer("%s: %s", trial.title(), own.answer());
    own.cautions().forEach(finding::caution);
    own.chart().ifPresent(finding::chart);
  }

  private static void verdicts(Finding finding, Analysis analysis) {
    Scorecard all = analysis.all();
    finding.answer(all.finding(analysis.paper().source())).chart(ScoreSection.chart(analysis));
    if (analysis.deduced() > 0) {
      finding.answer(
          analysis.hasData()
              ? "The paper's own printed numbers alone gave %s of these verdicts."
              : "No data was given, so the paper is checked only against its own printed numbers.",
          analysis.deduced());
    }
    all.headline().facts().forEach(fact -> finding.tile(fact.label(), fact.value(), ""));
    long guides = all.scores().stream().filter(s -> !s.checked() && s.hasFigure()).count();
    if (guides > 0) {
      finding.say(
          "Of those not checked, %s came from stand-in data or from fewer years, as a guide with no verdict.",
          Words.count(guides, "figure"));
    }
    if (all.count(Verdict.WITHIN_NOISE) > 0) {
      finding.say(
          "A figure within noise is a random draw in the paper: it agrees as well as two draws do, not to its printed digits.");
    }
    List<Score> rankings = analysis.rankings();
    if (!rankings.isEmpty()) {
      finding.say(
          "The model that the paper ranks first is first here in %s of %s%s.",
          Analysis.firsts(rankings),
          Words.count(rankings.size(), "ranking"),
          rankings.stream().allMatch(Score::checked) ? "" : ", guides included");
    }
    analysis.supplies().stream().flatMap(supply -> supply.notes().stream()).forEach(finding::note);
  }
}
