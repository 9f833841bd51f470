package graunt.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.Node;
import graunt.testing.Site;
import graunt.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FullDiskIT {
  @Test
  void theEmbeddedDatabaseComesBackWithoutARestart(@TempDir Path folder)
      throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2)) {
      Node node = site.launch();
      Client client = node.client();
      String before = client.run(Jobs.QUICK);
      Map<String, String> tables = client.tables(before);

      node.refuseWrites(true);
      client.post("/api/reports", Jobs.QUICK).then().statusCode(500);
      node.refuseWrites(false);

      // The pool drops its dead connections one by one.
      int[] answered = {0};
      Wait.until(
          "steady answers",
          () -> {
            answered[0] = client.get("/api/reports").statusCode() == 200 ? answered[0] + 1 : 0;
            return answered[0] == 60;
          });
      assertEquals(tables, client.tables(before));
      assertEquals(tables, client.tables(client.run(Jobs.QUICK)));
    }
  }
}
