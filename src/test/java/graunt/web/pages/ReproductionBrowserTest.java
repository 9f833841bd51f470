package graunt.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import graunt.testing.Chromium;
import graunt.testing.Fixtures;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class ReproductionBrowserTest {
  private static final int PHONE = 390;

  @TestHTTPResource("/")
  URI home;

  private Page phone(Chromium chromium) {
    return chromium.page(
        new NewContextOptions().setBaseURL(home.toString()).setViewportSize(PHONE, 800));
  }

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).first().click();
  }

  private static Locator role(Page page, String label) {
    return page.getByRole(
        AriaRole.GROUP, new Page.GetByRoleOptions().setName(label).setExact(true));
  }

  @Test
  void aPapersFilesGiveItsScorecardAndTheExampleGivesNone() {
    Path rates = Fixtures.publicFile("tidy/nigeria.csv");
    try (Chromium chromium = Chromium.start()) {
      Page page = phone(chromium);
      page.navigate("/reproductions");
      assertEquals(PHONE, page.evaluate("document.documentElement.scrollWidth"));
      role(page, "Death rates").getByLabel("Drop files here").setInputFiles(rates);
      press(page, "Reproduce Chukwu");
      chromium.assertDrawn(page);
      assertThat(page.locator("#finding")).containsText("were checked: 4 match.");
      assertThat(page.locator("td.verdict.matches")).hasCount(4);
      assertEquals(PHONE, page.evaluate("document.documentElement.scrollWidth"));

      String id = page.url().replaceFirst(".*/", "");
      page.navigate("/reports/compare?a=" + id + "&b=" + id);
      assertThat(page.locator(".same")).containsText("mortality: nigeria (");

      page.navigate("/r/" + id);
      page.getByText("Edit and run again").click();
      assertThat(page.getByLabel("Death rates").locator(":checked")).hasText("nigeria");

      page.navigate("/reproductions");
      page.locator("#valter-2019").getByText("Check its own numbers").click();
      chromium.assertDrawn(page);
      assertThat(page.locator("#finding")).containsText("58 match, 36 are close and 1 differs");

      page.navigate("/reproductions");
      page.locator("#chukwu-2015").getByText("Try the method on example data").click();
      chromium.assertDrawn(page);
      assertThat(page.locator("#finding")).containsText("gives no verdicts");
      assertThat(page.locator("td.verdict")).hasCount(0);
    }
  }

  @Test
  void aFileThatCannotBeReadLosesNoOther() {
    try (Chromium chromium = Chromium.start()) {
      Page page = phone(chromium);
      page.navigate("/reproductions/chembe-2016");
      role(page, "Deaths")
          .getByLabel("Drop files here")
          .setInputFiles(file("notes.txt", "No table here."));
      role(page, "Emissions")
          .getByLabel("Drop files here")
          .setInputFiles(file("gases.csv", "year,area,ghg\n1990,USA,20\n1991,USA,21\n"));
      press(page, "Reproduce Chembe");
      assertThat(role(page, "Deaths").locator(".error")).containsText("Settle this in the preview");
      assertThat(role(page, "Emissions").locator("option:checked")).hasText("gases");
    }
  }

  private static FilePayload file(String name, String text) {
    return new FilePayload(name, "text/plain", text.getBytes(UTF_8));
  }

  @Test
  void claimsAreTypedIntoAnyStudysForm() {
    try (Chromium chromium = Chromium.start()) {
      Page page = phone(chromium);
      page.navigate("/studies/life-table?dataset=denmark&laws=gompertz");
      page.locator("summary", new Page.LocatorOptions().setHasText("Your claims")).click();
      page.getByLabel("Citation").fill("<b>Our basis</b>");
      Locator row = page.locator("#field-claims .row").first();
      row.getByLabel("Published").fill("100000");
      row.getByLabel("Table here").fill("life-table");
      row.getByLabel("Row").fill("age=0");
      row.getByLabel("Column").fill("lx");
      press(page, "Run the study");
      chromium.assertDrawn(page);
      assertThat(page.locator("#scorecard"))
          .containsText("in <b>Our basis</b> was checked: 1 matches.");

      page.getByText("Edit and run again").click();
      assertThat(page.locator("[name='claims.row']").first()).hasValue("age=0");
      assertThat(page.getByLabel("Citation")).isVisible();
    }
  }
}
