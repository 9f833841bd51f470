package graunt.study.areas.map;

import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.geometry.Drawing;
import graunt.report.Choropleth;
import graunt.report.Choropleth.Outlines;
import graunt.report.Shading;
import java.util.List;
import java.util.Optional;

/** A study's areas on one set of outlines, which all of its maps share. */
public final class Atlas {
  private final Outlines outlines;
  private final Drawing drawing;

  private Atlas(Drawing drawing) {
    this.drawing = drawing;
    outlines =
        new Outlines(
            drawing.width(),
            drawing.height(),
            drawing.outlines().stream()
                .map(o -> new Choropleth.Outline(o.name(), o.path()))
                .toList());
  }

  /** Empty if no area matches a shape. */
  public static Optional<Atlas> of(Boundaries boundaries, List<Area> areas) {
    return Drawing.of(boundaries, areas).map(Atlas::new);
  }

  /** The areas that match no shape, and so are on no map. */
  public List<Area> unmatched() {
    return drawing.unmatched();
  }

  /** The far parts that are drawn below the mainland. */
  public List<String> insets() {
    return drawing.insets();
  }

  /** A map of one value for each of the study's areas. */
  public Choropleth map(
      String title, String caption, String valueLabel, Shading shading, double[] byArea) {
    double[] values =
        drawing.outlines().stream()
            .mapToDouble(o -> o.area() < 0 ? Double.NaN : byArea[o.area()])
            .toArray();
    return new Choropleth(title, caption, valueLabel, shading, outlines, values);
  }
}
