package graunt.study.areaclusters;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import graunt.study.region.AreaFigures;
import graunt.study.region.IssuesSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Clusters of areas from a regression tree, and whether modelling them apart helps. */
public final class AreaClustersStudy implements Study<Parameters> {

  @Override
  public String id() {
    return "area-clusters";
  }

  @Override
  public String title() {
    return "Clusters of areas";
  }

  @Override
  public String summary() {
    return "Which areas are alike, and does a Lee-Carter model for each cluster forecast the"
        + " national rates better than one model for all?";
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example(
            "Forty simulated regions in four known clusters",
            Map.of(
                "dataset",
                "simulated-regions",
                "boundaries",
                "simulated-regions-map",
                "weights",
                "deaths")),
        new Example(
            "US states by road deaths of the young",
            Map.of(
                "dataset", "us-road-deaths", "boundaries", "us-states", "statistic", "mortality")));
  }

  @Override
  public Parameters parameters(Form form) {
    return Parameters.read(form);
  }

  @Override
  public void check(Parameters asked) {
    asked.check();
  }

  @Override
  public Report run(Parameters asked, Work work) {
    Analysis analysis = Analysis.of(asked, work);
    AreaFigures figures = new AreaFigures(asked.region(), analysis.panel());
    List<Section> sections =
        new ArrayList<>(
            List.of(Summary.of(analysis, figures), ClusterSection.of(analysis.clustering())));
    analysis
        .proposals()
        .ifPresent(both -> sections.add(FirstProposalSection.of(analysis, both.clusterAsAge())));
    analysis.pair().ifPresent(pair -> sections.add(SecondProposalSection.of(analysis, pair)));
    analysis
        .pair()
        .ifPresent(pair -> sections.add(ResidualSection.of(analysis, pair.byCluster().model())));
    analysis.proposals().ifPresent(both -> sections.add(ComparisonSection.of(analysis, both)));
    IssuesSection.of(analysis.panel()).ifPresent(sections::add);
    sections.add(MethodSection.of(analysis));
    return new Report(asked.region().describe(analysis.panel()), sections);
  }
}
