package graunt.study.form;

import graunt.data.InputException;
import graunt.data.Range;
import graunt.report.Numbers;
import graunt.report.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads one value alike from JSON and from the text of a form. */
public final class Values {
  private Values() {}

  public static String text(Object value) {
    if (value instanceof List<?> || value instanceof Map<?, ?>) {
      throw new InputException("Give one value here, not a list or an object.");
    }
    return value instanceof Double real ? Numbers.exact(real) : value.toString().strip();
  }

  public static double number(Object value) {
    String text = text(value);
    try {
      double number = new BigDecimal(text).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      // Refused below, in the user's terms.
    }
    throw new InputException(
        "\"" + text + "\" is not a number. Write it with a decimal point and no thousands mark.");
  }

  public static boolean flag(Object value) {
    return switch (text(value).toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> throw new InputException("\"" + value + "\" is neither true nor false.");
    };
  }

  /** A JSON list, or text with commas between the items. Blank items are passed over. */
  public static List<String> items(Object value) {
    List<?> items = value instanceof List<?> list ? list : Arrays.asList(text(value).split("[,;]"));
    return items.stream()
        .filter(Objects::nonNull)
        .map(Values::text)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** "20-85", or the JSON pair [20, 85]. */
  public static Range range(Object value) {
    boolean pair = value instanceof List<?> list && list.size() == 2;
    return Range.parse(pair ? String.join("-", items(value)) : text(value));
  }

  /** Years given singly or as ranges, such as "1914-1918, 2020": in order, each once. */
  public static List<Integer> years(Object value) {
    return items(value).stream()
        .flatMap(item -> Range.parse(item).stream().boxed())
        .distinct()
        .sorted()
        .toList();
  }

  static LocalDate date(Object value, boolean end) {
    String text = text(value);
    try {
      if (text.matches("\\d{4}(-\\d\\d)?")) {
        YearMonth month = YearMonth.parse(text.length() > 4 ? text : text + (end ? "-12" : "-01"));
        return end ? month.atEndOfMonth() : month.atDay(1);
      }
      if (text.matches("\\d{4}-.*")) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException e) {
      // Refused below, in the user's terms.
    }
    throw new InputException(
        "\"" + text + "\" is not a date. Write year, month and day, as in 2020-12-31.");
  }

  /** A JSON object, without its null and blank entries. */
  public static Map<String, Object> object(Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      throw new InputException("Give an object of names and values here.");
    }
    Map<String, Object> entries = new LinkedHashMap<>();
    map.forEach(
        (key, entry) -> {
          if (entry != null && !entry.toString().isBlank()) {
            entries.put(String.valueOf(key), entry);
          }
        });
    return entries;
  }

  /** The option with this id, else the one whose id or label is the same but for case. */
  public static <T> Choice<T> choice(Object value, List<Choice<T>> choices) {
    String id = text(value);
    return choices.stream()
        .filter(choice -> choice.id().equals(id))
        .findFirst()
        .or(
            () ->
                choices.stream()
                    .filter(c -> c.id().equalsIgnoreCase(id) || c.label().equalsIgnoreCase(id))
                    .findFirst())
        .orElseThrow(() -> unknown(id, choices));
  }

  private static InputException unknown(String id, List<? extends Choice<?>> choices) {
    List<String> ids = choices.stream().map(Choice::id).toList();
    String offered = ids.size() <= 30 ? String.join(", ", ids) : Words.list(ids);
    return new InputException(
        "\"%s\" is not on offer here. %s."
            .formatted(id, ids.isEmpty() ? "Leave this out" : "Choose from " + offered));
  }
}
