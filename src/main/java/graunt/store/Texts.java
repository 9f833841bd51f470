package graunt.store;

import graunt.data.InputException;
import java.util.regex.Pattern;

/** Makes users' text fit to store. PostgreSQL refuses NUL, and no control character is wanted. */
final class Texts {
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");
  private static final Pattern CONTROLS_BUT_LAYOUT = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private Texts() {}

  static String line(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").strip();
  }

  static String lines(String text) {
    return withoutControls(text).strip();
  }

  static String withoutControls(String text) {
    return CONTROLS_BUT_LAYOUT.matcher(text).replaceAll("");
  }

  static String atMost(int length, String field, String text) {
    if (text.length() > length) {
      throw new InputException(
          field,
          "The text for \"%s\" has %d characters. Shorten it to %d."
              .formatted(field, text.length(), length));
    }
    return text;
  }
}
