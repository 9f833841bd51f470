package graunt.experience;

import graunt.compute.Internal;
import java.util.List;
import java.util.stream.Stream;

/** The experience by one factor. */
@Internal
public record Breakdown(String factor, List<String> levels, List<Totals> totals) {
  static Breakdown of(String factor, Levels levels, Totals[] fine) {
    List<Totals> merged = Stream.generate(Totals::new).limit(levels.labels().size()).toList();
    for (int i = 0; i < fine.length; i++) {
      if (levels.of(i) >= 0) {
        merged.get(levels.of(i)).add(fine[i]);
      }
    }
    return new Breakdown(factor, levels.labels(), merged);
  }

  static Totals[] empty(int count) {
    return Stream.generate(Totals::new).limit(count).toArray(Totals[]::new);
  }
}
