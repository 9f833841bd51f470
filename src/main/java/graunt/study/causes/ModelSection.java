package graunt.study.causes;

import graunt.causes.CauseModel;
import graunt.causes.LogitFit;
import graunt.causes.LogitFit.Coefficient;
import graunt.causes.LogitSpec.Method;
import graunt.causes.LogitSpec.TimeScale;
import graunt.causes.NestedTest;
import graunt.causes.Term;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.stats.Tails;
import java.util.ArrayList;
import java.util.List;

/** The regression: its summary, the tests of its terms, and its coefficients. */
final class ModelSection {
  private static final int MOST_SHOWN = 45;

  private static final String PUBLISHED =
      "As in Valter (2019), each cause has its own Q = n m / (1 + n m / 2), and p = 1 − ΣQ; cells"
          + " where that is not positive are left out. Here an open group"
          + " takes the log-odds of the group before it plus 0.1, as his Table 3.4 implies; no life table uses that term. ";

  private final Setting setting;
  private final CauseModel model;
  private final LogitFit fit;
  private final boolean likelihood;

  private final Analysis analysis;

  ModelSection(Analysis analysis) {
    this.analysis = analysis;
    setting = analysis.setting();
    model = analysis.model();
    fit = model.regression();
    likelihood = fit.spec().method() == Method.MULTINOMIAL;
  }

  Section section() {
    List<String> terms = fit.spec().terms().stream().map(Term::id).toList();
    Section.Builder section =
        Section.of("model", "The multinomial logit model")
            .formula("ln(Q / p) ~ " + (terms.isEmpty() ? "1" : String.join(" + ", terms)))
            .text(
                "Q is the probability of dying of a cause in an age group, and p that of living"
                    + " through it. "
                    + (fit.spec().method() == Method.PUBLISHED ? PUBLISHED : "")
                    + "The model is fitted by "
                    + (likelihood ? "maximum likelihood. " : "least squares. ")
                    + emptyCells())
            .add(regression(analysis.interaction()));
    if (setting.deaths().periods().size() == 1) {
      section.note("With one period there is no trend, so the terms with time are left out.");
    }
    if (likelihood && fit.dispersion() > 1.5) {
      section.note(
          ("Deaths vary about the model %s times as much as chance would make them. Standard errors"
                  + " and F tests allow for that; the plain likelihood-ratio test does not.")
              .formatted(Numbers.decimals(fit.dispersion(), 1)));
    }
    section.add(tests(analysis.tests()));
    section.add(coefficients("coefficients", "Coefficients", fit).build());
    model
        .openGroup()
        .map(open -> coefficients("open-coefficients", "Coefficients of the open age group", open))
        .ifPresent(rows -> section.add(rows.caption("On the log rate.").downloadOnly().build()));
    return section.build();
  }

  private String emptyCells() {
    String counted = Words.count(fit.emptyCells(), "cell") + " of cause, age and period";
    String text =
        fit.emptyCells() == 0
            ? "Every cell has deaths."
            : likelihood
                ? "It keeps the " + counted + " with no deaths, as data like any other."
                : ("It leaves out the %s with no deaths, since they have no"
                        + " log-odds. That lifts the fit of rare causes.")
                    .formatted(counted);
    if (fit.impossiblePairs() > 0) {
      text +=
          (" In %s of cause and age nobody died in any year: there"
                  + " Q is 0, and no coefficient is fitted.")
              .formatted(Words.count(fit.impossiblePairs(), "pair"));
    }
    return model
        .openGroup()
        .map(
            open ->
                (" The open group %s has no survivors and so no odds: its log rates"
                        + " have a regression of their own%s.")
                    .formatted(
                        setting.ages().get(setting.ages().size() - 1),
                        open.emptyCells() == 0
                            ? ""
                            : ", in which "
                                + Words.count(open.emptyCells(), "cell")
                                + " had no deaths"))
        .map(text::concat)
        .orElse(text);
  }

  private Table regression(NestedTest interaction) {
    return Table.of(
            "regression",
            "Summary of the fit",
            Column.count("cells", "Cells"),
            Column.decimals("r_squared", "R²", 4),
            Column.decimals("adjusted_r_squared", "Adjusted R²", 4),
            Column.decimals("interaction_f", "F, time by age", 3),
            Column.pValue("interaction_p", "p"),
            Column.count("parameters", "Coefficients"),
            Column.count("zero_cells", "Cells with no deaths"),
            Column.decimals("deviance", likelihood ? "Deviance" : "", 0),
            Column.decimals("dispersion", likelihood ? "Dispersion" : "Residual variance", 2))
        .caption(
            "R² is that of the log-odds in the cells with deaths. F tests a separate trend for each"
                + " age, with time linear. A statistic is empty if the periods are too few for it.")
        .row(
            fit.cells(),
            fit.rSquared(),
            fit.adjustedRSquared(),
            interaction.f(),
            interaction.p(),
            fit.parameters(),
            fit.emptyCells(),
            fit.deviance(),
            fit.dispersion())
        .build();
  }

  private Table tests(List<NestedTest> tests) {
    Table.Builder rows =
        Table.of(
                "nested-tests",
                "Tests between nested models",
                Column.label("term", "Term"),
                Column.text("meaning", "Meaning"),
                Column.text("in_model", "In the model"),
                Column.count("df", "Coefficients"),
                Column.count("residual_df", ""),
                Column.decimals("f", "F", 2),
                Column.pValue("p", "p"),
                Column.decimals("likelihood_ratio", likelihood ? "Likelihood ratio" : "", 1),
                Column.pValue("likelihood_ratio_p", likelihood ? "Its p" : ""))
            .caption(
                "Each row compares the model with and without one term, and a small p speaks for"
                    + " the term. Cells count as independent, so p is on the small side.");
    for (NestedTest test : tests) {
      if (test.addedParameters() > 0) {
        rows.row(
            test.term().id(),
            Parameters.label(test.term()),
            fit.spec().has(test.term()) ? "yes" : "no",
            test.addedParameters(),
            test.degreesOfFreedom(),
            test.f(),
            test.p(),
            likelihood ? test.drop() : Double.NaN,
            test.likelihoodRatioP());
      }
    }
    return rows.build();
  }

  private Table.Builder coefficients(String id, String title, LogitFit of) {
    List<Coefficient> all = of.coefficients();
    boolean many = all.size() > MOST_SHOWN;
    Table.Builder rows =
        Table.of(
                id,
                title,
                Column.text("term", "Term"),
                Column.decimals("estimate", "Estimate", 4),
                Column.decimals("standard_error", "Standard error", 4),
                Column.decimals("t", "t", 2),
                Column.pValue("p", "p"),
                Column.text("cause", ""),
                Column.label("age", ""))
            .caption(caption(all, many))
            .show(row -> !many || row.text("age").isEmpty());
    for (Coefficient one : all) {
      double t = one.estimate() / one.standardError();
      rows.row(
          name(one),
          one.estimate(),
          one.standardError(),
          t,
          pValue(t, of.degreesOfFreedom()),
          one.cause() < 0 ? null : setting.causes().get(one.cause()),
          one.age() < 0 ? null : setting.ages().get(one.age()));
    }
    return rows;
  }

  private static double pValue(double t, int degrees) {
    if (!Double.isFinite(t)) {
      return Double.NaN;
    }
    return degrees > 0 ? Tails.student(t, degrees) : Tails.normal(t);
  }

  private String caption(List<Coefficient> all, boolean many) {
    return "Differences in log-odds from %s at age %s; t is 1 in %s and grows by 1 a period."
            .formatted(
                setting.parameters().model().referenceCause(),
                setting.ages().get(0),
                setting.deaths().periods().get(0))
        + (many ? " The terms with age are in the download." : "")
        + (all.stream().anyMatch(one -> Double.isNaN(one.estimate()))
            ? " An empty row is one that the cells with deaths cannot tell from the others."
            : "")
        + (all.stream().anyMatch(one -> one.standardError() > 100)
            ? " One with an enormous standard error rests on deaths at one end of the years alone,"
                + " and has no finite estimate."
            : "");
  }

  /** As R names it: "causeCancer:age1-4". */
  private String name(Coefficient one) {
    Term term = one.term();
    if (term == null) {
      return "(Intercept)";
    }
    List<String> parts = new ArrayList<>();
    if (one.cause() >= 0) {
      parts.add("cause" + setting.causes().get(one.cause()));
    }
    if (term.contains(Term.TIME)) {
      parts.add(fit.spec().time() == TimeScale.LOG ? "log(t)" : "t");
    }
    if (one.age() >= 0) {
      parts.add("age" + setting.ages().get(one.age()));
    }
    return String.join(":", parts);
  }
}
