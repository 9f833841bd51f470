package graunt.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import graunt.testing.KeptDatabase;
import graunt.testing.Node;
import graunt.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What earlier releases stored is opened, backed up, restored and moved, and stays whole. */
@Tag("slow")
class UpgradeIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("graunt.testing.KeptDatabase#all")
  void aKeptDatabaseOpensWholeAndIsBackedUpWhileInUse(KeptDatabase kept)
      throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2);
        Site restored = new Site(folder, Site.Engine.H2)) {
      kept.unpack(site.folder().resolve("var"));
      Path file = site.folder().resolve("var/graunt.mv.db");
      Client client = assertWhole(site, kept);

      if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        assertEquals(
            "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
      }
      List<String> second = site.run(1).lines().toList();
      assertTrue(
          second.size() == 1 && second.get(0).startsWith("Another Graunt"), second::toString);

      assertTrue(site.run(1, "backup", "refused.zip").contains("/api/backup.zip"));
      Client admin = client.basic("admin", kept.expected().passwords().get("admin"));
      Path download =
          Files.write(folder.resolve("download.zip"), admin.get("/api/backup.zip").asByteArray());
      restored.run(0, "restore", download.toString());
      assertEquals(3, restored.number("select count(*) from report_content"));
    }
  }

  @Test
  void itMovesToPostgresqlAndABackupOfThatRestoresToH2() throws IOException, SQLException {
    KeptDatabase kept = KeptDatabase.all().get(0);
    try (Site server = new Site(folder, Site.Engine.POSTGRESQL);
        Site laptop = new Site(folder, Site.Engine.H2)) {
      kept.unpack(server.folder().resolve("var"));
      assertTrue(
          server.run(0, "move-to-postgresql").contains("1 data set, 4 reports and 2 accounts"));
      assertTrue(server.run(1).contains("This database has accounts, and GRAUNT_AUTH is not set"));
      assertWhole(server, kept);

      String backup = folder.resolve("backup.zip").toString();
      server.run(0, "backup", backup);
      server.close();
      laptop.run(0, "restore", backup);
      assertWhole(laptop, kept);
    }
  }

  private static Client assertWhole(Site site, KeptDatabase kept) throws IOException {
    Node node = site.launch("GRAUNT_AUTH", "accounts");
    kept.assertServedBy(node.client());
    Client owner = node.client().bearer(kept.expected().token());
    assertTrue(owner.tables(owner.done(kept.expected().queued())).containsKey("life-table"));
    return node.client();
  }
}
