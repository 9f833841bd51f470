package graunt.download;

import graunt.compute.Internal;
import graunt.data.InputException;
import java.util.List;

/** The publishers, in the order in which they are offered. */
@Internal
public final class Sources {
  private static final List<Source> ALL =
      List.of(
          new Eurostat(),
          new Hmd(),
          new Wpp(),
          new Nomis(),
          new Istat(),
          new WorldBank(),
          new Owid(),
          new Cru(),
          new Noaa());

  private Sources() {}

  public static List<Source> all() {
    return ALL;
  }

  public static Source find(String id) {
    return ALL.stream()
        .filter(source -> source.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "source",
                    "There is no source %s. Choose from %s."
                        .formatted(
                            Fault.quote(id),
                            String.join(", ", ALL.stream().map(Source::id).toList()))));
  }
}
