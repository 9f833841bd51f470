package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Upload;
import graunt.ingest.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding of a text file. */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<String> OTHER_SCRIPTS =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "GB18030",
          "Big5",
          "windows-31j",
          "x-windows-949");

  /** The detector errs on fewer bytes beyond ASCII than this. */
  private static final int ENOUGH_TO_DETECT = 100;

  private static final int BLOCK = 1 << 16;

  /** The text, and the encoding to read it in. */
  record Decoded(Upload text, Charset charset) {
    Reader open() throws IOException {
      return text.text(charset);
    }
  }

  private Encodings() {}

  static Decoded decode(Upload file, Mapping given, Scratch scratch, Notes notes)
      throws IOException {
    Optional<Charset> wide = utf16(file.head(200));
    if (wide.isPresent()) {
      return new Decoded(file, wide.get());
    }
    long[] beyondAscii = {0};
    long faults =
        isAscii(file) ? 0 : asUtf8(file, c -> beyondAscii[0] += c > 127 ? 1 : 0, stray -> {});
    if (faults == 0) {
      return new Decoded(file, UTF_8);
    }
    if (beyondAscii[0] >= 2 * faults) {
      notes.warn(
          "%s is UTF-8 but for %s, read as Windows-1252. Check the labels that have accents."
              .formatted(file.name(), Notes.count(faults, "byte")));
      return new Decoded(mended(file, scratch), UTF_8);
    }
    Charset guess = codePage(file, given);
    notes.read(
        "%s is not UTF-8, and was read as %s. If its labels look wrong, set \"encoding\"."
            .formatted(file.name(), guess.name()));
    return new Decoded(file, guess);
  }

  static Optional<Charset> utf16(byte[] head) {
    if (head.length < 4) {
      return Optional.empty();
    }
    if ((head[0] == -1 && head[1] == -2)
        || (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0)) {
      return Optional.of(UTF_16LE);
    }
    boolean big =
        (head[0] == -2 && head[1] == -1)
            || (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0);
    return big ? Optional.of(UTF_16BE) : Optional.empty();
  }

  static boolean isUtf8(Upload file) throws IOException {
    return asUtf8(file, character -> {}, stray -> {}) == 0;
  }

  private static boolean isAscii(Upload file) throws IOException {
    byte[] block = new byte[BLOCK];
    try (InputStream in = file.content().open()) {
      for (int n = in.read(block); n >= 0; n = in.read(block)) {
        int bits = 0;
        for (int i = 0; i < n; i++) {
          bits |= block[i];
        }
        if (bits < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Decodes as UTF-8, and returns the number of bytes that are not. */
  private static long asUtf8(Upload file, IntConsumer characters, IntConsumer strays)
      throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    CharBuffer chars = CharBuffer.allocate(BLOCK);
    long faults = 0;
    try (InputStream in = file.content().open()) {
      for (boolean last = false; !last; bytes.compact()) {
        int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        last = read < bytes.remaining();
        bytes.position(bytes.position() + read).flip();
        for (boolean fault = true; fault; chars.clear()) {
          fault = decoder.decode(bytes, chars, last).isError();
          for (int i = 0; i < chars.position(); i++) {
            characters.accept(chars.get(i));
          }
          if (fault) {
            faults++;
            strays.accept(bytes.get());
          }
        }
      }
    }
    return faults;
  }

  private static Upload mended(Upload file, Scratch scratch) throws IOException {
    Path mended = scratch.file();
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(mended))) {
      asUtf8(file, out::write, stray -> out.write(new String(new byte[] {(byte) stray}, WESTERN)));
      if (out.checkError()) {
        throw new IOException("Could not write " + mended);
      }
    }
    return scratch.upload(file.name(), mended);
  }

  /** Western text has its accents singly, among plain letters; other scripts come in runs. */
  private static Charset codePage(Upload file, Mapping given) throws IOException {
    String head = new String(file.head(1 << 20), ISO_8859_1);
    List<String> words =
        Pattern.compile("[A-Za-z]{0,40}+[\\x80-\\xff][\\x40-\\xff]*+")
            .matcher(head)
            .results()
            .map(MatchResult::group)
            .distinct()
            .limit(2000)
            .toList();
    String sample = String.join(" ", words);
    long high = sample.chars().filter(c -> c > 127).count();
    if (high < 0.5 * sample.replace(" ", "").length()
        || !sample.matches("(?s).*[\\x80-\\xff]{2}.*")) {
      // Bytes that are letters in Central Europe, and rare signs or nothing in the West.
      return sample.matches("(?s).*[\\x8d\\x8f\\x9c\\x9d\\x9f\\xb3\\xb9][a-z].*")
          ? Charset.forName("windows-1250")
          : WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample.getBytes(ISO_8859_1));
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    List<Charset> candidates =
        Stream.concat(Stream.ofNullable(name), OTHER_SCRIPTS.stream())
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .distinct()
            .toList();
    if (name != null && high >= ENOUGH_TO_DETECT) {
      return candidates.get(0);
    }
    byte[] example = words.stream().limit(3).collect(Collectors.joining(" ")).getBytes(ISO_8859_1);
    Optional<Charset> understood =
        candidates.stream()
            .filter(
                charset ->
                    Words.of(new String(example, charset)).stream()
                        .anyMatch(word -> word.length() > 2 && !Words.meanings(word).isEmpty()))
            .findFirst();
    return understood.orElseThrow(() -> ask(file, example, candidates, given));
  }

  private static QuestionException ask(
      Upload file, byte[] example, List<Charset> candidates, Mapping given) {
    List<Question.Answer> answers =
        candidates.stream()
            .filter(
                charset ->
                    charset.equals(WESTERN) || !new String(example, charset).contains("\uFFFD"))
            .map(
                charset ->
                    new Question.Answer(
                        Notes.quote(new String(example, charset)) + " (" + charset.name() + ")",
                        given.with("encoding", charset.name())))
            .toList();
    return new QuestionException(
        new Question(
            file.name()
                + " is not UTF-8, and has too little text to show its encoding. Which of these reads right?",
            answers,
            null));
  }
}
