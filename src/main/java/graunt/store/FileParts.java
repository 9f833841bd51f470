package graunt.store;

import graunt.ingest.input.Upload;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Users' files, kept in parts so that none has to fit in memory. */
enum FileParts {
  OF_DATASET("datasetId"),
  OF_PENDING("pendingId");

  /** For the transaction that writes them. */
  static final int TIMEOUT_SECONDS = 600;

  private static final int PART_BYTES = 1 << 20;
  private static final int PARTS_AT_ONCE = 8;

  private final String holderField;

  FileParts(String holderField) {
    this.holderField = holderField;
  }

  /** Within the transaction that writes their holder. */
  void write(String holder, List<Upload> files) {
    for (int f = 0; f < files.size(); f++) {
      write(holder, f + 1, files.get(f));
    }
  }

  void write(String holder, int number, Upload file) {
    try (InputStream in = file.content().open()) {
      int parts = parts(file.size());
      byte[] buffer = new byte[(int) Math.min(file.size(), (long) PARTS_AT_ONCE * PART_BYTES)];
      for (int part = 0; part < parts; ) {
        for (byte[] packed : compress(buffer, in.readNBytes(buffer, 0, buffer.length))) {
          FilePartRow row = row(holder, file, packed);
          row.ordinal = number;
          row.part = part++;
          row.persistAndFlush();
          Panache.getEntityManager().detach(row);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next parts, on all cores: compression is most of the time that storing takes. */
  private static List<byte[]> compress(byte[] buffer, int length) {
    return IntStream.range(0, parts(length))
        .parallel()
        .map(part -> part * PART_BYTES)
        .mapToObj(
            from -> Bytes.gzip(out -> out.write(buffer, from, Math.min(PART_BYTES, length - from))))
        .toList();
  }

  /** An empty file has one part, which holds its name. */
  private static int parts(long bytes) {
    return (int) Math.max(1, (bytes + PART_BYTES - 1) / PART_BYTES);
  }

  private FilePartRow row(String holder, Upload file, byte[] packed) {
    FilePartRow row = new FilePartRow();
    row.datasetId = this == OF_DATASET ? holder : null;
    row.pendingId = this == OF_PENDING ? holder : null;
    row.name = Texts.line(file.name());
    row.bytes = file.size();
    row.content = packed;
    return row;
  }

  /** The uploaded files, which are numbered from 1. */
  List<OriginalFile> list(String holder) {
    return all(holder).stream().filter(file -> file.number() > 0).toList();
  }

  private List<OriginalFile> all(String holder) {
    return Panache.getEntityManager()
        .createQuery(
            "select ordinal, name, bytes from FilePartRow where %s = ?1 and part = 0 order by ordinal"
                .formatted(holderField),
            OriginalFile.class)
        .setParameter(1, holder)
        .getResultList();
  }

  Optional<Upload> open(String holder, int number) {
    return all(holder).stream()
        .filter(file -> file.number() == number)
        .findFirst()
        .map(file -> open(holder, file));
  }

  /** Each part is fetched when the reader comes to it. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing but an Enumeration.
  Upload open(String holder, OriginalFile file) {
    int parts = parts(file.bytes());
    return new Upload(
        file.name(),
        file.bytes(),
        () ->
            new SequenceInputStream(
                new Enumeration<InputStream>() {
                  private int next;

                  @Override
                  public boolean hasMoreElements() {
                    return next < parts;
                  }

                  @Override
                  public InputStream nextElement() {
                    return new ByteArrayInputStream(part(holder, file.number(), next++));
                  }
                }) {
              /**
               * Nothing is held open, and the inherited method would fetch every remaining part.
               */
              @Override
              public void close() {}
            });
  }

  private byte[] part(String holder, int ordinal, int part) {
    List<byte[]> found =
        QuarkusTransaction.joiningExisting()
            .call(
                () ->
                    Panache.getEntityManager()
                        .createQuery(
                            "select content from FilePartRow where %s = ?1 and ordinal = ?2 and part = ?3"
                                .formatted(holderField),
                            byte[].class)
                        .setParameter(1, holder)
                        .setParameter(2, ordinal)
                        .setParameter(3, part)
                        .getResultList());
    if (found.isEmpty()) {
      throw Refusal.notFound("file");
    }
    return Bytes.gunzip(found.get(0), InputStream::readAllBytes);
  }
}
