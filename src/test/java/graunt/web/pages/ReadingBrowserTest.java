package graunt.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.get;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import graunt.testing.Chromium;
import graunt.testing.Client;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report's first screen, and what a reader does from there. */
@QuarkusTest
@Tag("slow")
class ReadingBrowserTest {
  private static String men;

  @TestHTTPResource("/")
  URI home;

  @BeforeAll
  static void bePatient() {
    PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
  }

  private static String run(String sex) {
    Map<String, Object> parameters =
        Map.of("dataset", "denmark", "sex", sex, "ages", "60-85", "paths", 100);
    return Client.ANONYMOUS.run(Map.of("study", "compare-models", "parameters", parameters));
  }

  private static String men() {
    men = men == null ? run("male") : men;
    return men;
  }

  private NewContextOptions desktop() {
    return new NewContextOptions().setBaseURL(home.toString()).setViewportSize(1360, 900);
  }

  @Test
  void theFirstScreenAnswersAndALinkReachesWhatIsFolded() throws Exception {
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(desktop());
      page.navigate("/r/" + men());
      assertThat(page.locator("h1")).hasText("Compare models: Denmark, males");
      assertTrue(page.locator("#finding .drawn canvas").boundingBox().y < 700);
      assertTrue(page.locator("body").boundingBox().height < 6_000);
      String answer = page.locator("#finding > p").first().textContent();
      assertThat(page.locator("meta[name=description]"))
          .hasAttribute("content", Pattern.compile("^" + answer.replaceAll("[().]", "\\\\$0")));
      get("/reports").then().body(containsString(answer));

      Download png = page.waitForDownload(() -> page.locator("#figure-1 .save").click());
      assertEquals(1920, ImageIO.read(png.path().toFile()).getWidth());
      Path svg = page.waitForDownload(() -> page.locator("#figure-1 .tool").click()).path();
      String words =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg.toFile())
              .getDocumentElement()
              .getTextContent();
      assertTrue(words.contains("Life expectancy at 65") && words.contains("Source: Denmark"));
      assertFalse(words.contains("Figure 1"));

      assertThat(page.locator("#table-forecast table")).isHidden();
      page.evaluate("location.hash = 'table-forecast'");
      assertThat(page.locator("#table-forecast table")).isVisible();
    }
  }

  @Test
  void theAddressKeepsWhatWasPickedAndSorted() {
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(desktop());
      page.navigate("/r/" + men());
      page.locator(".explore-link a").click();
      assertThat(page.locator(".drawn .title")).containsText("age 65");
      page.locator("[name='at.age']").selectOption("80");
      assertThat(page.locator(".drawn .title")).containsText("age 80");
      page.locator("[name='at.model']").selectOption("apc");
      assertThat(page.locator(".drawn .title")).containsText("Age-period-cohort, age 80");
      page.locator("#sort-3").click();
      page.locator("[aria-sort=ascending] a:not(.htmx-request)").waitFor();
      page.locator("#explorer:not(.htmx-settling, .htmx-added) #sort-3").click();
      assertThat(page).hasURL(Pattern.compile("sort=-year"));

      page.reload();
      assertThat(page.locator(".drawn .title")).containsText("Age-period-cohort, age 80");
      assertThat(page.locator("tbody tr").first()).containsText("Age-period-cohort802032");
    }
  }

  @Test
  void thePreviewFollowsTheFormAndStoresNothingAndAClaimPicksItsCell() {
    int stored = get("/api/reports").path("total");
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(desktop());
      page.navigate("/studies/compare-models?dataset=denmark&ages=60-85&models=lee-carter");
      assertThat(page.locator("#preview .answer")).containsText("in 2032");
      page.locator("#field-horizon").fill("10");
      page.locator("#field-horizon").blur();
      assertThat(page.locator("#preview .answer")).containsText("in 2022");
      assertThat(page.locator("#preview .drawn canvas")).isVisible();
      assertEquals(stored, (int) get("/api/reports").path("total"));

      page.locator("details:has([data-name=claims]) summary").click();
      page.locator("[data-part=table]").first().selectOption("life-expectancy");
      page.locator("[data-label=age]").selectOption("65");
      page.locator("[data-label=year]").selectOption("2022");
      page.locator("[data-part=column]").selectOption("period");
      page.locator("[name='claims.published']").first().fill("99");
      page.locator(".run > button").click();
      assertThat(page.locator("#scorecard > p").first()).containsText("1 differs");
    }
  }

  @Test
  void anArticleIsWrittenWithALivePreviewAndSavedOffline(@TempDir Path folder) throws IOException {
    String report = men();
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(desktop());
      page.navigate("/articles/new");
      page.locator("#title").fill("Our basis");
      page.locator("#markdown").fill("## Why\n\nWe use <b>this</b>.");
      assertThat(page.locator("#article-preview p")).hasText("We use <b>this</b>.");
      page.locator("#report").selectOption(report);
      page.locator("[data-embed$='#figure-2']").click();
      assertThat(page.locator("#article-preview .drawn canvas")).isVisible();
      page.getByText("Save the article").click();
      assertThat(page.locator("h1")).hasText("Our basis");

      Path file = folder.resolve("article.html");
      Files.write(file, get(page.url() + "/article.html").asByteArray());
      Page offline = chromium.page(new NewContextOptions().setOffline(true));
      offline.navigate(file.toUri().toString());
      chromium.assertDrawn(offline);
    }
  }

  @Test
  @Tag("slow")
  void axeFindsNothingByDayOrNight() {
    String text =
        "Words.\n\n![A](/r/%1$s#finding)\n\n![B](/r/%1$s#table-comparison)".formatted(men());
    String article =
        Client.ANONYMOUS.post("/api/articles", Map.of("title", "T", "markdown", text)).path("id");
    List<String> paths =
        List.of(
            "/",
            "/r/" + men(),
            "/r/" + men() + "/explore",
            "/r/" + men() + "/settings",
            "/reports",
            "/reports/compare?a=" + men() + "&b=" + run("female"),
            "/studies/life-table",
            "/articles",
            "/a/" + article,
            "/articles/" + article + "/edit");
    try (Chromium chromium = Chromium.start()) {
      for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
        Page page = chromium.page(desktop().setColorScheme(scheme));
        for (String path : paths) {
          page.navigate(path);
          assertEquals(
              List.of(),
              new AxeBuilder(page)
                  .analyze().getViolations().stream()
                      .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                      .toList(),
              scheme + " " + path);
        }
      }
    }
  }
}
