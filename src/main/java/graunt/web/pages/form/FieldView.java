package graunt.web.pages.form;

import graunt.study.form.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field as the form shows it.
 *
 * @param error why its value is refused, or ""
 * @param defaulted whether the value is the study's default and not the user's
 */
public record FieldView(Field field, Input input, String error, boolean defaulted) {
  private static final int LONGEST_PLAIN_LIST = 16;
  private static final Pattern REMEDY = Pattern.compile(": (/datasets/[\\w-]+/derive#join)$");

  /** With one option, these mean the same whether it is chosen or not. */
  private static final Set<String> DIMENSIONS = Set.of("area", "areas", "sexes");

  public static FieldView of(Field field, String error, boolean defaulted) {
    return new FieldView(field, Input.of(field), error, defaulted);
  }

  public String name() {
    return field.name();
  }

  /** Its help, with that of the chosen option. */
  public String help() {
    String chosen =
        input.options().stream()
            .filter(option -> option.chosen() && input.kind().equals("select"))
            .map(Input.Option::help)
            .findFirst()
            .orElse("");
    return (field.help() + " " + chosen).strip();
  }

  /** The error, without any address at its end. */
  public String problem() {
    return REMEDY.matcher(error).replaceFirst(".");
  }

  /** The page on which the error is mended, or "". */
  public String remedy() {
    Matcher address = REMEDY.matcher(error);
    return address.find() ? address.group(1) : "";
  }

  public boolean nothingToChoose() {
    if (!error.isEmpty()) {
      return false;
    }
    if (field.control() instanceof Field.Options options) {
      int count = options.choices().size();
      return count == 0 || (count == 1 && (!options.optional() || DIMENSIONS.contains(name())));
    }
    return field.control() instanceof Field.Mapping && input.cells().get(0).isEmpty();
  }

  public boolean picksData() {
    return field.control() instanceof Field.Data;
  }

  /** Whether it is several inputs under one legend. */
  public boolean grouped() {
    return Set.of("boxes", "map", "rows").contains(input.kind());
  }

  public boolean wide() {
    boolean fewBoxes = input.kind().equals("boxes") && input.options().size() < 4 && !explained();
    return (grouped() && !fewBoxes) || input.kind().equals("lines");
  }

  public boolean explained() {
    return input.options().stream().anyMatch(option -> !option.help().isEmpty());
  }

  public boolean searchable() {
    return input.options().size() > LONGEST_PLAIN_LIST;
  }

  public String keyboard() {
    boolean unsigned = field.control() instanceof Field.Numeric n && n.whole() && n.min() >= 0;
    return unsigned ? "numeric" : "text";
  }

  public String fingerprint() {
    return Posted.fingerprint(input.posted());
  }

  /** Changes with all but its value. The page redraws a field only when it has to. */
  public String version() {
    return Posted.fingerprint(List.of(field.label(), help(), offered(), input.shape(), error));
  }

  private List<String> offered() {
    List<Input.Cell> cells = input.cells().isEmpty() ? List.of() : input.cells().get(0);
    List<String> offered = new ArrayList<>(List.of(input.kind(), input.placeholder()));
    input.options().forEach(option -> offered.add(option.id()));
    for (Input.Cell cell : cells) {
      offered.add(cell.name());
      cell.options().forEach(option -> offered.add(option.id()));
    }
    return offered;
  }
}
