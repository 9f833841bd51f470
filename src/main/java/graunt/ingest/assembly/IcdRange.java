package graunt.ingest.assembly;

import graunt.ingest.text.Words;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ICD-10 codes that a cause's label names.
 *
 * @param remainder whether the cause is only some unnamed part of those codes
 */
record IcdRange(BitSet codes, boolean remainder) {
  private static final String CODE = "\\*?[A-Z](?:\\d\\d(?:\\.?\\d)?)?";
  private static final Pattern LIST =
      Pattern.compile("(remainder of )?(" + CODE + "(?:[-,_ ]+" + CODE + "){0,60})(_OTH)?");
  private static final Pattern ITEM = Pattern.compile("(" + CODE + ")(?: ?- ?(" + CODE + "))?");
  private static final Pattern BRACKETED = Pattern.compile("\\(([^()]*)\\)$");
  private static final List<String> CHAPTERS =
      List.of(
          "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI XXII"
              .split(" ", -1));
  private static final List<String> CHAPTER_CODES =
      List.of(
          "A-B C00-D48 D50-D89 E F G H00-H59 H60-H95 I J K L M N O P Q R S-T V-Y Z U"
              .split(" ", -1));
  private static final List<String> SHORTLIST = Words.resource(IcdRange.class, "shortlist.txt");

  /**
   * @param shortlist whether the label is from Eurostat, whose names and lone letters have set
   *     codes
   */
  public static Optional<IcdRange> of(String label, boolean shortlist) {
    Matcher bracketed = BRACKETED.matcher(label);
    String codes = bracketed.find() ? bracketed.group(1) : label;
    if (label.startsWith(CauseTotals.REST) || (!shortlist && !codes.matches(".*\\d\\d.*"))) {
      return Optional.empty();
    }
    boolean other = label.matches("(?i)#?(all )?(other|remain).*");
    Optional<IcdRange> listed = shortlist ? listed(Words.fold(label)) : Optional.empty();
    return listed.or(
        () ->
            parse(codes)
                .map(
                    range ->
                        new IcdRange(
                            range.codes,
                            range.remainder || (other && !label.contains(",") && shortlist))));
  }

  /** A chapter of ICD-10, by its Roman number. */
  static Optional<IcdRange> chapter(String label) {
    return Optional.of(CHAPTERS.indexOf(label))
        .filter(at -> at >= 0)
        .flatMap(at -> parse(CHAPTER_CODES.get(at)));
  }

  /** Whether each has codes that the other lacks, besides those that they share. */
  boolean straddles(IcdRange other) {
    return codes.intersects(other.codes)
        && !codes.equals(other.codes)
        && !holds(other)
        && !other.holds(this);
  }

  private static Optional<IcdRange> listed(String label) {
    return SHORTLIST.stream()
        .filter(line -> label.matches(line.substring(0, line.lastIndexOf('|'))))
        .findFirst()
        .flatMap(line -> parse(line.substring(line.lastIndexOf('|') + 1)));
  }

  private static Optional<IcdRange> parse(String text) {
    Matcher list = LIST.matcher(text);
    if (!list.matches()) {
      return Optional.empty();
    }
    BitSet codes = new BitSet();
    ITEM.matcher(list.group(2))
        .results()
        .forEach(
            item -> {
              int first = position(item.group(1), '0');
              codes.set(
                  first,
                  Math.max(
                          first,
                          position(Objects.requireNonNullElse(item.group(2), item.group(1)), '9'))
                      + 1);
            });
    return Optional.of(new IcdRange(codes, list.group(1) != null || list.group(3) != null));
  }

  /** A00.0 is 0 and Z99.9 is 25,999; the digits that a code lacks are padded. */
  private static int position(String code, char pad) {
    String bare = code.replace("*", "").replace(".", "") + String.valueOf(pad).repeat(3);
    return (bare.charAt(0) - 'A') * 1000 + Integer.parseInt(bare.substring(1, 4));
  }

  /** Whether the other cause is a part of this one. */
  boolean holds(IcdRange other) {
    if (remainder || !codes.intersects(other.codes)) {
      return false;
    }
    BitSet outside = (BitSet) other.codes.clone();
    outside.andNot(codes);
    return outside.isEmpty() && (other.remainder || !codes.equals(other.codes));
  }
}
