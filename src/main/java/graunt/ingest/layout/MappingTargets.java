package graunt.ingest.layout;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that a mapping speaks of files and columns that are there. */
public final class MappingTargets {
  private MappingTargets() {}

  /** A misspelt file or column would otherwise be passed over without a word. */
  public static void require(Mapping mapping, Collection<Layout> layouts, List<Origin> origins) {
    List<Column> columns =
        layouts.stream().flatMap(layout -> layout.columns.all().stream()).toList();
    Set<String> known =
        columns.stream().flatMap(column -> column.names().stream()).collect(Collectors.toSet());
    List<JsonNode> scopes = new ArrayList<>(List.of(mapping.toJson()));
    for (Map.Entry<String, JsonNode> file : mapping.get("files").properties()) {
      if (origins.stream().noneMatch(origin -> origin.names().contains(file.getKey()))) {
        throw MappingRules.refusal(
            "names the file %s, but the files are %s."
                .formatted(Notes.quote(file.getKey()), Notes.list(origins)));
      }
      if (!file.getValue().path("skip").asBoolean()) {
        scopes.add(file.getValue());
      }
    }
    scopes.stream()
        .flatMap(
            scope ->
                Stream.of("columns", "labels", "where")
                    .flatMap(setting -> scope.path(setting).properties().stream()))
        .map(Map.Entry::getKey)
        .filter(name -> !known.contains(Words.identity(name.strip())))
        .findFirst()
        .ifPresent(
            name -> {
              throw MappingRules.refusal(
                  "names the column %s, but the columns are %s."
                      .formatted(Notes.quote(name), Notes.list(columns)));
            });
  }
}
