package graunt.web.render;

import static java.util.Map.entry;

import graunt.report.Chart;
import graunt.report.Report;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The colours of one report, from the colour-blind-safe sets of Okabe and Ito and of Paul Tol. A
 * model has one colour in every report. Any other key has one throughout its report, which differs
 * from those that it shares a chart with while colours last.
 */
final class Palette {
  static final double BAND_OPACITY = 0.18;

  private static final String BLUE = "#0072b2";
  private static final String VERMILION = "#d55e00";
  private static final String GREEN = "#009e73";
  private static final String ORANGE = "#e69f00";
  private static final String PINK = "#cc79a7";
  private static final String SKY = "#56b4e9";
  private static final String INDIGO = "#332288";
  private static final String OLIVE = "#999933";
  private static final String WINE = "#882255";
  private static final String TEAL = "#44aa99";
  private static final String BROWN = "#664400";
  private static final String PURPLE = "#aa4499";
  private static final String FOREST = "#225522";

  static final List<String> DISTINCT =
      List.of(
          BLUE, VERMILION, GREEN, ORANGE, PINK, SKY, INDIGO, OLIVE, WINE, TEAL, BROWN, PURPLE,
          FOREST);

  private static final Map<String, String> FIXED =
      Map.ofEntries(
          entry(Chart.OBSERVED, "#33393f"),
          entry("matches", GREEN),
          entry("within-noise", TEAL),
          entry("close", BLUE),
          entry("differs", VERMILION),
          entry("naive", "#8a8f94"),
          entry(Chart.MEMBER, "#6b7178"),
          entry(Chart.FIRST, BLUE),
          entry(Chart.SECOND, VERMILION),
          entry("lee-carter", BLUE),
          entry("lee-carter-svd", INDIGO),
          entry("lee-carter-2", TEAL),
          entry("renshaw-haberman", PINK),
          entry("apc", GREEN),
          entry("cbd", ORANGE),
          entry("m6", OLIVE),
          entry("m7", SKY),
          entry("m8", FOREST),
          entry("plat", VERMILION),
          entry("reduced-plat", PURPLE),
          entry("ohare-li", BROWN),
          entry("seklecka", PURPLE),
          entry("ensemble", WINE),
          entry("pooled", INDIGO),
          entry("apci", TEAL),
          entry("relative", OLIVE),
          entry("common-effect", ORANGE),
          entry("age-specific-effect", GREEN),
          entry("stratified", VERMILION),
          entry("li-lee", VERMILION));

  /** Viridis without its palest end, which a thin line on white cannot carry. */
  private static final int[] SHADES = {0x86bd3c, 0x2fa874, 0x21918c, 0x31688e, 0x443983, 0x440154};

  /** "1990", "65-69", "Age 45", "Q1" or "IMD decile 3 (middle)". */
  private static final Pattern ORDERED =
      Pattern.compile(
          "(?i)(?:.*\\b(?:age[ds]?|at|born|(?:dec|quint|quart|tert)ile|imd|band|[qd]) ?)?(\\d{1,6})(?:[-–+ ].*)?");

  private final Map<String, String> colours = new HashMap<>(FIXED);

  Palette(Report report) {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    for (Chart chart : report.blocks(Chart.class)) {
      List<String> keys = chart.layers().stream().map(Chart.Layer::colour).distinct().toList();
      shadeInOrder(chart);
      keys.forEach(key -> neighbours.computeIfAbsent(key, k -> new HashSet<>()).addAll(keys));
    }
    neighbours.forEach(
        (key, others) -> {
          if (!colours.containsKey(key)) {
            colours.put(key, isShade(key) ? shade(key) : leastUsed(others));
          }
        });
  }

  /** Three or more groups that have an order, such as years or deciles, run from light to dark. */
  private void shadeInOrder(Chart chart) {
    Map<String, Integer> ranks = new HashMap<>();
    for (Chart.Layer layer : chart.layers()) {
      String key = layer.colour();
      boolean group = layer.mark() != Chart.Mark.BAND && !layer.name().isEmpty();
      if (group && !FIXED.containsKey(key) && !isShade(key)) {
        Matcher ordered = ORDERED.matcher(layer.name());
        if (!ordered.matches()) {
          return;
        }
        ranks.putIfAbsent(key, Integer.parseInt(ordered.group(1)));
      }
    }
    List<Integer> order = ranks.values().stream().distinct().sorted().toList();
    if (order.size() > 2 && order.size() == ranks.size()) {
      ranks.forEach(
          (key, rank) ->
              colours.putIfAbsent(key, shade(Chart.shade(order.indexOf(rank), order.size()))));
    }
  }

  String of(String key) {
    return colours.getOrDefault(key, BLUE);
  }

  /** The colour of class 1, 2, 3 .. on maps and trees. */
  static String ofClass(int number) {
    return DISTINCT.get(Math.floorMod(number - 1, DISTINCT.size()));
  }

  private String leastUsed(Set<String> keys) {
    List<String> taken = keys.stream().map(key -> colours.getOrDefault(key, "")).toList();
    return Collections.min(
        DISTINCT, Comparator.comparingInt(colour -> Collections.frequency(taken, colour)));
  }

  private static boolean isShade(String key) {
    return key.matches(Chart.SHADE + "(0\\.\\d+|1\\.0)");
  }

  private static String shade(String key) {
    double at = Double.parseDouble(key.substring(Chart.SHADE.length())) * (SHADES.length - 1);
    int below = Math.min((int) at, SHADES.length - 2);
    long colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (SHADES[below] >> shift) & 0xff;
      int to = (SHADES[below + 1] >> shift) & 0xff;
      colour |= Math.round(from + (at - below) * (to - from)) << shift;
    }
    return "#%06x".formatted(colour);
  }
}
