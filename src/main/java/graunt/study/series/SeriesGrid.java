package graunt.study.series;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Models;
import graunt.outlook.History;
import graunt.report.Column;
import graunt.report.Words;
import graunt.stats.Fluctuations;
import graunt.study.Limits;
import graunt.study.finding.Finding;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The populations that a study sets beside a series. */
public final class SeriesGrid {
  /** Reports draw this many populations; their tables hold all. */
  public static final int DRAWN = 6;

  private static final int RECENT_YEARS = 50;
  private static final int FEW_YEARS = 15;

  private SeriesGrid() {}

  /** Reads sexes, areas, ages and years. The default years are those that the series spans too. */
  public static List<Population> read(
      Form form, Source<Mortality> source, List<Covariate> covariates, Range preferredAges) {
    form.group("Populations");
    return CommonFields.grid(
        form, source, preferredAges, RECENT_YEARS, who -> span(covariates, who));
  }

  private static Range span(List<Covariate> covariates, Population population) {
    int first = Selection.ALL.years().first();
    int last = Selection.ALL.years().last();
    for (Covariate covariate : covariates) {
      List<Integer> years = covariate.completeYears(population);
      if (!years.isEmpty()) {
        first = Math.max(first, years.get(0));
        last = Math.min(last, years.get(years.size() - 1));
      }
    }
    return first <= last ? new Range(first, last) : Selection.ALL.years();
  }

  /** Its area, or for a whole data set its name, as in "Denmark" or "Denmark, 1974-2012". */
  public static Stream<Area> namesOf(Population population) {
    Area area = population.selection().area();
    if (!area.equals(Area.NONE)) {
      return Stream.of(area);
    }
    String name = population.source().name();
    return Stream.of(population.source().entry().id(), name, name.replaceFirst("[,:(.\\d].*", ""))
        .map(Area::of)
        // "USA.Deaths_1x1 and 7 more" names a part of the sum, not the sum.
        .filter(whole -> population.source().data().areas().stream().noneMatch(whole::matches));
  }

  /** The years in which it has rates; refused if they are too few to set beside a series. */
  public static Surface surface(Population population) {
    Surface surface = Cells.of(population.surface()).surface();
    int years = surface.periods().size();
    if (years < Fluctuations.FEWEST_TIMES) {
      throw new InputException(
          "years",
          "%s has %s of rates in %s, and a series can be tested on no fewer than %d. Widen the years, within those of the series."
              .formatted(
                  population.name(),
                  Words.count(years, "year"),
                  population.selection().years(),
                  Fluctuations.FEWEST_TIMES));
    }
    Limits.requireYears(surface);
    return surface;
  }

  /** The fit whose k is the mortality index: Poisson, or by SVD where there are rates alone. */
  public static Fit leeCarter(Surface surface) {
    return Fitter.fit(surface.hasCounts() ? Models.LEE_CARTER : Models.LEE_CARTER_SVD, surface);
  }

  /** The columns area and sex, with which every table of a grid starts, and then these. */
  public static List<Column> columns(Column... more) {
    return Stream.concat(
            Stream.of(Column.label("area", "Area"), Column.label("sex", "Sex")), Stream.of(more))
        .toList();
  }

  /** "Lazio, males, ages 20-85, 1974-2011", or "Denmark, males and females, ages ..". */
  public static String subject(List<Population> grid) {
    Population first = grid.get(0);
    if (grid.size() == 1) {
      return first.describe(surface(first));
    }
    List<Area> areas = grid.stream().map(who -> who.selection().area()).distinct().toList();
    String where = areas.size() > DRAWN ? Words.count(areas.size(), "area") : Words.list(areas);
    return "%s, %s, ages %s, %s"
        .formatted(
            where.isEmpty() ? first.source().name() : where,
            Words.list(
                grid.stream().map(who -> who.selection().sex().people()).distinct().toList()),
            first.selection().ages(),
            first.selection().years());
  }

  /** What a reader should know about the years and populations, each thing once. */
  public static List<String> notes(List<Population> grid, List<Covariate> covariates) {
    List<String> notes = new ArrayList<>();
    for (Population population : grid) {
      Range chosen = population.selection().years();
      List<Period> used = surface(population).periods();
      List<Integer> absent =
          chosen.stream()
              .filter(y -> used.stream().noneMatch(p -> p.year() <= y && y <= p.lastYear()))
              .boxed()
              .toList();
      if (!absent.isEmpty()) {
        notes.add("Left out for want of a whole year of deaths: " + Range.runs(absent) + ".");
      }
      if (used.size() < FEW_YEARS) {
        notes.add("With so few years, only a large effect could be found.");
      }
      List<Period> all = population.source().data().periods();
      Range span = span(covariates, population);
      if ((chosen.first() == span.first() && all.get(0).year() < span.first())
          || (chosen.last() == span.last() && all.get(all.size() - 1).year() > span.last())) {
        notes.add(
            "The series has whole years for %s only, so the deaths of other years are not used."
                .formatted(span));
      }
    }
    if (covariates.get(0).missingDays() > 0) {
      notes.add(
          "A month of the series that lacks up to %s takes the mean of its other days."
              .formatted(Words.count(covariates.get(0).missingDays(), "day")));
    }
    if (grid.size() > DRAWN) {
      notes.add(
          "The figures show the first populations only. The tables have all " + grid.size() + ".");
    }
    return notes.stream().distinct().toList();
  }

  /** The cautions and notes on the years of each population, named if they are not the first's. */
  @Internal
  public static void restsOn(
      Finding finding, Map<Population, History> histories, Population first) {
    History own = histories.get(first);
    if (own != null) {
      finding.restsOn(own);
    }
    histories.entrySet().stream()
        .limit(DRAWN)
        .forEach(
            other -> {
              String name = other.getKey().name();
              other.getValue().doubts().stream()
                  .filter(doubt -> own == null || !own.doubts().contains(doubt))
                  .forEach(doubt -> finding.caution("%s: %s", name, doubt));
              other.getValue().notes().stream()
                  .filter(note -> own == null || !own.notes().contains(note))
                  .forEach(note -> finding.note("%s: %s", name, note));
            });
  }
}
