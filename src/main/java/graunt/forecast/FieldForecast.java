package graunt.forecast;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Link;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Log rates as a centre plus a spread times an error field; both arrays are [x][step]. */
record FieldForecast(
    List<AgeGroup> ages,
    List<Period> periods,
    double[][] centre,
    double[][] spread,
    ErrorField field,
    Seed seed,
    List<String> remarks)
    implements Forecast {

  /** The variance of a log rate at age group x, some years ahead. */
  interface Variance {
    double at(int x, double ahead);
  }

  /** After the last period of a surface. */
  static FieldForecast of(
      Surface surface,
      ForecastSettings settings,
      double[][] centre,
      Variance variance,
      ErrorField field,
      List<String> remarks) {
    List<Period> periods = settings.periodsAfter(surface);
    double last = surface.periods().get(surface.periods().size() - 1).time();
    double[][] spread = new double[centre.length][periods.size()];
    for (int x = 0; x < spread.length; x++) {
      for (int h = 0; h < periods.size(); h++) {
        spread[x][h] = Math.sqrt(variance.at(x, periods.get(h).time() - last));
      }
    }
    return new FieldForecast(
        surface.ages(), periods, centre, spread, field, settings.seed().branch("paths"), remarks);
  }

  static Forecast central(Surface surface, ForecastSettings settings, double[][] centre) {
    return Forecast.certain(
        surface.ages(), settings.periodsAfter(surface), Path.ofLogs((x, h) -> centre[x][h]));
  }

  @Override
  public Path central() {
    return future(Normals.NONE);
  }

  @Override
  public Path path(int number) {
    return future(Normals.of(seed.branch(number)));
  }

  private Path future(DoubleSupplier normal) {
    return new Drawn(this, field.draw(normal, periods.size(), periods.get(0).length()));
  }

  @Override
  public Sheaf sheaf(List<Path> paths) {
    double[][] strengths = Sheaf.transposed(paths, path -> ((Drawn) path).strengths);
    return Sheaf.of(
        paths.size(),
        ages.size(),
        step ->
            (x, eta) -> {
              Arrays.fill(eta, centre[x][step]);
              field.addTo(eta, spread[x][step], x, step, strengths);
            });
  }

  private record Drawn(FieldForecast of, double[] strengths) implements Path {
    @Override
    public Link link() {
      return Link.LOG;
    }

    @Override
    public double predictor(int x, int step) {
      return of.centre[x][step] + of.spread[x][step] * of.field.at(x, step, strengths);
    }
  }
}
