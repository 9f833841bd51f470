package graunt.web.pages.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.compute.Internal;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Table;
import graunt.report.Words;
import graunt.web.pages.form.Input.Option;
import graunt.web.render.Names;
import graunt.web.render.TableView;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A view of one table. Its address has {@code at.<column>} for each label that is picked, {@code
 * show} for the column to draw, {@code q} for words to find, {@code sort} with a minus for
 * descending, and {@code page}. A choice that the table does not have is passed over.
 */
@Internal
public final class Exploration {
  private static final String AT = "at.";
  private static final int PAGE_ROWS = 200;
  private static final int MOST_OPTIONS = 4_000;
  private static final int MOST_REASONS = 3;

  /** A list to pick from. */
  public record Picker(String name, String label, List<Option> options) {}

  /** A column's heading, with the address that sorts by it, and its order if it is sorted by. */
  public record Heading(String name, String text, boolean number, String address, String order) {}

  private final Cube whole;
  private final Map<String, String> choices = new LinkedHashMap<>();
  private final Cube picked;
  private final int page;

  /** With nothing asked, it starts on a view that can be drawn. */
  public Exploration(Table table, Map<String, String> asked) {
    whole = Cube.of(table);
    choices.put("table", table.id());
    boolean fresh = asked.keySet().stream().allMatch("table"::equals);
    Map<String, String> given = fresh ? Start.choices(whole, AT) : asked;
    Cube cube = whole;
    for (int c : whole.dimensions()) {
      String value = given.getOrDefault(AT + whole.column(c).name(), "");
      if (whole.values(c).contains(value)) {
        choices.put(AT + whole.column(c).name(), value);
        cube = cube.where(c, value);
      }
    }
    Stream.of("show", "q", "sort")
        .filter(name -> !given.getOrDefault(name, "").isBlank())
        .forEach(name -> choices.put(name, given.get(name)));
    cube = found(cube, words());
    int sort = whole.indexOf(sort().replaceFirst("^-", ""));
    picked = sort < 0 ? cube : cube.sorted(sort, sort().startsWith("-"));
    String number = given.getOrDefault("page", "");
    page = number.matches("[1-9]\\d{0,6}") ? Math.min(pages(), Integer.parseInt(number)) : 1;
  }

  private static Cube found(Cube cube, String words) {
    if (words.isEmpty()) {
      return cube;
    }
    List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+"));
    return cube.with(
        cube.rows().stream()
            .filter(r -> wanted.stream().allMatch(labels(cube, r)::contains))
            .toList());
  }

  private static String labels(Cube cube, int row) {
    return IntStream.range(0, cube.table().columns().size())
        .filter(c -> !cube.column(c).holdsNumbers())
        .mapToObj(c -> cube.text(row, c) + " " + Names.of(cube.column(c), cube.text(row, c)))
        .collect(Collectors.joining(" "))
        .toLowerCase(Locale.ROOT);
  }

  /** The table that best repays exploring. */
  public static Optional<Table> first(List<Table> tables) {
    return Start.table(tables);
  }

  public Table table() {
    return whole.table();
  }

  public String title() {
    return whole.title();
  }

  public String words() {
    return choices.getOrDefault("q", "");
  }

  public String sort() {
    return choices.getOrDefault("sort", "");
  }

  public List<Picker> pickers() {
    List<Picker> pickers = new ArrayList<>();
    for (int c : whole.dimensions()) {
      Column column = whole.column(c);
      String chosen = choices.getOrDefault(AT + column.name(), "");
      List<Option> options = new ArrayList<>(List.of(new Option("", "All", "", chosen.isEmpty())));
      (whole.isScale(c) ? whole.sorted(c, false) : whole)
          .values(c)
          .forEach(id -> options.add(new Option(id, Names.of(column, id), "", id.equals(chosen))));
      if (options.size() <= MOST_OPTIONS) {
        pickers.add(new Picker(AT + column.name(), Names.heading(column), options));
      }
    }
    int drawn = measure().orElse(-1);
    List<Option> measures =
        whole.measures().stream()
            .map(
                c ->
                    new Option(
                        whole.column(c).name(), Names.heading(whole.column(c)), "", c == drawn))
            .toList();
    if (measures.size() > 1) {
      pickers.add(new Picker("show", "Draw", measures));
    }
    return pickers;
  }

  private Optional<Integer> measure() {
    return Optional.of(whole.indexOf(choices.getOrDefault("show", "")))
        .filter(whole.measures()::contains)
        .or(() -> Start.measure(whole));
  }

  private Optional<CubeChart> drawing() {
    return measure()
        .flatMap(measure -> Start.along(picked).map(x -> new CubeChart(picked, x, measure)));
  }

  public Optional<Chart> chart() {
    String picks =
        whole.dimensions().stream()
            .filter(c -> picked.values(c).size() == 1 && !picked.values(c).contains(Cube.BLANK))
            .map(this::pick)
            .collect(Collectors.joining(", "));
    return drawing()
        .flatMap(drawing -> drawing.chart(title() + (picks.isEmpty() ? "" : ": " + picks)));
  }

  private String pick(int c) {
    String value = picked.values(c).get(0);
    Column column = whole.column(c);
    boolean telling = Double.isNaN(Cube.position(value)) || column.name().equals("year");
    return (telling ? "" : Names.heading(column).toLowerCase(Locale.ROOT) + " ")
        + Names.of(column, value);
  }

  /** For a view with no chart: what to pick to get one, or "". */
  public String advice() {
    List<String> free =
        drawing().stream()
            .flatMap(drawing -> drawing.free().stream())
            .map(c -> Names.heading(whole.column(c)).toLowerCase(Locale.ROOT))
            .toList();
    return free.isEmpty()
        ? ""
        : "These rows are too many lines for a chart. Pick one " + String.join(" or ", free) + ".";
  }

  /** Why figures in the picked rows are withheld or doubted. */
  public List<String> reasons() {
    int reason = whole.indexOf("reason");
    return reason < 0
        ? List.of()
        : picked.values(reason).stream()
            .filter(text -> !text.equals(Cube.BLANK))
            .limit(MOST_REASONS)
            .toList();
  }

  /** Those with something in them. */
  private List<Integer> columns() {
    return IntStream.range(0, table().columns().size())
        .filter(c -> whole.rows().stream().anyMatch(r -> !whole.text(r, c).equals(Cube.BLANK)))
        .boxed()
        .toList();
  }

  public List<Heading> headings() {
    return columns().stream().map(whole::column).map(this::heading).toList();
  }

  private Heading heading(Column column) {
    String name = column.name();
    boolean up = sort().equals(name);
    String order = up ? "ascending" : sort().equals("-" + name) ? "descending" : "";
    String address = address("sort", up ? "-" + name : name);
    return new Heading(name, Names.heading(column), column.holdsNumbers(), address, order);
  }

  public List<List<TableView.Cell>> rows() {
    List<Integer> columns = columns();
    return picked.rows().stream()
        .skip((page - 1L) * PAGE_ROWS)
        .limit(PAGE_ROWS)
        .map(r -> columns.stream().map(c -> cell(r, c)).toList())
        .toList();
  }

  private TableView.Cell cell(int row, int c) {
    Column column = whole.column(c);
    String text = TableView.format(column, table().rows().get(row).get(c));
    String style = column.holdsNumbers() ? "num" : text.length() > 40 ? "prose" : "text";
    return new TableView.Cell(text, style, "");
  }

  public String extent() {
    String all = Words.count(whole.rows().size(), "row");
    return picked.rows().size() == whole.rows().size()
        ? all
        : String.format(Locale.ROOT, "%,d of %s", picked.rows().size(), all);
  }

  public int page() {
    return page;
  }

  public int pages() {
    return Math.max(1, (picked.rows().size() + PAGE_ROWS - 1) / PAGE_ROWS);
  }

  public String address() {
    return turned(0);
  }

  public String previous() {
    return turned(-1);
  }

  public String next() {
    return turned(1);
  }

  private String turned(int pages) {
    return address("page", Integer.toString(page + pages));
  }

  private String address(String name, String value) {
    Map<String, String> all = new LinkedHashMap<>(choices);
    all.put(name, value);
    return all.entrySet().stream()
        .map(
            e ->
                URLEncoder.encode(e.getKey(), UTF_8) + "=" + URLEncoder.encode(e.getValue(), UTF_8))
        .collect(Collectors.joining("&", "?", ""));
  }
}
