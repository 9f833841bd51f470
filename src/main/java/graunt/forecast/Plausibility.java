package graunt.forecast;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for what no demographer would believe in a central forecast, and says it in words. */
public final class Plausibility {
  /** Ages are pooled in bands this wide, so that noise does not pass for a trend. */
  private static final int BAND = 10;

  /** A yearly change of the log rate may leave the observed range by this much unremarked. */
  private static final double MARGIN = 0.01;

  private static final int FEEDING_BANDS = 3;

  private static final int OLD = 60;
  private static final int OLDEST_TRUSTED = 95;
  private static final int AGE_GAP = 5;

  /** No population has shown a force of mortality above this. */
  private static final double HIGHEST_RATE = 1.5;

  /** Few live past this age, so a rate there spoils nothing but its own cell. */
  private static final int CENTENARIAN = 101;

  private final Surface data;
  private final Forecast forecast;
  private final Path central;
  private final int steps;

  private Plausibility(Surface data, Forecast forecast) {
    this.data = data;
    this.forecast = forecast;
    central = forecast.central();
    steps = forecast.periods().size();
  }

  /** One sentence for each kind of fault; none for a plausible forecast. */
  public static List<String> faults(Surface data, Forecast forecast) {
    return faults(data, forecast, true);
  }

  /**
   * @param ownTrend whether the trend should be one that this data has shown
   */
  @Internal
  public static List<String> faults(Surface data, Forecast forecast, boolean ownTrend) {
    Plausibility check = new Plausibility(data, forecast);
    List<String> faults = new ArrayList<>();
    if (ownTrend) {
      check.runaway().ifPresent(faults::add);
    }
    check.fallingWithAge().ifPresent(faults::add);
    check.impossibleRate().ifPresent(faults::add);
    return faults;
  }

  private record Excess(double size, String sentence) {}

  /** Changes over one period, and sustained over ten, against those that the data has shown. */
  private Optional<String> runaway() {
    int sustained = Math.min(10, Math.min(steps - 1, data.periods().size() / 3));
    Excess worst = new Excess(MARGIN, "");
    List<int[]> bands = bands();
    for (int b = 0; b < bands.size(); b++) {
      // A cohort carries its trend to older ages, so a lasting one may have shown in younger bands.
      List<int[]> feeding = bands.subList(Math.max(0, b - FEEDING_BANDS), b + 1);
      for (Excess excess :
          List.of(
              excess(bands.get(b), List.of(bands.get(b)), 1),
              excess(bands.get(b), feeding, Math.max(1, sustained)))) {
        worst = excess.size > worst.size ? excess : worst;
      }
    }
    return Optional.of(worst.sentence).filter(sentence -> !sentence.isEmpty());
  }

  private List<int[]> bands() {
    List<AgeGroup> ages = data.ages();
    List<int[]> bands = new ArrayList<>();
    for (int x = 0, from = 0; x < ages.size(); x++) {
      boolean restIsShort = ages.get(ages.size() - 1).start() - ages.get(x).start() < BAND / 2;
      if (x == ages.size() - 1
          || (ages.get(x).end() - ages.get(from).start() >= BAND && !restIsShort)) {
        bands.add(IntStream.rangeClosed(from, x).toArray());
        from = x + 1;
      }
    }
    return bands;
  }

  private Excess excess(int[] band, List<int[]> precedents, int span) {
    double[] times = data.times();
    DoubleSummaryStatistics seen =
        precedents.stream()
            .flatMapToDouble(
                ages ->
                    IntStream.range(span, times.length)
                        .mapToDouble(
                            t -> observedChange(ages, t - span, t) / (times[t] - times[t - span])))
            .filter(Double::isFinite)
            .summaryStatistics();
    Excess worst = new Excess(0, "");
    for (int h = span; h < steps && seen.getCount() > 0; h++) {
      double change =
          forecastChange(band, h - span, h) / (span * forecast.periods().get(0).length());
      double size = Math.max(seen.getMin() - change, change - seen.getMax());
      if (size > worst.size) {
        worst =
            new Excess(
                size,
                "The trend leaves the range of the data: from age %d, rates change by %s a year between %s and %s, where the data has shown %s to %s over such a time."
                    .formatted(
                        data.ages().get(band[0]).start(),
                        percent(change),
                        forecast.periods().get(h - span),
                        forecast.periods().get(h),
                        percent(seen.getMin()),
                        percent(seen.getMax())));
      }
    }
    return worst;
  }

  private double observedChange(int[] band, int from, int to) {
    return IntStream.of(band)
        .mapToDouble(x -> LogRates.at(data, x, to) - LogRates.at(data, x, from))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private double forecastChange(int[] band, int from, int to) {
    return IntStream.of(band)
            .mapToDouble(x -> Math.log(central.rate(x, to) / central.rate(x, from)))
            .sum()
        / band.length;
  }

  private static String percent(double logChange) {
    double percent = 100 * Math.expm1(logChange);
    return percent > 1000 ? "over +1,000%" : String.format(Locale.ROOT, "%+.1f%%", percent);
  }

  private Optional<String> fallingWithAge() {
    List<AgeGroup> ages = data.ages();
    for (int h = 0; h < steps; h++) {
      for (int x = 0; x < ages.size(); x++) {
        int age = ages.get(x).start();
        int older =
            age >= OLD && age + AGE_GAP <= OLDEST_TRUSTED ? data.indexOfAge(age + AGE_GAP) : -1;
        if (older > x && central.rate(older, h) < central.rate(x, h)) {
          return Optional.of(
              "Rates fall with age in old age: in %s the rate at %s is below the rate at %s."
                  .formatted(forecast.periods().get(h), ages.get(older), ages.get(x)));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> impossibleRate() {
    for (int h = 0; h < steps; h++) {
      for (int x = 0; x < data.ages().size(); x++) {
        if (data.ages().get(x).start() < CENTENARIAN && !(central.rate(x, h) <= HIGHEST_RATE)) {
          return Optional.of(
              "By %s the death rate at age %s passes %s, more than any population has shown."
                  .formatted(forecast.periods().get(h), data.ages().get(x), HIGHEST_RATE));
        }
      }
    }
    return Optional.empty();
  }
}
