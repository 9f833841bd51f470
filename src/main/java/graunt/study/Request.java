package graunt.study;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.report.Report;
import graunt.study.claims.OwnClaims;
import graunt.study.form.Catalog;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A study with the values that a user gave it: ready to run, or with errors by parameter. */
public final class Request {
  private final Study<?> study;
  private final Form form;
  private final GroupWords words;
  private final @Nullable Runs runs;

  private record Runs(Function<Work, Report> whole, Function<Work, Report> preview) {}

  private Request(Study<?> study, Form form, @Nullable Runs runs) {
    this.study = study;
    this.form = form;
    words = new GroupWords(form.sources());
    this.runs = runs;
  }

  /** Reads values as JSON or a form gives them: text, numbers, booleans, lists and maps. */
  public static <P> Request of(Study<P> study, Map<String, ?> values, Catalog catalog) {
    Form form = new Form(values, study.examples().get(0).parameters(), catalog);
    try {
      P parameters = study.parameters(form);
      OwnClaims claims = OwnClaims.read(form);
      form.rejectUnknown();
      if (form.errors().isEmpty()) {
        study.check(parameters);
        return new Request(
            study,
            form,
            new Runs(
                work -> claims.score(study.run(parameters, work)),
                work -> study.preview(parameters, work)));
      }
    } catch (InputException e) {
      form.reject(e.parameter() == null ? Form.GENERAL : e.parameter(), e.getMessage());
    }
    return new Request(study, form, null);
  }

  /**
   * The same for the values of a stored report or a bundle. Where they lack "shocks", they were run
   * when a shock counted as trend, and so they are again.
   */
  public static Request ofStored(Study<?> study, Map<String, ?> values, Catalog catalog) {
    Request request = of(study, values, catalog);
    if (values.containsKey("shocks")
        || request.fields().stream().noneMatch(field -> field.name().equals("shocks"))) {
      return request;
    }
    Map<String, Object> all = new LinkedHashMap<>(values);
    all.put("shocks", "keep");
    return of(study, all, catalog);
  }

  public Study<?> study() {
    return study;
  }

  /** The study's, under the name of the data's grouping. */
  public String title() {
    return words.of(study.title());
  }

  public List<Field> fields() {
    return form.fields().stream().map(words::of).toList();
  }

  /** Messages by parameter name, or under {@link Form#GENERAL}. Empty if it can run. */
  public Map<String, String> errors() {
    Map<String, String> errors = new LinkedHashMap<>(form.errors());
    errors.replaceAll((name, message) -> words.of(message));
    return errors;
  }

  /** The parameters with defaults filled in. Given again, they make the same request. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields()) {
      if (field.value() != null) {
        values.put(field.name(), field.value());
      }
    }
    return values;
  }

  /** The data sets that it reads. */
  public List<Source<?>> sources() {
    return form.sources();
  }

  /** All errors as one message. */
  public String problem() {
    return errors().entrySet().stream()
        .map(e -> e.getKey().equals(Form.GENERAL) ? e.getValue() : e.getKey() + ": " + e.getValue())
        .collect(Collectors.joining(" "));
  }

  public Report run(Work work) {
    return words.of(runs().whole().apply(work));
  }

  /** At least the finding. */
  @Internal
  public Report preview(Work work) {
    return words.of(runs().preview().apply(work));
  }

  private Runs runs() {
    if (runs == null) {
      throw new InputException(problem());
    }
    return runs;
  }
}
