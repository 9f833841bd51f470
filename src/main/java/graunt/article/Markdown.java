package graunt.article;

import graunt.compute.Internal;
import graunt.data.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/**
 * An article's text: CommonMark with tables. Raw HTML and links to scripts stay text, an image of a
 * report's part embeds it, and any other image is a link.
 */
@Internal
public final class Markdown {
  public static final int LONGEST = 100_000;
  private static final int MOST_EMBEDS = 100;
  private static final int DEEPEST = 60;
  private static final int OPENING = 280;
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

  /** The web, mail, or an address with no scheme at all. */
  private static final Pattern SAFE =
      Pattern.compile("(?is)(?:https?|mailto):.*|[^:/?#]*(?:[/?#].*)?");

  /** An embedded part, with the author's caption. */
  public record Use(Embed embed, String caption) {}

  private static final class Slot extends CustomBlock {
    private final int number;

    Slot(int number) {
      this.number = number;
    }
  }

  private final Node document;
  private final List<Use> uses = new ArrayList<>();

  public Markdown(String text) {
    if (text.length() > LONGEST) {
      throw new InputException(
          "markdown",
          "The text has %d characters. Shorten it to %d.".formatted(text.length(), LONGEST));
    }
    try {
      document = PARSER.parse(text);
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
    List<Node> nodes = under(document);
    // The page's title is the one heading of the first level.
    boolean lower = nodes.stream().anyMatch(node -> node instanceof Heading h && h.getLevel() == 1);
    for (Node node : nodes) {
      if (node instanceof Image image) {
        Embed.parse(image.getDestination())
            .ifPresentOrElse(embed -> embed(image, embed), () -> asLink(image));
      } else if (node instanceof Link link) {
        disarm(link);
      } else if (node instanceof Heading heading && lower) {
        heading.setLevel(Math.min(6, heading.getLevel() + 1));
      }
    }
    if (uses.size() > MOST_EMBEDS) {
      throw new InputException(
          "markdown",
          "The text embeds %d parts, and the limit is %d. Split the article."
              .formatted(uses.size(), MOST_EMBEDS));
    }
    for (Node node : nodes) {
      if (node instanceof Paragraph && under(node).stream().allMatch(Markdown::isBlank)) {
        node.unlink();
      }
    }
  }

  /** In reading order. */
  private static List<Node> under(Node root) {
    List<Node> nodes = new ArrayList<>();
    collect(root, 0, nodes);
    return nodes;
  }

  private static void collect(Node parent, int depth, List<Node> nodes) {
    if (depth > DEEPEST) {
      throw tooDeep();
    }
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      nodes.add(node);
      collect(node, depth + 1, nodes);
    }
  }

  private static InputException tooDeep() {
    return new InputException(
        "markdown", "The text nests lists, quotations or emphasis too deeply. Flatten it.");
  }

  /**
   * A figure cannot stand in a line of text, so it follows the paragraph or table that names it.
   */
  private void embed(Image image, Embed embed) {
    Node place = image;
    while (place != null
        && !(place instanceof Paragraph
            || place instanceof Heading
            || place instanceof TableBlock)) {
      place = place.getParent();
    }
    if (place != null) {
      while (place.getNext() instanceof Slot slot) {
        place = slot;
      }
      place.insertAfter(new Slot(uses.size()));
      uses.add(new Use(embed, words(image)));
      image.unlink();
    }
  }

  private static void asLink(Image image) {
    Link link = new Link(image.getDestination(), image.getTitle());
    link.appendChild(new Text(words(image).isEmpty() ? image.getDestination() : words(image)));
    image.insertAfter(link);
    image.unlink();
    disarm(link);
  }

  private static void disarm(Link link) {
    if (!SAFE.matcher(link.getDestination()).matches()) {
      link.insertAfter(new Text("[" + words(link) + "](" + link.getDestination() + ")"));
      link.unlink();
    }
  }

  private static boolean isBlank(Node node) {
    return node instanceof SoftLineBreak
        || (node instanceof Text text && text.getLiteral().isBlank());
  }

  private static String words(Node root) {
    StringBuilder words = new StringBuilder();
    for (Node node : under(root)) {
      if (node instanceof Text text) {
        words.append(text.getLiteral());
      } else if (node instanceof Code code) {
        words.append(code.getLiteral());
      } else if (node instanceof HtmlInline html) {
        words.append(html.getLiteral());
      } else if (node instanceof SoftLineBreak
          || node instanceof HardLineBreak
          || node instanceof Block
          || node instanceof TableCell) {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }

  /** In reading order. */
  public List<Use> uses() {
    return List.copyOf(uses);
  }

  /** The text with the keys of the embedded reports taken out, since a key can open its report. */
  public static String withoutKeys(String text) {
    String hidden = text;
    for (Use use : new Markdown(text).uses()) {
      hidden = hidden.replace("/r/" + use.embed().report(), "/r/embedded");
    }
    return hidden;
  }

  /** The words that a reader sees, without the addresses behind them. */
  public String words() {
    return words(document) + " " + String.join(" ", uses.stream().map(Use::caption).toList());
  }

  /** The start of the first paragraph, for lists and link previews. */
  public String opening() {
    Optional<Node> first = under(document).stream().filter(Paragraph.class::isInstance).findFirst();
    String text = first.map(Markdown::words).orElse("");
    return text.length() > OPENING
        ? text.substring(0, OPENING).replaceFirst("\\s\\S*$", "") + "…"
        : text;
  }

  /**
   * @param embedded the HTML of each of {@link #uses}, by position
   */
  public String html(IntFunction<String> embedded) {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(true)
        .sanitizeUrls(true)
        .nodeRendererFactory(context -> new Slots(context.getWriter(), embedded))
        .build()
        .render(document);
  }

  private record Slots(HtmlWriter out, IntFunction<String> embedded) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Slot.class);
    }

    @Override
    public void render(Node node) {
      out.raw(embedded.apply(((Slot) node).number));
    }
  }
}
