package graunt.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import graunt.testing.KeptDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All that a program could use in a release is still there. Anything may be added. */
class ReleasedInterfaceTest {
  @Test
  void publicClassesAndMembersStay() throws IOException {
    Set<String> now = Members.ofThisBuild();
    assertKept(
        released("members.txt"),
        line -> now.contains(line) || line.contains(Members.MUST_IMPLEMENT));
  }

  @Test
  void aReleasedInterfaceAsksNothingNewOfItsImplementations() throws IOException {
    Set<String> then = Set.copyOf(released("members.txt"));
    List<String> added =
        Members.ofThisBuild().stream()
            .filter(line -> line.contains(Members.MUST_IMPLEMENT) && !then.contains(line))
            .filter(line -> then.contains(line.split(" ", 2)[0] + Members.EXTENDABLE))
            .toList();
    assertEquals("", String.join("\n", added), "Make these default methods");
  }

  @Test
  void routesAndTheirParametersStay() throws IOException {
    assertKept(released("routes.txt"), Routes.ofThisBuild()::contains);
  }

  @Test
  void settingsAndMetricsStay() throws IOException {
    assertKept(released("settings.txt"), Settings.ofThisBuild()::contains);
  }

  @Test
  void studiesTakeEveryParameterAndValueThatTheyTook() throws IOException {
    NavigableSet<String> now = Parameters.ofThisBuild();
    assertKept(
        released("parameters.txt"),
        line -> now.contains(line) || now.stream().anyMatch(wider -> spans(wider, line)));
  }

  static List<Tables> requests() throws IOException {
    List<Tables> requests = new ArrayList<>();
    for (String line : released("tables.jsonl")) {
      requests.add(KeptDatabase.JSON.readValue(line, Tables.class));
    }
    return requests;
  }

  @ParameterizedTest
  @MethodSource("requests")
  void aReleasedRequestGivesItsTablesAndColumns(Tables then) {
    assertKept(then.lines(), Tables.ofThisBuild(then.study(), then.parameters()).lines()::contains);
  }

  /** Whether both lines give the range of one parameter, and the first holds the second. */
  private static boolean spans(String wider, String narrower) {
    List<String> outer = List.of(wider.split(" "));
    List<String> inner = List.of(narrower.split(" "));
    return wider.contains(Parameters.BETWEEN)
        && narrower.contains(Parameters.BETWEEN)
        && outer.subList(0, 2).equals(inner.subList(0, 2))
        && Double.parseDouble(outer.get(3)) <= Double.parseDouble(inner.get(3))
        && Double.parseDouble(outer.get(4)) >= Double.parseDouble(inner.get(4));
  }

  private static List<String> released(String file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (KeptDatabase release : KeptDatabase.all()) {
      lines.addAll(Files.readAllLines(release.folder().resolve(file)));
    }
    return lines;
  }

  private static void assertKept(Collection<String> released, Predicate<String> kept) {
    assertFalse(released.isEmpty());
    List<String> gone = released.stream().filter(kept.negate()).distinct().toList();
    assertEquals("", String.join("\n", gone), "A release had these, and so must this build");
  }
}
