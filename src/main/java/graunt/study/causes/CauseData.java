package graunt.study.causes;

import graunt.causes.CauseCategory;
import graunt.causes.CauseDeaths;
import graunt.causes.CauseGrouping;
import graunt.causes.CauseList;
import graunt.causes.TotalCheck;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.report.Text;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The grouped deaths that the study reads, with what was done to get them.
 *
 * @param categories of each group
 */
record CauseData(CauseDeaths deaths, List<CauseCategory> categories, List<Text> remarks) {
  static final int MOST_CAUSES = 120;

  /** The group of deaths that a given total has and no cause does. */
  static final String REMAINDER = "Not in a listed cause";

  static CauseData of(Population population, CauseGrouping grouping) {
    requireCauses(population, grouping);
    List<Text> remarks = new ArrayList<>(remarksOn(grouping));
    List<String> groups = grouping.groups();
    List<Surface> surfaces =
        groups.stream().map(group -> surface(population, grouping.members(group))).toList();
    CauseDeaths all =
        withRemainder(new CauseDeaths(groups, surfaces), population, grouping, remarks);
    CauseDeaths deaths = withoutEmptyCauses(all, remarks).withSparseAgesPooled();
    if (!deaths.ages().equals(all.ages())) {
      remarks.add(
          note(
              ("The oldest ages are joined into the group %s, as"
                      + " some of them have years with no deaths.")
                  .formatted(deaths.ages().get(deaths.ages().size() - 1))));
    }
    return new CauseData(
        deaths, deaths.causes().stream().map(grouping::category).toList(), remarks);
  }

  private static void requireCauses(Population population, CauseGrouping grouping) {
    if (grouping.list().causes().size() < 2) {
      throw new InputException(
          "dataset",
          "\"%s\" is not split by cause of death. Choose a data set with two or more causes."
              .formatted(population.source().name()));
    }
    if (grouping.groups().size() < 2) {
      throw new InputException(
          "causeGroups",
          "This leaves fewer than two groups of causes. Make two or more; the ICD-10 preset needs"
              + " codes or English names to go by.");
    }
    Limits.require(
        "causeGroups",
        grouping.groups().size(),
        MOST_CAUSES,
        "causes",
        "Group them, for example with the preset \"icd-10\".");
  }

  private static Surface surface(Population population, List<String> causes) {
    return new Population(population.source(), population.selection().withCauses(causes)).surface();
  }

  private static List<Text> remarksOn(CauseGrouping grouping) {
    List<Text> remarks = new ArrayList<>();
    CauseList list = grouping.list();
    if (list.isNumberedList()) {
      remarks.add(
          note(
              "The causes are numbers, and are read as those of the Human Cause-of-Death Database."
                  + " If they are not, set their groups and categories yourself."));
    }
    if (!grouping.nested().isEmpty()) {
      remarks.add(
          note(
              "Left out, because by ICD-10 a wider cause holds their deaths already: "
                  + Words.list(grouping.nested())
                  + ". Give one a group to keep it."));
    }
    if (!grouping.unrecognised().isEmpty()) {
      remarks.add(
          warning(
              "These names match no chapter of ICD-10, and went to \"Other\": "
                  + Words.list(grouping.unrecognised())
                  + "."));
    }
    if (!grouping.leftOut().isEmpty()) {
      remarks.add(
          warning(
              ("Deaths from %s are left out, so every life"
                      + " expectancy here is above the population's.")
                  .formatted(Words.list(grouping.leftOut()))));
    }
    return remarks;
  }

  private static CauseDeaths withRemainder(
      CauseDeaths deaths, Population population, CauseGrouping grouping, List<Text> remarks) {
    String total = grouping.list().total().orElse(null);
    if (total == null) {
      return deaths;
    }
    List<String> parts = new ArrayList<>(grouping.leftOut());
    grouping.groups().forEach(group -> parts.addAll(grouping.members(group)));
    TotalCheck check =
        new TotalCheck(
            surface(population, parts), surface(population, List.of(total)), parts.size());
    return check
        .shortfall()
        .map(
            shortfall -> {
              remarks.add(
                  warning(shortfall + " The rest is studied as the cause \"" + REMAINDER + "\"."));
              List<String> causes = new ArrayList<>(deaths.causes());
              List<Surface> surfaces = new ArrayList<>(deaths.surfaces());
              causes.add(REMAINDER);
              surfaces.add(check.remainder());
              return new CauseDeaths(causes, surfaces);
            })
        .orElse(deaths);
  }

  private static CauseDeaths withoutEmptyCauses(CauseDeaths all, List<Text> remarks) {
    List<Integer> kept =
        IntStream.range(0, all.causes().size()).filter(c -> all.toll(c) > 0).boxed().toList();
    if (kept.size() < 2) {
      throw new InputException(
          "dataset",
          "Fewer than two causes have death rates at these ages and years. The study needs deaths"
              + " by cause with exposure, or rates by cause.");
    }
    CauseDeaths deaths =
        new CauseDeaths(
            kept.stream().map(all.causes()::get).toList(),
            kept.stream().map(all.surfaces()::get).toList());
    List<String> empty = all.causes().stream().filter(c -> !deaths.causes().contains(c)).toList();
    if (!empty.isEmpty()) {
      remarks.add(note("Left out, with no deaths here: " + Words.list(empty) + "."));
    }
    return deaths;
  }

  private static Text note(String text) {
    return new Text(Text.Role.NOTE, text);
  }

  private static Text warning(String text) {
    return new Text(Text.Role.WARNING, text);
  }
}
