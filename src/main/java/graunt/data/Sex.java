package graunt.data;

import java.util.Locale;

/** TOTAL is both sexes together, and the sex of data that is not split. */
public enum Sex {
  MALE("males"),
  FEMALE("females"),
  TOTAL("both sexes");

  private final String people;

  Sex(String people) {
    this.people = people;
  }

  /** The name in files and parameters. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its place in an array by sex. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }

  /** The name in a sentence. */
  public String people() {
    return people;
  }

  /** Women for men and men for women; the total is its own. */
  public Sex other() {
    return this == TOTAL ? TOTAL : this == MALE ? FEMALE : MALE;
  }
}
