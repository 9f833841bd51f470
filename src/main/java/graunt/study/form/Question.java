package graunt.study.form;

import graunt.compute.Internal;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Range;
import graunt.report.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A field being declared. Each way of reading it fixes its control and returns its value. */
public final class Question {
  private final Form form;
  private final String name;
  private final String label;
  private final String help;
  private final String group;
  private boolean advanced;
  private boolean followsData;
  private UnaryOperator<String> spelling = UnaryOperator.identity();

  Question(Form form, String name, String label, String help, String group) {
    this.form = form;
    this.name = name;
    this.label = label;
    this.help = help;
    this.group = group;
  }

  /** Folds the field away until it is asked for. */
  public Question advanced() {
    advanced = true;
    return this;
  }

  /** Says that the options or the default depend on the chosen data. */
  public Question followsData() {
    followsData = true;
    return this;
  }

  /** Turns other spellings of an option into its id. */
  public Question spelling(UnaryOperator<String> toId) {
    spelling = toId;
    return this;
  }

  /**
   * The general way to read a field, on which the others build.
   *
   * @param parse reads JSON or form text, and throws InputException to refuse it
   * @param json the value as JSON, such that {@code parse} reads it back; null for none
   */
  public <T> T read(
      Field.Control control,
      T fallback,
      Function<Object, T> parse,
      Function<T, @Nullable Object> json) {
    Object given = form.given(name);
    try {
      T value = given == null ? fallback : parse.apply(given);
      declare(control, json.apply(value));
      return value;
    } catch (InputException e) {
      form.reject(name, e.getMessage());
      declare(control, given);
      return fallback;
    }
  }

  private void declare(Field.Control control, @Nullable Object value) {
    form.declare(new Field(name, label, help, group, advanced, followsData, control, value));
  }

  public int integer(int fallback, int min, int max) {
    return read(
        new Field.Numeric(min, max, true),
        fallback,
        given -> (int) bounded(given, min, max, true),
        value -> value);
  }

  public Optional<Integer> optionalInteger(int min, int max) {
    return read(
        new Field.Numeric(min, max, true),
        Optional.empty(),
        given -> Optional.of((int) bounded(given, min, max, true)),
        value -> value.orElse(null));
  }

  public double number(double fallback, double min, double max) {
    return read(
        new Field.Numeric(min, max, false),
        fallback,
        given -> bounded(given, min, max, false),
        value -> value);
  }

  @Internal
  public Optional<Double> optionalNumber(double min, double max) {
    return read(
        new Field.Numeric(min, max, false),
        Optional.empty(),
        given -> Optional.of(bounded(given, min, max, false)),
        value -> value.orElse(null));
  }

  private static double bounded(Object given, double min, double max, boolean whole) {
    double value = Values.number(given);
    if (value < min || value > max || (whole && value != Math.rint(value))) {
      throw new InputException(
          "%s is not allowed. Give a %snumber from %s to %s."
              .formatted(given, whole ? "whole " : "", Numbers.exact(min), Numbers.exact(max)));
    }
    return value;
  }

  public boolean flag(boolean fallback) {
    return read(new Field.Flag(), fallback, Values::flag, value -> value);
  }

  /** A range inside {@code available}. */
  public Range range(Range fallback, Range available) {
    followsData();
    return read(
        new Field.Line(available.toString(), List.of()),
        fallback,
        given -> {
          Range range = Values.range(given);
          if (!available.contains(range.first()) || !available.contains(range.last())) {
            throw new InputException(
                range + " reaches outside the data. Choose a range within " + available + ".");
          }
          return range;
        },
        Range::toString);
  }

  /** A day. A year or a month alone stands for its first day, or with {@code end} for its last. */
  public LocalDate date(LocalDate fallback, boolean end) {
    return read(
        new Field.Line("2020-12-31", List.of()),
        fallback,
        given -> Values.date(given, end),
        LocalDate::toString);
  }

  /** Years, singly or as ranges. */
  public List<Integer> years(List<Integer> fallback, String placeholder) {
    return read(new Field.Items(placeholder), fallback, Values::years, years -> years);
  }

  public <T> T choice(List<Choice<T>> choices, T fallback) {
    return read(
        new Field.Options(choices, false, false),
        fallback,
        given -> pick(given, choices),
        value -> idOf(value, choices));
  }

  public <T> Optional<T> optionalChoice(List<Choice<T>> choices) {
    return read(
        new Field.Options(choices, false, true),
        Optional.empty(),
        given -> Optional.of(pick(given, choices)),
        value -> value.map(chosen -> idOf(chosen, choices)).orElse(null));
  }

  /** Any number of the options, none included, in the order given. */
  public <T> List<T> anyOf(List<Choice<T>> choices, List<T> fallback) {
    return read(
        new Field.Options(choices, true, true),
        fallback,
        given -> pickAll(given, choices),
        values -> values.stream().map(value -> idOf(value, choices)).toList());
  }

  /** At least one of the options, in the order given. */
  public <T> List<T> someOf(List<Choice<T>> choices, List<T> fallback) {
    List<T> chosen = anyOf(choices, fallback);
    if (chosen.isEmpty()) {
      form.reject(name, "Nothing is chosen. Choose at least one.");
      return fallback;
    }
    return chosen;
  }

  private <T> T pick(Object given, List<Choice<T>> choices) {
    return Values.choice(spelling.apply(Values.text(given)), choices).value();
  }

  private <T> List<T> pickAll(Object given, List<Choice<T>> choices) {
    // One id may hold a comma, as in "Bristol, City of".
    boolean oneId = choices.stream().anyMatch(choice -> choice.id().equals(given));
    List<String> ids = oneId ? List.of(given.toString()) : Values.items(given);
    return ids.stream().map(id -> pick(id, choices)).distinct().toList();
  }

  private static <T> @Nullable String idOf(T value, List<Choice<T>> choices) {
    return choices.stream()
        .filter(choice -> choice.value().equals(value))
        .map(Choice::id)
        .findFirst()
        .orElse(null);
  }

  /** A data set that must be given. If it is refused, the example's stands in for the form. */
  public <D extends Dataset> Source<D> dataset(Dataset.Kind kind, Class<D> type) {
    return required(List.of(kind), type);
  }

  /** The same, of any of these kinds. */
  @Internal
  public Source<Dataset> dataset(List<Dataset.Kind> kinds) {
    return required(kinds, Dataset.class);
  }

  private <D extends Dataset> Source<D> required(List<Dataset.Kind> kinds, Class<D> type) {
    Optional<Source<D>> chosen = dataset(kinds, type, false);
    if (chosen.isEmpty()) {
      form.reject(name, remedy(kinds));
    }
    return chosen.orElseGet(() -> load(String.valueOf(form.example(name)), kinds, type));
  }

  private static String remedy(List<Dataset.Kind> kinds) {
    return kinds.stream()
        .map(Dataset.Kind::id)
        .collect(Collectors.joining("\" or \"", "Choose a data set of the kind \"", "\"."));
  }

  public <D extends Dataset> Optional<Source<D>> optionalDataset(Dataset.Kind kind, Class<D> type) {
    return dataset(List.of(kind), type, true);
  }

  private <D extends Dataset> Optional<Source<D>> dataset(
      List<Dataset.Kind> kinds, Class<D> type, boolean optional) {
    Optional<Source<D>> chosen =
        read(
            new Field.Data(
                kinds.stream().flatMap(kind -> form.catalog().list(kind).stream()).toList(),
                optional),
            Optional.empty(),
            given -> Optional.of(load(Values.text(given), kinds, type)),
            value -> value.map(source -> source.entry().id()).orElse(null));
    chosen.ifPresent(form::uses);
    return chosen;
  }

  private <D extends Dataset> Source<D> load(String id, List<Dataset.Kind> kinds, Class<D> type) {
    Source<Dataset> found =
        form.catalog()
            .find(id)
            .orElseThrow(
                () ->
                    new InputException(
                        name,
                        "There is no data set \""
                            + id
                            + "\". Choose one from the list of data sets."));
    if (!kinds.contains(found.entry().kind())) {
      throw new InputException(
          name,
          "\"%s\" is of the kind \"%s\". %s"
              .formatted(found.name(), found.entry().kind().id(), remedy(kinds)));
    }
    return new Source<>(found.entry(), type.cast(found.data()));
  }
}
