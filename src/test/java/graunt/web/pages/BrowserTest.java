package graunt.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.post;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import graunt.report.Axis;
import graunt.report.Choropleth;
import graunt.report.HeatMap;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.study.Studies;
import graunt.study.Study;
import graunt.testing.Chromium;
import graunt.testing.Specimen;
import graunt.web.render.Assets;
import graunt.web.render.ReportRenderer;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class BrowserTest {
  private static final int PHONE = 390;

  @TestHTTPResource("/")
  URI home;

  @Inject ReportRenderer renderer;
  @Inject Assets assets;

  @BeforeAll
  static void bePatient() {
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
  }

  private NewContextOptions site() {
    return new NewContextOptions().setBaseURL(home.toString());
  }

  private static Locator button(Page page, String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }

  private static Locator field(Page page, String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).first();
  }

  private static Map<String, Object> parameters(Page report) {
    return get(apiPath(report)).path("parameters");
  }

  private static String apiPath(Page report) {
    return URI.create(report.url()).getPath().replace("/r/", "/api/reports/");
  }

  @Test
  void fromTheFormToDrawnChartsAndBack() {
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(site());
      page.navigate("/studies/compare-models");
      field(page, "Years").fill("1800-1900");
      field(page, "Years").blur();
      assertThat(page.locator("#about-years")).containsText("reaches outside the data");
      assertThat(field(page, "Years")).hasValue("1800-1900");

      field(page, "Data set").selectOption("finland");
      assertThat(field(page, "Years")).not().hasValue("1800-1900");
      field(page, "Data set").selectOption("denmark");
      assertThat(field(page, "Years")).hasAttribute("placeholder", "1974-2012");
      field(page, "Sex").selectOption("male");
      field(page, "Ages").fill("60-85");
      button(page, "Run the study").click();
      chromium.assertDrawn(page);
      assertThat(page.locator(".lede")).containsText("Denmark, males, ages 60-85");

      page.getByText("Edit and run again").click();
      assertThat(field(page, "Ages")).hasValue("60-85");
    }
  }

  @Test
  @Tag("slow")
  void everyStudysExampleIsDrawnOnAPhoneAndItsFormGivesTheSameParameters() {
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(site().setViewportSize(PHONE, 800));
      page.navigate("/");
      for (Study<?> study : Studies.all()) {
        button(page, study.examples().get(0).title()).first().click();
        page.waitForURL("**/r/*");
        chromium.assertDrawn(page);
        assertEquals(PHONE, page.evaluate("document.documentElement.scrollWidth"), study.id());
        Map<String, Object> first = parameters(page);

        page.getByText("Edit and run again").click();
        assertEquals(PHONE, page.evaluate("document.documentElement.scrollWidth"), study.id());
        button(page, "Run the study").click();
        page.waitForURL("**/r/*");
        assertEquals(first, parameters(page), study.id());

        // The second run would only take the cores from the next study.
        String again = apiPath(page);
        page.navigate("/");
        post(again + "/cancel");
      }
    }
  }

  @Test
  void theFormWorksWithoutJavaScript() {
    try (Chromium chromium = Chromium.start()) {
      Page page = chromium.page(site().setJavaScriptEnabled(false));
      page.navigate("/studies/life-table");
      field(page, "Data set").selectOption("finland");
      field(page, "Title").press("Enter");
      assertThat(page.locator(".lede")).containsText("Finland");
      assertThat(page.locator("#table-life-table table")).isVisible();
    }
  }

  @Test
  @Tag("slow")
  void theOfflineFileDrawsAndSavesWithNoServer(@TempDir Path folder) throws IOException {
    try (Chromium chromium = Chromium.start()) {
      Page online = chromium.page(site());
      online.navigate("/studies/life-table");
      button(online, "Run the study").click();
      online.locator(".menu summary").click();
      Path file = folder.resolve("report.html");
      online.waitForDownload(() -> online.getByText("One HTML file").click()).saveAs(file);

      Page page = chromium.page(new NewContextOptions().setOffline(true));
      List<String> requests = new ArrayList<>();
      page.onRequest(request -> requests.add(request.url()));
      page.navigate(file.toUri().toString());
      chromium.assertDrawn(page);
      assertEquals(
          List.of(file.toUri().toString()),
          requests.stream().filter(url -> !url.startsWith("data:")).toList());
      Download csv = page.waitForDownload(() -> page.locator("#table-life-table .save").click());
      assertEquals(
          get(online.url() + "?table=life-table").asString(), Files.readString(csv.path()));
    }
  }

  @Test
  @Tag("slow")
  void everyKindOfFigureIsDrawnAndSavedAndHostileLabelsStayText(@TempDir Path folder)
      throws IOException {
    try (Chromium chromium = Chromium.start()) {
      Page page = open(chromium, Specimen.of(Specimen.HOSTILE), folder);
      assertEquals(0, page.locator("img").count());
      for (Locator save : page.locator("button.save").all()) {
        Download image = page.waitForDownload(save::click);
        assertTrue(image.suggestedFilename().matches("figure-[a-z0-9-]+\\.png"));
        assertTrue(ImageIO.read(image.path().toFile()).getWidth() > 500);
      }
      page.locator("[data-kind=choropleth] canvas").first().hover(at(4, 4));
      assertThat(page.locator(".hover:visible"))
          .hasText(Specimen.HOSTILE + " " + Specimen.HOSTILE + ": 0.001");
    }
  }

  @Test
  @Tag("slow")
  void threeThousandAreasAreDrawnFromASmallPage(@TempDir Path folder) throws IOException {
    double[] values = IntStream.range(0, 3_000).mapToDouble(Math::sin).toArray();
    Axis areas =
        Axis.categories("Area", IntStream.range(0, 3_000).mapToObj(i -> "Area " + i).toList());
    double[][] rows =
        IntStream.range(0, 3_000).mapToObj(i -> new double[] {i, -i}).toArray(double[][]::new);
    Section.Builder maps = Section.of("maps", "Maps");
    maps.add(
        new HeatMap(
            "Rows",
            "",
            Axis.categories("", List.of("a", "b")),
            areas,
            "",
            Shading.DIVERGING,
            rows));
    for (int i = 0; i < 12; i++) {
      maps.add(
          new Choropleth(
              "Map", "", "Sine", Shading.DIVERGING, Specimen.squares("Area", 3_000), values));
    }
    try (Chromium chromium = Chromium.start()) {
      open(chromium, new Report("", List.of(maps.build())), folder);
      assertTrue(Files.size(folder.resolve("page.html")) < 1_500_000);
    }
  }

  private static Locator.HoverOptions at(int x, int y) {
    return new Locator.HoverOptions().setPosition(x, y);
  }

  private Page open(Chromium chromium, Report report, Path folder) throws IOException {
    String html =
        "<!doctype html><meta charset=utf-8><style>%s</style><main>%s</main><script>%s</script>"
            .formatted(assets.inlineStyle(), renderer.render(report), assets.inlineScript());
    Page page = chromium.page(new NewContextOptions());
    page.navigate(Files.writeString(folder.resolve("page.html"), html).toUri().toString());
    chromium.assertDrawn(page);
    return page;
  }
}
