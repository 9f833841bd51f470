package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import graunt.compute.Internal;
import graunt.ingest.grid.Grid;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Origin;
import graunt.ingest.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A format that is no grid of cells, written out as one.
 *
 * @param settings what the format itself says of the table
 * @param credit the source that the file names, or empty
 */
@Internal
public record Converted(Grid grid, Mapping settings, String credit) {
  /** Lines of titles, the header, and the rows. */
  static Converted of(
      Origin origin,
      List<String> titles,
      List<String> header,
      Stream<List<String>> rows,
      Scratch scratch)
      throws IOException {
    List<String> lines =
        titles.stream().map(Words::clean).filter(t -> !t.isEmpty()).distinct().toList();
    Path file = scratch.file();
    try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
      lines.forEach(out::writeRecord);
      out.writeRecord(header);
      rows.forEachOrdered(
          row -> {
            scratch.spend(origin.file(), row.stream().mapToLong(cell -> cell.length() + 1L).sum());
            out.writeRecord(row);
          });
    }
    return new Converted(
        new Grid(origin, scratch.upload(origin.file(), file), UTF_8, ','),
        Mapping.NONE.with("headerRow", lines.size() + 1),
        "");
  }

  Converted creditedTo(String source) {
    return new Converted(grid, settings, Words.clean(source));
  }
}
