package graunt.operations;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.LargeData;
import graunt.testing.Node;
import graunt.testing.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MemoryIT {
  /** A node that has lost its web server leaves a request waiting for ever. */
  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void twoJobsThatDoNotFitTogetherRunInTurnAndHarmNoOtherThread(@TempDir Path folder)
      throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2)) {
      // They are queued first, so that they begin together.
      Node idle = site.launch("GRAUNT_WORKERS", "0");
      String dataset = idle.client().upload("deaths.csv", LargeData.mortality(400, 50, 50, 1));
      Map<String, ?> parameters =
          Map.of("dataset", dataset, "ages", "0-" + LargeData.oldest(50), "horizon", 5);
      Map<String, ?> job = Map.of("study", "coherent", "parameters", parameters);

      List<String> reports = List.of(idle.client().submit(job), idle.client().submit(job));
      idle.close();

      Node node = site.launch(Node.command(List.of("-Xmx448m")), "GRAUNT_WORKERS", "2");
      Client client = node.client();
      reports.forEach(client::done);

      assertTrue(Jobs.metric(client, "graunt_job_seconds_count", "crowded-out") > 0);
      assertFalse(node.log().contains("OutOfMemoryError"), node::log);
    }
  }
}
