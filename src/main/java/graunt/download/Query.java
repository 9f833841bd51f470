package graunt.download;

import static java.util.Objects.requireNonNullElse;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Countries;
import graunt.data.InputException;
import graunt.text.Phrases;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A source with parameters that it accepts. */
@Internal
public final class Query {
  private final Source source;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, String> secrets = new HashMap<>();

  /**
   * @throws InputException for an unknown source, or a parameter that it refuses
   */
  public Query(String sourceId, Map<String, ?> given) {
    source = Sources.find(sourceId);
    List<String> names = source.parameters().stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            name,
            "%s has no parameter %s. It takes %s."
                .formatted(source.name(), Fault.quote(name), String.join(", ", names)));
      }
    }
    for (Parameter parameter : source.parameters()) {
      parameter.read(given.get(parameter.name())).ifPresent(value -> put(parameter, value));
    }
    values.computeIfPresent(
        Parameter.AREAS, (name, labels) -> areas().stream().map(source::code).distinct().toList());
    if (year("from").orElse(0) > year("to").orElse(thisYear())) {
      throw new InputException(
          "from", "The first year is after the last, or in the future. Choose an earlier one.");
    }
    source.check(this);
  }

  private void put(Parameter parameter, Object value) {
    if (parameter.secret()) {
      secrets.put(parameter.name(), value.toString());
    } else {
      values.put(parameter.name(), value);
    }
  }

  public Source source() {
    return source;
  }

  /** All but the login. */
  public Map<String, Object> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Such as "Denmark: deaths and population by age (Eurostat)". */
  public String title() {
    String subject = source.subject(this);
    List<String> places = areas().stream().map(Query::nameOf).toList();
    String title =
        places.isEmpty()
            ? subject.substring(0, 1).toUpperCase(Locale.ROOT) + subject.substring(1)
            : Phrases.list(places, 3) + ": " + subject;
    return title + " (" + source.name() + ")";
  }

  static String nameOf(String code) {
    return Countries.findByAnyCode(code).map(Area::name).orElse(code);
  }

  static int thisYear() {
    return Year.now(ZoneOffset.UTC).getValue();
  }

  String text(String name) {
    return Objects.toString(values.get(name), "");
  }

  String topic() {
    return text("topic");
  }

  List<String> list(String name) {
    return values.get(name) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** In the source's own codes. */
  List<String> areas() {
    return list(Parameter.AREAS);
  }

  Optional<Integer> year(String name) {
    return Optional.ofNullable((Integer) values.get(name));
  }

  /** Gives it up: it can be had once. */
  String takeSecret(String name) {
    return requireNonNullElse(secrets.remove(name), "");
  }
}
