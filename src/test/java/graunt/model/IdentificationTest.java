package graunt.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Surface;
import graunt.testing.Simulated;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

class IdentificationTest {
  /** Of the design matrix, built here cell by cell. */
  private static int rank(Fit fit) {
    Cells cells = fit.cells();
    List<Parameters.Factor> periods = fit.parameters().periods();
    int cohorts = cells.ages() + periods.size() * cells.periods();
    DMatrixRMaj design = new DMatrixRMaj(cells.count(), cohorts + cells.cohorts().count());
    for (int x = 0, row = 0; x < cells.ages(); x++) {
      for (int t = 0; t < cells.periods(); t++) {
        if (cells.isUsed(x, t)) {
          design.set(row, x, fit.model().hasLevel() ? 1 : 0);
          for (int i = 0; i < periods.size(); i++) {
            design.set(row, cells.ages() + i * cells.periods() + t, periods.get(i).loading()[x]);
          }
          int c =
              cells
                  .cohorts()
                  .position(cells.surface().ages().get(x), cells.surface().periods().get(t));
          design.set(row++, cohorts + c, fit.parameters().cohort().loading()[x]);
        }
      }
    }
    return SingularOps_DDRM.rank(design, 1e-8);
  }

  @Test
  void aFitConvergesExactlyWhenItsDesignHasTheRankOfItsParameters() {
    Random random = new Random(1);
    List<Model> models =
        List.of(
            Models.APC, Models.PLAT, Models.REDUCED_PLAT, Models.OHARE_LI, Models.M6, Models.M7);
    int[] seen = new int[2];
    for (int i = 0; i < 300; i++) {
      Surface surface =
          Simulated.poisson(
              Simulated.ages(60, 64 + random.nextInt(6)),
              Simulated.years(2000, 2005 + random.nextInt(8)),
              1e5,
              i,
              (x, t) -> Math.exp(-4.5 + 0.1 * x - 0.02 * t));
      Model model = models.get(i % models.size());
      Cells cells = Cells.of(surface, random.nextInt(5));
      for (Fit fit : Attempt.of(() -> Fitter.fit(model, cells)).result().stream().toList()) {
        assertEquals(rank(fit) == fit.parameterCount(), fit.converged(), model.id() + " " + i);
        seen[fit.converged() ? 0 : 1]++;
      }
    }
    assertTrue(seen[0] > 20 && seen[1] > 20, Arrays.toString(seen));
  }
}
