package graunt.compatibility;

import graunt.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public classes and members of this build, one line for each thing that code can rely on. */
final class Members {
  /** Marks a method that an implementation outside Graunt has to write. */
  static final String MUST_IMPLEMENT = " must implement ";

  static final String EXTENDABLE = " can be extended";

  private Members() {}

  static NavigableSet<String> ofThisBuild() {
    NavigableSet<String> lines = new TreeSet<>();
    classes().stream().filter(Members::offered).forEach(type -> describe(type, lines));
    return lines;
  }

  static List<Class<?>> classes() {
    try {
      Path root = Path.of(Study.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      List<Class<?>> classes = new ArrayList<>();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
          String name = root.relativize(file).toString().replaceAll("\\.class$", "");
          classes.add(
              Class.forName(name.replaceAll("[/\\\\]", "."), false, Study.class.getClassLoader()));
        }
      }
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean offered(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !internal(type)
        && (type.getEnclosingClass() == null || offered(type.getEnclosingClass()));
  }

  private static boolean internal(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals("graunt.compute.Internal"));
  }

  private static void describe(Class<?> type, NavigableSet<String> lines) {
    String name = brief(type);
    lines.add(name + (type.isInterface() ? " is an interface" : " is a class"));
    supertypes(type).forEach(parent -> lines.add(name + " is a " + brief(parent)));
    for (Constructor<?> constructor : type.getConstructors()) {
      if (!internal(constructor)) {
        lines.add(name + " new" + signature(constructor));
      }
    }
    for (Field field : type.getFields()) {
      if (ours(field)) {
        lines.add(
            name + " " + kind(field) + field.getName() + ": " + brief(field.getGenericType()));
      }
    }
    boolean extendable = extendable(type);
    if (extendable) {
      lines.add(name + EXTENDABLE);
    }
    for (Method method : type.getMethods()) {
      String call = method.getName() + signature(method);
      if (ours(method) && !call.matches("equals\\(Object\\)|hashCode\\(\\)|toString\\(\\)")) {
        lines.add(name + " " + kind(method) + call + ": " + brief(method.getGenericReturnType()));
      }
      if (extendable && Modifier.isAbstract(method.getModifiers())) {
        lines.add(name + MUST_IMPLEMENT + call);
      }
    }
  }

  private static boolean extendable(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface() || type.getConstructors().length > 0);
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
        .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
        .filter(parent -> !parent.getPackageName().equals("java.lang.constant"));
  }

  private static <M extends Member & AnnotatedElement> boolean ours(M member) {
    return member.getDeclaringClass().getName().startsWith("graunt.")
        && !member.isSynthetic()
        && !internal(member);
  }

  private static String kind(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String signature(Executable code) {
    String parameters = list(code.getGenericParameterTypes());
    String thrown = list(code.getGenericExceptionTypes());
    return "(%s%s)%s"
        .formatted(parameters, code.isVarArgs() ? "..." : "", thrown.isEmpty() ? "" : " throws ")
        .concat(thrown);
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(Members::brief).collect(Collectors.joining(", "));
  }

  private static String brief(Type type) {
    return type.getTypeName().replaceAll("\\b(graunt|java\\.lang|java\\.util)\\.", "");
  }
}
