package graunt.web.api;

import graunt.data.Scale;
import graunt.ingest.Tidy;
import graunt.service.Reports;
import graunt.service.Scales;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Reports")
public class ScalesApi {
  private final Reports reports;
  private final Scales scales;

  ScalesApi(Reports reports, Scales scales) {
    this.reports = reports;
    this.scales = scales;
  }

  @GET
  @Path("{id}/scales")
  @Operation(summary = "List the forecasts that can be had as improvement scales")
  public List<String> names(String id) {
    return scales.names(id);
  }

  @GET
  @Path("{id}/scale.csv")
  @Operation(summary = "Download a forecast as an improvement scale, in the tidy layout")
  public Response csv(String id, @RestQuery @DefaultValue("") String forecast, Request request) {
    return Download.csv("scale " + forecast)
        .answer(
            request,
            reports.find(id).version() + "scale" + forecast,
            () -> {
              Scale scale = scales.find(id, forecast);
              return out -> Tidy.write(scale, out);
            });
  }

  @POST
  @Path("{id}/scale")
  @ResponseStatus(201)
  @Operation(summary = "Save a forecast as a data set of the kind scale")
  public DatasetJson save(String id, @RestQuery @DefaultValue("") String forecast) {
    return DatasetJson.of(scales.save(id, forecast));
  }
}
