package graunt.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Chromium on the PATH, with a record of the errors that its pages log. */
public final class Chromium implements AutoCloseable {
  private static final int PATIENCE_MS = 120_000;

  /** The titles of the figures whose canvas has next to no ink. */
  private static final String BLANK_FIGURES =
      """
      [...document.querySelectorAll('figure canvas')].filter(canvas => {
        const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
        let inked = 0;
        for (let i = 3; i < pixels.length && inked < 2000; i += 4) inked += pixels[i] > 0;
        return inked < 2000;
      }).map(canvas => canvas.ariaLabel)
      """;

  /** Shared, as it takes seconds to start. It ends with the tests' JVM. */
  private static Browser browser;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  private Chromium() {}

  private static void launch(Path executable) {
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable));
  }

  /** Skips the test where there is none. */
  public static Chromium start() {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    Fixtures.require(found.isPresent(), "chromium");
    if (browser == null || !browser.isConnected()) {
      launch(found.orElseThrow());
    }
    return new Chromium();
  }

  public Page page(Browser.NewContextOptions options) {
    BrowserContext context = browser.newContext(options);
    contexts.add(context);
    Page page = context.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text());
          }
        });
    return page;
  }

  /** Waits for a report, and checks that all its figures have ink and that nothing went wrong. */
  public void assertDrawn(Page page) {
    page.locator(".paper, .problem").first().waitFor();
    assertEquals(List.of(), page.locator(".problem").allInnerTexts());
    page.evaluate("document.querySelectorAll('.fold').forEach(fold => { fold.open = true; })");
    page.locator("figure:not(.drawn) canvas").first().waitFor(gone());
    assertNotEquals(0, page.locator("figure.drawn canvas").count());
    assertEquals(List.of(), page.evaluate(BLANK_FIGURES));
    assertEquals(List.of(), errors);
  }

  private static Locator.WaitForOptions gone() {
    return new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED);
  }

  @Override
  public void close() {
    contexts.forEach(BrowserContext::close);
  }
}
