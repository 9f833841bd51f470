package graunt.cli;

import graunt.data.InputException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;

/** Starts the server, or runs one command and exits. */
@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length == 0) {
      claimDatabase();
      Quarkus.run();
    } else {
      Commands commands = new Commands(ConfigProvider.getConfig(), System.out, System.err);
      System.exit(commands.run(List.of(arguments)));
    }
  }

  static void claimDatabase() {
    try {
      Database.inUse(ConfigProvider.getConfig()).claim();
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
