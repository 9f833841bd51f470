package graunt.study.coherent;

import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Ratios;
import graunt.outlook.Coherence;
import graunt.outlook.Coherence.View;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Quote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Both models of a group, fitted and forecast.
 *
 * @param ranked the populations that drift most when forecast separately, the furthest first
 */
record Analysis(
    Parameters asked,
    Group group,
    List<History> histories,
    Coherence models,
    List<Integer> ranked) {
  static final int MOST_DRAWN = 6;

  /** A yearly movement, in percent, that the finding would print as none. */
  private static final double NO_MOVEMENT = 0.005;

  static Analysis of(Parameters asked, Work work) {
    Group group = Group.of(asked.populations());
    List<History> histories = asked.histories(group);
    Coherence models =
        Coherence.of(histories, group.labels(), asked.method(), asked.horizon(), work);
    Ratios apart = models.separate().ratios();
    List<Integer> ranked =
        group.size() == 2
            ? List.of(0, 1)
            : IntStream.range(0, group.size())
                .boxed()
                .sorted(Comparator.comparingDouble(g -> -apart.movement(g, 0, apart.last())))
                .limit(MOST_DRAWN)
                .toList();
    return new Analysis(asked, group, histories, models, ranked);
  }

  /** The population that the finding and the charts by age are about. */
  int focus() {
    return ranked.get(0);
  }

  /** "males to females". */
  String ratioName() {
    return group.name(focus()) + " to " + (group.size() > 2 ? "the others" : group.name(1));
  }

  /** The ages and periods that were fitted. */
  Surface grid() {
    return histories.get(0).fitted();
  }

  Period start() {
    return models.periods().get(0);
  }

  Period end() {
    return models.periods().get(models.lastStep());
  }

  Quote observedRatio() {
    return Gate.statistic(models.past().overall(focus(), models.past().last()));
  }

  Quote endRatio(View view) {
    return view.ratio(focus(), models.lastStep());
  }

  Quote pace(View view) {
    return Gate.statistic(models.pace(view)).restingOn(endRatio(view));
  }

  boolean driftApart() {
    return models.pace(models.separate()) > Math.max(NO_MOVEMENT, models.pace(models.coherent()));
  }

  int crossings(View view) {
    return view.ratios().crossings(focus()).length;
  }

  boolean isPoisson() {
    return models.all().separate().get(0).model().needsCounts();
  }

  int yearsSeen() {
    return (int) Math.round(models.forecast().common().span());
  }

  /** The cells whose rate is zero, or else missing. */
  List<String> cellsWithout(boolean zero) {
    List<String> cells = new ArrayList<>();
    for (int g = 0; g < group.size(); g++) {
      Surface data = histories.get(g).fitted();
      for (int x = 0; x < data.ages().size(); x++) {
        for (int t = 0; t < data.periods().size(); t++) {
          if (zero ? data.rate(x, t) == 0 : Double.isNaN(data.rate(x, t))) {
            cells.add(group.name(g) + " at " + data.ages().get(x) + " in " + data.periods().get(t));
          }
        }
      }
    }
    return cells;
  }
}
