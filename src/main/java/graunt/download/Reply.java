package graunt.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** A reply, whose body is in a file. Its readers see through gzip, which may come unannounced. */
record Reply(URI address, int status, HttpHeaders headers, Path file, Instant time) {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final int HEAD_BYTES = 8192;
  private static final int MOST_IN_MEMORY = 16 << 20;
  private static final Pattern PAGE =
      Pattern.compile(
          "(?is)(<\\?xml[^>]*>\\s*)?<(!doctype\\s+html|html|head|body|meta|script|!--).*");

  /** Hears of a table's rows. */
  interface Rows {
    void accept(List<String> row) throws IOException;
  }

  Reply at(Path other) {
    return new Reply(address, status, headers, other, time);
  }

  Reply from(URI asked) {
    return new Reply(asked, status, headers, file, time);
  }

  /** Fails once more than {@code limit} bytes are read. */
  InputStream open(long limit) throws IOException {
    InputStream raw = new BufferedInputStream(Files.newInputStream(file));
    try {
      raw.mark(2);
      boolean gzip = raw.read() == 0x1f && raw.read() == 0x8b;
      raw.reset();
      return new FilterInputStream(gzip ? new GZIPInputStream(raw, 1 << 16) : raw) {
        private long count;

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
          int read = in.read(into, from, length);
          count += read;
          if (count > limit) {
            throw tooLarge(limit);
          }
          return read;
        }
      };
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  static Fault tooLarge(long limit) {
    return Fault.lasting(
        "sent more than the limit of %d MB. Ask for fewer areas or years".formatted(limit >> 20));
  }

  /** Its first lines. */
  String head() throws IOException {
    try (InputStream in = open(MOST_IN_MEMORY)) {
      return new String(in.readNBytes(HEAD_BYTES), UTF_8).replace("\uFEFF", "").strip();
    }
  }

  String text() throws IOException {
    try (InputStream in = open(MOST_IN_MEMORY)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  JsonNode json() throws IOException {
    try (InputStream in = open(MOST_IN_MEMORY)) {
      return JSON.readTree(in);
    }
  }

  boolean isPage() throws IOException {
    return PAGE.matcher(head()).matches();
  }

  /**
   * Streams it as CSV. A row that is shorter than the header is a broken transfer.
   *
   * @param reader takes the header, in lower case, and gives what takes the rows
   */
  void csv(long limit, Function<List<String>, Rows> reader) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(withoutMark(open(limit)))) {
      Iterator<CsvRecord> lines = csv.iterator();
      if (!lines.hasNext()) {
        throw Fault.cutShort();
      }
      Rows rows =
          reader.apply(
              lines.next().getFields().stream()
                  .map(name -> name.strip().toLowerCase(Locale.ROOT))
                  .toList());
      while (lines.hasNext()) {
        rows.accept(lines.next().getFields());
      }
    } catch (CsvParseException e) {
      throw e.getCause() instanceof Fault fault ? fault : Fault.cutShort();
    }
  }

  private static BufferedReader withoutMark(InputStream in) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  /** The place of a column that must be there. */
  static int column(List<String> header, String name) {
    if (!header.contains(name)) {
      throw Fault.lasting("sent a table without the column \"" + name + '"');
    }
    return header.indexOf(name);
  }

  Receipt receipt(String name) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      long bytes = in.transferTo(OutputStream.nullOutputStream());
      return new Receipt(
          name,
          address.toString(),
          time.truncatedTo(ChronoUnit.SECONDS).toString(),
          bytes,
          HexFormat.of().formatHex(in.getMessageDigest().digest()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
