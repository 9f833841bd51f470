package graunt.ingest.publisher;

import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.text.Numerals;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How to tell a publisher's table, and what it leaves unsaid.
 *
 * @param description the mapping that a user would otherwise have to write
 * @param credit who is named as the source of the data set
 * @param remarks adds the notes on what narrows or bends its data without showing in the table
 */
public record Publisher(
    String name,
    Predicate<Table> recognises,
    Function<Table, Mapping> description,
    String credit,
    BiConsumer<Table, Notes> remarks) {
  private static final List<Publisher> ALL =
      Stream.of(
              Hmd.PUBLISHERS,
              List.of(Wonder.PUBLISHER, Eurostat.PUBLISHER, Who.PUBLISHER, Who.RAW_DEATHS),
              Istat.PUBLISHERS,
              Ons.PUBLISHERS,
              UnitedNations.PUBLISHERS,
              List.of(Gbd.PUBLISHER, Cbs.PUBLISHER),
              StatCan.PUBLISHERS,
              Offices.PUBLISHERS,
              Indicators.PUBLISHERS,
              Weather.PUBLISHERS)
          .flatMap(List::stream)
          .toList();

  public Publisher(String name, Predicate<Table> recognises, Function<Table, Mapping> description) {
    this(name, recognises, description, name, (table, notes) -> {});
  }

  Publisher creditedTo(String office) {
    return new Publisher(name, recognises, description, office, remarks);
  }

  Publisher noting(BiConsumer<Table, Notes> more) {
    return new Publisher(name, recognises, description, credit, more);
  }

  public static Optional<Publisher> of(Table table) {
    return ALL.stream().filter(publisher -> publisher.recognises.test(table)).findFirst();
  }

  /** A file that was saved again with decimal commas no longer has the publisher's mark. */
  public Mapping mappingFor(Table table) {
    Mapping mapping = description.apply(table);
    ToLongFunction<Numerals.Shape> count =
        shape ->
            IntStream.range(0, table.width()).mapToLong(c -> table.profile(c).count(shape)).sum();
    boolean commas =
        count.applyAsLong(Numerals.Shape.COMMA) > count.applyAsLong(Numerals.Shape.POINT)
            || (table.separator() == ';'
                && count.applyAsLong(Numerals.Shape.POINT_OR_THOUSANDS) > 0);
    return commas ? mapping.set(List.of("decimal"), "") : mapping;
  }

  /** The files worth reading among those of an archive. */
  public static List<String> chooseFromArchive(List<String> names) {
    return Hmd.chooseCauses(Hmd.choose(names));
  }

  public boolean isWeather() {
    return Weather.PUBLISHERS.contains(this);
  }

  /** Whether its areas nest as NUTS codes do, and its causes as the European shortlist. */
  public boolean isEurostat() {
    return equals(Eurostat.PUBLISHER);
  }

  /** Notes that it was recognised, and what narrows its data without showing in the table. */
  public void note(Table table, Notes notes) {
    notes.read("Recognised the layout of: " + name + ".");
    remarks.accept(table, notes);
  }
}
