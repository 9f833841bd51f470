package graunt.report;

import graunt.compute.Internal;
import java.util.ArrayList;
import java.util.List;

/** Lines, points, bars and bands on two axes. */
public record Chart(String title, String caption, Axis x, Axis y, List<Layer> layers)
    implements Figure {
  /** The colour key of data, which is drawn in neutral ink. */
  public static final String OBSERVED = "observed";

  /** The colour key of an ensemble's members, which stay in the background. */
  @Internal public static final String MEMBER = "ensemble-member";

  /** The colour keys of two reports in one chart. */
  @Internal public static final String FIRST = "report-a";

  @Internal public static final String SECOND = "report-b";

  /** Starts the colour keys that {@link #shade} makes. */
  public static final String SHADE = "shade:";

  /** How a layer is drawn. A GUIDE is a thin reference line; a RANGE, a whisker at each x. */
  public enum Mark {
    LINE,
    DASHED,
    POINTS,
    BARS,
    STACKED_BARS,
    BAND,
    RANGE,
    GUIDE
  }

  /**
   * One series.
   *
   * @param name its entry in the legend, or "" for none
   * @param colour any key, such as a model's id: a key keeps its colour throughout a report
   * @param upper for a BAND or RANGE, whose lower edge is y; otherwise empty
   */
  public record Layer(
      Mark mark, String name, String colour, double[] x, double[] y, double[] upper) {}

  public Chart {
    layers = List.copyOf(layers);
  }

  /** The colour key of one of {@code count} ordered series, such as years: light to dark. */
  public static String shade(int position, int count) {
    return SHADE + (count < 2 ? 1 : position / (count - 1.0));
  }

  public static Builder of(String title, Axis x, Axis y) {
    return new Builder(title, x, y);
  }

  /** Collects layers; later ones are drawn on top. */
  public static final class Builder {
    private final String title;
    private final Axis xAxis;
    private final Axis yAxis;
    private final List<Layer> layers = new ArrayList<>();
    private String caption = "";

    private Builder(String title, Axis x, Axis y) {
      this.title = title;
      this.xAxis = x;
      this.yAxis = y;
    }

    public Builder caption(String text) {
      caption = text;
      return this;
    }

    public Builder line(String name, String colour, double[] x, double[] y) {
      return add(Mark.LINE, name, colour, x, y);
    }

    public Builder dashed(String name, String colour, double[] x, double[] y) {
      return add(Mark.DASHED, name, colour, x, y);
    }

    public Builder points(String name, String colour, double[] x, double[] y) {
      return add(Mark.POINTS, name, colour, x, y);
    }

    /** A straight reference line between two points, such as zero or the diagonal. */
    public Builder guide(double x0, double y0, double x1, double y1) {
      return add(Mark.GUIDE, "", OBSERVED, new double[] {x0, x1}, new double[] {y0, y1});
    }

    /** A translucent band: nested ones of one colour make a fan. */
    public Builder band(String name, String colour, double[] x, double[] lower, double[] upper) {
      layers.add(new Layer(Mark.BAND, name, colour, x, lower, upper));
      return this;
    }

    public Builder range(String name, String colour, double[] x, double[] lower, double[] upper) {
      layers.add(new Layer(Mark.RANGE, name, colour, x, lower, upper));
      return this;
    }

    public Builder add(Mark mark, String name, String colour, double[] x, double[] y) {
      layers.add(new Layer(mark, name, colour, x, y, new double[0]));
      return this;
    }

    public Chart build() {
      return new Chart(title, caption, xAxis, yAxis, layers);
    }
  }
}
