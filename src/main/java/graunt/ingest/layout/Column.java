package graunt.ingest.layout;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Profile;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column of a table, and what it is taken to be while the layout is worked out. */
final class Column {
  final int index;
  final String header;
  final Profile profile;
  final Map<Role, String> facets = new EnumMap<>(Role.class);
  final Set<Heading.Trait> traits = EnumSet.noneOf(Heading.Trait.class);

  /** Null while nothing is known of it. */
  @Nullable Role role;

  double per = 1;

  /** Whether a mapping gave its role, which then no rule may change. */
  boolean stated;

  /** Whether a mapping gave its labels too, in place of those in its header. */
  boolean labelled;

  /** Its name in a mapping: the header, or "#3" where that is blank or not unique. */
  String key;

  /** The name of the column that says which of its values failed a check, or empty. */
  String flag = "";

  private final String folded;

  Column(int index, String header, Profile profile) {
    this.index = index;
    this.header = header;
    this.profile = profile;
    folded = Words.identity(header);
    key = header;
  }

  /** What a mapping may call it, each as its {@link Words#identity}. */
  List<String> names() {
    return header.isEmpty() ? List.of("#" + (index + 1)) : List.of("#" + (index + 1), folded);
  }

  boolean is(Role... roles) {
    for (Role one : roles) {
      if (one == role) {
        return true;
      }
    }
    return false;
  }

  boolean holdsValues() {
    return role != null && role.holdsValues();
  }

  public boolean isKey() {
    return role != null && role.isKey();
  }

  boolean isUnused() {
    return role == null || role == Role.IGNORE;
  }

  boolean holdsCounts() {
    return role != null && (role == Role.DEATHS || role.isDenominator());
  }

  boolean holdsRates() {
    return is(Role.RATE, Role.Q, Role.IMPROVEMENT);
  }

  /** Counts come in thousands, and rates per thousand, never the other way round. */
  boolean takes(double divisor) {
    return divisor < 1 ? holdsCounts() : holdsRates();
  }

  /** Whether its header speaks of row numbers, codes, footnotes or the bounds of an estimate. */
  boolean isMetadata() {
    return Words.of(header.replaceAll("(?<=[a-z])(?=[A-Z])", " ")).stream()
            .anyMatch(word -> Words.means(word, "metadata"))
        || Words.means(header, "metadata");
  }

  void become(@Nullable Role other) {
    if (!stated) {
      role = other;
    }
  }

  void state(JsonNode spec) {
    role =
        Role.find(spec.isObject() ? spec.path("role").asText("value") : spec.asText())
            .orElseThrow();
    stated = true;
    labelled = spec.isObject();
    traits.removeAll(Set.of(Heading.Trait.M_OR_Q, Heading.Trait.TOTAL));
    if (spec.isObject() || !holdsValues()) {
      facets.clear();
    }
    // A header that was not understood may still state its unit: "Claims (thousands)".
    double inHeader = Heading.per(Words.plain(header).replace('_', ' '));
    per = spec.path("per").asDouble(per == 1 && takes(inHeader) ? inHeader : per);
    flag = spec.path("flag").asText();
    MappingRules.FACETS.stream()
        .filter(facet -> spec.has(facet.id()))
        .forEach(facet -> facets.put(facet, spec.get(facet.id()).asText()));
  }

  @Override
  public String toString() {
    return header.isEmpty() ? "column " + (index + 1) : Notes.quote(header);
  }
}
