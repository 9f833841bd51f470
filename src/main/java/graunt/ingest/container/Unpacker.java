package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.compute.Internal;
import graunt.data.Boundaries;
import graunt.data.InputException;
import graunt.ingest.geo.GeoJson;
import graunt.ingest.grid.Grid;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Upload;
import graunt.ingest.text.Words;
import graunt.ingest.tidy.TidyReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens uploads, and the archives and workbooks among them, down to grids and boundaries. */
public final class Unpacker implements AutoCloseable {
  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "(?is)\\s*<(!doctype\\s+html|html|head|body|meta|table|script|!--|\\?xml.*<html).*");
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|(metadata_|readme)[^/]*|[^/]*\\.(metadata\\.json|pdf|md|html?|docx?|png|jpe?g))");
  private static final int DEEPEST = 2;

  private final List<Grid> grids = new ArrayList<>();
  private final List<Boundaries> boundaries = new ArrayList<>();

  private final Mapping mapping;
  private final Map<Origin, Converted> converted = new HashMap<>();
  private final Runnable checkpoint;
  private final Scratch scratch;
  private final UnaryOperator<List<String>> choose;
  private final Notes notes;

  /**
   * @param choose picks the files to read among those of an archive
   */
  public Unpacker(Mapping mapping, UnaryOperator<List<String>> choose, Notes notes) {
    this(mapping, choose, notes, () -> {});
  }

  /**
   * @param checkpoint runs often while files are read, and stops the import by throwing
   */
  @Internal
  public Unpacker(
      Mapping mapping, UnaryOperator<List<String>> choose, Notes notes, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    scratch = new Scratch(checkpoint);
    this.choose = choose;
    this.mapping = mapping;

    this.notes = notes;
  }

  public List<Grid> grids() {
    return grids;
  }

  /** What its format says of a grid that was not one in the file. */
  @Internal
  public Optional<Converted> conversion(Grid grid) {
    return Optional.ofNullable(converted.get(grid.origin()));
  }

  public List<Boundaries> boundaries() {
    return boundaries;
  }

  public void add(Upload file) throws IOException {
    open(file.watched(checkpoint), 0, false);
  }

  private void open(Upload file, int depth, boolean bundled) throws IOException {
    String magic = new String(file.head(4), ISO_8859_1);
    boolean zip = magic.startsWith("PK\3\4") || magic.startsWith("PK\5\6");
    boolean gzip = magic.startsWith("\u001f\u008b");
    if (depth > DEEPEST && (zip || gzip)) {
      throw new InputException(file.name() + " is packed too deep. Unzip it and upload its files.");
    }
    try {
      if (zip) {
        zip(file, depth);
      } else if (gzip) {
        try (InputStream packed = file.content().open();
            InputStream in = new GZIPInputStream(packed)) {
          open(scratch.inflate(file.name(), in), depth + 1, bundled);
        }
      } else if (magic.equals("\u00d0\u00cf\u0011\u00e0")) {
        workbook(file, Xls::read, scratch.copy(file));
      } else {
        text(file, new Origin(file.name(), "", bundled));
      }
    } catch (ZipException | EOFException e) {
      throw new InputException(
          file.name() + " is damaged, cut short or has a password. Download or save it again.");
    }
    if (grids.size() > ImportLimits.TABLES) {
      throw ImportLimits.tooManyTables();
    }
  }

  private void zip(Upload file, int depth) throws IOException {
    Path copy = scratch.copy(file);
    try (ZipFile zip = new ZipFile(copy.toFile(), ISO_8859_1)) {
      if (zip.getEntry("xl/workbook.xml") != null) {
        workbook(file, Xlsx::read, Xlsx.prepare(file.name(), copy, zip, scratch));
        return;
      }
      if (isOds(zip)) {
        Path content = scratch.file();
        try (InputStream in = zip.getInputStream(zip.getEntry(Ods.CONTENT));
            OutputStream out = Files.newOutputStream(content)) {
          scratch.inflate(file.name(), in, out, ImportLimits.UNZIPPED_BYTES);
        }
        workbook(file, Ods::read, content);
        return;
      }
      if (Stream.of("mimetype", "[Content_Types].xml", "Index/Document.iwa")
          .anyMatch(name -> zip.getEntry(name) != null)) {
        String names =
            zip.stream()
                .limit(100)
                .map(ZipEntry::getName)
                .collect(Collectors.joining(" ", "PK:", ""));
        throw OtherFormats.named(file.name(), names).orElseThrow();
      }
      List<String> all =
          zip.stream().filter(e -> !e.isDirectory()).map(ZipEntry::getName).sorted().toList();
      List<String> wanted =
          choose.apply(all.stream().filter(NOT_DATA.asMatchPredicate().negate()).toList());
      if (wanted.size() > ImportLimits.TABLES) {
        throw ImportLimits.tooManyTables();
      }
      if (wanted.size() < all.size()) {
        notes.dropped(
            "Left out of %s, as notes or as other forms of the same data: %s."
                .formatted(
                    file.name(),
                    Notes.list(all.stream().filter(n -> !wanted.contains(n)).toList())));
      }
      for (String name : wanted) {
        try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
          open(
              scratch.inflate(file.name() + "/" + Words.clean(name), in),
              depth + 1,
              wanted.size() > 1);
        }
      }
    }
  }

  private static boolean isOds(ZipFile zip) throws IOException {
    if (zip.getEntry("mimetype") == null || zip.getEntry(Ods.CONTENT) == null) {
      return false;
    }
    try (InputStream in = zip.getInputStream(zip.getEntry("mimetype"))) {
      return new String(in.readNBytes(100), ISO_8859_1).contains("opendocument.spreadsheet");
    }
  }

  private void workbook(Upload file, Sheets.Format format, Path copy) throws IOException {
    try (Sheets sheets = new Sheets(file.name(), scratch)) {
      format.read(copy, sheets);
      for (Grid sheet : sheets.grids(mapping, notes)) {
        table(sheet);
      }
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The workbook libraries report a damaged file by many kinds of unchecked exception.
      InputException refusal =
          new InputException(
              file.name()
                  + " cannot be opened as a workbook: it is damaged, very old or has a password."
                  + " Open it in a spreadsheet program and save it as xlsx or CSV.");
      refusal.initCause(e);
      throw refusal;
    }
  }

  private void text(Upload file, Origin origin) throws IOException {
    Mapping settings = mapping.at(origin);
    byte[] bytes = file.head(2000);
    String head =
        new String(bytes, Encodings.utf16(bytes).orElse(UTF_8)).replace("\uFEFF", "").strip();
    if (head.isEmpty() && bytes.length == file.size()) {
      throw new InputException(file.name() + " is empty. Download or export it again.");
    }
    if (head.startsWith("<") && head.contains("<XTbML")) {
      ActuarialTable.ofXml(origin, decode(file, settings))
          .tables(mapping, scratch, notes)
          .forEach(this::table);
      return;
    }
    if (origin.bundled() && head.startsWith("<") && origin.base().endsWith(".xml")) {
      notes.dropped("Left out " + origin + ", as notes: it is XML, but not XTbML.");
      return;
    }
    if (WEB_PAGE.matcher(head).matches()) {
      throw new InputException(
          file.name()
              + " is a web page, not data. The site may have sent its login page: log in there"
              + " and download the file again. If the page holds a table, copy and paste that.");
    }
    Optional<InputException> other = OtherFormats.named(file.name(), new String(bytes, ISO_8859_1));
    if (other.isPresent()
        || head.startsWith("<?xml")
        || head.chars().filter(c -> c < '\t' || (c > '\r' && c < '\u001b')).count()
            > 0.04 * head.length() + 1) {
      throw other.orElse(OtherFormats.unknown(file.name()));
    }
    if (head.matches("(?s)(\\{|\\[\\s*[{\\[]).*")) {
      json(origin, decode(file, settings));
    } else if (PcAxis.starts(head)) {
      Optional<Charset> declared =
          PcAxis.charset(file, head).filter(c -> settings.text("encoding").isEmpty());
      table(
          PcAxis.table(
              origin,
              declared.isPresent()
                  ? new Encodings.Decoded(file, declared.get())
                  : decode(file, settings),
              scratch));
    } else if (head.lines().findFirst().orElse("").matches("area,area_name,(.*,)?outline")) {
      boundaries.add(TidyReader.outlines(file));
    } else {
      table(grid(file, origin, settings));
    }
  }

  private void json(Origin origin, Encodings.Decoded text) throws IOException {
    Optional<JsonStat> cube = JsonStat.find(origin, text);
    if (cube.isPresent()) {
      table(cube.get().table(scratch));
      return;
    }
    try (Reader in = text.open()) {
      boundaries.add(GeoJson.read(origin.file(), in, notes::dropped));
    }
  }

  private void table(Grid grid) throws IOException {
    Optional<ActuarialTable> actuarial = ActuarialTable.of(grid);
    if (actuarial.isPresent()) {
      actuarial.get().tables(mapping, scratch, notes).forEach(this::table);
    } else {
      grids.add(grid);
    }
  }

  private void table(Converted table) {
    grids.add(table.grid());
    converted.put(table.grid().origin(), table);
  }

  private Encodings.Decoded decode(Upload file, Mapping settings) throws IOException {
    Optional<String> stated = settings.text("encoding");
    return stated.isPresent()
        ? new Encodings.Decoded(file, Charset.forName(stated.get()))
        : Encodings.decode(file, mapping, scratch, notes);
  }

  private Grid grid(Upload file, Origin origin, Mapping settings) throws IOException {
    Encodings.Decoded decoded = decode(file, settings);
    return settings
        .text("separator")
        .map(separator -> new Grid(origin, decoded.text(), decoded.charset(), separator.charAt(0)))
        .orElseGet(() -> Grid.sniff(origin, decoded.text(), decoded.charset()));
  }

  /** Deletes the temporary files, after which the grids cannot be walked. */
  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
