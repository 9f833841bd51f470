package graunt.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Archive;
import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.Node;
import graunt.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that the build makes, unpacked far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]+)");

  @TempDir Path folder;

  @Test
  void itRunsThroughALinkFromAnotherFolderAndStopsOnSigterm() throws IOException, SQLException {
    Path unpacked = Archive.unpack(folder.resolve("my programs"));
    assertTrue(Files.readString(unpacked.resolve("graunt.cmd")).startsWith("@echo off\r\n"));
    Path link = folder.resolve("graunt");
    Files.createSymbolicLink(link, folder.relativize(unpacked.resolve("graunt")));

    try (Site site = new Site(folder, Site.Engine.H2)) {
      String[] java = {
        "JAVA_HOME",
        System.getProperty("java.home"),
        "JAVA_OPTS",
        String.join(" ", Node.QUICK_START)
      };
      Node node = site.launch(List.of(link.toString()), java);
      Client client = node.client();
      String report = client.run(Jobs.QUICK);
      client.get("/r/" + report + "/report.html").then().statusCode(200);
      node.close();
      assertTrue(node.log().contains("graunt stopped"), node::log);

      Node backup = site.launch(List.of(link.toString(), "backup", "my backup.zip"), java);
      assertEquals(0, backup.exitStatus(), backup::log);
      assertTrue(backup.log().contains(" 1 report "), backup::log);

      Node noJava = site.launch(List.of(link.toString()), "JAVA_HOME", folder.toString());
      assertEquals(1, noJava.exitStatus());
      assertTrue(noJava.log().startsWith("Graunt needs Java 17"));
    }
  }

  @Test
  @Tag("slow")
  void oncePreparedItStartsFromArchivedClassesAndWorksAlike() throws IOException, SQLException {
    String script = Archive.unpack(folder.resolve("programs")).resolve("graunt").toString();
    String spaced = Archive.unpack(folder.resolve("my programs")).resolve("graunt").toString();
    String home = System.getProperty("java.home");
    try (Site site = new Site(folder, Site.Engine.H2)) {
      Node refused = site.launch(List.of(spaced, "prepare"), "JAVA_HOME", home);
      assertEquals(1, refused.exitStatus());
      assertTrue(refused.log().contains("a path with spaces"), refused::log);

      Node prepare = site.launch(List.of(script, "prepare"), "JAVA_HOME", home);
      assertEquals(0, prepare.exitStatus(), prepare::log);
      assertFalse(Files.exists(site.folder().resolve("var")));

      Node node =
          site.launch(
              List.of(script),
              "JAVA_HOME",
              home,
              "JAVA_OPTS",
              "-Xmx512m -Xlog:class+load:file=loaded");
      Client client = node.client();
      client.get("/r/" + client.run(Jobs.QUICK) + "/report.html").then().statusCode(200);
      for (String path : List.of("/", "/q/openapi", "/webjars/htmx.org/dist/htmx.min.js")) {
        client.get(path).then().statusCode(200);
      }
      node.close();
      node.assertLoggedNoError();
      assertTrue(
          Files.readString(site.folder().resolve("loaded"))
              .contains("org.hibernate.Session source: shared objects file"));
    }
  }

  @Test
  void everyLinkInItsManualLeadsToAFileInIt() throws IOException {
    Path unpacked = Archive.unpack(folder);
    List<String> dead = new ArrayList<>();
    try (Stream<Path> files = Files.walk(unpacked)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
            .results()
            .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
            .forEach(link -> dead.add(unpacked.relativize(page) + ": " + link.group(1)));
      }
    }
    assertEquals(List.of(), dead);
  }
}
