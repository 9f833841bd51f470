package graunt.study.finding;

import graunt.compute.Internal;
import graunt.outlook.Quote;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A quote ready for a {@link Finding}. A change within chance always says so. */
@Internal
public record Quoted(Quote quote, Unit unit, boolean withInterval) {
  String value() {
    return unit.number().apply(quote.value()) + unit.suffix();
  }

  /** What stands beside the value, or "". */
  String aside() {
    String interval =
        withInterval && quote.hasInterval()
            ? "95% interval "
                + unit.number().apply(quote.lower())
                + " to "
                + unit.number().apply(quote.upper())
            : "";
    return joined(interval, quote.isWithinChance() ? "within chance" : "");
  }

  String inSentence() {
    return aside().isEmpty() ? value() : value() + " (" + aside() + ")";
  }

  static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
