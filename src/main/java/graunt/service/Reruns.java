package graunt.service;

import graunt.compute.Internal;
import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.store.DownloadInfo;
import graunt.store.DownloadStore;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.study.Request;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Runs the visitor's reports again on the newer data that a download found. */
@Internal
@ApplicationScoped
public class Reruns {
  private final Downloads downloads;
  private final DownloadStore store;
  private final Datasets datasets;
  private final Reports reports;
  private final Visitor visitor;

  Reruns(
      Downloads downloads,
      DownloadStore store,
      Datasets datasets,
      Reports reports,
      Visitor visitor) {
    this.downloads = downloads;
    this.store = store;
    this.datasets = datasets;
    this.reports = reports;
    this.visitor = visitor;
  }

  /** The visitor's reports on the older data set. */
  public List<ReportInfo> candidates(DownloadInfo download) {
    return download.newer()
        ? store.reports(visitor.viewer().id(), download.order().previous())
        : List.of();
  }

  /**
   * Queues new reports, and leaves the old as they are. If one is refused, none is queued.
   *
   * @param chosen the ids of some of the candidates; none for all
   */
  public List<ReportInfo> run(String downloadId, List<String> chosen) {
    DownloadInfo download = downloads.find(downloadId);
    String newer = download.dataset();
    if (newer == null || !download.newer()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "This download found no newer data, so there is nothing to run again.");
    }
    String older = download.order().previous();
    List<ReportInfo> olds =
        candidates(download).stream()
            .filter(report -> chosen.isEmpty() || chosen.contains(report.id()))
            .toList();
    List<Request> requests = olds.stream().map(report -> request(report, older, newer)).toList();
    return IntStream.range(0, olds.size())
        .mapToObj(i -> reports.submit(requests.get(i), olds.get(i).details().with(null, null, "")))
        .toList();
  }

  private Request request(ReportInfo report, String older, String newer) {
    Map<String, Object> values = new LinkedHashMap<>();
    report.parameters().forEach((name, value) -> values.put(name, replaced(value, older, newer)));
    Request request = reports.prepareAgain(report.study(), values);
    if (!request.errors().isEmpty()) {
      throw new InputException(
          "\"%s\" cannot run on the newer data as it stands: %s Leave it out, and edit it by hand."
              .formatted(report.title(), request.problem()));
    }
    if (!newer.equals(values.get("dataset"))) {
      return request;
    }
    // Stored parameters name their years, and so would pass the new ones by.
    int was = lastYear(older, values);
    int last = lastYear(newer, values);
    String years = Objects.toString(values.get("years"), "");
    if (last > was && years.matches("\\d{4}-\\d{4}") && Range.parse(years).last() >= was) {
      values.put("years", new Range(Range.parse(years).first(), last).toString());
    }
    if (last > was && String.valueOf(was).equals(Objects.toString(values.get("year"), ""))) {
      values.put("year", last);
    }
    Request later = reports.prepareAgain(report.study(), values);
    return later.errors().isEmpty() ? later : request;
  }

  /** The last year with rates, or else with deaths, of the report's area if it names one. */
  private int lastYear(String dataset, Map<String, Object> values) {
    if (!(datasets.data(dataset) instanceof Mortality data)) {
      return 0;
    }
    Area named = Area.of(Objects.toString(values.get("area"), ""));
    List<Area> areas = data.areas().stream().filter(named::matches).toList();
    boolean rates = data.hasRates();
    return IntStream.range(0, data.size())
        .filter(
            row ->
                (!rates || data.rate(row) >= 0)
                    && (areas.isEmpty() || areas.contains(data.cell(row).area())))
        .map(row -> data.cell(row).period().lastYear())
        .max()
        .orElse(0);
  }

  private static Object replaced(Object value, String older, String newer) {
    if (value instanceof Map<?, ?> entries) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      entries.forEach((key, inner) -> copy.put(key, replaced(inner, older, newer)));
      return copy;
    } else if (value instanceof List<?> items) {
      return items.stream().map(item -> replaced(item, older, newer)).toList();
    }
    return older.equals(value) ? newer : value;
  }
}
