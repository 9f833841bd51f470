package graunt.study.temperature;

import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.report.Words;
import graunt.seasons.Months;
import graunt.seasons.SeasonFactors;
import graunt.seasons.SeasonalRates;
import graunt.seasons.SeasonalRates.Origin;
import graunt.study.form.Choice;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How the year is split, as the form asks.
 *
 * @param deaths a second data set of finer time, by which yearly deaths are split
 * @param crossing whether a winter starts in the November before its year
 * @param wholeExposure whether a season's rates stand on a whole year's exposure
 */
record Seasons(
    List<Season> chosen,
    Optional<Source<Mortality>> deaths,
    boolean crossing,
    boolean wholeExposure) {
  private static final String DEATHS = "seasonalDeaths";

  static Optional<Source<Mortality>> readDeaths(Form form) {
    return form.ask(
            DEATHS,
            "Seasonal deaths",
            "Deaths by month, week or day, to split yearly data into seasons.")
        .optionalDataset(Dataset.Kind.MORTALITY, Mortality.class);
  }

  /** Reads seasons, winter and seasonExposure. */
  static Seasons read(Form form, Mortality data, Optional<Source<Mortality>> deaths) {
    return new Seasons(
        form.ask("seasons", "Seasons", "Cold is November to April, and warm is May to October.")
            .followsData()
            .someOf(
                Choice.ofEnum(Season.values(), season -> Words.capitalised(season.label())),
                deaths.isPresent() || isSeasonal(data)
                    ? List.of(Season.values())
                    : List.of(Season.ALL)),
        deaths,
        form.ask(
                "winter",
                "Winter",
                "Which November and December go with a year's January to April.")
            .advanced()
            .choice(
                List.of(
                    Choice.of("calendar", "Those of the same year", false),
                    Choice.of("crossing", "Those of the year before", true)),
                false),
        form.ask(
                "seasonExposure",
                "A season's exposure",
                "A whole year's counts each death twice. It is for comparison with Fratoni's AICs.")
            .advanced()
            .choice(
                List.of(
                    Choice.of("half", "Its own half year", false),
                    Choice.of("whole", "A whole year's", true)),
                false));
  }

  private static boolean isSeasonal(Mortality data) {
    return data.periods().stream().noneMatch(period -> period.unit() == Period.Unit.YEAR);
  }

  Season first() {
    return chosen.get(0);
  }

  Months months(Season season) {
    return crossing && season == Season.COLD ? Months.WINTER : season.months();
  }

  SeasonalRates rates(Population who, Season season) {
    Surface annual = SeriesGrid.surface(who);
    Mortality data = who.source().data();
    if (season == Season.ALL || (!isSeasonal(data) && deaths.isEmpty())) {
      return SeasonalRates.annual(annual);
    }
    SeasonalRates rates =
        isSeasonal(data)
            ? SeasonalRates.summed(data.surface(who.selection()), annual.periods(), months(season))
            : split(who, annual, months(season));
    return wholeExposure ? rates.onExposureOf(annual) : rates;
  }

  private SeasonalRates split(Population who, Surface annual, Months months) {
    Population donor = donor(who);
    Surface fine;
    try {
      fine = donor.source().data().surface(donor.selection());
    } catch (InputException e) {
      throw new InputException(DEATHS, e.getMessage());
    }
    boolean samePeople =
        donor.selection().sex() == who.selection().sex()
            && (!donor.selection().area().equals(Area.NONE)
                || who.source().data().areas().size() == 1);
    if (samePeople && SeasonalRates.covers(fine, annual)) {
      return SeasonalRates.shared(annual, fine, months);
    }
    double[] factors = new SeasonFactors(fine).at(annual.ages(), months);
    if (!Arrays.stream(factors).allMatch(factor -> factor > 0)) {
      throw new InputException(
          DEATHS,
          "\"%s\" does not have deaths in all twelve months. Choose a data set that spans a whole year."
              .formatted(donor.source().name()));
    }
    return SeasonalRates.scaled(annual, factors, months);
  }

  /**
   * In the seasonal deaths: the population's own sex and area where they are there, else the sum.
   */
  Population donor(Population who) {
    Source<Mortality> source = deaths.orElseThrow();
    if (!isSeasonal(source.data())) {
      throw new InputException(
          DEATHS,
          "\"%s\" is by year. Choose deaths by month, week or day.".formatted(source.name()));
    }
    Sex sex = who.selection().sex();
    return new Population(
        source,
        Selection.ALL
            .withSex(source.data().sexes().contains(sex) ? sex : Sex.TOTAL)
            .withArea(areaIn(source, who)));
  }

  private static Area areaIn(Source<Mortality> source, Population population) {
    List<Area> areas = source.data().areas();
    Area wanted = population.selection().area();
    Optional<Area> match =
        SeriesGrid.namesOf(population)
            .flatMap(name -> areas.stream().filter(name::matches))
            .findFirst();
    if (wanted.equals(Area.NONE) || areas.size() == 1) {
      return match.orElse(Area.NONE);
    }
    return match.orElseThrow(
        () ->
            new InputException(
                DEATHS,
                "\"%s\" has no area that matches %s. It has %s. Choose seasonal deaths of that area, or of no one area."
                    .formatted(source.name(), wanted.name(), Words.list(areas))));
  }

  /** How a season's rates were come by. */
  String describe(Population who, Origin origin) {
    return switch (origin) {
      case OWN ->
          "Each season's deaths and exposure are added up from the data's own months, weeks or days.";
      case SHARED ->
          "Each year's deaths at each age are shared between the seasons as in %s."
              .formatted(donor(who).name());
      case SCALED ->
          "Seasonal rates are the annual rates times a factor from %s. The factor is the same in every year, so this split changes only the level: it adds nothing about any one winter or summer.%s"
              .formatted(
                  donor(who).name(),
                  crossing
                      ? " A winter blends a third of one year with two thirds of the next, which smooths it and flatters its fit."
                      : "");
      case ANNUAL ->
          "There are no deaths by month or week, so each season sets the whole year's death rates beside that season's temperature. For seasonal rates, choose a data set of seasonal deaths.";
    };
  }
}
