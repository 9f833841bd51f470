package graunt.study.areas;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;

/**
 * The study under its released name.
 *
 * @deprecated use {@link graunt.study.areatrends.AreaTrendsStudy}
 */
@Deprecated
public final class AreaTrendsStudy implements Forwarder<TrendParameters> {
  @Internal
  @Override
  public Study<?> moved() {
    return new graunt.study.areatrends.AreaTrendsStudy();
  }

  @Override
  public TrendParameters parameters(Form form) {
    return new TrendParameters(Asked.of(moved(), form));
  }

  @Override
  public void check(TrendParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(TrendParameters given, Work work) {
    return given.asked().run(work);
  }
}
