package graunt.web.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Node;
import graunt.testing.Site;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WatchdogIT {
  @Test
  void aNodeThatAcceptsNoMoreConnectionsSaysSoAndExits(@TempDir Path folder)
      throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2)) {
      List<String> options = new ArrayList<>(Node.QUICK_START);
      options.add("-javaagent:" + agent(folder));
      Node node = site.launch(Node.command(options));
      node.client().get("/q/health").then().statusCode(200);

      Files.createFile(site.folder().resolve(Agent.SIGNAL));

      assertEquals(1, node.exitStatus(), node::log);
      assertTrue(node.log().contains("A thread of the web server has died"), node::log);
    }
  }

  private static Path agent(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", Agent.class.getName());
    String file = Agent.class.getName().replace('.', '/') + ".class";
    Path jar = folder.resolve("agent.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = Agent.class.getResourceAsStream("/" + file)) {
      out.putNextEntry(new JarEntry(file));
      code.transferTo(out);
    }
    return jar;
  }

  /** Inside the node, it ends the thread that accepts connections once a file appears. */
  public static final class Agent implements Runnable {
    static final String SIGNAL = "end-the-acceptor";

    private final Thread main = Thread.currentThread();

    public static void premain(String arguments) {
      new Thread(new Agent()).start();
    }

    @Override
    public void run() {
      try {
        while (!Files.exists(Path.of(SIGNAL))) {
          Thread.sleep(100);
        }
        Class<?> recorder =
            main.getContextClassLoader()
                .loadClass("io.quarkus.vertx.core.runtime.VertxCoreRecorder");
        Object vertx = ((Supplier<?>) recorder.getMethod("getVertx").invoke(null)).get();
        ((ExecutorService) vertx.getClass().getMethod("getAcceptorEventLoopGroup").invoke(vertx))
            .shutdown();
      } catch (ReflectiveOperationException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
