package graunt.ingest.grid;

import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A line of a grid.
 *
 * @param cells clean text, up to the last cell that holds something
 * @param written the number of cells in the file, empty ones included
 */
public record Row(long line, List<String> cells, int written) {
  public static Row of(long line, List<String> raw) {
    String[] cells = new String[raw.size()];
    int used = 0;
    for (int c = 0; c < cells.length; c++) {
      cells[c] = Words.clean(raw.get(c));
      used = cells[c].isEmpty() ? used : c + 1;
    }
    return new Row(
        line,
        Arrays.asList(used == cells.length ? cells : Arrays.copyOf(cells, used)),
        cells.length);
  }

  public String get(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  int firstFilled() {
    int c = 0;
    while (c < cells.size() && cells.get(c).isEmpty()) {
      c++;
    }
    return c;
  }

  /** Whether it has a number and something beside it. */
  boolean looksLikeData() {
    for (int c = cells.size() - 1; c >= 0; c--) {
      if (Numerals.shape(cells.get(c)) != Numerals.Shape.NONE) {
        return (c > 0 && !cells.get(0).isEmpty()) || filled() > 1;
      }
    }
    return false;
  }

  public String text() {
    return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
  }
}
