package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.StandardTable;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Question;
import graunt.study.form.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** National data or a standard table that a study sets a scheme against. */
@Internal
public record TableChoice(
    Source<Mortality> source, Area area, boolean extend, StandardTable table) {
  /** Reads the data set, its area and extend. */
  public static Optional<TableChoice> read(
      Form form, String parameter, String areaParameter, String help, boolean optional) {
    Question which = form.ask(parameter, "Table", help);
    Optional<Source<Mortality>> source =
        optional
            ? which.optionalDataset(Dataset.Kind.MORTALITY, Mortality.class)
            : Optional.of(which.dataset(Dataset.Kind.MORTALITY, Mortality.class));
    Area area = area(form, areaParameter, source);
    boolean extend =
        form.ask(
                "extend",
                "Extend the table",
                "Older ages follow Kannisto's curve, and other years take the nearest year's rates.")
            .flag(false);
    return source.map(
        chosen ->
            new TableChoice(
                chosen,
                area,
                extend,
                new StandardTable(parameter, name(chosen, area), chosen.data(), area, extend)));
  }

  /** One area of a data set that may be absent, or else their sum. */
  public static Area area(Form form, String parameter, Optional<Source<Mortality>> source) {
    List<Area> areas = source.map(chosen -> chosen.data().areas()).orElse(List.of());
    return CommonFields.areaQuestion(
            form.ask(parameter, "Its area", "Left empty, they are added up."), areas)
        .optionalChoice(
            source.map(chosen -> CommonFields.areaChoices(chosen.data())).orElse(List.of()))
        .orElse(areas.size() == 1 ? areas.get(0) : Area.NONE);
  }

  public String name() {
    return name(source, area);
  }

  private static String name(Source<Mortality> source, Area area) {
    int areas = source.data().areas().size();
    return areas == 1
        ? source.name()
        : area.equals(Area.NONE) ? source.name() + " (" + areas + " areas together)" : area.name();
  }

  /** What was assumed in reading it for these sexes and years. */
  public List<String> notes(List<Sex> sexes, Range years) {
    Surface surface = table.surface(sexes.get(0));
    List<String> notes = new ArrayList<>();
    if (StandardTable.sexIn(source.data(), Sex.MALE) == Sex.TOTAL && !sexes.contains(Sex.TOTAL)) {
      notes.add("The table has no sexes, so it holds for both.");
    }
    Range own = table.years(sexes.get(0));
    if (years.stream().anyMatch(year -> own.contains(year) && surface.indexOfYear(year) < 0)) {
      notes.add("The table skips some years. Their rates lie on a straight line between its own.");
    }
    if (surface.ages().stream().anyMatch(age -> age.width() > 1 && age.start() > 50)) {
      notes.add("The table's ages are in groups, and each group's rate holds throughout it.");
    }
    if (extend) {
      notes.add(
          "The table is extended: its oldest ages follow Kannisto's curve, and a year outside it takes its nearest.");
    }
    return notes;
  }
}
