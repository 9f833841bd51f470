package graunt.study.reproduction;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.study.form.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Gives deaths, or rates, the exposure of a population. */
final class Weighting {
  private static final double BOYS_PER_GIRL = 1.05;

  private record Key(Area area, Sex sex) {}

  private Weighting() {}

  /**
   * Sexes are added up first if the population has none.
   *
   * @param oneYear whether the population's one year serves for all
   * @throws InputException naming the first cell that the population lacks
   */
  static Mortality byPopulation(
      Mortality data, Source<?> source, Mortality people, boolean oneYear) {
    Map<Key, Optional<Surface>> surfaces = new HashMap<>();
    Map<Sex, Map<Area, Surface>> bySex = new HashMap<>();
    boolean sexes = people.sexes().containsAll(data.sexes());
    return weighted(
        sexes || data.sexes().size() == 1 ? data : Shaping.bothSexes(data),
        cell -> {
          Optional<Surface> own =
              surfaces.computeIfAbsent(
                  new Key(cell.area(), cell.sex()),
                  key ->
                      Optional.of(key.sex)
                          .filter(sex -> Holdings.has(people, sex))
                          .map(
                              sex ->
                                  bySex.computeIfAbsent(
                                      sex, s -> people.surfacesByArea(Selection.ALL.withSex(s))))
                          .flatMap(
                              areas ->
                                  areas.entrySet().stream()
                                      .filter(e -> e.getKey().code().equals(key.area.code()))
                                      .map(Map.Entry::getValue)
                                      .findFirst()));
          double lives =
              own.map(s -> lives(s, cell.age(), oneYear ? 0 : s.indexOfYear(cell.period().year())))
                  .orElse(Double.NaN);
          if (Double.isNaN(lives)) {
            throw new InputException(
                "\"%s\" has no population of %s aged %s in %s in %d. Give one with every year, area, sex and age group of the deaths."
                    .formatted(
                        source.name(),
                        cell.sex().people(),
                        cell.age(),
                        cell.area(),
                        cell.period().year()));
          }
          return lives * cell.period().length();
        });
  }

  /** NaN unless the surface's groups make up this one exactly. */
  private static double lives(Surface people, AgeGroup age, int t) {
    double sum = 0;
    int reached = age.start();
    for (int x = 0; t >= 0 && x < people.ages().size(); x++) {
      AgeGroup part = people.ages().get(x);
      if (part.start() == reached && part.end() <= age.end()) {
        sum += people.exposure(x, t);
        reached = part.end();
      }
    }
    return reached == age.end() ? sum : Double.NaN;
  }

  /** For rates by sex with no population: each sex counts by the years lived in its life table. */
  static Mortality byLifeTables(Mortality rates) {
    Map<List<Object>, LifeTable> tables = new HashMap<>();
    return weighted(
        rates,
        cell -> {
          LifeTable table =
              tables.computeIfAbsent(List.of(cell.sex(), cell.period()), key -> table(rates, cell));
          double born = cell.sex() == Sex.MALE ? BOYS_PER_GIRL : 1;
          return born * table.personYears(table.rowAt(cell.age().start()));
        });
  }

  private static LifeTable table(Mortality rates, Mortality.Cell cell) {
    Surface year =
        rates.surface(Selection.ALL.withSex(cell.sex())).filterPeriods(cell.period()::equals);
    return LifeTablePlan.of(year.ages(), cell.sex(), Separation.STANDARD, Closure.OPEN)
        .table(year.ratesIn(0));
  }

  /** Counted deaths stay; a rate alone becomes deaths. */
  private static Mortality weighted(Mortality data, ToDoubleFunction<Mortality.Cell> exposure) {
    Mortality.Builder copy = new Mortality.Builder();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      double years = exposure.applyAsDouble(cell);
      double deaths = data.deaths(row) >= 0 ? data.deaths(row) : data.rate(row) * years;
      copy.add(cell, deaths, years, Double.NaN, Double.NaN);
    }
    return copy.build();
  }
}
