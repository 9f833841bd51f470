package graunt.web.access;

import graunt.service.Access;
import graunt.store.Refusal;
import graunt.store.Viewer;
import graunt.web.api.Problem;
import io.quarkus.logging.Log;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Stands before every route: it refuses foreign hosts and writes from other sites, and finds out
 * who is asking. A route is closed to strangers unless it is listed here.
 */
@Singleton
final class Gate {
  /** Ahead of all of Quarkus's own filters. */
  private static final int FIRST = 1000;

  /** The same for everybody, so nobody is looked up. */
  private static final Pattern PUBLIC =
      Pattern.compile("/(static|webjars)/.*|/favicon\\.ico|/q/health(/.*)?");

  private static final Pattern SIGNING_IN = Pattern.compile("/login(/oidc)?|/logout");

  /** A stranger may hold the link of a report or an article. The service decides. */
  private static final Pattern ONE_REPORT =
      Pattern.compile("/(r|a|api/reports|api/articles)/[\\w-]+(/.*)?");

  private final AccessSettings settings;
  private final Identities identities;
  private final Unguarded unguarded;
  private final long largestBody;

  Gate(
      AccessSettings settings,
      Identities identities,
      Unguarded unguarded,
      @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
    this.settings = settings;
    this.identities = identities;
    this.unguarded = unguarded;
    this.largestBody = largestBody.asLongValue();
  }

  void install(@Observes Filters filters) {
    filters.register(this::handle, FIRST);
  }

  private void handle(RoutingContext context) {
    SecurityHeaders.add(context);
    try {
      screen(context.request());
    } catch (Refusal refusal) {
      refuse(context, refusal);
      return;
    }
    if (settings.mode() == AuthMode.NONE && !unguarded.mustWatch()) {
      CurrentVisitor.admit(context, Viewer.LOCAL);
      context.next();
    } else if (PUBLIC.matcher(context.normalizedPath()).matches()) {
      context.next();
    } else {
      context
          .vertx()
          .executeBlocking(() -> identify(context), false)
          .onFailure(cause -> refuse(context, cause))
          .onSuccess(
              viewer -> {
                CurrentVisitor.admit(context, viewer);
                context.next();
              });
    }
  }

  private void screen(HttpServerRequest request) {
    HostAndPort target = request.authority();
    if (target == null || !settings.hosts().serves(target.host())) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "Graunt does not answer to this host name. Use localhost, or add the name to GRAUNT_HOSTS.");
    }
    String authority = target.host() + (target.port() < 0 ? "" : ":" + target.port());
    if (!reads(request) && CrossSite.sent(request.headers(), authority)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "Another site sent this request, so nothing was changed. Use Graunt's own pages. If you did, a proxy has not passed on the Host header with its port.");
    }
    String length = request.getHeader("Content-Length");
    if (length != null && Long.parseLong(length) > largestBody) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "The request is over %d MB. Zip the files, or send fewer.".formatted(largestBody >> 20));
    }
  }

  private Viewer identify(RoutingContext context) {
    return settings.mode() == AuthMode.NONE
        ? unguarded.viewer()
        : permitted(context, identities.of(context.request()));
  }

  private static Viewer permitted(RoutingContext context, Viewer viewer) {
    String path = context.normalizedPath();
    boolean open =
        SIGNING_IN.matcher(path).matches()
            || (reads(context.request()) && ONE_REPORT.matcher(path).matches());
    if (!open) {
      Access.signedIn(viewer);
    }
    if (path.startsWith("/q/") && !path.startsWith("/q/openapi") && !viewer.admin()) {
      throw new Refusal(Refusal.Reason.FORBIDDEN, "This is for administrators. Ask one of them.");
    }
    return viewer;
  }

  private static boolean reads(HttpServerRequest request) {
    return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
  }

  private void refuse(RoutingContext context, Throwable cause) {
    Problem problem;
    if (cause instanceof Refusal refusal) {
      problem = new Problem(refusal.reason().status(), refusal.getMessage());
    } else {
      Log.error("A request could not be identified", cause);
      problem = new Problem(503, "Graunt cannot reach its database. Try again shortly.");
    }
    HttpServerResponse response = context.response().setStatusCode(problem.status());
    if (problem.status() == 401) {
      askToSignIn(context);
    }
    // The body is dropped unread, so that the client gets to read the answer.
    context.request().resume();
    response.putHeader("Content-Type", Problem.MEDIA_TYPE).end(problem.json());
  }

  private void askToSignIn(RoutingContext context) {
    HttpServerRequest request = context.request();
    String path = context.normalizedPath();
    boolean script =
        path.startsWith("/api/")
            || path.startsWith("/q/")
            || request.headers().contains("Authorization");
    if (script) {
      // Offered Basic, a browser would open its own password box.
      boolean basic =
          settings.mode() == AuthMode.ACCOUNTS && !request.headers().contains("Sec-Fetch-Site");
      context
          .response()
          .putHeader("WWW-Authenticate", (basic ? "Basic" : "Bearer") + " realm=\"Graunt\"");
    } else if (request.headers().contains("HX-Request")) {
      context.response().putHeader("HX-Redirect", LoginPages.PATH);
    } else {
      String login = reads(request) ? LoginPages.leadingTo(request.uri()) : LoginPages.PATH;
      context.response().setStatusCode(303).putHeader("Location", login);
    }
  }
}
