package graunt.causes;

import static graunt.causes.CauseCategory.CIRCULATORY;
import static graunt.causes.CauseCategory.DIGESTIVE;
import static graunt.causes.CauseCategory.EXTERNAL;
import static graunt.causes.CauseCategory.NEOPLASMS;
import static graunt.causes.CauseCategory.NERVOUS;
import static graunt.causes.CauseCategory.OTHER;
import static graunt.causes.CauseCategory.RESPIRATORY;

import graunt.data.Range;
import graunt.lifetable.SolvencyStress;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The six stresses of Valter (2019). They act on odds, and so are not Solvency II's. */
public enum Scenario {
  MORTALITY,
  LONGEVITY,
  PANDEMIC,
  EXPLOSION,
  CLIMATE,
  DRUG_RESISTANCE;

  /** Every age, an open group's included. */
  public static final Range ALL_AGES = new Range(0, 9999);

  public static final double FOR_LIFE = Double.POSITIVE_INFINITY;

  private static final double CATASTROPHE = 0.0015;

  /** Seven five-year age groups. */
  private static final double UNTIL_NEW_DRUGS = 35;

  private record Part(Set<CauseCategory> on, double factor, double addition, double years) {}

  private List<Part> parts() {
    return switch (this) {
      case MORTALITY ->
          List.of(times(SolvencyStress.MORTALITY.factor(), FOR_LIFE, CauseCategory.values()));
      case LONGEVITY ->
          List.of(times(SolvencyStress.LONGEVITY.factor(), FOR_LIFE, CauseCategory.values()));
      case PANDEMIC -> List.of(catastrophe(CIRCULATORY));
      case EXPLOSION -> List.of(catastrophe(EXTERNAL), catastrophe(NEOPLASMS));
      case CLIMATE ->
          List.of(times(1.6, FOR_LIFE, CIRCULATORY), times(1.75, FOR_LIFE, RESPIRATORY));
      case DRUG_RESISTANCE ->
          List.of(
              times(1.8, UNTIL_NEW_DRUGS, RESPIRATORY, OTHER),
              times(1.5, UNTIL_NEW_DRUGS, CIRCULATORY, NERVOUS),
              times(1.4, UNTIL_NEW_DRUGS, DIGESTIVE));
    };
  }

  private static Part times(double factor, double years, CauseCategory... on) {
    return new Part(Set.of(on), factor, 0, years);
  }

  private static Part catastrophe(CauseCategory on) {
    return new Part(Set.of(on), 1, CATASTROPHE, 1);
  }

  /** Its shocks, given the category of each cause. One whose categories are absent is left out. */
  public List<Shock> shocks(List<CauseCategory> categories) {
    return parts().stream()
        .map(
            part ->
                new Shock(
                    IntStream.range(0, categories.size())
                        .filter(c -> part.on().contains(categories.get(c)))
                        .boxed()
                        .collect(Collectors.toSet()),
                    part.factor(),
                    part.addition(),
                    ALL_AGES,
                    part.years()))
        .filter(shock -> !shock.causes().isEmpty())
        .toList();
  }

  /** The categories that it singles out and that no cause has. */
  public List<CauseCategory> missing(List<CauseCategory> categories) {
    return parts().stream()
        .filter(part -> part.on().size() < CauseCategory.values().length)
        .flatMap(part -> part.on().stream())
        .filter(category -> !categories.contains(category))
        .sorted()
        .toList();
  }
}
