package graunt.download;

/** Why a request gave no data. The message goes on from the publisher's name. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With the number of tries after which it is final. */
  enum Kind {
    LASTING(1),
    /** The publisher has no such data. */
    ABSENT(1),
    UNREACHABLE(2),
    SILENT(3),
    PASSING(4),
    THROTTLED(6),
    QUEUED(11);

    final int tries;

    Kind(int tries) {
      this.tries = tries;
    }
  }

  final Kind kind;

  Fault(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  static Fault lasting(String message) {
    return new Fault(Kind.LASTING, message);
  }

  static Fault absent(String message) {
    return new Fault(Kind.ABSENT, message);
  }

  static Fault passing(String message) {
    return new Fault(Kind.PASSING, message);
  }

  static Fault cutShort() {
    return passing("sent a reply that is cut short or damaged");
  }

  static Fault strange() {
    return Fault.lasting("sent something other than the table that was asked for");
  }

  /** A publisher's own words, fit for a message. */
  static String quote(String words) {
    String line = words.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return '"' + (line.length() > 300 ? line.substring(0, 300) + "…" : line) + '"';
  }
}
