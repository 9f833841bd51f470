package graunt.study.reproduction;

import graunt.study.form.Values;
import java.util.List;
import java.util.Map;

/**
 * One file of data/reproductions, whose README explains the keys. A key left out is empty.
 *
 * @param source how a sentence names it, such as "Chembe (2016)"
 * @param labels the coordinates that each label of its tables stands for
 * @param faults where it needs care, whatever the data
 */
public record Paper(
    String id,
    String source,
    String title,
    String citation,
    String summary,
    List<String> faults,
    List<Role> roles,
    List<Run> runs,
    List<Trial> example,
    Map<String, Map<String, String>> labels,
    List<PrintedTable> tables,
    List<Rule> reasons) {

  /**
   * A study to run on the roles' data.
   *
   * @param data the role that fills each of the study's data parameters
   * @param without the roles that it can do without, and the parameters that then change
   * @param evidence the sections of its report to show; all if empty
   */
  record Run(
      String id,
      String title,
      String study,
      String years,
      Map<String, String> data,
      Map<String, Object> parameters,
      Map<String, Map<String, Object>> without,
      List<String> evidence) {}

  /** The paper's method on the example data. */
  record Trial(String title, String study, Map<String, Object> parameters) {}

  /** The title of a report on it. */
  public String reportTitle(boolean onExamples) {
    return onExamples
        ? "The method of " + source + " on example data"
        : "A reproduction of " + source;
  }

  public int claimCount() {
    return figures().size();
  }

  List<Figure> figures() {
    return tables.stream().flatMap(table -> table.figures(this).stream()).toList();
  }

  /** The role's own years, or those of the runs that read it or the deaths that it weights. */
  List<Integer> yearsOf(Role role) {
    if (!role.years().isEmpty()) {
      return Values.years(role.years());
    }
    return runs.stream()
        .filter(
            run ->
                run.data.values().stream()
                    .anyMatch(
                        id -> id.equals(role.id()) || role(id).population().equals(role.id())))
        .flatMap(run -> Values.years(run.years).stream())
        .distinct()
        .sorted()
        .toList();
  }

  boolean isPopulation(Role role) {
    return roles.stream().anyMatch(other -> other.population().equals(role.id()));
  }

  Role role(String roleId) {
    return roles.stream().filter(role -> role.id().equals(roleId)).findFirst().orElseThrow();
  }
}
