package graunt.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Scale;
import graunt.data.Series;
import graunt.store.DatasetInfo;
import graunt.store.OriginalFile;
import graunt.store.Summary;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data set as the API gives it. Lists leave out its {@code levels} and {@code files}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DatasetJson(
    String id,
    String name,
    String kind,
    String url,
    String sha256,
    String credit,
    boolean simulated,
    boolean example,
    String visibility,
    List<String> notes,
    Instant created,
    Summary summary,
    @Nullable Levels levels,
    @Nullable List<OriginalFile> files) {

  /** The values that parameters can name. */
  public record Levels(
      List<String> periods, List<String> ages, List<Area> areas, List<String> causes) {
    static Levels of(Dataset data) {
      if (data instanceof Mortality mortality) {
        return new Levels(
            labels(mortality.periods()),
            labels(mortality.ages()),
            named(mortality.areas()),
            labels(mortality.causes()));
      }
      if (data instanceof Lives) {
        return new Levels(List.of(), List.of(), List.of(), List.of());
      }
      if (data instanceof Scale scale) {
        return new Levels(labels(scale.years()), labels(scale.ages()), List.of(), List.of());
      }
      List<Area> areas =
          data instanceof Series series
              ? series.areas()
              : ((Boundaries) data).shapes().stream().map(Boundaries.Shape::area).toList();
      return new Levels(List.of(), List.of(), named(areas), List.of());
    }

    private static List<String> labels(List<?> levels) {
      return levels.stream().map(String::valueOf).filter(label -> !label.isEmpty()).toList();
    }

    private static List<Area> named(List<Area> areas) {
      return areas.stream().filter(area -> !area.equals(Area.NONE)).toList();
    }
  }

  public static DatasetJson of(DatasetInfo info) {
    return of(info, null, null);
  }

  static DatasetJson of(
      DatasetInfo info, @Nullable Levels levels, @Nullable List<OriginalFile> files) {
    return new DatasetJson(
        info.id(),
        info.name(),
        info.kind().id(),
        "/datasets/" + info.id(),
        info.sha256(),
        info.credit(),
        info.simulated(),
        info.example(),
        info.visibility().id(),
        info.notes(),
        info.created(),
        info.summary(),
        levels,
        files);
  }
}
