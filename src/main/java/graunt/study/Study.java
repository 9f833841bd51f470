package graunt.study;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.form.Form;
import java.util.List;
import java.util.Map;

/**
 * An analysis that a user can ask for. Implementations are listed in
 * META-INF/services/graunt.study.Study, and need no template.
 *
 * @param <P> the record of its parameters
 */
public interface Study<P> {
  /** A run on the bundled data that takes one click. */
  record Example(String title, Map<String, Object> parameters) {}

  String id();

  String title();

  /** One or two sentences on the question that it answers. */
  String summary();

  /** At least one. An empty form starts on the data sets of the first. */
  List<Example> examples();

  /**
   * Declares the parameters by reading them from the form. It declares every one whatever the
   * values, and leaves to {@link #check} all that can fail on the data.
   */
  P parameters(Form form);

  /**
   * Refuses, quickly and before queueing, what cannot run or passes a limit.
   *
   * @throws graunt.data.InputException naming the parameter to change
   */
  void check(P parameters);

  /** The same parameters give the same tables, on any number of threads. */
  Report run(P parameters, Work work);

  /** At least the finding, for the preview beside the form. A study may leave out the rest. */
  default Report preview(P parameters, Work work) {
    return run(parameters, work);
  }
}
