package graunt.ingest.cells;

import graunt.compute.Internal;

/** The numbers that a cell can be given. */
public enum Quantity {
  DEATHS("deaths"),
  EXPOSURE("exposure"),
  INITIAL_EXPOSURE("initial exposure"),
  POPULATION("population"),
  JANUARY("population"),
  /** The population at the end of the cell's year. */
  DECEMBER("population"),
  RATE("rate"),
  /** A life table's m, which yields to an observed rate. */
  TABLE_RATE("rate"),
  Q("q"),
  L("l"),
  VALUE("value"),
  IMPROVEMENT("improvement");

  public final String word;

  Quantity(String word) {
    this.word = word;
  }

  public static Quantity population(String countedAt) {
    return countedAt.equals("january")
        ? JANUARY
        : countedAt.equals("december") ? DECEMBER : POPULATION;
  }

  /** Whether it counts the living. */
  @Internal
  public boolean isDenominator() {
    return this == EXPOSURE
        || this == INITIAL_EXPOSURE
        || this == POPULATION
        || this == JANUARY
        || this == DECEMBER;
  }

  public boolean isRate() {
    return this == RATE || this == TABLE_RATE || this == Q;
  }
}
