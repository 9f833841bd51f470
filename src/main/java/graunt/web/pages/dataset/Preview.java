package graunt.web.pages.dataset;

import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.report.Facts;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.study.areas.map.Atlas;
import graunt.study.form.Form;
import graunt.web.pages.form.FieldView;
import java.util.List;

/** The pictures of a data set, with the fields that choose which part of it they show. */
public record Preview(List<FieldView> choices, Report report) {
  private static final int MOST_NAMED = 100;

  public static Preview of(Dataset data, Form form) {
    Section section;
    if (data instanceof Mortality mortality) {
      section = MortalityPreview.of(mortality, form);
    } else if (data instanceof Series series) {
      section = SeriesPreview.of(series, form);
    } else if (data instanceof Scale scale) {
      section = ScalePreview.of(scale);
    } else if (data instanceof Lives lives) {
      section = LivesPreview.of(lives);
    } else {
      section = map((Boundaries) data);
    }
    List<FieldView> choices =
        form.fields().stream()
            .map(field -> FieldView.of(field, form.errors().getOrDefault(field.name(), ""), false))
            .filter(field -> !field.nothingToChoose())
            .toList();
    return new Preview(choices, new Report("", List.of(section)));
  }

  private static Section map(Boundaries boundaries) {
    List<Area> areas = boundaries.shapes().stream().map(Boundaries.Shape::area).distinct().toList();
    Section.Builder section = Section.of("preview", "");
    String caption = "Point at an area for its name.";
    Atlas.of(boundaries, areas)
        .map(atlas -> atlas.map("Areas", caption, "", Shading.SEQUENTIAL, new double[areas.size()]))
        .ifPresent(section::add);
    List<String> names =
        areas.stream()
            .limit(MOST_NAMED)
            .map(a -> a.code().equals(a.name()) ? a.name() : a.name() + " (" + a.code() + ")")
            .toList();
    String more = areas.size() > MOST_NAMED ? "The first " + MOST_NAMED + ". " : "";
    String use = "A study matches the areas of its data to these, by code or by name.";
    Facts.Fact list = new Facts.Fact("Names and codes", String.join(" · ", names), more + use);
    return section.add(new Facts(false, List.of(list))).build();
  }
}
