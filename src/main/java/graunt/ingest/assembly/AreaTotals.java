package graunt.ingest.assembly;

import graunt.data.Area;
import graunt.data.Countries;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Notes;
import graunt.ingest.text.AreaCodes;
import graunt.ingest.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Leaves out the areas that contain others of the same data, which a sum would count twice. */
final class AreaTotals {

  private static final Pattern EUROPEAN_UNION =
      Pattern.compile(
          "(?i)(EU|EA|EEA|EFTA)(\\d\\d.*)?|(euro area|european (union|economic area|free trade)).*");
  private static final Pattern NUTS = Pattern.compile("[A-Z]{2}[A-Z0-9]{0,3}");

  /** Parts that reach this share of an area can stand for it. */
  private static final double MOST = 0.9;

  private final Map<Area, Double> sizes = new TreeMap<>();
  private final Set<Area> totals = new TreeSet<>();

  private AreaTotals(Cells cells) {
    Quantity size =
        Stream.of(Quantity.DEATHS, Quantity.EXPOSURE, Quantity.POPULATION, Quantity.JANUARY)
            .filter(cells::has)
            .findFirst()
            .orElse(Quantity.DECEMBER);
    double[] sums = new double[cells.areas.size()];
    cells
        .rows()
        .filter(row -> cells.has(size, row))
        .forEach(row -> sums[cells.level(Axis.AREA, row)] += cells.get(size, row));
    cells.used(Axis.AREA).stream().forEach(area -> sizes.put(cells.areas.get(area), sums[area]));
  }

  static void resolve(Cells cells, Assembly.Options options, Notes notes) {
    AreaTotals areas = new AreaTotals(cells);
    if (areas.sizes.size() < 2) {
      return;
    }
    Set<String> named =
        options.aggregates().stream().map(Words::identity).collect(Collectors.toSet());
    areas.mark(
        area ->
            named.contains(Words.identity(area.code()))
                || named.contains(Words.identity(area.name())));
    if (areas.sizes.values().stream().anyMatch(size -> size > 0)) {
      areas.byCodesAndSums(cells, options, notes);
    }

    if (!areas.totals.isEmpty()) {
      cells.removeIf(row -> areas.totals.contains(cells.areas.get(cells.level(Axis.AREA, row))));
      notes.dropped(
          "Left out %s that would count people twice, or that are no place: %s. To keep them, set \"totals\" to \"keep\"."
              .formatted(Notes.count(areas.totals.size(), "area"), Notes.list(areas.totals)));
    }
  }

  private void byCodesAndSums(Cells cells, Assembly.Options options, Notes notes) {
    mark(
        area ->
            Words.means(area.name(), "total")
                || area.name().matches("(?i)world|global")
                || EUROPEAN_UNION.matcher(area.code()).matches());
    british(options.lowerTier(), notes);
    if (options.eurostat()) {
      european();
    }
    Map<Integer, String> names = new HashMap<>();
    cells.used(Axis.AREA).stream()
        .filter(area -> !totals.contains(cells.areas.get(area)))
        .forEach(area -> names.put(area, cells.areas.get(area).name()));
    List<Quantity> counts =
        cells.quantities().stream()
            .filter(q -> q == Quantity.DEATHS || q.isDenominator())
            .sorted()
            .toList();
    Subtotals.find(cells, Axis.AREA, names, counts).stream()
        .forEach(area -> totals.add(cells.areas.get(area)));
    nation(notes);
  }

  private List<Area> remaining() {
    return sizes.keySet().stream().filter(area -> !totals.contains(area)).toList();
  }

  private void mark(Predicate<Area> isTotal) {
    List<Area> found = remaining().stream().filter(isTotal).toList();
    if (found.size() < remaining().size()) {
      totals.addAll(found);
    }
  }

  /**
   * England has counties (E10) over districts (E07); E11 and E13 group boroughs, E12 is a region.
   */
  private void british(boolean lowerTier, Notes notes) {
    Set<String> tiers =
        remaining().stream()
            .map(Area::code)
            .filter(AreaCodes::isBritish)
            .map(code -> code.substring(0, 3))
            .collect(Collectors.toSet());
    Set<String> over = new HashSet<>();
    for (String tier : tiers) {
      String finer =
          switch (tier) {
            case "E11" -> "E08";
            case "E13" -> "E09";
            case "E12" -> "E(0[6-9]|10)";
            case "E92", "W92", "S92", "N92" -> tier.charAt(0) + "[01].";
            case "K02" -> "[EWSN]..|K0[34]";
            case "K03" -> "[EWS]..|K04";
            case "K04" -> "[EW]..";
            case "J99" -> "[EW]..";
            default -> "";
          };
      if (tiers.stream().anyMatch(other -> other.matches(finer))) {
        over.add(tier);
      }
    }
    if (tiers.containsAll(Set.of("E10", "E07"))) {
      over.add(lowerTier ? "E10" : "E07");
      notes.read(
          lowerTier
              ? "England's districts are kept, and not its counties."
              : "England's counties are kept, and not their districts. For the districts, set \"tier\" to \"lower\".");
    }
    mark(area -> AreaCodes.isBritish(area.code()) && over.contains(area.code().substring(0, 3)));
  }

  /** A NUTS region's code starts with that of the area it lies in. */
  private void european() {
    List<Area> nuts =
        remaining().stream().filter(area -> NUTS.matcher(area.code()).matches()).toList();
    Map<String, Double> inParts = new HashMap<>();
    for (Area area : nuts) {
      for (int length = 2; length < area.code().length(); length++) {
        inParts.merge(
            area.code().substring(0, length) + "/" + area.code().length(), size(area), Double::sum);
      }
    }
    mark(
        area ->
            IntStream.rangeClosed(3, 5)
                .anyMatch(
                    length ->
                        inParts.getOrDefault(area.code() + "/" + length, -1.0)
                            >= MOST * size(area)));
    Set<String> divided = totals.stream().map(Area::code).collect(Collectors.toSet());
    mark(
        area ->
            (area.code().equals("FX") && divided.contains("FR"))
                || (area.code().equals("DE_TOT") && divided.contains("DE")));
  }

  /** One country among its regions. */
  private void nation(Notes notes) {
    List<Area> areas = remaining();
    Area largest = Collections.max(areas, Comparator.comparing(this::size));
    List<Area> others = areas.stream().filter(area -> !area.equals(largest)).toList();
    double share = others.stream().mapToDouble(this::size).sum() / size(largest);
    boolean amongRegions =
        isCountry(largest)
            && 10 * others.stream().filter(AreaTotals::isCountry).count() <= others.size();
    if (amongRegions && others.size() >= 3 && share >= MOST && share <= 1.005) {
      totals.add(largest);
    } else if (others.size() >= 2 && (Math.abs(share - 1) < 1e-3 || amongRegions)) {
      notes.warn(
          largest
              + " may contain other areas of this data. If so, choose areas in a study, or leave it out with \"where\".");
    }
  }

  private static boolean isCountry(Area area) {
    return Countries.find(area.name()).isPresent();
  }

  private double size(Area area) {
    return sizes.getOrDefault(area, 0.0);
  }
}
