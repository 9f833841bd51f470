package graunt.study.areas;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.study.Study;
import graunt.study.form.Form;
import java.util.List;

/** A released name of a study that has moved to another package. */
interface Forwarder<P> extends Study<P> {
  /** A study with its parameters, whose type is private to its package. */
  record Asked<P>(Study<P> study, P parameters) {
    static <P> Asked<P> of(Study<P> study, Form form) {
      return new Asked<>(study, study.parameters(form));
    }

    void check() {
      study.check(parameters);
    }

    Report run(Work work) {
      return study.run(parameters, work);
    }
  }

  Study<?> moved();

  @Override
  default String id() {
    return moved().id();
  }

  @Override
  default String title() {
    return moved().title();
  }

  @Override
  default String summary() {
    return moved().summary();
  }

  @Override
  default List<Example> examples() {
    return moved().examples();
  }
}
