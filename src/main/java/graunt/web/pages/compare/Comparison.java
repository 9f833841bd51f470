package graunt.web.pages.compare;

import graunt.report.Block;
import graunt.report.Facts;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Text;
import graunt.store.ReportInfo;
import graunt.study.Studies;
import graunt.study.Study;
import graunt.web.pages.form.Input;
import graunt.web.render.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two reports, A and B, with what differs between them. */
public record Comparison(Side a, Side b) {
  private static final int SHORT_ID = 6;

  /**
   * One of the two.
   *
   * @param uploads the names of the uploaded data sets that the reader may see, by id
   */
  public record Side(ReportInfo info, Report document, Map<String, String> uploads) {
    /** The prose of its finding and of any scorecard above that, with the warnings. */
    public List<Text> finding() {
      return first(Text.class).filter(text -> text.role() != Text.Role.HEADING).toList();
    }

    public String answer() {
      return new Gist(document).answerAlone();
    }

    public String source() {
      return new Gist(document).source();
    }

    private <B extends Block> Stream<B> first(Class<B> type) {
      int finding = document.sections().stream().map(Section::id).toList().indexOf("finding");
      return document.sections().stream()
          .limit(Math.max(1, finding + 1))
          .map(Section::blocks)
          .flatMap(List::stream)
          .filter(type::isInstance)
          .map(type::cast);
    }

    private Map<String, String> parameters() {
      Map<String, String> texts =
          new LinkedHashMap<>(
              Map.of("Study", Studies.find(info.study()).map(Study::title).orElse(info.study())));
      info.parameters()
          .forEach(
              (name, value) ->
                  texts.put(
                      Names.words(name), name.matches("models?") ? models(value) : text(value)));
      return texts;
    }

    private static String models(Object value) {
      List<?> ids = value instanceof List<?> list ? list : List.of(value);
      return ids.stream().map(id -> Names.ofId(id.toString())).collect(Collectors.joining(", "));
    }

    /** A data set's name keeps the start of its id, since two may have one name. */
    private String text(@Nullable Object value) {
      if (value instanceof Map<?, ?> map) {
        return map.entrySet().stream()
            .map(entry -> entry.getKey() + ": " + text(entry.getValue()))
            .sorted()
            .collect(Collectors.joining("\n"));
      }
      if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
        return list.stream().map(this::text).collect(Collectors.joining("\n\n"));
      }
      String text = Input.text(value);
      return uploads.containsKey(text)
          ? uploads.get(text) + " (" + text.substring(0, SHORT_ID) + ")"
          : text;
    }

    private Map<String, String> headlines() {
      Map<String, String> texts = new LinkedHashMap<>();
      first(Facts.class)
          .filter(Facts::headline)
          .flatMap(facts -> facts.facts().stream())
          .forEach(
              fact ->
                  texts.putIfAbsent(fact.label(), (fact.value() + "\n" + fact.detail()).strip()));
      return texts;
    }
  }

  /** One thing as each report has it; "" where it has none. */
  public record Pair(String label, String a, String b) {
    public boolean differs() {
      return !a.equals(b);
    }
  }

  public List<Side> sides() {
    return List.of(a, b);
  }

  public List<Pair> differingParameters() {
    return pairs(Side::parameters).stream().filter(Pair::differs).toList();
  }

  public List<Pair> sameParameters() {
    return pairs(Side::parameters).stream().filter(pair -> !pair.differs()).toList();
  }

  public List<Pair> headlines() {
    return pairs(Side::headlines);
  }

  public List<TableDifference> tables() {
    return a.document().tables().stream()
        .flatMap(
            table ->
                b.document().table(table.id()).stream()
                    .map(other -> TableDifference.of(table, other)))
        .toList();
  }

  /** The tables that only one of the two has. */
  public List<String> unmatched() {
    return Stream.concat(onlyIn(a, b, "A"), onlyIn(b, a, "B")).toList();
  }

  public Report figures() {
    return FigurePairs.of(a.document(), b.document());
  }

  private static Stream<String> onlyIn(Side one, Side other, String letter) {
    return one.document().tables().stream()
        .filter(table -> other.document().table(table.id()).isEmpty())
        .map(Table::title)
        .map(title -> "Only " + letter + " has the table “" + title + "”.");
  }

  private List<Pair> pairs(Function<Side, Map<String, String>> texts) {
    Map<String, String> left = texts.apply(a);
    Map<String, String> right = texts.apply(b);
    return Stream.concat(left.keySet().stream(), right.keySet().stream())
        .distinct()
        .map(key -> new Pair(key, left.getOrDefault(key, ""), right.getOrDefault(key, "")))
        .filter(pair -> !(pair.a() + pair.b()).isEmpty())
        .toList();
  }
}
