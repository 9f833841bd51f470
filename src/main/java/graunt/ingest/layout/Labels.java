package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Countries;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import graunt.ingest.tidy.TidyText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the labels of one table as periods, ages, sexes, areas, causes and names of series. */
final class Labels {
  private static final Pattern ALL_CAUSES =
      Pattern.compile(
          "(all causes|all cause mortality|total all causes)( of death)?( a00 \\w+.*| \\(?total\\)?)?");

  private static final int LONGEST_LABEL = 300;

  private final Layout layout;
  private final Calendar calendar;
  private final AgeScheme ages;
  private final Notes notes;
  private final Map<Integer, Map<String, String>> replacements = new HashMap<>();
  private final Map<String, Sex> sexes;

  Labels(Layout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;

    sexes =
        layout.columns.with(Role.SEX).stream()
            .findFirst()
            .map(c -> Sexes.inContext(c.header, c.profile.labels()))
            .orElse(Map.of());
    ColumnSettings stated = new ColumnSettings(layout.settings, "labels");
    for (Column column : layout.columns.all()) {
      Map<String, String> replace = new HashMap<>();
      if (column.is(Role.AREA, Role.CAUSE)) {
        // Of the spellings that differ only in case, the commonest is kept.
        column
            .profile
            .labels()
            .forEach(
                label ->
                    replace.merge(
                        Words.identity(label),
                        label,
                        (a, b) -> column.profile.uses(b) > column.profile.uses(a) ? b : a));
      }
      stated.of(column).stream()
          .flatMap(node -> node.properties().stream())
          .forEach(entry -> replace.put(Words.identity(entry.getKey()), entry.getValue().asText()));
      if (!replace.isEmpty()) {
        replacements.put(column.index, replace);
      }
    }
    calendar =
        new Calendar(
            layout, all(Role.YEAR, Role.DATE, Role.WEEK_START, Role.WEEK_END, Role.MONTH), notes);
    ages = new AgeScheme(layout, all(Role.AGE), notes);
  }

  /** The table's labels of some roles, in order: in their columns, and across for the first. */
  private Set<String> all(Role... roles) {
    Set<String> labels = new LinkedHashSet<>();
    for (Column column : layout.columns.with(roles)) {
      layout.table.allLabels(column.index).forEach(label -> labels.add(text(column, label)));
    }
    layout.columns.values().stream()
        .map(c -> c.facets.get(roles[0]))
        .filter(Objects::nonNull)
        .forEach(labels::add);
    return labels;
  }

  /** A cell's text, after the mapping's replacements. */
  String text(Column column, String cell) {
    Map<String, String> replace = replacements.get(column.index);
    return replace == null || cell.isEmpty()
        ? cell
        : replace.getOrDefault(Words.identity(cell), cell);
  }

  /** A country's code gets its name; "DE:Germany" is both. */
  private static Area named(String code) {
    String[] parts = code.split(": ?", 2);
    Optional<Area> country = Countries.findByAnyCode(code).filter(found -> code.matches("[A-Z_]+"));
    return parts.length == 2
        ? new Area(parts[0], parts[1])
        : new Area(code, country.map(Area::name).orElse(code));
  }

  At at(Row row, Column column) {
    return new At(row, column);
  }

  /** The labels of one cell: its column's, else its row's, else its table's. */
  final class At {
    private final Row row;
    private final Column column;

    private At(Row row, Column column) {
      this.row = row;
      this.column = column;
    }

    private String label(Role role) {
      if (column.facets.containsKey(role)) {
        return column.facets.get(role);
      }
      return layout.columns.has(role)
          ? String.join(", ", inRow(role))
          : layout.constants.getOrDefault(role, "");
    }

    private List<String> inRow(Role role) {
      return layout.columns.with(role).stream()
          .map(c -> text(c, row.get(c.index)))
          .filter(text -> !text.isEmpty())
          .toList();
    }

    boolean isUnknown(List<Role> roles) {
      return roles.stream()
              .map(this::label)
              .anyMatch(l -> Words.means(l, "unknown") || Dates.isUnknownWeek(l))
          || (roles.contains(Role.WEEK) && calendar.isOddWeek(this::label, row.line()));
    }

    /** The keys over which the cell is a total. */
    Set<Role> totals() {
      return Stream.of(Role.AGE, Role.SEX, Role.CAUSE)
          .filter(
              role ->
                  label(role).isEmpty()
                      || Words.means(label(role), "total")
                      || (role == Role.SEX && Words.means(label(role), "both")))
          .collect(Collectors.toSet());
    }

    /** Empty for a total over periods. */
    Optional<Period> period() {
      List<String> labels = Role.TIMES.stream().map(this::label).filter(l -> !l.isEmpty()).toList();
      boolean blankPart =
          Role.TIMES.stream().anyMatch(role -> layout.columns.has(role) && label(role).isEmpty());
      if (labels.stream().anyMatch(l -> Words.means(l, "total"))
          || (blankPart
              && (labels.isEmpty() ? isTotalRow() : layout.settings.is("blank", "total")))) {
        return Optional.empty();
      }
      String year = label(Role.YEAR);
      if (layout.isScale() && year.matches("\\d{4} ?(\\+|[a&].*)")) {
        return Dates.parse(year.substring(0, 4), true);
      }
      // A change of borders: 1914- is the last count in the old ones, and 1914+ the first in the
      // new.
      if (column.is(Role.POPULATION) && year.matches("\\d{4}[-+]")) {
        notes.read(
            "%s- is taken as the end of the year before, and %1$s+ as the start of %1$s."
                .formatted(year.substring(0, 4)));
        return Optional.of(
            Period.ofYear(Integer.parseInt(year.substring(0, 4)) - (year.endsWith("-") ? 1 : 0)));
      }
      return Optional.of(
          calendar
              .period(this::label)
              .orElseThrow(
                  () ->
                      unreadable(
                          String.join(" ", labels),
                          "year, month, week or date",
                          "2019, 2019-03, 2019-W12 or 2019-03-31")));
    }

    /** Empty for what sums up the ages in another way than a total. */
    Optional<AgeGroup> age() {
      String label = label(Role.AGE);
      if (isTotal(Role.AGE, label)) {
        return Optional.of(AgeGroup.ALL);
      }
      return ages.isRedundant(label)
          ? Optional.empty()
          : Optional.of(
              ages.age(label, label(Role.AGE_END), label(Role.AGE_WIDTH))
                  .orElseThrow(() -> unreadable(label, "age", "0, 1-4 or 95+")));
    }

    Sex sex() {
      String label = label(Role.SEX);
      if (isTotal(Role.SEX, label)) {
        return Sex.TOTAL;
      }
      Sex inContext = sexes.get(Words.identity(label));
      if (inContext != null) {
        notes.read("The sex %s is taken as %s.".formatted(Notes.quote(label), inContext.id()));
        return inContext;
      }
      List<Column> sexColumn = layout.columns.with(Role.SEX);
      return Sexes.word(label)
          .orElseThrow(
              () ->
                  sexColumn.isEmpty() || label.isEmpty()
                      ? unreadable(label, "sex", "male, female or total")
                      : layout.asker().whichSex(sexColumn.get(0), row.line(), label));
    }

    Area area() {
      String code = name(label(Role.AREA)).replaceFirst("^(\\d+)\\.0$", "$1");
      String name = name(label(Role.AREA_NAME));
      if (code.isEmpty() && name.isEmpty()) {
        if (layout.columns.has(Role.AREA) && !layout.isSeries() && !isTotalRow()) {
          throw unreadable("", "area", "its name or code");
        }
        return layout.columns.has(Role.AREA) && !layout.isSeries() ? Area.of("Total") : Area.NONE;
      }
      if (name.isEmpty() && layout.settings.is("countryCodes", "true")) {
        return named(code);
      }
      return new Area(code.isEmpty() ? name : code, name.isEmpty() ? code : name);
    }

    String cause() {
      String label = name(label(Role.CAUSE));
      if (isTotal(Role.CAUSE, label) || ALL_CAUSES.matcher(Words.fold(label)).matches()) {
        return Mortality.ALL_CAUSES;
      } else if (label.isEmpty()) {
        throw unreadable(label, "cause", "its name, or \"all causes\"");
      }
      return label;
    }

    /** In lower case with underscores, and with the table's name first and the column's last. */
    String variable() {
      List<String> parts =
          new ArrayList<>(List.of(layout.constants.getOrDefault(Role.VARIABLE, "")));
      inRow(Role.VARIABLE).stream()
          .filter(part -> !Words.means(part, "total") && !part.equals("_T"))
          .forEach(parts::add);
      parts.add(column.facets.getOrDefault(Role.VARIABLE, ""));
      String text = name(String.join(" ", parts).strip()).replace("%", " percent ");
      String name = Words.fold(text).replace(' ', '_');
      return name.isEmpty() ? "value" : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private String name(String label) {
      if (label.length() > LONGEST_LABEL) {
        throw new InputException(
            "%s: the label %s is over %s characters long. Shorten it."
                .formatted(
                    layout.table.origin().line(row.line()), Notes.quote(label), LONGEST_LABEL));
      }
      return TidyText.unescape(label);
    }

    private boolean isTotal(Role role, String label) {
      return label.isEmpty()
          ? !layout.columns.has(role) || isTotalRow()
          : Words.means(label, "total");
    }

    /** In a row of totals, a blank label stands for all. */
    private boolean isTotalRow() {
      return layout.settings.is("blank", "total")
          || layout.columns.all().stream()
              .anyMatch(c -> !c.is(Role.SEX) && !c.holdsValues() && saysTotal(c));
    }

    /** "Total", or in a column of names "Total deaths of men". */
    private boolean saysTotal(Column other) {
      String cell = row.get(other.index);
      return Words.means(cell, "total")
          || (other.isUnused() && Words.means(cell.split(" ", 2)[0], "total"));
    }

    private InputException unreadable(String label, String what, String examples) {
      String fault =
          label.isEmpty()
              ? "the " + what + " is blank"
              : Notes.quote(label)
                  + " is not "
                  + (what.startsWith("a") ? "an " : "a ")
                  + what
                  + " that Graunt can read";
      return new InputException(
          "%s: %s. Write it like %s, or %s."
              .formatted(
                  layout.table.origin().line(row.line()),
                  fault,
                  examples,
                  label.isEmpty()
                      ? "say with \"blank\" in the mapping what a blank means"
                      : "say what it means with \"labels\" in the mapping: \"total\" and \"unknown\" are meanings too"));
    }
  }
}
