package graunt.study.areas;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Boundaries;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Sex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Makes up regions in four known clusters, each with its own age structure, level of mortality and
 * pace of improvement. Its main method writes the bundled example.
 */
public final class SimulatedRegions {
  public static final SimulatedRegions EXAMPLE = new SimulatedRegions(40, 12);
  public static final Path DATA = Path.of("data/examples/simulated-regions.csv");
  public static final Path MAP = Path.of("data/examples/simulated-regions-map.geojson");

  /** By cluster: how fast the head count falls with age, the log level, and the yearly change. */
  private static final double[] YOUTH = {-0.006, 0.002, 0.012, 0.019};

  private static final double[] LEVEL = {0.20, 0.07, -0.07, -0.20};
  private static final double[] DRIFT = {-0.004, -0.013, -0.022, -0.031};

  private static final int LAST_YEAR = 2019;
  private static final Seed SEED = new Seed(2021);
  private static final List<AgeGroup> AGES =
      IntStream.range(0, 20)
          .mapToObj(
              x ->
                  switch (x) {
                    case 0 -> AgeGroup.single(0);
                    case 1 -> AgeGroup.of(1, 4);
                    case 19 -> AgeGroup.open(90);
                    default -> AgeGroup.of(5 * x - 5, 5 * x - 1);
                  })
          .toList();

  private final int regions;
  private final int years;
  private final int columns;

  public SimulatedRegions(int regions, int years) {
    this.regions = regions;
    this.years = years;
    this.columns = (int) Math.round(Math.sqrt(1.6 * regions));
  }

  public static void main(String[] arguments) throws IOException {
    Files.writeString(DATA, EXAMPLE.csv());
    Files.writeString(MAP, EXAMPLE.geoJson(1));
  }

  /** From 0, in equal bands from west to east. */
  public int cluster(int region) {
    int rows = (regions + columns - 1) / columns;
    return Math.min(3, 4 * (region % columns * rows + region / columns) / (rows * columns));
  }

  public Area area(int region) {
    return Area.of(String.format(Locale.ROOT, "Sim %02d", region + 1));
  }

  public Mortality data() {
    double[][] index = indices();
    Mortality.Builder data = new Mortality.Builder();
    for (int g = 0; g < regions; g++) {
      UniformRandomProvider random = SEED.branch(g).stream();
      int c = cluster(g);
      Area area = area(g);
      double births = 2_000 + 6_000 * random.nextDouble();
      double youth = YOUTH[c] + 0.002 * (random.nextDouble() - 0.5);
      double level = LEVEL[c] + 0.08 * (random.nextDouble() - 0.5);
      for (int t = 0; t < years; t++) {
        Period year = Period.ofYear(LAST_YEAR - years + 1 + t);
        for (AgeGroup age : AGES) {
          double x = age.isOpen() ? 93 : age.middle();
          double alive = StrictMath.exp(-youth * x - StrictMath.pow(x / 86, 8));
          double exposure = Math.rint(births * (age.isOpen() ? 5 : age.width()) * alive);
          double rate = baseRate(x) * StrictMath.exp(level + (1.4 - x / 120) * index[c][t]);
          data.add(
              new Mortality.Cell(year, age, Sex.TOTAL, area, Mortality.ALL_CAUSES),
              PoissonSampler.of(random, rate * exposure).sample(),
              exposure,
              Double.NaN,
              Double.NaN);
        }
      }
    }
    return data.build();
  }

  /** Siler's law: infancy, a constant and senescence. */
  private static double baseRate(double x) {
    return 0.004 * StrictMath.exp(-1.5 * x) + 0.00015 + 0.00002 * StrictMath.exp(0.1 * x);
  }

  /** Random walks with drift, whose steps have a shock in common and one of their own. */
  private double[][] indices() {
    ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(SEED.branch("index").stream());
    double[][] index = new double[DRIFT.length][years];
    for (int t = 1; t < years; t++) {
      double shared = 0.01 * normal.sample();
      for (int c = 0; c < DRIFT.length; c++) {
        index[c][t] = index[c][t - 1] + DRIFT[c] + shared + 0.004 * normal.sample();
      }
    }
    return index;
  }

  /** Hexagons in metres, whose sides each have {@code detail} wavy steps. */
  public Boundaries boundaries(int detail) {
    List<Boundaries.Shape> shapes = new ArrayList<>();
    for (int g = 0; g < regions; g++) {
      shapes.add(new Boundaries.Shape(area(g), Map.of(), List.of(hexagon(g, detail))));
    }
    return new Boundaries(shapes);
  }

  private double[] hexagon(int region, int detail) {
    int[] across = {0, 13, 13, 0, -13, -13, 0, 0};
    double[] up = {-15, -7.5, 7.5, 15, 7.5, -7.5, -15, -15};
    int row = region / columns;
    double[] ring = new double[12 * detail + 2];
    for (int i = 0; i <= 6 * detail; i++) {
      int side = i / detail;
      double along = (double) (i % detail) / detail;
      double x = 26 * (region % columns) + 13 * (row % 2) + across[side];
      double y = up[side] - 22.5 * row + along * (up[side + 1] - up[side]);
      x += along * (across[side + 1] - across[side]);
      double wave = detail == 1 ? 0 : 1.5;
      ring[2 * i] = Math.rint(1000 * (100 + x + wave * StrictMath.sin(y)));
      ring[2 * i + 1] = Math.rint(1000 * (2000 + y + wave * StrictMath.sin(x)));
    }
    return ring;
  }

  public String csv() {
    Mortality data = data();
    StringBuilder text = new StringBuilder("year,age,area,deaths,exposure\n");
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      text.append(cell.period() + "," + cell.age() + "," + cell.area().code() + ",");
      text.append((long) data.deaths(row) + "," + (long) data.exposure(row) + "\n");
    }
    return text.toString();
  }

  public String geoJson(int detail) {
    return boundaries(detail).shapes().stream()
        .map(SimulatedRegions::feature)
        .collect(
            Collectors.joining(
                ",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n"));
  }

  private static String feature(Boundaries.Shape shape) {
    double[] ring = shape.rings().get(0);
    String points =
        IntStream.range(0, ring.length / 2)
            .mapToObj(i -> "[" + (long) ring[2 * i] + "," + (long) ring[2 * i + 1] + "]")
            .collect(Collectors.joining(","));
    return ("{\"type\":\"Feature\",\"properties\":{\"name\":\"%s\"},"
            + "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[%s]]}}")
        .formatted(shape.area().name(), points);
  }

  /** The yearly change of a cluster's log rates. */
  public static double drift(int cluster) {
    return DRIFT[cluster];
  }
}
