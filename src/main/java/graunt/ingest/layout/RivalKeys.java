package graunt.ingest.layout;

import graunt.ingest.grid.Heading;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses among the columns that could serve as the same key. */
final class RivalKeys {
  private final Columns columns;

  private RivalKeys(Columns columns) {
    this.columns = columns;
  }

  static void resolve(Columns columns) {
    RivalKeys keys = new RivalKeys(columns);
    keys.oneOfEachKey();
    keys.codeAndName();
  }

  /** Of two columns for one key, such as a label and its code, the more telling is kept. */
  private void oneOfEachKey() {
    for (Role role :
        Stream.concat(Role.TIMES.stream(), Stream.of(Role.AGE, Role.SEX, Role.CAUSE, Role.MEASURE))
            .toList()) {
      List<Column> rivals = columns.with(role);
      Comparator<Column> better =
          Comparator.<Column, Boolean>comparing(c -> c.stated)
              .thenComparing(c -> c.profile.mostly(label -> Contents.fits(role, label)))
              .thenComparing(c -> c.profile.labels().size())
              .thenComparing(c -> !c.traits.contains(Heading.Trait.CODE))
              .thenComparing(c -> -c.index);
      rivals.stream().sorted(better.reversed()).skip(1).forEach(c -> c.become(Role.IGNORE));
    }
  }

  /** Keeps the finest areas: a code and a name, where there are both. */
  private void codeAndName() {
    List<Column> areas = columns.with(Role.AREA);
    if (areas.isEmpty()) {
      columns.with(Role.AREA_NAME).stream()
          .limit(1)
          .forEach(name -> name.become(namesCauses(name) ? Role.IGNORE : Role.AREA));
    } else if (areas.stream().anyMatch(c -> c.stated)) {
      areas.forEach(c -> c.become(Role.IGNORE));
    } else {
      long most = areas.stream().mapToLong(RivalKeys::distinct).max().orElse(0);
      Comparator<Column> finer = Comparator.comparingLong(RivalKeys::distinct);
      Optional<Column> finestCode = areas.stream().filter(RivalKeys::isCode).max(finer);
      Predicate<Column> namesIt =
          c ->
              finestCode
                  .filter(code -> Words.of(code.header).containsAll(Words.of(c.header)))
                  .isPresent();
      Column name =
          areas.stream()
              .filter(c -> !isCode(c))
              .max(finer.thenComparing(namesIt::test))
              .orElse(areas.get(0));
      Optional<Column> code =
          finestCode.filter(
              c ->
                  distinct(c) == most
                      || namesIt.test(name)
                      || c.profile.filled() < name.profile.filled());
      areas.forEach(c -> c.role = Role.IGNORE);
      if (code.isPresent() && !columns.has(Role.AREA_NAME) && 2 * distinct(name) > most) {
        name.role = Role.AREA_NAME;
      }
      code.orElse(name).role = Role.AREA;
    }
  }

  /** A "name" just after the codes of causes, and with about as many labels, is theirs. */
  private boolean namesCauses(Column name) {
    return columns.with(Role.CAUSE).stream()
        .anyMatch(
            cause ->
                cause.index + 1 == name.index
                    && distinct(cause) > 1
                    && Math.abs(distinct(cause) - distinct(name)) <= 1 + distinct(cause) / 10
                    && isCode(cause)
                    && Words.means(name.header, "name"));
  }

  private static long distinct(Column column) {
    return column.profile.labels().stream()
        .filter(label -> !Words.means(label, "total"))
        .map(Words::identity)
        .distinct()
        .count();
  }

  private static boolean isCode(Column column) {
    return column.traits.contains(Heading.Trait.CODE)
        || column.profile.mostly(l -> l.matches("[A-Z0-9_]{1,10}"));
  }
}
