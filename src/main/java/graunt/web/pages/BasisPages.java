package graunt.web.pages;

import graunt.data.Dataset;
import graunt.report.Table;
import graunt.service.Datasets;
import graunt.service.Reports;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Carries an experience report's result into a valuation. */
@Path("/r/{id}/portfolio")
public class BasisPages {
  private final Reports reports;
  private final Datasets datasets;

  BasisPages(Reports reports, Datasets datasets) {
    this.reports = reports;
    this.datasets = datasets;
  }

  /** To the portfolio's form, with the members, the table and the percentage filled in. */
  @GET
  public Response carry(String id) {
    Map<String, Object> asked = reports.find(id).parameters();
    List<Table.Row> rows = reports.table(id, "basis").where();
    Table.Row basis = rows.get(rows.size() - 1);
    Map<String, Object> values = new LinkedHashMap<>();
    datasets
        .lookUp(String.valueOf(asked.get("dataset")))
        .filter(data -> data.kind() == Dataset.Kind.LIVES)
        .ifPresent(data -> values.put("dataset", data.id()));
    Map.of("expected", "table", "expectedArea", "tableArea", "extend", "extend")
        .forEach((there, here) -> values.put(here, asked.getOrDefault(there, "")));
    values.put("percent", Math.rint(10 * basis.number("percent")) / 10);
    values.put("levelError", Math.rint(1000 * basis.number("level_error")) / 1000);
    values.put("baseYear", basis.text("base_year"));
    values.values().removeIf(""::equals);
    return Html.redirect(
        "/studies/portfolio?"
            + values.entrySet().stream()
                .map(
                    value ->
                        value.getKey()
                            + "="
                            + URLEncoder.encode(
                                value.getValue().toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&")));
  }
}
