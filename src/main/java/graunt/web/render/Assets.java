package graunt.web.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.store.Bytes;
import io.quarkus.qute.RawString;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The scripts and styles of a report: by name for a served page, and whole for the offline file.
 */
@Named
@Singleton
public class Assets {
  private static final String STATIC = "META-INF/resources/static/";
  private static final Pattern FONT = Pattern.compile("url\\((fonts/[^)]+)\\)");

  private final String version = fingerprint();

  /** Goes into the addresses of scripts and styles, so that no browser keeps an old one. */
  public String version() {
    return version;
  }

  /** In the order in which they must run, after Chart.js. */
  public List<String> figureScripts() {
    return Stream.of(
            "canvas", "axes", "labels", "chart", "shading", "heatmap", "map", "draw", "svg",
            "image", "folds", "page")
        .map(name -> "figures/" + name + ".js")
        .toList();
  }

  public RawString inlineScript() {
    String own =
        figureScripts().stream().map(name -> text(STATIC + name)).collect(Collectors.joining());
    return new RawString(chartJs().replaceAll("//# sourceMappingURL=.*", "") + "\n" + own);
  }

  /** Lets the offline file's policy allow that script and no other. */
  public String inlineScriptHash() {
    return "sha256-" + Base64.getEncoder().encodeToString(sha256(inlineScript().getValue()));
  }

  public RawString inlineStyle() {
    String css = text(STATIC + "base.css") + text(STATIC + "report.css");
    return new RawString(
        FONT.matcher(css).replaceAll(font -> "url(" + dataUrl("font/woff2", font.group(1)) + ")"));
  }

  public String inlineIcon() {
    return dataUrl("image/svg+xml", "icon.svg");
  }

  private String fingerprint() {
    Stream<String> pages =
        Stream.of(
            "base.css",
            "pages.css",
            "report.css",
            "pages.js",
            "form.js",
            "claims.js",
            "explore.js",
            "article.js");
    String all =
        Stream.concat(pages, figureScripts().stream())
            .map(name -> text(STATIC + name))
            .collect(Collectors.joining());
    return HexFormat.of().formatHex(sha256(all), 0, 4);
  }

  private static byte[] sha256(String text) {
    return HexFormat.of().parseHex(Bytes.sha256(text.getBytes(UTF_8)));
  }

  private static String dataUrl(String type, String name) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes(STATIC + name));
  }

  private static String chartJs() {
    Properties webjar = new Properties();
    try {
      webjar.load(
          new ByteArrayInputStream(
              bytes("META-INF/maven/org.webjars.npm/chart.js/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text(
        "META-INF/resources/webjars/chart.js/%s/dist/chart.umd.min.js"
            .formatted(webjar.getProperty("version")));
  }

  private static String text(String resource) {
    return new String(bytes(resource), UTF_8);
  }

  private static byte[] bytes(String resource) {
    try (InputStream in =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException(resource + " is missing from the jar");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
