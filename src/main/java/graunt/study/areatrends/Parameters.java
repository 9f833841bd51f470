package graunt.study.areatrends;

import graunt.areas.AreaRates;
import graunt.areas.Panel;
import graunt.areas.Panel.Content;
import graunt.areas.Standard;
import graunt.data.InputException;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.Form;
import graunt.study.region.Region;
import java.util.List;

/**
 * What the area-trends study is asked.
 *
 * @param standardised whether the model is fitted to age-standardised rates rather than crude ones
 * @param equalMonths whether each month counts as a twelfth of a year, whatever its days
 */
record Parameters(Region region, Standard standard, boolean standardised, boolean equalMonths) {
  private static final int FEWEST_AREAS = 2;

  static Parameters read(Form form) {
    Region region = Region.read(form);
    boolean counts = region.content() != Content.RATES;
    boolean standardised =
        form.group("Model")
            .ask(
                "rates",
                "Rates to model",
                "Crude rates also move with an area's age structure; standardised ones do not.")
            .choice(
                List.of(
                    Choice.of("crude", "Crude", false),
                    Choice.of("standardised", "Age-standardised", true)),
                !counts);
    List<Choice<Standard>> standards =
        Choice.ofEnum(Standard.values(), standard -> Words.capitalised(standard.description));
    Standard standard =
        form.ask("standard", "Standard population", "The weights of age-standardised rates.")
            .advanced()
            .choice(standards, counts ? Standard.POOLED : Standard.EUROPEAN);
    boolean equalMonths =
        form.ask("monthLength", "Length of a month", "Equal months make February look safer.")
            .advanced()
            .choice(
                List.of(
                    Choice.of("days", "Its days", false),
                    Choice.of("equal", "A twelfth of a year", true)),
                false);
    return new Parameters(region, standard, standardised, equalMonths);
  }

  void check() {
    rates();
  }

  /** Refuses data that gives too few. */
  AreaRates rates() {
    String remedy = "Choose data that is split by area, or leave fewer out.";
    region.requireAreas("dataset", region.size(), FEWEST_AREAS, "The model needs", remedy);
    if (region.content() == Content.POPULATION) {
      throw new InputException(
          "dataset",
          "This data gives no death rates. Upload the deaths together with the population or"
              + " exposure, as one data set.");
    }
    Panel panel = region.panel(false, 0);
    int periods = panel.periods().size();
    if (periods < Panel.FEWEST_PERIODS) {
      throw new InputException(
          "years",
          "The model needs at least %d years or months, and there %s. Widen the years."
              .formatted(Panel.FEWEST_PERIODS, periods == 1 ? "is 1" : "are " + periods));
    }
    Limits.require(
        "years",
        (long) panel.size() * periods,
        Limits.TABLE_ROWS,
        "rates (areas by periods)",
        "Choose fewer years.");
    requireExposure(panel);
    AreaRates rates = new AreaRates(panel, standard, standardised, equalMonths);
    region.requireAreas(
        "dataset", rates.modelled().length, FEWEST_AREAS, "The model needs", remedy);
    return rates;
  }

  private void requireExposure(Panel panel) {
    if (standard == Standard.EUROPEAN && Double.isNaN(Standard.EUROPEAN.weights(panel)[0])) {
      throw new InputException(
          "ages", "The European standard has nobody aged 100 or more. Include younger ages.");
    }
    boolean needed = !standardised || standard == Standard.POOLED;
    if (needed && panel.hasAges() && panel.content() == Content.RATES) {
      throw new InputException(
          standardised ? "standard" : "rates",
          "This data has rates but no exposure. Choose standardised rates and the European"
              + " standard, or add the exposure.");
    }
  }

  /** "crude rate". */
  String modelled(Panel panel) {
    return !panel.hasAges() ? "rate" : standardised ? "standardised rate" : "crude rate";
  }
}
