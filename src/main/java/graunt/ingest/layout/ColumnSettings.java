package graunt.ingest.layout;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.ingest.input.Mapping;
import graunt.ingest.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A setting that is keyed by column, in which each of many columns is found without a search. */
final class ColumnSettings {
  private record Entry(int place, JsonNode value) {}

  private final Map<String, Entry> byName = new HashMap<>();

  ColumnSettings(Mapping settings, String setting) {
    int place = 0;
    for (Map.Entry<String, JsonNode> field : settings.get(setting).properties()) {
      byName.put(Words.identity(field.getKey().strip()), new Entry(place++, field.getValue()));
    }
  }

  /** A later entry overrides an earlier. */
  Optional<JsonNode> of(Column column) {
    return byName.isEmpty()
        ? Optional.empty()
        : column.names().stream()
            .map(byName::get)
            .filter(Objects::nonNull)
            .max(Comparator.comparingInt(Entry::place))
            .map(Entry::value);
  }
}
