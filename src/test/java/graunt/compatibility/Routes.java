package graunt.compatibility;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** The routes of this build, and the query and form parameters that they declare. */
public final class Routes {
  private Routes() {}

  /** Lines such as "GET /api/reports" and "GET /api/reports query page". */
  public static NavigableSet<String> ofThisBuild() {
    NavigableSet<String> lines = new TreeSet<>();
    for (Class<?> type : Members.classes()) {
      if (type.isAnnotationPresent(Path.class)) {
        Stream.of(type.getDeclaredMethods()).forEach(method -> describe(method, lines));
      }
    }
    return lines;
  }

  /** A route without the names of its variables, as in "GET /r/{}". */
  public static String shape(String verb, String path) {
    return verb
        + " "
        + path.replaceAll("\\{[^}]*}", "{}").replaceAll("/+", "/").replaceAll("(?<=.)/$", "");
  }

  private static void describe(Method method, NavigableSet<String> lines) {
    Path own = method.getAnnotation(Path.class);
    String path =
        method.getDeclaringClass().getAnnotation(Path.class).value()
            + (own == null ? "" : "/" + own.value());
    Stream.of(method.getAnnotations())
        .flatMap(mark -> Stream.ofNullable(mark.annotationType().getAnnotation(HttpMethod.class)))
        .map(verb -> shape(verb.value(), path))
        .forEach(
            route -> {
              lines.add(route);
              for (Parameter parameter : method.getParameters()) {
                RestQuery query = parameter.getAnnotation(RestQuery.class);
                RestForm form = parameter.getAnnotation(RestForm.class);
                if (query != null) {
                  lines.add(route + " query " + name(query.value(), parameter));
                } else if (form != null) {
                  lines.add(route + " form " + name(form.value(), parameter));
                }
              }
            });
  }

  private static String name(String given, Parameter parameter) {
    return given.isEmpty() ? parameter.getName() : given;
  }
}
