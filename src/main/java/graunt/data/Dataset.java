package graunt.data;

import java.util.Locale;

/** The immutable content of a data set. */
public sealed interface Dataset permits Mortality, Series, Boundaries, Scale, Lives {
  /** What a data set holds. */
  enum Kind {
    MORTALITY,
    SERIES,
    BOUNDARIES,
    SCALE,
    LIVES;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Kind kind();
}
