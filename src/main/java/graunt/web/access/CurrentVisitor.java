package graunt.web.access;

import graunt.service.Visitor;
import graunt.store.Viewer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.function.BooleanSupplier;

/** Who made this request. Templates read it as {@code inject:visitor.viewer}. */
@Named("visitor")
@RequestScoped
public class CurrentVisitor implements Visitor {
  private static final String KEY = Viewer.class.getName();

  private final CurrentVertxRequest request;

  CurrentVisitor(CurrentVertxRequest request) {
    this.request = request;
  }

  static void admit(RoutingContext context, Viewer viewer) {
    context.put(KEY, viewer);
  }

  /** A request that did not pass the gate is a stranger's. */
  @Override
  public Viewer viewer() {
    RoutingContext context = request.getCurrent();
    return context == null ? Viewer.STRANGER : context.get(KEY, Viewer.STRANGER);
  }

  @Override
  public BooleanSupplier hasGone() {
    RoutingContext context = request.getCurrent();
    return () -> context != null && context.response().closed();
  }

  /** The sign-in page, leading back to this one. */
  public String signInUrl() {
    RoutingContext context = request.getCurrent();
    boolean onIt = context == null || context.normalizedPath().startsWith(LoginPages.PATH);
    return onIt ? LoginPages.PATH : LoginPages.leadingTo(context.request().uri());
  }
}
