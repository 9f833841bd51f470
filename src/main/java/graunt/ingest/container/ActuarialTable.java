package graunt.ingest.container;

import graunt.data.InputException;
import graunt.data.Range;
import graunt.ingest.grid.Grid;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A table or a scale of the Society of Actuaries' collection, from XTbML or from its CSV. */
final class ActuarialTable {
  private static final Pattern NOT_MORTALITY =
      Pattern.compile(
          "(?i)termination|lapse|persistency|claim|selection factor|premium|remarriage|recovery|withdrawal|incidence");
  private static final int MOST_VALUES = 500_000;

  /** One of its tables: by age, and by a second axis if it has one. */
  private static final class Part {
    final List<String> axes = new ArrayList<>();
    final NavigableMap<Integer, NavigableMap<Integer, Double>> values = new TreeMap<>();
    String description = "";
    int scaling;

    boolean isBy(String axis) {
      return axes.size() == 2 && axes.get(1).matches("(?i).*" + axis + ".*");
    }

    DoubleStream all() {
      return values.values().stream().flatMap(row -> row.values().stream()).mapToDouble(v -> v);
    }
  }

  private final Origin origin;
  private final List<Part> parts = new ArrayList<>();
  private String name = "";
  private String content = "";
  private String identity = "";
  private int count;

  private ActuarialTable(Origin origin) {
    this.origin = origin;
  }

  static ActuarialTable ofXml(Origin origin, Encodings.Decoded text) throws IOException {
    ActuarialTable table = new ActuarialTable(origin);
    try (Reader in = text.open()) {
      String outer = "";
      for (XMLStreamReader xml = Xml.open(in); xml.hasNext(); ) {
        String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
        String at = element.isEmpty() ? "" : Xml.attribute(xml, "t");
        switch (element) {
          case "Table" -> {
            table.parts.add(new Part());
            outer = "";
          }
          case "AxisDef" -> table.last().axes.add(Xml.attribute(xml, "id"));
          case "Axis" -> outer = at.isEmpty() ? outer : at;
          case "Y" ->
              table.put(
                  outer.isEmpty() ? at : outer, outer.isEmpty() ? "1" : at, xml.getElementText());
          case "TableName", "ContentType", "TableIdentity", "TableDescription", "ScalingFactor" ->
              table.describe(Words.squeeze(element), xml.getElementText());
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      throw table.broken();
    }
    return table;
  }

  /** Empty unless the grid starts as the collection's exports do. */
  static Optional<ActuarialTable> of(Grid grid) {
    ActuarialTable table = new ActuarialTable(grid.origin());
    List<String> columns = new ArrayList<>();
    grid.walk(
        row -> {
          String key = Words.squeeze(row.get(0));
          if (table.name.isEmpty() && !key.equals("tablename")) {
            return false;
          } else if (row.get(0).startsWith("Table #")) {
            table.parts.add(new Part());
            columns.clear();
          } else if (row.get(0).endsWith("->id:")) {
            table.last().axes.addAll(row.cells().subList(1, row.cells().size()));
          } else if (key.equals("rowcolumn")) {
            columns.addAll(row.cells());
          } else if (!columns.isEmpty() && Numerals.isNumber(row.get(0))) {
            IntStream.range(1, columns.size())
                .forEach(c -> table.put(row.get(0), columns.get(c), row.get(c)));
          } else {
            table.describe(key, row.get(1));
          }
          return true;
        });
    return Optional.of(table).filter(found -> found.count > 0);
  }

  private void describe(String key, String text) {
    switch (key) {
      case "tablename" -> name = Words.clean(text);
      case "contenttype" -> content = Words.clean(text);
      case "tableidentity" -> identity = Words.clean(text);
      case "scalingfactor" -> last().scaling = Numerals.whole(text.strip()).orElse(0);
      case "tabledescription" ->
          parts.stream()
              .skip(Math.max(0, parts.size() - 1))
              .forEach(part -> part.description = Words.clean(text));
      default -> {}
    }
  }

  private Part last() {
    if (parts.isEmpty() || parts.size() > ImportLimits.TABLES) {
      throw broken();
    }
    return parts.get(parts.size() - 1);
  }

  private void put(String age, String second, String text) {
    String cell = text.strip();
    double value = Numerals.parse(cell, cell.contains(","));
    if (count > MOST_VALUES || (Double.isNaN(value) && !Numerals.isMissing(cell))) {
      throw broken();
    } else if (!Double.isNaN(value)) {
      count++;
      last().values.computeIfAbsent(whole(age), row -> new TreeMap<>()).put(whole(second), value);
    }
  }

  private int whole(String label) {
    return Numerals.whole(label.strip()).orElseThrow(this::broken);
  }

  private InputException broken() {
    return new InputException(
        origin
            + " is a table of the Society of Actuaries that is damaged, cut short or declares entities. Download it again.");
  }

  /**
   * One table for each part. Select rates are used only for the age at selection that is asked for.
   */
  List<Converted> tables(Mapping given, Scratch scratch, Notes notes) throws IOException {
    parts.removeIf(part -> part.values.isEmpty());
    if (parts.isEmpty()) {
      throw broken();
    }
    boolean known =
        parts.stream()
            .allMatch(
                p ->
                    !p.axes.isEmpty()
                        && p.axes.get(0).matches("(?i).*age.*")
                        && (p.axes.size() == 1 || p.isBy("duration") || p.isBy("year")));
    if (!known || NOT_MORTALITY.matcher(content).find()) {
      throw new InputException(
          "%s is a table of %s by %s. Graunt reads tables of mortality and projection scales, by age and by duration or year."
              .formatted(origin, Notes.quote(content), Notes.list(parts.get(0).axes)));
    }
    List<Part> select = parts.stream().filter(part -> part.isBy("duration")).toList();
    parts.removeAll(select);
    if (!select.isEmpty()) {
      select(select, given, notes);
    }
    List<Converted> tables = new ArrayList<>();
    for (Part part : parts) {
      Origin own = parts.size() == 1 ? origin : origin.block("table " + (tables.size() + 1));
      tables.add(table(own, part, scratch));
    }
    return tables;
  }

  /**
   * A life selected at x has q[x] + t while the select period lasts, and then the ultimate rates.
   */
  private void select(List<Part> select, Mapping given, Notes notes) {
    NavigableMap<Integer, NavigableMap<Integer, Double>> rows = new TreeMap<>();
    select.forEach(part -> rows.putAll(part.values));
    int age = given.at(origin).get("selectAge").asInt(-1);
    long values = select.stream().mapToLong(part -> part.all().count()).sum();
    if (age < 0 && !parts.isEmpty()) {
      notes.dropped(
          "%s is a select table. Its ultimate rates are read, and its %s are left out. For lives selected at one age, set \"selectAge\"."
              .formatted(origin, Notes.count(values, "select rate")));
      return;
    }
    NavigableMap<Integer, Double> durations = rows.get(age);
    if (durations == null) {
      Question.Answer example =
          new Question.Answer(
              "Age " + rows.firstKey() + ", for example", given.with("selectAge", rows.firstKey()));
      throw new QuestionException(
          new Question(
              "%s has select rates for lives selected at %s. Which age at selection do you want?"
                  .formatted(origin, Range.runs(rows.keySet())),
              List.of(),
              new Question.Blank("Age at selection", "", "selectAge", example)));
    }
    if (parts.isEmpty()) {
      parts.add(new Part());
    }
    int first = rows.values().stream().mapToInt(NavigableMap::firstKey).min().orElse(1);
    for (Part part : parts) {
      part.values.headMap(age).clear();
      durations.forEach(
          (duration, q) -> part.values.put(age + duration - first, new TreeMap<>(Map.of(1, q))));
    }
    notes.derived(
        "%s: the rates are those of lives selected at %s, for %s and then the ultimate ones. The other %s are left out."
            .formatted(
                origin,
                age,
                Notes.count(durations.size(), "year"),
                Notes.count(values - durations.size(), "select rate")));
  }

  private Converted table(Origin own, Part part, Scratch scratch) throws IOException {
    double largest = part.all().max().orElse(0);
    boolean survivors =
        largest > 1 && part.scaling == 0 && part.all().findFirst().orElse(0) == largest;
    String measure =
        content.matches("(?i).*(scale|improvement).*") ? "improvement" : survivors ? "lx" : "qx";
    int power = largest > 1 ? -Math.abs(part.scaling) : 0;
    boolean dated = part.isBy("year");
    Stream<List<String>> rows =
        part.values.entrySet().stream()
            .flatMap(
                row ->
                    row.getValue().entrySet().stream()
                        .map(
                            cell ->
                                List.of(
                                        "" + cell.getKey(),
                                        "" + row.getKey(),
                                        Numerals.writePlainly(
                                            BigDecimal.valueOf(cell.getValue())
                                                .scaleByPowerOfTen(power)
                                                .doubleValue()))
                                    .subList(dated ? 0 : 1, 3)));
    List<String> titles = List.of(parts.size() > 1 ? part.description : "", name);
    return Converted.of(
            own, titles, List.of("year", "age", measure).subList(dated ? 0 : 1, 3), rows, scratch)
        .creditedTo("Society of Actuaries, mort.soa.org, table %s: %s".formatted(identity, name));
  }
}
