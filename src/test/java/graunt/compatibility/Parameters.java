package graunt.compatibility;

import graunt.report.Numbers;
import graunt.study.Studies;
import graunt.study.Study;
import graunt.study.form.Field;
import graunt.testing.TestCatalog;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The studies of this build, with their parameters and the values that these take. */
final class Parameters {
  /** Stands before a parameter's least and greatest value. */
  static final String BETWEEN = " between ";

  private Parameters() {}

  static NavigableSet<String> ofThisBuild() {
    NavigableSet<String> lines = new TreeSet<>();
    for (Study<?> study : Studies.all()) {
      for (Field field :
          new TestCatalog().request(study.id(), study.examples().get(0).parameters()).fields()) {
        String name = study.id() + " " + field.name();
        lines.add(name);
        // Only the default of the separation follows the data.
        if (!field.followsData() || field.name().equals("separation")) {
          takes(field.control()).forEach(value -> lines.add(name + value));
        }
      }
    }
    return lines;
  }

  private static Stream<String> takes(Field.Control control) {
    if (control instanceof Field.Options options) {
      return options.choices().stream().map(choice -> " takes " + choice.id());
    } else if (control instanceof Field.Numeric number) {
      return Stream.of(BETWEEN + Numbers.exact(number.min()) + " " + Numbers.exact(number.max()));
    } else if (control instanceof Field.Rows rows) {
      return rows.columns().stream().map(column -> "." + column.name());
    }
    return Stream.of();
  }
}
