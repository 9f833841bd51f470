package graunt.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import graunt.data.Lives;
import graunt.data.Sex;
import graunt.report.Numbers;
import graunt.testing.Chromium;
import graunt.testing.Client;
import graunt.testing.SimulatedScheme;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class SchemeBrowserTest {
  private static final Client CLIENT = Client.ANONYMOUS;

  @TestHTTPResource("/")
  URI home;

  /** As a scheme's administrator keeps it. */
  private static byte[] spreadsheet() throws IOException {
    Lives lives = SimulatedScheme.of(800, amount -> 0.9, 2);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Graunt", "1.0")) {
      Worksheet sheet = book.newWorksheet("Pensioners");
      List<String> header =
          List.of(
              "Member No",
              "Gender",
              "Date of birth",
              "Date retired",
              "Date of death",
              "Annual pension");
      IntStream.range(0, header.size()).forEach(c -> sheet.value(0, c, header.get(c)));
      DateTimeFormatter british = DateTimeFormatter.ofPattern("dd/MM/yyyy");
      for (int i = 0; i < lives.size(); i++) {
        sheet.value(i + 1, 0, "PEN-" + i);
        sheet.value(i + 1, 1, lives.sex(i) == Sex.MALE ? "M" : "F");
        sheet.value(i + 1, 2, Lives.date(lives.birth(i)));
        sheet.style(i + 1, 2).format("dd/mm/yyyy").set();
        sheet.value(i + 1, 3, Lives.date(lives.entry(i)).format(british));
        sheet.value(i + 1, 4, lives.died(i) ? Lives.date(lives.exit(i)).format(british) : "");
        sheet.value(i + 1, 5, "£" + lives.get(Lives.Field.AMOUNT, i));
      }
    }
    return out.toByteArray();
  }

  private static void click(Page page, AriaRole role, String name) {
    page.getByRole(role, new Page.GetByRoleOptions().setName(name)).first().click();
  }

  private static String reportId(Page page, String words) {
    page.getByText(words).first().waitFor();
    return URI.create(page.url()).getPath().substring("/r/".length());
  }

  @Test
  void fromASpreadsheetToAValue() throws IOException {
    try (Chromium browser = Chromium.start()) {
      Page page = browser.page(new NewContextOptions().setBaseURL(home.toString()));
      page.navigate("/datasets/import");
      page.getByLabel("Files")
          .setInputFiles(
              new FilePayload("members.xlsx", "application/octet-stream", spreadsheet()));
      click(page, AriaRole.BUTTON, "Preview");
      assertThat(page.locator("main")).containsText("The lives of 800 members");
      click(page, AriaRole.BUTTON, "Save the data set");
      click(page, AriaRole.LINK, "A scheme's experience");
      page.locator("select[name=expected]").selectOption("denmark");
      page.waitForLoadState(com.microsoft.playwright.options.LoadState.NETWORKIDLE);
      click(page, AriaRole.BUTTON, "Run");
      String experience = reportId(page, "the percentage to use for pensions");
      browser.assertDrawn(page);

      click(page, AriaRole.LINK, "Value on this basis");
      page.locator("[name=date]").fill("2013-01-01");
      page.locator("[name=improvement]").fill("0.015");
      click(page, AriaRole.BUTTON, "Run");
      String value = reportId(page, "members are worth");
      browser.assertDrawn(page);
      String basis = CLIENT.get("/api/reports/" + experience + "/tables/basis.csv").asString();
      double percent = Double.parseDouble(basis.strip().lines().toList().get(2).split(",", -1)[2]);
      assertThat(page.locator("main"))
          .containsText("The basis is " + Numbers.percent(percent, 1) + " of Denmark");
      assertEquals(
          4,
          CLIENT
                  .get("/api/reports/" + value + "/tables/value.csv")
                  .asString()
                  .strip()
                  .lines()
                  .count()
              - 1);
    }
  }

  @Test
  void livesStayPrivateAndCanGoWhileTheirReportsStay() throws IOException {
    String lives = CLIENT.upload("members.xlsx", spreadsheet());
    String report =
        CLIENT.run(
            Map.of(
                "study",
                "experience",
                "parameters",
                Map.of("dataset", lives, "expected", "denmark")));
    assertEquals(
        400,
        CLIENT.patch("/api/datasets/" + lives, Map.of("visibility", "published")).statusCode());
    StringBuilder shown = new StringBuilder(CLIENT.get("/r/" + report + "/report.html").asString());
    try (ZipInputStream bundle =
        new ZipInputStream(
            new ByteArrayInputStream(
                CLIENT.get("/api/reports/" + report + "/bundle.zip").asByteArray()))) {
      for (ZipEntry entry = bundle.getNextEntry(); entry != null; entry = bundle.getNextEntry()) {
        shown.append(new String(bundle.readAllBytes(), UTF_8));
      }
    }
    String birth =
        CLIENT
            .get("/api/datasets/" + lives + "/data.csv")
            .asString()
            .lines()
            .toList()
            .get(1)
            .split(",", -1)[1];
    assertFalse(shown.toString().contains("PEN-") || shown.toString().contains(birth));

    Map<String, String> tables = CLIENT.tables(report);
    assertEquals(204, CLIENT.delete("/api/datasets/" + lives).statusCode());
    assertEquals(404, CLIENT.get("/api/datasets/" + lives + "/files/1").statusCode());
    assertEquals(tables, CLIENT.tables(report));
    for (String path :
        List.of(
            "/r/" + report,
            "/api/reports/" + report + "/bundle.zip",
            "/studies/experience?from=" + report)) {
      assertEquals(200, CLIENT.get(path).statusCode(), path);
    }
  }
}
