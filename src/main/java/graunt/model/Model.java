package graunt.model;

import graunt.model.Term.CohortIndex;
import graunt.model.Term.Effect;
import graunt.model.Term.Level;
import graunt.model.Term.PeriodIndex;
import graunt.model.Term.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mortality model. Its formula, constraints and parameter count all follow from its terms. */
public record Model(String id, String name, Link link, Estimator estimator, List<Term> terms) {
  /** How the parameters are found. */
  public enum Estimator {
    LIKELIHOOD,
    /** Unweighted, on the link of the observed rates; for models with given age shapes. */
    LEAST_SQUARES,
    /** Lee and Carter's decomposition of log rates. */
    SVD,
    /** SVD, then k solved again so that each year's fitted deaths equal the observed. */
    SVD_MATCHING_DEATHS
  }

  public Model {
    terms = List.copyOf(terms);
  }

  /** A model fitted by maximum likelihood. */
  public static Model of(String id, String name, Link link, Term... terms) {
    return new Model(id, name, link, Estimator.LIKELIHOOD, List.of(terms));
  }

  public Model by(Estimator other) {
    return new Model(id, name, link, other, terms);
  }

  /** With another link, and so another distribution of deaths. */
  public Model on(Link other) {
    return new Model(id, name, other, estimator, terms);
  }

  public Model named(String otherId, String otherName) {
    return new Model(otherId, otherName, link, estimator, terms);
  }

  Model withTerms(List<Term> others) {
    return new Model(id, name, link, estimator, others);
  }

  public boolean hasLevel() {
    return terms.contains(new Level());
  }

  public List<PeriodIndex> periodIndices() {
    return terms(PeriodIndex.class);
  }

  public Optional<CohortIndex> cohortIndex() {
    return terms(CohortIndex.class).stream().findFirst();
  }

  public Optional<Effect> effect() {
    return terms(Effect.class).stream().findFirst();
  }

  private <T extends Term> List<T> terms(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Term term : terms) {
      if (kind.isInstance(term)) {
        found.add(kind.cast(term));
      }
    }
    return found;
  }

  /** The number of terms b(x) k(t) in which both factors are estimated. */
  int bilinearTerms() {
    return (int) periodIndices().stream().filter(term -> term.shape() == null).count();
  }

  boolean estimatesCohortLoading() {
    return cohortIndex().filter(term -> term.shape() == null).isPresent();
  }

  boolean hasCommonEffect() {
    return effect().isPresent() && !hasEffectByAge();
  }

  boolean hasEffectByAge() {
    return effect().filter(Effect::byAge).isPresent();
  }

  /** The fewest periods to which it can be fitted. */
  public int periodsNeeded() {
    return 1
        + Math.max(1, bilinearTerms())
        + (cohortIndex().isPresent() || effect().isPresent() ? 2 : 0);
  }

  /** False for the SVD fits, which also work on rates alone. */
  public boolean needsCounts() {
    return estimator != Estimator.SVD;
  }

  /** "k" for a model's only period index, else "k1", "k2" ..; likewise for another letter. */
  public String symbol(String letter, int index) {
    return periodIndices().size() == 1 ? letter : letter + (index + 1);
  }

  /** Such as "log m(x, t) = a(x) + b(x) k(t)". */
  public String formula() {
    List<String> parts = new ArrayList<>();
    int next = 0;
    for (Term term : terms) {
      if (term instanceof PeriodIndex period) {
        parts.add(product(period.shape(), symbol("b", next), symbol("k", next) + "(t)"));
        next++;
      } else if (term instanceof CohortIndex cohort) {
        parts.add(product(cohort.shape(), "b0", "γ(t − x)"));
      } else if (term instanceof Effect effect) {
        parts.add(effect.byAge() ? "θ(x) z(t)" : "θ z(t)");
      } else {
        parts.add("a(x)");
      }
    }
    return (link == Link.LOG ? "log m(x, t) = " : "logit q(x, t) = ") + String.join(" + ", parts);
  }

  private static String product(@Nullable Shape shape, String loading, String index) {
    return ((shape == null ? loading + "(x)" : shape.formula()) + " " + index).strip();
  }

  /** The conditions that pick one of the equally good sets of parameters. */
  public List<String> constraints() {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < periodIndices().size(); i++) {
      if (periodIndices().get(i).shape() == null) {
        all.add("Σ" + symbol("b", i) + " = 1");
      }
      if (hasLevel()) {
        all.add("Σ" + symbol("k", i) + " = 0");
      }
    }
    if (bilinearTerms() > 1) {
      all.add("the terms are orthogonal");
    }
    if (hasEffectByAge()) {
      all.add("k is uncorrelated with z");
    }
    if (estimatesCohortLoading()) {
      all.add("Σb0 = 1");
    }
    cohortIndex()
        .ifPresent(
            term ->
                all.addAll(
                    List.of("Σγ = 0", "Σcγ = 0", "Σc²γ = 0").subList(0, term.trendDegree() + 1)));
    return all;
  }
}
