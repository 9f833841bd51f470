package graunt.ingest;

import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Series;
import graunt.ingest.assembly.Assembly;
import graunt.ingest.assembly.Checks;
import graunt.ingest.assembly.Scales;
import graunt.ingest.assembly.Soundness;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.container.Converted;
import graunt.ingest.container.Unpacker;
import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Table;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Reading;
import graunt.ingest.input.TooLargeException;
import graunt.ingest.input.Upload;
import graunt.ingest.layout.Asker;
import graunt.ingest.layout.Draft;
import graunt.ingest.layout.Groupings;
import graunt.ingest.layout.Layout;
import graunt.ingest.layout.MappingTargets;
import graunt.ingest.lives.MemberFiles;
import graunt.ingest.publisher.Publisher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** From files to a data set: bytes, then grids of cells, then layouts, then one set of cells. */
public final class Importer {
  private static final int MOST_CREDITS = 10;
  private static final int LONGEST_CREDIT = 500;

  private final Mapping mapping;
  private final Notes notes = new Notes();
  private final Map<Layout, Optional<Publisher>> layouts = new LinkedHashMap<>();
  private final Map<String, String> causeGroups = new HashMap<>();
  private final Set<Origin> skipped = new LinkedHashSet<>();

  private final Set<String> credits = new LinkedHashSet<>();
  private final List<Reading> memberTables = new ArrayList<>();
  private final Runnable checkpoint;
  private final Unpacker unpacked;

  private Importer(Mapping mapping, Runnable checkpoint) {
    this.mapping = mapping;
    this.checkpoint = checkpoint;
    unpacked = new Unpacker(mapping, Publisher::chooseFromArchive, notes, checkpoint);
  }

  public static Imported read(Path... files) {
    return read(Arrays.stream(files).map(Upload::of).toList(), Mapping.NONE);
  }

  /**
   * @throws QuestionException if the files can be read in more than one way
   * @throws TooLargeException past one of the {@link ImportLimits}
   * @throws InputException if they cannot be read
   */
  public static Imported read(List<Upload> files, Mapping mapping) {
    return read(files, mapping, () -> {});
  }

  /**
   * @param checkpoint runs often, on any thread, and stops the import by throwing a {@link
   *     CancellationException}
   */
  public static Imported read(List<Upload> files, Mapping mapping, Runnable checkpoint) {
    return new Importer(mapping, checkpoint).run(files);
  }

  /**
   * Gives data that was not read from a user's files, such as a bundle's, the checks of an import.
   *
   * @throws InputException for what an import would refuse
   */
  public static Imported check(Dataset data) {
    Soundness.require(data);
    Notes notes = new Notes();
    Checks.run(data, notes);
    return new Imported(data, notes.all());
  }

  /** As {@link #read}, but a fault is returned together with what was understood before it. */
  public static Preview preview(List<Upload> files, Mapping mapping) {
    return preview(files, mapping, () -> {});
  }

  /** As {@link #preview(List, Mapping)}, for as long as the checkpoint does not throw. */
  public static Preview preview(List<Upload> files, Mapping mapping, Runnable checkpoint) {
    Importer importer = new Importer(mapping, checkpoint);
    try {
      Imported result = importer.run(files);
      return new Preview(importer.sheets(), result, null);
    } catch (InputException fault) {
      return new Preview(importer.sheets(), null, fault);
    }
  }

  private List<Reading> sheets() {
    return !memberTables.isEmpty()
        ? memberTables
        : layouts.entrySet().stream()
            .map(e -> e.getKey().reading(e.getValue().map(Publisher::name).orElse("")))
            .toList();
  }

  private Imported run(List<Upload> files) {
    ImportLimits.check(files);
    try (unpacked) {
      for (Upload file : files) {
        unpacked.add(file);
      }
      Dataset data = unpacked.boundaries().isEmpty() ? tables(unpacked.grids()) : boundaries();
      checkpoint.run();
      Checks.run(data, notes);
      notes.doubts().forEach(doubt -> doubt.raise(mapping));
      return new Imported(
          data, notes.all(), String.join("; ", credits.stream().limit(MOST_CREDITS).toList()));
    } catch (InputException fault) {
      List<Layout> recognisedFirst =
          layouts.entrySet().stream()
              .sorted(Comparator.comparing(e -> e.getValue().isEmpty()))
              .map(Map.Entry::getKey)
              .toList();
      throw SheetChoice.instead(fault, recognisedFirst, mapping);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Boundaries boundaries() {
    if (!unpacked.grids().isEmpty()) {
      throw new InputException(
          "Boundaries and tables make separate data sets. Import them one after the other.");
    }
    Boundaries all =
        new Boundaries(unpacked.boundaries().stream().flatMap(b -> b.shapes().stream()).toList());
    notes.read(
        "The outlines of %s: %s."
            .formatted(
                Notes.count(all.shapes().size(), "area"),
                Notes.list(all.shapes().stream().map(Boundaries.Shape::area).toList())));
    return all;
  }

  private Dataset tables(List<Grid> grids) {
    List<Grid> wanted = new ArrayList<>();
    for (Grid grid : grids) {
      if (mapping.at(grid.origin()).is("skip", "true")
          || !SheetChoice.wants(mapping, grid.origin())) {
        skipped.add(grid.origin());
      } else {
        wanted.add(grid);
      }
    }
    MemberFiles members = new MemberFiles(wanted, mapping, notes);
    if (!members.isEmpty()) {
      memberTables.addAll(members.readings());
      return members.read();
    }
    wanted.forEach(grid -> lay(grid, wanted.size() == 1, !grid.origin().bundled()));
    if (layouts.isEmpty() && causeGroups.isEmpty()) {
      wanted.forEach(grid -> lay(grid, wanted.size() == 1, true));
    }
    if (layouts.isEmpty()) {
      throw causeGroups.isEmpty()
          ? noTable(Notes.list(skipped))
          : new InputException(
              "This file sorts causes into groups. Import it together with the deaths by cause.");
    }
    if (!skipped.isEmpty()) {
      notes.dropped("Not read, as notes, summaries or by choice: " + Notes.list(skipped) + ".");
    }
    MappingTargets.require(
        mapping,
        layouts.keySet(),
        Stream.concat(layouts.keySet().stream().map(Layout::origin), skipped.stream()).toList());
    layouts.keySet().forEach(Layout::settle);
    Optional<Layout> series = layouts.keySet().stream().filter(Layout::isSeries).findFirst();
    if (series.isPresent() && !layouts.keySet().stream().allMatch(Layout::isSeries)) {
      throw series.get().asker().seriesAmongMortality();
    }
    if (series.isEmpty() && layouts.keySet().stream().allMatch(Layout::hasDeathsAlone)) {
      layouts.forEach(
          (layout, publisher) -> {
            if (publisher.isEmpty()) {
              layout.askForExposure();
            }
          });
    }
    boolean scale = layouts.keySet().stream().anyMatch(Layout::isScale);
    if (scale && !layouts.keySet().stream().allMatch(Layout::isScale)) {
      throw new InputException(
          "An improvement scale and mortality data make separate data sets. Import them one after the other.");
    }
    Draft draft = new Draft();
    layouts.keySet().forEach(layout -> draft.add(layout, notes));
    checkpoint.run();
    return series.isPresent()
        ? series(draft.events.cells())
        : scale ? Scales.of(draft.events.cells(), notes) : mortality(draft);
  }

  /**
   * @param needed whether it must hold a table, so that figures with no header or key are taken too
   */
  private void lay(Grid grid, boolean alone, boolean needed) {
    Origin origin = grid.origin();
    Optional<Map<String, String>> groups = Derive.groups(grid);
    if (groups.isPresent()) {
      causeGroups.putAll(groups.get());
      return;
    }
    Optional<Converted> converted = unpacked.conversion(grid);
    Mapping own = converted.map(Converted::settings).orElse(Mapping.NONE).then(mapping.at(origin));
    List<Table> tables = Table.of(grid, own);
    int before = layouts.size();
    skipped.remove(origin);
    boolean declined =
        tables.stream()
            .map(table -> lay(table, alone && tables.size() == 1, false))
            .toList()
            .contains(false);
    if (layouts.size() == before && needed && !declined) {
      List<Table> any =
          tables.stream().anyMatch(table -> table.rows() > 0)
              ? tables
              : Table.of(grid, own.with("headerRow", 0));
      any.forEach(table -> lay(table, alone && any.size() == 1, true));
    }
    if (layouts.size() > before) {
      converted.map(Converted::credit).ifPresent(this::credit);
    } else if (!origin.bundled() && !declined) {
      throw noTable(origin.toString());
    } else {
      skipped.add(origin);
    }
  }

  /** False if a mapping leaves the table out. */
  private boolean lay(Table table, boolean alone, boolean needed) {
    Origin origin = table.origin();
    Optional<Publisher> publisher = Publisher.of(table);
    Mapping settings =
        publisher.map(p -> p.mappingFor(table)).orElse(Mapping.NONE).then(mapping.at(origin));
    skipped.add(origin);
    if (settings.is("skip", "true")) {
      return false;
    }
    Layout layout = new Layout(table, settings, new Asker(origin, mapping, alone), notes);
    if (layout.holdsData() || (needed && layout.holdsFigures())) {
      skipped.remove(origin);
      layouts.put(layout, publisher);
      publisher.ifPresent(p -> p.note(table, notes));
      publisher.map(Publisher::credit).ifPresent(this::credit);
    }
    return true;
  }

  private void credit(String source) {
    if (!source.isEmpty()) {
      credits.add(source.substring(0, Math.min(source.length(), LONGEST_CREDIT)));
    }
  }

  private static InputException noTable(String where) {
    return new InputException(
        "Graunt finds no table of figures in "
            + where
            + ". It needs a header, such as year, age, deaths, exposure, with rows of numbers below it.");
  }

  private Series series(Cells cells) {
    if (cells.size() == 0) {
      throw noTable("these files");
    }
    BitSet areas = cells.used(Axis.AREA);
    boolean weather =
        layouts.values().stream().allMatch(p -> p.filter(Publisher::isWeather).isPresent());
    if (weather && areas.cardinality() == 1 && mapping.text("area").isEmpty()) {
      notes.read(
          "The weather is that of %s alone, so it applies to whichever area a study has."
              .formatted(cells.areas.get(areas.nextSetBit(0))));
      cells.areas.rename(areas.nextSetBit(0), Area.NONE);
    }
    return cells.toSeries();
  }

  private Mortality mortality(Draft draft) {
    Cells events = draft.events.cells();
    List<Origin> placeless =
        layouts.keySet().stream()
            .filter(layout -> !layout.namesAreas())
            .map(Layout::origin)
            .toList();
    if (events.areas.find(Area.NONE) >= 0 && events.areas.size() > 1 && !placeless.isEmpty()) {
      throw layouts
          .keySet()
          .iterator()
          .next()
          .asker()
          .whichAreas(Notes.list(placeless) + " names no area, and other files do.", placeless);
    }
    Assembly.Options options =
        new Assembly.Options(
            mapping.is("totals", "keep"),
            mapping.is("tier", "lower"),
            layouts.values().stream().flatMap(Optional::stream).anyMatch(Publisher::isEurostat),
            layouts.keySet().stream().flatMap(layout -> layout.aggregates().stream()).toList());
    Mortality data = Assembly.of(events, draft.people.cells(), options, notes);
    data = data.groupedBy(Groupings.of(layouts.keySet()));
    return causeGroups.isEmpty() ? data : Derive.causes(data, causeGroups, notes);
  }
}
