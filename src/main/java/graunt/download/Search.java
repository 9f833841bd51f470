package graunt.download;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.Countries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what the publishers have for a country, a topic or both. It asks none of them. */
@Internal
public final class Search {
  private static final int MOST_COUNTRIES = 4;
  private static final int MOST_WORDS = 10;
  private static final Set<String> FILLERS =
      Set.of("in", "of", "for", "by", "the", "and", "data", "per");
  private static final Map<String, String> PARTS =
      Map.of(
          "england", "GBR", "wales", "GBR", "scotland", "GBR", "britain", "GBR", "holland", "NLD");

  /**
   * A topic of a source, ready to fetch once its fields are filled.
   *
   * @param country its name, or "" if the search named none
   */
  public record Offer(Source source, Source.Topic topic, String country) {
    /** The parameters that are settled. */
    Map<String, String> values() {
      Map<String, String> values = new TreeMap<>(topic.values());
      if (!country.isEmpty() && source.parameters().stream().anyMatch(Offer::isAreas)) {
        values.put(Parameter.AREAS, country);
      }
      return values;
    }

    public List<Map.Entry<String, String>> settled() {
      return values().entrySet().stream().map(e -> Map.entry(e.getKey(), e.getValue())).toList();
    }

    /** Those that the user must give. */
    public List<Parameter> needed() {
      return open().filter(p -> p.required() || isAreas(p)).toList();
    }

    public List<Parameter> optional() {
      return open().filter(p -> !p.required() && !isAreas(p)).toList();
    }

    private Stream<Parameter> open() {
      return source.parameters().stream().filter(p -> !values().containsKey(p.name()));
    }

    private static boolean isAreas(Parameter parameter) {
      return parameter.name().equals(Parameter.AREAS);
    }
  }

  /** The offers for one country, or for any if its name is "". */
  public record Group(String country, List<Offer> offers) {}

  private Search() {}

  /** No words give every topic. */
  public static List<Group> find(String text) {
    List<String> words =
        Pattern.compile("[\\s,]+")
            .splitAsStream(text)
            .filter(w -> !w.isEmpty())
            .limit(MOST_WORDS)
            .toList();
    for (int length = words.size(); length > 0; length--) {
      for (int from = 0; from + length <= words.size(); from++) {
        Optional<Area> country =
            country(String.join(" ", words.subList(from, from + length)), length == words.size());
        if (country.isPresent()) {
          List<String> rest = new ArrayList<>(words);
          rest.subList(from, from + length).clear();
          return groups(List.of(country.get()), rest);
        }
      }
    }
    List<Group> topics = groups(List.of(Area.NONE), words);
    return topics.isEmpty() ? groups(startingWith(String.join(" ", words)), List.of()) : topics;
  }

  /** Among other words a code must be in capitals: "per" is not Peru. */
  private static Optional<Area> country(String label, boolean alone) {
    String upper = label.toUpperCase(Locale.ROOT);
    if (label.length() <= 3 && !alone && !label.equals(upper) && !upper.matches("UK|USA")) {
      return Optional.empty();
    }
    return Countries.findByAnyCode(PARTS.getOrDefault(label.toLowerCase(Locale.ROOT), upper));
  }

  private static List<Area> startingWith(String start) {
    return Stream.of(Locale.getISOCountries())
        .flatMap(code -> Countries.findByAnyCode(code).stream())
        .filter(country -> startsAWord(start, country.name()))
        .sorted(Comparator.comparing(Area::name))
        .limit(MOST_COUNTRIES)
        .toList();
  }

  private static List<Group> groups(List<Area> countries, List<String> words) {
    return countries.stream()
        .map(country -> new Group(country.name(), offers(country, words)))
        .filter(group -> !group.offers.isEmpty())
        .toList();
  }

  private static List<Offer> offers(Area country, List<String> words) {
    List<Offer> offers = new ArrayList<>();
    for (Source source : Sources.all()) {
      for (Source.Topic topic : source.topics()) {
        String about = String.join(" ", topic.title(), topic.words(), source.name());
        if ((country.equals(Area.NONE) || source.covers(country))
            && words.stream()
                .allMatch(
                    word ->
                        FILLERS.contains(word.toLowerCase(Locale.ROOT))
                            || startsAWord(word, about))) {
          offers.add(new Offer(source, topic, country.name()));
        }
      }
    }
    return offers;
  }

  private static boolean startsAWord(String start, String text) {
    return (" " + text.toLowerCase(Locale.ROOT)).contains(" " + start.toLowerCase(Locale.ROOT));
  }
}
