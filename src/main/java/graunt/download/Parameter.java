package graunt.download;

import graunt.compute.Internal;
import graunt.data.Countries;
import graunt.data.InputException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a source must or may be told.
 *
 * @param pattern what a text, or each item of a list, must match: nothing else enters an address
 * @param choices all that it may be, if that is a closed list
 */
@Internal
public record Parameter(
    String name,
    String label,
    String help,
    Type type,
    boolean required,
    String pattern,
    List<String> choices) {
  /** The first choice is the default. A secret is neither stored nor shown. */
  public enum Type {
    CHOICE,
    TEXT,
    LIST,
    YEAR,
    SECRET
  }

  static final String AREAS = "areas";
  static final Parameter FROM = year("from", "First year", "By default the earliest.");
  static final Parameter TO = year("to", "Last year", "By default the latest.");

  private static final int MOST_ITEMS = 60;

  static Parameter choice(String name, String label, String help, String... choices) {
    return new Parameter(name, label, help, Type.CHOICE, false, "", List.of(choices));
  }

  static Parameter topic(String... choices) {
    return choice("topic", "Topic", "What to fetch.", choices);
  }

  static Parameter text(String name, String label, String help, String pattern) {
    return new Parameter(name, label, help, Type.TEXT, true, pattern, List.of());
  }

  static Parameter list(String name, String label, String help, String pattern) {
    return new Parameter(name, label, help, Type.LIST, true, pattern, List.of());
  }

  /** The source turns each into a code of its own. */
  static Parameter areas(boolean required) {
    return new Parameter(
        AREAS,
        "Countries",
        "Names or codes, with commas between.",
        Type.LIST,
        required,
        "[\\p{L}\\d][\\p{L}\\p{M}\\d _.,'’()&-]{0,59}",
        List.of());
  }

  static Parameter year(String name, String label, String help) {
    return new Parameter(name, label, help, Type.YEAR, false, "(1[7-9]|20)\\d\\d", List.of());
  }

  static Parameter secret(String name, String label) {
    return new Parameter(
        name,
        label,
        "Used once, to sign in, and never stored or logged.",
        Type.SECRET,
        true,
        "",
        List.of());
  }

  public boolean secret() {
    return type == Type.SECRET;
  }

  /** A text, a list of texts or a year; empty if none is given and there is no default. */
  Optional<Object> read(@Nullable Object given) {
    if (type == Type.LIST) {
      List<String> items = items(given).stream().map(this::matching).toList();
      if (items.size() > MOST_ITEMS) {
        throw refusal("has more than " + MOST_ITEMS + " items. Ask for fewer at a time.");
      }
      return items.isEmpty() ? absent() : Optional.of(items);
    }
    if (given instanceof Collection<?> || given instanceof Map<?, ?>) {
      throw refusal("takes one value. Give no list or object.");
    }
    String text = Objects.toString(given, "");
    if (text.isBlank()) {
      return absent();
    }
    return Optional.of(
        switch (type) {
          case SECRET -> text;
          case YEAR -> Integer.valueOf(matching(text.strip()));
          default -> matching(text.strip());
        });
  }

  private Optional<Object> absent() {
    if (required) {
      throw refusal("is missing. " + help);
    }
    return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(0));
  }

  private static List<String> items(@Nullable Object given) {
    String text = Objects.toString(given, "");
    Stream<String> items =
        given instanceof Collection<?> all
            ? all.stream().map(String::valueOf)
            : Countries.find(text).isPresent()
                ? Stream.of(text)
                : Pattern.compile("[,;]").splitAsStream(text);
    return items.map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  private String matching(String text) {
    if (choices.isEmpty() ? text.matches(pattern) : choices.contains(text)) {
      return text;
    }
    String remedy =
        type == Type.YEAR
            ? "Give a year, such as 2015."
            : choices.isEmpty() ? help : "Choose from " + String.join(", ", choices) + ".";
    throw refusal("cannot be " + Fault.quote(text) + ". " + remedy);
  }

  private InputException refusal(String rest) {
    return new InputException(name, "%s (%s) %s".formatted(label, name, rest));
  }

  /** As a property of a JSON schema. */
  Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("title", label);
    schema.put("description", help);
    schema.putAll(
        switch (type) {
          case CHOICE -> Map.of("type", "string", "enum", choices, "default", choices.get(0));
          case TEXT -> Map.of("type", "string", "pattern", "^" + pattern + "$");
          case LIST ->
              Map.of("type", "array", "items", Map.of("type", "string"), "maxItems", MOST_ITEMS);
          case YEAR -> Map.of("type", "integer", "minimum", 1700, "maximum", 2099);
          case SECRET -> Map.of("type", "string", "writeOnly", true);
        });
    return schema;
  }
}
