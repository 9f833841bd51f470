package graunt.study.heat;

import graunt.compute.Seed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Daily deaths from a known curve. Its main method writes the example's two files. */
public record SimulatedCity(
    String deaths, String temperatures, double coldPercent, double heatPercent) {
  static final double SAFEST = 19;

  /** The log risk over all lags. Cold acts for three weeks, and heat within days. */
  static double logRisk(double temperature) {
    return (temperature < SAFEST ? 0.0007 : 0.004) * Math.pow(temperature - SAFEST, 2);
  }

  public static SimulatedCity of(int days, double deathsADay, long seed) {
    Random random = new Random(seed);
    UniformRandomProvider counts = new Seed(seed).stream();
    double[] temperature = new double[days + 21];
    double anomaly = 0;
    for (int t = 0; t < temperature.length; t++) {
      anomaly = 0.75 * anomaly + 2.2 * random.nextGaussian();
      temperature[t] =
          Math.rint(10 * (12 - 8 * Math.cos(2 * Math.PI * (t - 40) / 365.25) + anomaly)) / 10;
    }
    StringBuilder deaths = new StringBuilder("date,deaths\n");
    StringBuilder series = new StringBuilder("date,temperature\n");
    double[] charged = new double[3];
    for (int t = 21; t < temperature.length; t++) {
      double log = 0.04 * Math.cos(2 * Math.PI * (t - 40) / 365.25) - 0.01 * t / 365.25;
      for (int l = 0; l <= 21; l++) {
        double keep = temperature[t - l] < SAFEST ? 0.85 : 0.45;
        log +=
            logRisk(temperature[t - l]) * Math.pow(keep, l) * (1 - keep) / (1 - Math.pow(keep, 22));
      }
      double mean = deathsADay * Math.exp(log);
      charged[temperature[t] < SAFEST ? 0 : 1] += mean * (1 - Math.exp(-logRisk(temperature[t])));
      charged[2] += mean;
      LocalDate day = LocalDate.of(2010, 1, 1).plusDays(t - 21);
      deaths.append(day + "," + PoissonSampler.of(counts, mean).sample() + "\n");
      series.append(day + "," + temperature[t] + "\n");
    }
    return new SimulatedCity(
        deaths.toString(),
        series.toString(),
        100 * charged[0] / charged[2],
        100 * charged[1] / charged[2]);
  }

  static SimulatedCity example() {
    return of(3652, 120, 1);
  }

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of("data/examples/simulated-city.csv"), example().deaths);
    Files.writeString(
        Path.of("data/examples/simulated-city-temperature.csv"), example().temperatures);
  }
}
