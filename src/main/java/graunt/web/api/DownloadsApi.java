package graunt.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.ingest.input.Mapping;
import graunt.service.Downloads;
import graunt.service.Reruns;
import graunt.store.DownloadInfo;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Internal
@Path("/api/downloads")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Downloads")
public class DownloadsApi {
  /**
   * A source and its parameters, or a data set to check for newer data.
   *
   * @param parameters with {@code newerThan}, only the login
   * @param mapping answers to the importer's questions
   */
  public record DownloadOrder(
      @Nullable String source,
      @Nullable Map<String, Object> parameters,
      @Nullable String name,
      @Nullable Map<String, Object> mapping,
      @Nullable String newerThan) {}

  private final Downloads downloads;
  private final Reruns reruns;
  private final ObjectMapper json;

  DownloadsApi(Downloads downloads, Reruns reruns, ObjectMapper json) {
    this.downloads = downloads;
    this.reruns = reruns;
    this.json = json;
  }

  @POST
  @Operation(summary = "Start a download, or check a data set for newer data")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = DownloadOrder.class)))
  @APIResponseSchema(value = DownloadJson.class, responseCode = "202")
  public RestResponse<DownloadJson> start(InputStream body) throws IOException {
    DownloadOrder order = JsonBody.read(body, DownloadOrder.class);
    Map<String, Object> parameters = requireNonNullElse(order.parameters(), Map.of());
    String older = order.newerThan();
    DownloadInfo started =
        older == null
            ? downloads.start(
                requireNonNullElse(order.source(), ""),
                parameters,
                requireNonNullElse(order.name(), ""),
                Mapping.parse(
                    json.writeValueAsString(requireNonNullElse(order.mapping(), Map.of()))))
            : downloads.checkForNewer(older, login(order, parameters));
    return RestResponse.ResponseBuilder.accepted(DownloadJson.of(started))
        .header(HttpHeaders.LOCATION, "/api/downloads/" + started.id())
        .build();
  }

  private static Map<String, String> login(DownloadOrder order, Map<String, Object> parameters) {
    if (order.source() != null
        || order.name() != null
        || order.mapping() != null
        || !Set.of("email", "password").containsAll(parameters.keySet())) {
      throw new InputException(
          "newerThan",
          "A check for newer data repeats the first download. Give nothing with it but a login.");
    }
    Map<String, String> login = new HashMap<>();
    parameters.forEach((name, value) -> login.put(name, Objects.toString(value, "")));
    return login;
  }

  @GET
  @Operation(summary = "List your latest downloads, or the one that made a data set")
  public List<DownloadJson> list(@RestQuery @DefaultValue("") String dataset) {
    return (dataset.isEmpty() ? downloads.list() : downloads.origins(dataset))
        .stream().map(DownloadJson::of).toList();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Give a download's status, and its data set once it is done")
  public DownloadJson find(String id) {
    return DownloadJson.of(downloads.find(id));
  }

  @POST
  @Path("{id}/cancel")
  @Operation(summary = "Cancel a download")
  public DownloadJson cancel(String id) {
    return DownloadJson.of(downloads.cancel(id));
  }

  @POST
  @Path("{id}/rerun")
  @ResponseStatus(202)
  @Operation(summary = "Run your reports again on the newer data: those named, or all")
  public List<ReportStatus> rerun(String id, @RestQuery List<String> report) {
    return reruns.run(id, report).stream().map(ReportStatus::of).toList();
  }
}
