package graunt.ingest.layout;

import graunt.compute.Internal;
import graunt.data.Grouping;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import graunt.ingest.tidy.TidyText;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds out whether a table's areas are really groups of people, such as by income. */
@Internal
public final class Groupings {
  private static final Pattern OF_PEOPLE =
      Pattern.compile(
          ".*(income|ethnic|\\brace|educat|depriv|imd|quintile|decile|quartile|occupation|socio|social|marital|smok|wealth|pension|religio).*");

  private Groupings() {}

  /** By the mapping, else the tidy layout's own column, else a header that speaks of people. */
  public static Grouping of(Collection<Layout> layouts) {
    return layouts.stream()
        .filter(Layout::namesAreas)
        .flatMap(layout -> name(layout).stream())
        .findFirst()
        .map(Grouping::named)
        .orElse(Grouping.AREA);
  }

  private static Optional<String> name(Layout layout) {
    return layout
        .settings
        .text(TidyText.GROUPING)
        .or(
            () ->
                layout.columns.all().stream()
                    .filter(Groupings::isName)
                    .map(column -> column.profile.labels().iterator().next())
                    .findFirst())
        .or(
            () ->
                layout.columns.with(Role.AREA).stream()
                    .filter(column -> column.stated)
                    .map(column -> column.header)
                    .filter(
                        header -> OF_PEOPLE.matcher(String.join(" ", Words.of(header))).matches())
                    .findFirst());
  }

  static boolean isName(Column column) {
    return column.isUnused()
        && column.header.equals(TidyText.GROUPING)
        && column.profile.labels().size() == 1;
  }
}
