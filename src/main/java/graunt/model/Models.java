package graunt.model;

import static graunt.model.Link.LOG;
import static graunt.model.Link.LOGIT;
import static graunt.model.Shapes.BELOW_TOP;
import static graunt.model.Shapes.CURVED;
import static graunt.model.Shapes.FALLING;
import static graunt.model.Shapes.ONE;
import static graunt.model.Shapes.RISING;
import static graunt.model.Shapes.YOUNG;
import static graunt.model.Shapes.YOUNG_CURVED;

import graunt.model.Model.Estimator;
import graunt.model.Term.CohortIndex;
import graunt.model.Term.Effect;
import graunt.model.Term.Level;
import graunt.model.Term.PeriodIndex;
import graunt.model.Term.Shape;
import java.util.List;

/** The model definitions. */
public final class Models {
  private static final Term A = new Level();
  private static final Term BK = new PeriodIndex(null);

  public static final Model LEE_CARTER = Model.of("lee-carter", "Lee-Carter", LOG, A, BK);

  public static final Model LEE_CARTER_SVD =
      LEE_CARTER.named("lee-carter-svd", "Lee-Carter (SVD)").by(Estimator.SVD);

  public static final Model LEE_CARTER_2 =
      Model.of("lee-carter-2", "Two-factor Lee-Carter", LOG, A, BK, BK);

  public static final Model RENSHAW_HABERMAN =
      Model.of("renshaw-haberman", "Renshaw-Haberman", LOG, A, BK, gamma(0));

  /** With an estimated age loading b0(x) on the cohort index. */
  public static final Model RENSHAW_HABERMAN_LOADED =
      RENSHAW_HABERMAN.withTerms(List.of(A, BK, new CohortIndex(null, 0)));

  public static final Model APC = Model.of("apc", "Age-period-cohort", LOG, A, k(ONE), gamma(1));

  public static final Model CBD = Model.of("cbd", "Cairns-Blake-Dowd", LOGIT, k(ONE), k(RISING));

  public static final Model M6 = Model.of("m6", "M6", LOGIT, k(ONE), k(RISING), gamma(1));

  public static final Model M7 =
      Model.of("m7", "M7", LOGIT, k(ONE), k(RISING), k(CURVED), gamma(2));

  public static final Model M8 =
      Model.of("m8", "M8", LOGIT, k(ONE), k(RISING), new CohortIndex(BELOW_TOP, 0));

  public static final Model PLAT =
      Model.of("plat", "Plat", LOG, A, k(ONE), k(FALLING), k(YOUNG), gamma(2));

  public static final Model REDUCED_PLAT =
      Model.of("reduced-plat", "Reduced Plat", LOG, A, k(ONE), k(FALLING), gamma(2));

  public static final Model OHARE_LI =
      Model.of("ohare-li", "O'Hare-Li", LOG, A, k(ONE), k(FALLING), k(YOUNG_CURVED), gamma(2));

  /** The models that need no covariate. */
  public static final List<Model> STANDARD =
      List.of(
          LEE_CARTER,
          LEE_CARTER_SVD,
          LEE_CARTER_2,
          RENSHAW_HABERMAN,
          APC,
          CBD,
          M6,
          M7,
          M8,
          PLAT,
          OHARE_LI,
          REDUCED_PLAT);

  private Models() {}

  /** Plat with a fourth index, which above the threshold age follows temperature. */
  public static Model seklecka(Covariate temperature, int threshold) {
    Term k4 = k(Shapes.temperature(temperature, threshold));
    return Model.of("seklecka", "Seklecka", LOG, A, k(ONE), k(FALLING), k(YOUNG), k4, gamma(2));
  }

  public static Model commonEffect(Covariate z) {
    return Model.of("common-effect", "Common effect", LOG, A, BK, new Effect(z, false));
  }

  public static Model ageSpecificEffect(Covariate z) {
    return Model.of("age-specific-effect", "Age-specific effect", LOG, A, BK, new Effect(z, true));
  }

  private static Term k(Shape shape) {
    return new PeriodIndex(shape);
  }

  private static Term gamma(int trendDegree) {
    return new CohortIndex(ONE, trendDegree);
  }
}
