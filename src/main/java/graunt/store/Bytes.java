package graunt.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Compression and hashes. */
public final class Bytes {
  private static final int BUFFER = 1 << 16;

  private Bytes() {}

  /** Content that is streamed, so that only its compressed form need fit in memory. */
  public interface Writer {
    void writeTo(OutputStream out) throws IOException;
  }

  interface Reader<T> {
    T readFrom(InputStream in) throws IOException;
  }

  public static String sha256(byte[] content) {
    return HexFormat.of().formatHex(digest().digest(content));
  }

  public static String sha256(Writer content) {
    return sha256(content, OutputStream.nullOutputStream());
  }

  /** Hashes the content on its way to a stream, which the caller closes. */
  static String sha256(Writer content, OutputStream out) {
    MessageDigest digest = digest();
    try {
      content.writeTo(new DigestOutputStream(out, digest));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static byte[] gzip(Writer content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new QuickGzip(packed)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static <T> T gunzip(byte[] packed, Reader<T> reader) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
      return reader.readFrom(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A user is waiting, and digits gain little from harder compression. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
