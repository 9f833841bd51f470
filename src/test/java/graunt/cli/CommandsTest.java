package graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.store.EitherDriver;
import graunt.testing.KeptDatabase;
import graunt.testing.Zip;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
  private static final String MANIFEST = "graunt-backup.json";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("graunt.testing.KeptDatabase#all")
  void aKeptBackupRestoresToTheSameRows(KeptDatabase kept) throws IOException {
    assertSays(0, ", 4 reports and 2 accounts", "restore", kept.backup());
    assertSays(0, "Saved", "backup", folder.resolve("again.zip"));
    assertEquals(rows(kept.backup()), rows(folder.resolve("again.zip")));
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    assertSays(0, "Restored", "restore", backup());
    assertSays(1, "already holds rows", "restore", backup());
    Path taken = Files.writeString(folder.resolve("taken.zip"), "mine");
    assertSays(1, "exists", "backup", taken);
    assertEquals("mine", Files.readString(taken));
  }

  @Test
  void aDamagedBackupLeavesTheDatabaseReadyForAGoodOne() throws IOException {
    byte[] whole = Files.readAllBytes(backup());
    assertSays(1, "damaged", "restore", file(Arrays.copyOf(whole, whole.length / 2)));
    whole[whole.length / 2] ^= 1;
    assertSays(1, "damaged", "restore", file(whole));
    assertSays(1, "no Graunt backup", "restore", file(Zip.write(Map.of("a.txt", "a"))));
    assertSays(1, "wrong number of rows", "restore", edited("report_source.jsonl", rows -> ""));
    assertSays(0, "4 reports", "restore", backup());
  }

  @Test
  void aBackupFromALaterGrauntIsRefused() throws IOException {
    for (String field : List.of("\"format\" : ", "\"schema\" : \"")) {
      Path later = edited(MANIFEST, json -> json.replace(field, field + "99"));
      assertSays(1, "A newer Graunt", "restore", later);
    }
  }

  @Test
  void mistakesAreNamedAndCreateNoDatabase() {
    assertSays(1, "Set GRAUNT_HOME", "backup", folder.resolve("b.zip"));
    assertSays(1, "Make it first", "backup", folder.resolve("absent/b.zip"));
    assertSays(1, "There is no file", "restore", folder.resolve("b.zip"));
    assertSays(1, "Set GRAUNT_DB_URL", "move-to-postgresql");
    assertSays(2, "Usage", "backup");
    assertSays(0, "Usage", "help");
    assertFalse(Files.exists(folder.resolve("var")));
  }

  private static Path backup() throws IOException {
    return KeptDatabase.all().get(0).backup();
  }

  private static Map<String, String> rows(Path backup) throws IOException {
    Map<String, String> files = Zip.read(Files.readAllBytes(backup));
    files.remove(MANIFEST);
    return files;
  }

  private Path edited(String entry, UnaryOperator<String> edit) throws IOException {
    Map<String, String> files = Zip.read(Files.readAllBytes(backup()));
    files.put(entry, edit.apply(files.get(entry)));
    return file(Zip.write(files));
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(Files.createTempFile(folder, "", ".zip"), content);
  }

  private void assertSays(int status, String text, Object... words) {
    String home = folder.resolve("var").toString();
    var settings =
        new SmallRyeConfigBuilder()
            .withDefaultValue("graunt.home", home)
            .withDefaultValue("quarkus.datasource.jdbc.url", EitherDriver.embedded(home))
            .withDefaultValue("quarkus.datasource.username", "graunt")
            .build();
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(said, true, UTF_8);
    int ended =
        new Commands(settings, out, out).run(Arrays.stream(words).map(String::valueOf).toList());
    assertEquals(status, ended, said.toString(UTF_8));
    assertTrue(said.toString(UTF_8).contains(text), said.toString(UTF_8));
  }
}
