package graunt.web.api;

import graunt.compute.Internal;
import graunt.download.Sources;
import graunt.service.Downloads;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Internal
@Path("/api/sources")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Downloads")
public class SourcesApi {
  /**
   * @param enabled whether the operator lets it be called
   * @param schema of its parameters
   */
  public record SourceJson(
      String id,
      String name,
      String terms,
      boolean enabled,
      Map<String, Object> schema,
      List<TopicJson> topics) {}

  /** Something that it has, and the parameters that ask for it. */
  public record TopicJson(String title, String detail, Map<String, String> parameters) {}

  private final Downloads downloads;

  SourcesApi(Downloads downloads) {
    this.downloads = downloads;
  }

  @GET
  @Operation(summary = "List the publishers, each with a JSON schema of its parameters")
  public List<SourceJson> list() {
    return Sources.all().stream()
        .map(
            source ->
                new SourceJson(
                    source.id(),
                    source.name(),
                    source.terms(),
                    downloads.allows(source.id()),
                    source.schema(),
                    source.topics().stream()
                        .map(topic -> new TopicJson(topic.title(), topic.detail(), topic.values()))
                        .toList()))
        .toList();
  }
}
