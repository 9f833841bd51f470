package graunt.study.finding;

import graunt.compute.Internal;
import graunt.outlook.History;
import graunt.outlook.Quote;
import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Figure;
import graunt.report.Section;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The first section of a report: the answer, its figures, one chart, the cautions, then what else
 * was found. A figure enters only as a {@link Quoted}, and brings its doubts with it. A sentence or
 * tile with a withheld figure is dropped, and the reason stands among the cautions.
 */
@Internal
public final class Finding {
  private final List<String> answer = new ArrayList<>();
  private final List<List<String>> more = new ArrayList<>();
  private final List<Fact> tiles = new ArrayList<>();
  private final Set<String> withheld = new LinkedHashSet<>();
  private final Set<String> cautions = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Figure chart;

  /**
   * A sentence of the answer to the question that was asked; two are enough. Values are text, whole
   * numbers or {@link Quoted}, each for a %s.
   */
  public Finding answer(String sentence, Object... values) {
    return write(answer, sentence, values);
  }

  /** A second sentence of the answer, which may not stand in for a first that was withheld. */
  public Finding andAnswer(String sentence, Object... values) {
    return answer.isEmpty() ? say(sentence, values) : answer(sentence, values);
  }

  /** Starts a paragraph after the cautions. */
  public Finding paragraph() {
    more.add(new ArrayList<>());
    return this;
  }

  /** Adds a sentence to the last paragraph. */
  public Finding say(String sentence, Object... values) {
    return write(
        more.isEmpty() ? paragraph().more.get(0) : more.get(more.size() - 1), sentence, values);
  }

  public Finding tile(String label, Quoted figure, String detail) {
    if (admits(figure)) {
      tiles.add(new Fact(label, figure.value(), Quoted.joined(detail, figure.aside())));
    }
    return this;
  }

  /** A tile that names something, such as the best model, over a line that may hold figures. */
  public Finding tile(String label, String name, String detail, Object... values) {
    List<String> line = new ArrayList<>();
    write(line, detail, values);
    tiles.add(new Fact(label, name, String.join("", line)));
    return this;
  }

  /** The one chart that shows the answer. */
  public Finding chart(Figure figure) {
    chart = figure;
    return this;
  }

  /** Why a figure should not be trusted. */
  public Finding caution(String sentence, Object... values) {
    return write(cautions, sentence, values);
  }

  /** What was assumed or repaired. */
  public Finding note(String sentence, Object... values) {
    return write(notes, sentence, values);
  }

  /** Names the shock years and graduated ages, and what is wrong with any forecast from them. */
  public Finding restsOn(History history) {
    notes.addAll(history.notes());
    cautions.addAll(history.doubts());
    return this;
  }

  /** Gives the reasons of a figure that no sentence or tile holds. */
  public Finding restsOn(Quote quote) {
    (quote.isWithheld() ? withheld : cautions).addAll(quote.reasons());
    return this;
  }

  private Finding write(Collection<String> to, String sentence, Object... values) {
    if (admits(values)) {
      Object[] texts = values.clone();
      for (int i = 0; i < texts.length; i++) {
        texts[i] = values[i] instanceof Quoted figure ? figure.inSentence() : values[i];
      }
      to.add(texts.length == 0 ? sentence : String.format(Locale.ROOT, sentence, texts));
    }
    return this;
  }

  private boolean admits(Object... values) {
    boolean all = true;
    for (Object value : values) {
      if (value instanceof Double || value instanceof Quote) {
        throw new IllegalArgumentException("A finding takes a figure only as a Quoted");
      }
      if (value instanceof Quoted figure) {
        restsOn(figure.quote());
        all &= !figure.quote().isWithheld();
      }
    }
    return all;
  }

  public Section section() {
    Section.Builder section =
        Section.of("finding", "Finding")
            .text(
                answer.isEmpty()
                    ? "No figure from this data can be trusted to answer the question. The reasons follow."
                    : String.join(" ", answer));
    if (!tiles.isEmpty()) {
      section.add(new Facts(true, tiles));
    }
    if (chart != null) {
      section.add(chart);
    }
    withheld.forEach(section::warning);
    cautions.stream().filter(text -> !withheld.contains(text)).forEach(section::warning);
    more.stream().filter(p -> !p.isEmpty()).forEach(p -> section.text(String.join(" ", p)));
    notes.stream().filter(text -> !cautions.contains(text)).forEach(section::note);
    return section.build();
  }
}
