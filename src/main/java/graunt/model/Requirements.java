package graunt.model;

import graunt.data.InputException;
import graunt.data.Range;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** What a model needs of the cells for all of its parameters to be finite. */
final class Requirements {
  private Requirements() {}

  static void check(Model model, Cells cells) {
    if (model.needsCounts() && !cells.hasCounts()) {
      throw new InputException(
          model.name()
              + " needs deaths and exposure, and this data has rates alone. Use lee-carter-svd, or add the exposure.");
    }
    int indices = model.periodIndices().size();
    int extra = model.cohortIndex().isPresent() ? 2 : 0;
    require(model, "age groups", cells.ages(), indices + extra);
    require(model, "years", cells.periods(), model.periodsNeeded());
    checkDeaths(model, cells);
    if (model.estimator() == Model.Estimator.LIKELIHOOD && model.bilinearTerms() > 0) {
      checkCells(model, cells);
    }
  }

  /** Each age and each period needs a cell for each parameter of its own. */
  private static void checkCells(Model model, Cells cells) {
    int perAge =
        1
            + model.bilinearTerms()
            + (model.hasEffectByAge() || model.estimatesCohortLoading() ? 1 : 0);
    int[] atAge = new int[cells.ages()];
    int[] inPeriod = new int[cells.periods()];
    for (int x = 0; x < atAge.length; x++) {
      for (int t = 0; t < inPeriod.length; t++) {
        atAge[x] += cells.isUsed(x, t) ? 1 : 0;
        inPeriod[t] += cells.isUsed(x, t) ? 1 : 0;
      }
    }
    requireCells(model, atAge, perAge, x -> "age " + cells.surface().ages().get(x));
    requireCells(
        model, inPeriod, model.bilinearTerms(), t -> cells.surface().periods().get(t).toString());
  }

  private static void requireCells(
      Model model, int[] counts, int needed, IntFunction<String> name) {
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] < needed) {
        throw new InputException(
            "%s has %d parameters for %s, and too few cells there to determine them. Widen the ages and years, clip fewer cohorts, or leave it out."
                .formatted(model.name(), needed, name.apply(i)));
      }
    }
  }

  private static void require(Model model, String what, int present, int needed) {
    if (present < needed) {
      throw new InputException(
          "%s needs at least %d %s, and there are %d. Widen the range."
              .formatted(model.name(), needed, what, present));
    }
  }

  /** A parameter whose cells hold no deaths would be minus infinity. */
  private static void checkDeaths(Model model, Cells cells) {
    Surface surface = cells.surface();
    boolean[] atAge = new boolean[cells.ages()];
    boolean[] inPeriod = new boolean[cells.periods()];
    for (int x = 0; x < atAge.length; x++) {
      for (int t = 0; t < inPeriod.length; t++) {
        if (cells.isUsed(x, t) && surface.rate(x, t) > 0) {
          atAge[x] = true;
          inPeriod[t] = true;
        }
      }
    }
    String ages = model.hasLevel() ? lacking(atAge, surface.ages()) : "";
    if (!ages.isEmpty()) {
      throw new InputException(
          "There are no deaths at age %s in any year that is fitted. Group the ages more widely, or leave that age out."
              .formatted(ages));
    }
    String periods = lacking(inPeriod, surface.periods());
    if (!periods.isEmpty()) {
      throw new InputException(
          "There are no deaths at any fitted age in %s. Leave that time out, or widen the ages."
              .formatted(periods));
    }
    if (model.cohortIndex().isPresent()) {
      checkCohorts(cells);
    }
  }

  private static String lacking(boolean[] has, List<?> labels) {
    List<Object> lacking = new ArrayList<>();
    for (int i = 0; i < has.length; i++) {
      if (!has[i]) {
        lacking.add(labels.get(i));
      }
    }
    return lacking.stream().limit(12).map(String::valueOf).collect(Collectors.joining(", "))
        + (lacking.size() > 12 ? " and others" : "");
  }

  private static void checkCohorts(Cells cells) {
    Cells.Diagonals diagonals = cells.diagonals();
    boolean[] seen = new boolean[cells.cohorts().count()];
    boolean[] died = new boolean[seen.length];
    for (int x = 0; x < cells.ages(); x++) {
      for (int t = 0; t < cells.periods(); t++) {
        int c = diagonals.byAge()[x] + diagonals.byPeriod()[t];
        seen[c] |= cells.isUsed(x, t);
        died[c] |= cells.isUsed(x, t) && cells.surface().deaths(x, t) > 0;
      }
    }
    List<Integer> deathless = new ArrayList<>();
    for (int c = 0; c < seen.length; c++) {
      if (seen[c] && !died[c]) {
        deathless.add(cells.cohorts().birthYear(c));
      }
    }
    if (!deathless.isEmpty()) {
      throw new InputException(
          "There are no deaths among those born in %s. Clip more cohorts, or start at an older age."
              .formatted(Range.runs(deathless)));
    }
  }
}
