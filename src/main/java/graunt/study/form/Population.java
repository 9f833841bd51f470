package graunt.study.form;

import graunt.compute.Checkpoint;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.List;

/** The people whom a study is about: a selection from a mortality data set. */
public record Population(Source<Mortality> source, Selection selection) {
  /** Its cells by year, or by the data's own runs of years. */
  public Surface surface() {
    Checkpoint.pass();
    return CalendarYears.of(source.data().surface(selection));
  }

  /** Its area's code for a table, or "" for the whole data set. */
  public String areaId() {
    return selection.area().code();
  }

  /** "Lazio, males". */
  public String name() {
    List<String> parts = new ArrayList<>();
    Area area = selection.area();
    int areas = source.data().areas().size();
    parts.add(area.equals(Area.NONE) ? source.name() : area.name());
    if (area.equals(Area.NONE) && areas > 1) {
      parts.add(
          (selection.areas().isEmpty() ? areas : selection.areas().size()) + " areas together");
    }
    if (!source.data().sexes().equals(List.of(Sex.TOTAL))) {
      parts.add(selection.sex().people());
    }
    return String.join(", ", parts);
  }

  /** "Lazio, males, ages 20-85, 1974-2011", for the cells that were used. */
  public String describe(Surface surface) {
    var top = surface.ages().get(surface.ages().size() - 1);
    List<Period> periods = surface.periods();
    return "%s, ages %d-%s, %s"
        .formatted(
            name(),
            surface.ages().get(0).start(),
            top.isOpen() ? top : top.end() - 1,
            Period.ofYears(periods.get(0).year(), periods.get(periods.size() - 1).lastYear()));
  }
}
