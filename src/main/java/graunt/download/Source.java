package graunt.download;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Countries;
import graunt.data.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A publisher: what it has, how to ask for it, and how to tell its errors from its data. */
@Internal
public abstract class Source {
  /**
   * Something that a search can offer.
   *
   * @param words what else it is found by
   * @param values the parameters that it fixes
   */
  public record Topic(String title, String detail, String words, Map<String, String> values) {}

  private final String id;
  private final String name;
  private final String base;
  private final String terms;

  Source(String id, String name, String base, String terms) {
    this.id = id;
    this.name = name;
    this.base = base;
    this.terms = terms;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** The publisher's own base address. */
  public String base() {
    return base;
  }

  public String terms() {
    return terms;
  }

  public abstract List<Parameter> parameters();

  public abstract List<Topic> topics();

  public boolean needsLogin() {
    return parameters().stream().anyMatch(Parameter::secret);
  }

  /** The JSON schema of its parameters. */
  public Map<String, Object> schema() {
    Map<String, Object> properties = new LinkedHashMap<>();
    parameters().forEach(parameter -> properties.put(parameter.name(), parameter.schema()));
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("title", name);
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put(
        "required",
        parameters().stream().filter(Parameter::required).map(Parameter::name).toList());
    schema.put("additionalProperties", false);
    return schema;
  }

  /** Asks for the data, and adds it to the haul. */
  abstract void fetch(Query query, Visit visit, Haul haul) throws IOException;

  /** Makes one small request, and fails as a download would. */
  abstract void probe(Visit visit);

  boolean covers(Area country) {
    return true;
  }

  /** Its own code for a user's name or code of an area. */
  String code(String label) {
    return country(label).code();
  }

  final Area country(String label) {
    Area country =
        Countries.findByAnyCode(label.toUpperCase(Locale.ROOT))
            .orElseThrow(
                () ->
                    new InputException(
                        Parameter.AREAS,
                        "Graunt knows no country %s. Give its English name or its ISO code."
                            .formatted(Fault.quote(label))));
    if (!covers(country)) {
      throw new InputException(
          Parameter.AREAS,
          "%s does not cover %s. The UN has every country.".formatted(name, country.name()));
    }
    return country;
  }

  /** Refuses parameters that do not go together. */
  void check(Query query) {}

  /** What the data is, to follow its areas in a name. */
  String subject(Query query) {
    return topics().stream()
        .filter(
            topic ->
                !topic.values.isEmpty()
                    && query.values().entrySet().containsAll(topic.values.entrySet()))
        .findFirst()
        .map(
            topic ->
                topic.title.replaceFirst(
                    "^(?=.\\p{Ll}).", topic.title.substring(0, 1).toLowerCase(Locale.ROOT)))
        .orElseGet(() -> query.text(parameters().get(0).name()));
  }

  /** Throws a {@link Fault} if the body is one of the publisher's errors, whatever the status. */
  Reply screen(Reply reply, Visit visit) throws IOException {
    return reply;
  }

  /** How long the cache answers for it. */
  Duration keptFor() {
    return Duration.ofHours(1);
  }

  /** The pause after each request. */
  int restSeconds() {
    return 0;
  }

  /** The first group of the first match. */
  static Optional<String> find(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .findFirst()
        .map(match -> match.group(1));
  }
}
