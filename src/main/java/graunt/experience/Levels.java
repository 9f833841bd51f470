package graunt.experience;

import graunt.data.Lives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The levels of a factor that may be shown, each of at least {@link Lives#FEWEST_SHOWN} lives.
 *
 * @param positions of each fine level among them; -1 for one that nobody has
 */
record Levels(List<String> labels, int[] positions) {
  int of(int fine) {
    return positions[fine];
  }

  /**
   * A small level joins its neighbour. One life may pass through both, so only a level that is
   * large enough by itself counts as such.
   *
   * @param label of the levels from one to another
   */
  static Levels inOrder(int[] lives, BiFunction<Integer, Integer, String> label) {
    int[] positions = new int[lives.length];
    int[] used = IntStream.range(0, lives.length).filter(i -> lives[i] > 0).toArray();
    int last = IntStream.of(used).filter(i -> lives[i] >= Lives.FEWEST_SHOWN).max().orElse(-1);
    Arrays.fill(positions, -1);
    List<String> labels = new ArrayList<>();
    int from = 0;
    for (int u = 0; u < used.length; u++) {
      positions[used[u]] = labels.size();
      if (u == used.length - 1 || (used[u] < last && lives[used[u]] >= Lives.FEWEST_SHOWN)) {
        labels.add(label.apply(used[from], used[u]));
        from = u + 1;
      }
    }
    return new Levels(labels, positions);
  }

  /** Small levels become "other", with the next smallest if they are still too few. */
  static Levels inAnyOrder(int[] lives, List<String> names) {
    List<Integer> shown =
        new ArrayList<>(
            IntStream.range(0, lives.length)
                .filter(i -> lives[i] >= Lives.FEWEST_SHOWN)
                .boxed()
                .toList());
    int rest = IntStream.of(lives).filter(count -> count < Lives.FEWEST_SHOWN).sum();
    if (rest > 0 && rest < Lives.FEWEST_SHOWN && !shown.isEmpty()) {
      shown.remove(Collections.min(shown, Comparator.comparingInt(i -> lives[i])));
    }
    int[] positions = new int[lives.length];
    Arrays.fill(positions, rest > 0 ? shown.size() : -1);
    shown.forEach(i -> positions[i] = Collections.binarySearch(shown, i));
    Stream<String> other =
        rest == 0 ? Stream.empty() : Stream.of(shown.isEmpty() ? "all" : "all others");
    return new Levels(Stream.concat(shown.stream().map(names::get), other).toList(), positions);
  }
}
