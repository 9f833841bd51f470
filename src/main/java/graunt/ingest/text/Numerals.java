package graunt.ingest.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import graunt.compute.Internal;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them. */
public final class Numerals {
  /** What a cell shows of its file's decimal mark. */
  public enum Shape {
    NONE,
    WHOLE,
    POINT,
    COMMA,
    /** Such as 1.234. */
    POINT_OR_THOUSANDS,
    /** Such as 1,234. */
    COMMA_OR_THOUSANDS
  }

  /** Marks of estimates and footnotes, Eurostat's flags, and the units % and ‰. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?: ?[*#†‡%‰]+| ?\\([A-Za-z]+\\)| ?\\[[^\\]]*\\]| [bcdefinprsuz]{1,4}| [a-z]{0,4} ?[@|][A-Z])$");

  private static final Pattern SPACED =
      Pattern.compile("[-+]?\\d{1,3}([ '’]\\d{3}){1,6}([.,]\\d+)?");
  private static final Pattern UNCLEAR = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = number(",", "\\.");
  private static final Pattern WITH_COMMA = number("\\.", ",");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-–—.…:*x_?]+|: ?[a-z]{0,4} ?(?:[@|][a-z])?|\\[[a-z]\\]|n[./]?[ad]\\.?|nan|null|none|missing|suppressed"
              + "|unreliable|not (applicable|available)|no data|#[a-z/0]+[!?]?|< ?\\d{1,2}");

  private Numerals() {}

  private static Pattern number(String thousands, String decimal) {
    return Pattern.compile(
        "[-+]?(([1-9]\\d{0,2}(%1$s\\d{3}){1,6}|\\d+)(%2$s\\d*)?|%2$s\\d+)([eE][-+]?\\d{1,3})?"
            .formatted(thousands, decimal));
  }

  public static boolean isNumber(String cell) {
    return shape(cell) != Shape.NONE;
  }

  /** Whether the cell is empty, or a sign that its value is unknown or withheld. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty() || MISSING.matcher(cell).matches();
  }

  public static Shape shape(String cell) {
    Shape simple = simpleShape(cell);
    if (simple != Shape.NONE || cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
      return simple;
    }
    String text = bare(cell);
    if (UNCLEAR.matcher(text).matches() && !SPACED.matcher(cell).matches()) {
      return text.indexOf('.') >= 0 ? Shape.POINT_OR_THOUSANDS : Shape.COMMA_OR_THOUSANDS;
    }
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches();
    return point && comma ? Shape.WHOLE : point ? Shape.POINT : comma ? Shape.COMMA : Shape.NONE;
  }

  /** The value under the given decimal mark, or NaN if the cell is no such number. */
  public static double parse(String cell, boolean decimalComma) {
    Shape simple = simpleShape(cell);
    if (simple == Shape.WHOLE || (simple != Shape.NONE && !decimalComma)) {
      return read(cell);
    }
    String text = bare(cell);
    if (!(decimalComma ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
      return Double.NaN;
    }
    double value =
        read(decimalComma ? text.replace(".", "").replace(',', '.') : text.replace(",", ""));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A whole number of up to eight digits, such as 12 or 12.0. */
  public static OptionalInt whole(String cell) {
    double value = parse(cell, cell.endsWith(",0"));
    return value == Math.rint(value) && Math.abs(value) < 1e8
        ? OptionalInt.of((int) value)
        : OptionalInt.empty();
  }

  /** A label such as 6.0E+01 as 60, and any other as it is. */
  static String withoutExponent(String label) {
    OptionalInt whole = label.contains("+0") ? whole(label) : OptionalInt.empty();
    return whole.isPresent() ? Integer.toString(whole.getAsInt()) : label;
  }

  /** The quick way, for digits with at most one point between them. */
  private static Shape simpleShape(String cell) {
    int length = cell.length();
    int point = -1;
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else if (c < '0' || c > '9') {
        return Shape.NONE;
      }
    }
    if (length == 0 || length > 40) {
      return Shape.NONE;
    }
    boolean unclear = length - point == 4 && point <= 3 && cell.charAt(0) != '0';
    return point < 0 ? Shape.WHOLE : unclear ? Shape.POINT_OR_THOUSANDS : Shape.POINT;
  }

  private static String bare(String cell) {
    // Superscripts are footnotes, and must not turn into digits.
    String plain = Normalizer.normalize(cell.replaceAll("[¹²³⁰-⁹]+$", ""), Normalizer.Form.NFKC);
    String text = FLAG.matcher(plain.replace('−', '-')).replaceFirst("");
    return SPACED.matcher(text).matches()
        ? text.replace(" ", "").replace("'", "").replace("’", "")
        : text;
  }

  /** The shortest decimal that reads back as the same number; empty for NaN. */
  public static String write(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    // Double.toString changed in Java 19, and a data set's hash must not.
    String text = NumberOutput.toString(value, true);
    int exponent = size > 1e-9 && size < 1e15 ? text.indexOf('E') : -1;
    if (exponent < 0) {
      return text;
    } else if (size > 1) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    // Most rates come this way, as 1.25E-4 or 5.0E-4, and BigDecimal is slow.
    int point = text.indexOf('.');
    return new StringBuilder(32)
        .append(text, 0, point - 1)
        .append("0.00000000", 0, 1 + text.charAt(exponent + 2) - '0')
        .append(text.charAt(point - 1))
        .append(text, point + 1, text.charAt(exponent - 1) == '0' ? exponent - 1 : exponent)
        .toString();
  }

  /** As {@link #write}, with a fourth decimal where 1.234 could be taken for thousands. */
  @Internal
  public static String writePlainly(double value) {
    String text = write(value);
    return shape(text) == Shape.POINT_OR_THOUSANDS ? text + "0" : text;
  }

  /** The mark that follows a number, such as the "p" of a provisional one, or empty. */
  @Internal
  public static String flag(String number) {
    if (Character.isDigit(number.charAt(number.length() - 1))) {
      return "";
    }
    Matcher flag = FLAG.matcher(number);
    return flag.find() ? flag.group().replaceAll("[%‰ ]", "") : "";
  }

  /** Reads what {@link #write} wrote. */
  public static double read(String text) {
    return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
  }
}
