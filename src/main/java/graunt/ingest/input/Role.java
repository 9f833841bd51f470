package graunt.ingest.input;

import graunt.ingest.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a column holds. */
public enum Role {
  YEAR("Year or period"),
  MONTH("Month"),
  WEEK("Week number"),
  DAY("Day of the month"),
  DATE("Date"),
  WEEK_START("First day of the week"),
  WEEK_END("Last day of the week"),
  AGE("Age"),
  AGE_END("Last age of the group"),
  SEX("Sex"),
  AREA("Area"),
  AREA_NAME("Name of the area"),
  CAUSE("Cause of death"),
  MEASURE("Says what the row measures"),
  VARIABLE("Names the series"),
  MULTIPLIER("Power of ten of the value"),
  SUM("Add up over it"),
  DEATHS("Deaths"),
  EXPOSURE("Exposure (person-years)"),
  INITIAL_EXPOSURE("Initial exposed to risk"),
  POPULATION("Population"),
  RATE("Central death rate m"),
  Q("Probability of death q"),
  L("Survivors l"),
  SERIES("A series, such as temperature"),
  VALUE("Unnamed values"),
  IGNORE("Ignore"),
  AGE_WIDTH("Width of the age group"),
  UNIT("Unit of the value"),
  IMPROVEMENT("Improvement, for a scale"),
  MEMBER("Id of the member"),
  BIRTH("Date of birth"),
  ENTRY("Date of entry"),
  EXIT("Date of exit"),
  DEATH_DATE("Date of death"),
  STATUS("Status, alive or dead"),
  PENSION("Pension"),
  ENTRY_YEAR("Year of entry"),
  ENTRY_AGE("Age at entry"),
  EXIT_AGE("Age at exit"),
  PENSION_AGE("Pension age"),
  DEFERRED("Whether a member is deferred"),
  FACTOR("Risk factor of a member");

  public static final List<Role> TIMES =
      List.of(YEAR, MONTH, WEEK, DAY, DATE, WEEK_START, WEEK_END);
  public static final List<Role> MEASURES =
      List.of(DEATHS, EXPOSURE, INITIAL_EXPOSURE, POPULATION, RATE, Q, L);

  private final String label;
  private final String id = name().toLowerCase(Locale.ROOT);

  Role(String label) {
    this.label = label;
  }

  /** The name in a mapping. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** The role of this id, or of a word for it such as "mx". */
  public static Optional<Role> find(String word) {
    return Arrays.stream(values())
        .filter(role -> role.id().equals(word))
        .findFirst()
        .or(() -> named(word));
  }

  /** The role that the vocabulary gives a header. */
  public static Optional<Role> named(String header) {
    Set<String> meanings = Words.meanings(header);
    return meanings.isEmpty()
        ? Optional.empty()
        : Arrays.stream(values()).filter(role -> meanings.contains(role.id())).findFirst();
  }

  public boolean holdsValues() {
    return MEASURES.contains(this) || this == SERIES || this == VALUE || this == IMPROVEMENT;
  }

  public boolean isKey() {
    return !holdsValues() && this != IGNORE && !isOfLives();
  }

  /** Whether only a member file has it. */
  public boolean isOfLives() {
    return compareTo(MEMBER) >= 0;
  }

  /** Whether it counts the living, and not the dead. */
  public boolean isDenominator() {
    return this == EXPOSURE || this == INITIAL_EXPOSURE || this == POPULATION;
  }
}
