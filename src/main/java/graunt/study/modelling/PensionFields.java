package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.data.Range;
import graunt.lifetable.Contract;
import graunt.lifetable.Spouse;
import graunt.lifetable.YieldCurve;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Table;
import graunt.study.form.Choice;
import graunt.study.form.Field;
import graunt.study.form.Form;
import java.util.List;
import java.util.Optional;

/** How a pension is paid and discounted, for the studies that value one. */
@Internal
public record PensionFields(
    Contract.Kind timing,
    int frequency,
    Spouse spouse,
    double interest,
    Optional<PastedCurve> yieldCurve) {
  /** The ages to fit: short of an open group at 99 or 100, which a cohort model cannot take. */
  public static final Range PENSIONERS = new Range(50, 98);

  private static final int CURVE_POINTS_SHOWN = 12;

  /** Reads timing, frequency, spouseShare, spouseYounger, interest and yieldCurve. */
  public static PensionFields read(Form form) {
    return new PensionFields(
        form.ask("timing", "Paid", "")
            .choice(
                List.of(
                    Choice.of("due", "In advance (due)", Contract.Kind.ANNUITY_DUE),
                    Choice.of(
                        "immediate", "In arrears (immediate)", Contract.Kind.ANNUITY_IMMEDIATE)),
                Contract.Kind.ANNUITY_DUE),
        form.ask("frequency", "Payments", "They add up to a year's pension.")
            .choice(
                List.of(Choice.of("yearly", "Yearly", 1), Choice.of("monthly", "Monthly", 12)), 1),
        new Spouse(
            form.ask(
                    "spouseShare",
                    "Spouse's share",
                    "Of the pension, after the member's death: 0.5 is half. Multiply it by the share who are married.")
                .number(0, 0, 1),
            form.ask(
                    "spouseYounger",
                    "A wife is younger by",
                    "Years. A woman's husband is as much older.")
                .advanced()
                .integer(3, -40, 40)),
        form.ask("interest", "Interest", "A flat yearly rate, as a fraction: 0.03 is 3%.")
            .number(0.03, PastedCurve.LOWEST_RATE, PastedCurve.HIGHEST_RATE),
        form.ask(
                "yieldCurve",
                "Yield curve",
                "Replaces the flat rate. A term in years and a spot rate on each line; the last rate holds beyond the last term.")
            .read(
                new Field.Lines("1, 2.1%\n10, 2.6%\n50, 3.0%"),
                Optional.<PastedCurve>empty(),
                given -> Optional.of(PastedCurve.read(given)),
                curve -> curve.map(PastedCurve::text).orElse(null)));
  }

  /** With every rate raised by so much. */
  public YieldCurve curve(double shift) {
    return yieldCurve
        .map(pasted -> pasted.curve(shift))
        .orElseGet(() -> YieldCurve.flat(interest + shift));
  }

  /** "at 3.00% interest". */
  public String discounting() {
    return yieldCurve.isEmpty()
        ? "at " + Numbers.percent(100 * interest, 2) + " interest"
        : "on the given yield curve";
  }

  /** "" if there is none, else a clause that starts with a comma. */
  public String toSpouse() {
    return spouse.share() == 0
        ? ""
        : ", with "
            + Numbers.significant(100 * spouse.share(), 3).replaceAll("\\.0$", "")
            + "% to a spouse";
  }

  public Optional<Table> curveTable() {
    return yieldCurve.map(PensionFields::curveTable);
  }

  private static Table curveTable(PastedCurve curve) {
    Table.Builder table =
        Table.of(
                "yield-curve",
                "The yield curve, as it was read",
                Column.label("term", "Term (years)"),
                Column.decimals("rate_percent", "Spot rate (%)", 3))
            .caption(
                "It replaces the flat rate. Rates compound yearly, the forward rate is constant between"
                    + " terms, and the first and last rates hold before and after them.")
            .show(
                row ->
                    curve.points().size() <= CURVE_POINTS_SHOWN
                        || row.number("term") == 1
                        || row.number("term") % 10 == 0);
    curve.points().forEach(point -> table.row(point.term(), 100 * point.rate()));
    return table.build();
  }
}
