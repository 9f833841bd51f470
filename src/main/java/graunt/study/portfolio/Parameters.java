package graunt.study.portfolio;

import graunt.compute.Once;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Scale;
import graunt.data.Sex;
import graunt.lifetable.Contract;
import graunt.portfolio.Basis;
import graunt.portfolio.Membership;
import graunt.portfolio.Terms;
import graunt.study.form.Form;
import graunt.study.form.Source;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.PensionFields;
import graunt.study.modelling.TableChoice;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whose pensions to value, when, and on which basis.
 *
 * @param levelError as a fraction of the level; if empty, from the file's own deaths
 */
record Parameters(
    Source<Lives> source,
    LocalDate date,
    TableChoice table,
    double percent,
    Optional<Integer> baseYear,
    Optional<Double> levelError,
    Optional<Source<Scale>> scale,
    double improvement,
    Reference reference,
    PensionFields pension,
    double escalation,
    Optional<Integer> pensionAge,
    int paths,
    Once<Membership> inForce,
    Once<Basis> stated) {
  private static final int LAST_YEAR = 2200;

  static Parameters read(Form form) {
    Source<Lives> source =
        form.ask(
                "dataset",
                "Members",
                "Lives with a sex, a date of birth or an age, and a yearly pension.")
            .dataset(Dataset.Kind.LIVES, Lives.class);
    double extract =
        source.data().has(Lives.Field.BIRTH) ? Membership.extractDay(source.data()) : Double.NaN;
    LocalDate date =
        form.ask("date", "Valuation date", "An age in the file is the exact age on this day.")
            .followsData()
            .date(
                Double.isNaN(extract) ? LocalDate.now(ZoneOffset.UTC) : Lives.date(extract), false);
    TableChoice table =
        TableChoice.read(
                form.group("Basis"),
                "table",
                "tableArea",
                "A standard table, or national data.",
                false)
            .orElseThrow();
    double percent =
        form.ask("percent", "Percent of the table", "Every q is multiplied by it.")
            .number(100, 10, 1000);
    Optional<Integer> baseYear =
        form.ask(
                "baseYear",
                "Base year",
                "Improvements count from here. Left empty, the table's last year.")
            .advanced()
            .optionalInteger(1700, LAST_YEAR);
    Optional<Double> levelError =
        form.ask(
                "levelError",
                "Error of the level",
                "Its standard error, as a fraction: 0.05 is 5%. Left empty, that of the file's own deaths.")
            .advanced()
            .optionalNumber(0, 1);
    Optional<Source<Scale>> scale =
        form.group("Improvement")
            .ask("scale", "Scale", "Give a scale, a flat improvement or a model.")
            .optionalDataset(Dataset.Kind.SCALE, Scale.class);
    double improvement =
        form.ask(
                "improvement",
                "Flat improvement",
                "The yearly fall in q, as a fraction: 0.015 is 1.5%.")
            .number(0, -0.05, 0.1);
    Reference reference = Reference.read(form, table, date);
    if (Stream.of(scale.isPresent(), improvement != 0, reference.isChosen())
            .filter(given -> given)
            .count()
        > 1) {
      form.reject(
          scale.isPresent() ? "scale" : "improvement",
          "Only one of a scale, a flat improvement and a model can improve the table. Clear the others.");
    }
    return new Parameters(
        source,
        date,
        table,
        percent,
        baseYear,
        levelError,
        scale,
        improvement,
        reference,
        PensionFields.read(form.group("Pensions")),
        form.ask(
                "escalation",
                "Escalation",
                "The yearly rise of pensions, as a fraction: 0.02 is 2%.")
            .number(0, -0.05, 0.2),
        form.ask(
                "pensionAge",
                "Pension age",
                "For deferred members whose record has none. Without a status, everyone younger is deferred.")
            .optionalInteger(0, 100),
        ForecastFields.paths(form, 10_000),
        new Once<>(),
        new Once<>());
  }

  Terms terms() {
    return new Terms(
        pension.curve(0),
        escalation,
        pension.timing() == Contract.Kind.ANNUITY_DUE,
        pension.frequency(),
        pension.spouse());
  }

  Membership membership() {
    return inForce.get(() -> Membership.on(date, source.data(), pensionAge));
  }

  int baseYear(Sex sex) {
    return baseYear.orElseGet(() -> table.table().years(sex).last());
  }

  /** With the scale or the flat rate. */
  Basis statedBasis() {
    return stated.get(
        () ->
            basis(
                scale
                    .map(chosen -> Basis.Improvement.of(chosen.data()))
                    .orElseGet(() -> Basis.Improvement.flat(improvement))));
  }

  Basis basis(Basis.Improvement trend) {
    Membership members = membership();
    return Basis.of(
            table.table(),
            baseYear(members.cohorts().get(0).sex()),
            trend,
            date,
            members.ages(terms()))
        .times(percent / 100);
  }

  void check() {
    if (date.getYear() > LAST_YEAR) {
      throw new InputException(
          "date", "That date is too far ahead. Choose one before " + LAST_YEAR + ".");
    }
    statedBasis();
    reference.check(membership().ages(terms()).keySet());
  }
}
