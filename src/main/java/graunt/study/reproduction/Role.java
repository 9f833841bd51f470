package graunt.study.reproduction;

import graunt.data.Dataset;
import java.util.List;
import java.util.Map;

/**
 * One data set that a paper needs, where to get it, and how it is brought into the paper's form.
 *
 * @param otherwise the role whose data set serves if none is given and it suits
 * @param areas the paper's areas, each with its other names
 * @param assumed the area of data that names none; "all" lets it serve for every area
 * @param codes a regular expression: the areas to keep, if the paper has too many to list
 * @param columns a regular expression for each of a series' columns
 * @param ageStarts the groups that ages are added up to; the last is open
 * @param decimals what rates are rounded to; 0 leaves them
 * @param population the role whose head counts, if given, weight or replace this one's exposure
 * @param years those that the paper took, if not its runs'; data of other years only stands in
 * @param standIns the names among {@code areas} under which data only stands in
 */
public record Role(
    String id,
    String label,
    Dataset.Kind kind,
    String content,
    List<Download> downloads,
    String otherwise,
    Map<String, List<String>> areas,
    String assumed,
    String codes,
    int fewestAreas,
    boolean byCause,
    Map<String, String> columns,
    List<Integer> ageStarts,
    int decimals,
    String population,
    String years,
    List<String> standIns) {

  /** A data set whose name starts so stands in for the paper's, in any role. */
  public static final String STAND_IN = "Stand-in";

  public Role(
      String id,
      String label,
      Dataset.Kind kind,
      String content,
      List<Download> downloads,
      String otherwise,
      Map<String, List<String>> areas,
      String assumed,
      String codes,
      int fewestAreas,
      boolean byCause,
      Map<String, String> columns,
      List<Integer> ageStarts,
      int decimals) {
    this(
        id,
        label,
        kind,
        content,
        downloads,
        otherwise,
        areas,
        assumed,
        codes,
        fewestAreas,
        byCause,
        columns,
        ageStarts,
        decimals,
        "",
        "",
        List.of());
  }

  /** A publisher, and what to take from its site. */
  public record Download(String publisher, String url, String steps) {}
}
