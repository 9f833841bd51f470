package graunt.operations;

import static org.junit.jupiter.api.Assertions.assertFalse;

import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.Node;
import graunt.testing.Site;
import graunt.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ShutdownIT {
  @Test
  void sigtermAmidWritesBreaksNoneAndLosesNoJob(@TempDir Path folder)
      throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2)) {
      Node idle = site.launch("GRAUNT_WORKERS", "0");
      Client first = idle.client();
      List<String> ids = Stream.generate(() -> first.submit(Jobs.QUICK)).limit(40).toList();
      idle.close();

      for (int round = 0; round < 2; round++) {
        Node busy = site.launch("GRAUNT_WORKERS", "4");
        Client client = busy.client();
        Wait.until("finished jobs", () -> Jobs.done(client) >= 2);
        busy.close();
        busy.assertLoggedNoError();
        assertFalse(busy.log().contains("Interrupt"), busy::log);
      }
      ids.forEach(site.launch().client()::done);
    }
  }
}
