package graunt.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.compute.Internal;
import graunt.download.Receipt;
import graunt.ingest.input.Mapping;
import graunt.store.DownloadInfo;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A download as the API gives it.
 *
 * @param url its page
 * @param dataset the id of its data set, once it is done
 * @param previous the data set that it checked for newer data, if it did
 * @param answers to the importer's question, if that stopped it: the mapping to send, by its label
 */
@Internal
public record DownloadJson(
    String id,
    String status,
    String url,
    double progress,
    String step,
    @Nullable String error,
    @Nullable String dataset,
    String name,
    String source,
    Map<String, Object> parameters,
    String terms,
    List<Receipt> files,
    @Nullable String previous,
    List<String> changes,
    Map<String, JsonNode> answers,
    Instant created) {

  static DownloadJson of(DownloadInfo download) {
    DownloadInfo.Order order = download.order();
    Map<String, JsonNode> answers = new LinkedHashMap<>();
    download
        .outcome()
        .answers()
        .forEach((label, mapping) -> answers.put(label, Mapping.parse(mapping).toJson()));
    return new DownloadJson(
        download.id(),
        download.status().id(),
        "/downloads/" + download.id(),
        download.progress(),
        download.step(),
        download.error(),
        download.dataset(),
        order.name(),
        order.source(),
        order.parameters(),
        download.source().terms(),
        download.outcome().files(),
        download.check() ? order.previous() : null,
        download.outcome().changes(),
        answers,
        download.created());
  }
}
