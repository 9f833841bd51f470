package graunt.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import graunt.testing.Chromium;
import graunt.testing.Client;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class ImportBrowserTest {
  private static final String DROP =
      """
      text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], '<b>people.csv'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      }""";

  @TestHTTPResource("/")
  URI home;

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).click();
  }

  /** The data set whose page this is, in the tidy layout. */
  private static String content(Page page) {
    page.getByText("About this data").waitFor();
    return Client.ANONYMOUS
        .get("/api" + URI.create(page.url()).getPath() + "/data.csv")
        .asString()
        .strip()
        .replace('\n', ' ');
  }

  @Test
  void fromDroppedFilesThroughThePreviewToADerivedDataSet() {
    try (Chromium browser = Chromium.start()) {
      Page page = browser.page(new NewContextOptions().setBaseURL(home.toString()));
      page.navigate("/datasets/import");
      page.getByLabel("Files")
          .setInputFiles(
              new FilePayload(
                  "scheme.csv",
                  "text/csv",
                  "year,age,deaths\n2020,60,10\n2020,61,30\n".getBytes(UTF_8)));
      page.evaluate(DROP, "year,age,population\n2020,60,1000\n2020,61,1000\n");
      assertThat(page.locator("#chosen li")).hasCount(2);
      press(page, "Preview");
      browser.assertDrawn(page);
      assertThat(page.locator(".lede")).hasText("scheme.csv, <b>people.csv");
      assertThat(page.locator(".remarks")).containsText("Exposure is the population");

      page.getByLabel("Read population as")
          .selectOption(new SelectOption().setLabel("Exposure (person-years)"));
      press(page, "Read again with your changes");
      press(page, "Save the data set");
      assertEquals(
          "year,age,deaths,exposure,rate 2020,60,10,1000,0.01 2020,61,30,1000,0.03", content(page));

      page.getByText("Regroup ages").click();
      page.getByLabel("New age groups").fill("60-61");
      press(page, "Regroup ages");
      assertEquals("year,age,deaths,exposure,rate 2020,60-61,40,2000,0.02", content(page));
    }
  }

  @Test
  void aPastedTableIsAskedAboutWithoutJavaScript() {
    try (Chromium browser = Chromium.start()) {
      Page page =
          browser.page(
              new NewContextOptions()
                  .setBaseURL(home.toString())
                  .setJavaScriptEnabled(false)
                  .setViewportSize(390, 800));
      page.navigate("/datasets/import");
      page.getByLabel("Or paste a table").fill("Âge\tMortalité\n60\t0,01\n61\t0,02\n");
      press(page, "Preview");
      press(page, "Central death rate m");
      page.getByLabel("Year, or years").fill("2019");
      press(page, "Go on");
      press(page, "Save the data set");
      assertEquals("year,age,rate 2019,60,0.01 2019,61,0.02", content(page));
    }
  }

  @Test
  void aTableWithNoHeaderIsPointedAtAndDeathsAloneLeadToTheJoin() {
    try (Chromium browser = Chromium.start()) {
      Page page = browser.page(new NewContextOptions().setBaseURL(home.toString()));
      page.navigate("/datasets/import");
      page.getByLabel("Or paste a table").fill("2019,60,17\n2019,61,19\n2020,60,18\n2020,61,21\n");
      press(page, "Preview");
      assertThat(page.getByLabel("Read Column #2 as").locator("option:checked")).hasText("Age");
      page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Deaths").setExact(true))
          .click();
      press(page, "Save the data set");
      assertEquals("year,age,deaths 2019,60,17 2019,61,19 2020,60,18 2020,61,21", content(page));

      page.navigate("/studies/life-table?dataset=" + page.url().replaceFirst(".*/", ""));
      page.getByText("Join now").click();
      assertThat(page.getByLabel("The other data set")).isVisible();
    }
  }
}
