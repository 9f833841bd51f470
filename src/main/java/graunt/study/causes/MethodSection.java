package graunt.study.causes;

import graunt.causes.LogitSpec;
import graunt.causes.LogitSpec.Method;
import graunt.causes.LogitSpec.TimeScale;
import graunt.report.Section;
import java.util.Set;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Setting setting) {
    Section.Builder section =
        Section.of("method", "Method")
            .heading("Life tables")
            .text(setting.scale().plan().describe())
            .text(
                "A cause's crude probability Q is its share of the age group's q, and p = 1 − q."
                    + " Following Chiang (1968), forces keep one proportion within a group, and a"
                    + " cut in a cause is a cut in its force. Ages that a closure adds take the shares of the oldest data.")
            .formula("alone: 1 − p^(Q / q)     removed: 1 − p^((q − Q) / q)");
    if (setting.parameters().dependence().family().isPresent()) {
      section
          .heading("Dependent causes")
          .text(
              "Each cause has a lifetime of its own, and a survival copula C with one tau for all"
                  + " pairs joins their net survival functions u. Carriere's (1994) equations tie"
                  + " these to the crude functions S, and are solved by an adaptive Runge-Kutta"
                  + " method. Removing a cause sets its u to 1; a cut raises u to a power.")
          .formula("dS(i)/dx = ∂C/∂u(i) · du(i)/dx");
    }
    section
        .heading("The model")
        .formula("Q(i) = exp(η(i)) / (1 + Σ exp(η))     p = 1 / (1 + Σ exp(η))")
        .text(variant(setting.spec()));
    if (setting.parameters().forecasting().horizon() > 0) {
      section
          .heading("Forecasts")
          .text(
              "The error of the coefficients alone would give far too narrow an interval. Each"
                  + " cause's past departure from the model is read as a random walk, correlated"
                  + " with those of the other causes, whose drift is uncertain and may be that of"
                  + " recent years. Each age strays from its cause by a walk and a drift of its own."
                  + " Nothing allows for an event unlike any in the data: that is what the stresses"
                  + " are for.");
    }
    return section
        .heading("Stresses")
        .text(
            "A factor multiplies a cause's odds Q / p, and in an open group its rate. An addition d"
                + " is the factor (Q + d) / Q, shared among the causes that it strikes. A stress"
                + " that covers part of an age group acts in proportion to the years covered. The"
                + " scenarios are those of Valter (2019), and are not calibrated. He derived the"
                + " first four from Solvency II, whose own stresses have a table of their own. In the climate"
                + " scenario each cause takes its own factor.")
        .build();
  }

  private static String variant(LogitSpec spec) {
    boolean published =
        spec.method() == Method.PUBLISHED
            && spec.time() == TimeScale.LOG
            && spec.terms().equals(Set.copyOf(LogitSpec.PUBLISHED_TERMS));
    if (published) {
      return "This is the model as Valter (2019) published it. It gives every cause the same age"
          + " pattern and trend, and so tends to overstate life expectancy.";
    }
    return (spec.method() != Method.MULTINOMIAL
            ? "Least squares gives every cell with deaths the same weight."
            : "The deaths by cause and the survivors of a cell are multinomial among those who"
                + " enter it, D / q in number; deaths in an open group are Poisson. The likelihood"
                + " is maximised by Newton's method.")
        + " This is not the variant of Valter (2019), which is the method \"published\" with the"
        + " terms cause, time and age, and time in logs.";
  }
}
