package graunt.cli;

import graunt.data.InputException;
import graunt.download.DownloadSettings;
import graunt.download.Downloader;
import graunt.download.Source;
import graunt.download.Sources;
import graunt.text.Phrases;
import java.io.PrintStream;

/** Makes one small request of each source, and prints a line for each. */
final class CheckSources {
  private CheckSources() {}

  /**
   * @throws InputException if any failed, or downloads are off
   */
  static void run(DownloadSettings settings, PrintStream out) {
    if (settings.off()) {
      throw new InputException(
          "Downloads are turned off (GRAUNT_DOWNLOADS), so no source was tried.");
    }
    int failed = 0;
    try (Downloader downloader = new Downloader(settings)) {
      for (Source source : Sources.all()) {
        String verdict = "ok";
        try {
          if (settings.ban(source).isPresent()) {
            verdict = "skipped: it has no mirror";
          } else {
            downloader.check(source);
          }
        } catch (InputException e) {
          verdict = "FAILED: " + e.getMessage();
          failed++;
        }
        out.printf("%-10s %s%n", source.id(), verdict);
      }
    }
    if (failed > 0) {
      throw new InputException(
          Phrases.count(failed, "source")
              + " failed. Check the network and the proxy; if a publisher has moved, set GRAUNT_SOURCE_<ID>_URL.");
    }
  }
}
