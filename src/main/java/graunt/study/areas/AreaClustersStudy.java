package graunt.study.areas;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;

/**
 * The study under its released name.
 *
 * @deprecated use {@link graunt.study.areaclusters.AreaClustersStudy}
 */
@Deprecated
public final class AreaClustersStudy implements Forwarder<ClusterParameters> {
  @Internal
  @Override
  public Study<?> moved() {
    return new graunt.study.areaclusters.AreaClustersStudy();
  }

  @Override
  public ClusterParameters parameters(Form form) {
    return new ClusterParameters(Asked.of(moved(), form));
  }

  @Override
  public void check(ClusterParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(ClusterParameters given, Work work) {
    return given.asked().run(work);
  }
}
