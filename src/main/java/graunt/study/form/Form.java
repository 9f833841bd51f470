package graunt.study.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that a user gave, which a study reads field by field. Reading a field declares it, so
 * a later field's options and default can follow an earlier one's value.
 *
 * <p>A bad value is recorded and its default returned, so that the whole form can be shown again.
 */
public final class Form {
  /** The key of an error that belongs to no one field. */
  public static final String GENERAL = "";

  private final Map<String, ?> given;
  private final Map<String, ?> example;
  private final Catalog catalog;
  private final List<Field> fields = new ArrayList<>();
  private final List<Source<?>> sources = new ArrayList<>();
  private final Map<String, String> errors = new LinkedHashMap<>();
  private String group = "Data";

  /** The {@code example} supplies a data set to draw the form on when the given one is refused. */
  public Form(Map<String, ?> given, Map<String, ?> example, Catalog catalog) {
    this.given = given;
    this.example = example;
    this.catalog = catalog;
  }

  /** Puts the fields that follow under a heading. */
  public Form group(String heading) {
    group = heading;
    return this;
  }

  public Question ask(String name, String label, String help) {
    return new Question(this, name, label, help, group);
  }

  /** Records why a value is refused. The first reason for a field stands. */
  public void reject(String name, String message) {
    errors.putIfAbsent(name, message);
  }

  /** Refuses the values that no field has read. */
  public void rejectUnknown() {
    List<String> names = fields.stream().map(Field::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        reject(
            name, "This study has no such parameter. It takes " + String.join(", ", names) + ".");
      }
    }
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Records a data set that the study will read, for provenance and to keep it from deletion. */
  public void uses(Source<?> source) {
    if (sources.stream().noneMatch(known -> known.entry().equals(source.entry()))) {
      sources.add(source);
    }
  }

  public List<Field> fields() {
    return List.copyOf(fields);
  }

  public List<Source<?>> sources() {
    return List.copyOf(sources);
  }

  public Map<String, String> errors() {
    return Collections.unmodifiableMap(errors);
  }

  /** Null for a value that is absent or blank. */
  public @Nullable Object given(String name) {
    Object value = given.get(name);
    return value instanceof String text && text.isBlank() ? null : value;
  }

  @Nullable Object example(String name) {
    return example.get(name);
  }

  void declare(Field field) {
    fields.add(field);
  }
}
