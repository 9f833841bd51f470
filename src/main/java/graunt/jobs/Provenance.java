package graunt.jobs;

import graunt.report.Block;
import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Numbers;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Text;
import graunt.report.Words;
import graunt.study.Request;
import graunt.study.form.Catalog;
import graunt.study.form.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds to a report all that is needed to check it and to run it again. */
final class Provenance {
  private static final int LONGEST_VALUE = 600;

  /** In a credit, which derived data sets and bundles keep. */
  private static final String MODELLED = "World Population Prospects";

  private Provenance() {}

  static Report add(Report report, Request request, String version) {
    List<Catalog.Entry> sources = request.sources().stream().map(s -> s.entry()).toList();
    Section.Builder section =
        Section.of("provenance", "Provenance")
            .text(
                "Graunt %s ran the study \"%s\". The same version, data, parameters and seed give the same tables."
                    .formatted(version, request.study().id()));
    if (!sources.isEmpty()) {
      section
          .heading("Data")
          .add(new Facts(false, sources.stream().map(Provenance::fact).toList()));
    }
    List<Fact> parameters =
        request.fields().stream()
            .filter(field -> !text(field.value()).isEmpty())
            .map(Provenance::fact)
            .toList();
    section.heading("Parameters").add(new Facts(false, parameters));
    Report modelled =
        warn(
            report.with(section.build()),
            sources.stream().filter(source -> source.credit().contains(MODELLED)).toList(),
            "This report rests on the UN's model estimates, and not on counted deaths: %s. Where those are smooth, its intervals are too narrow and its backtests flatter.");
    return warn(
        modelled,
        sources.stream().filter(Catalog.Entry::simulated).toList(),
        "This report rests on simulated data: %s. It shows the method, and says nothing of any real population.");
  }

  private static Fact fact(Catalog.Entry source) {
    String credit = source.credit().isEmpty() ? "No publisher is recorded" : source.credit();
    return new Fact(source.name(), credit, "SHA-256 " + source.sha256());
  }

  private static Fact fact(Field field) {
    String value = text(field.value());
    String shown = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
    return new Fact(field.label() + " (" + field.name() + ")", shown, "");
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(Provenance::nested).collect(Collectors.joining(", "));
    }
    if (value instanceof Map<?, ?> entries) {
      return entries.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + nested(entry.getValue()))
          .collect(Collectors.joining(", "));
    }
    return value instanceof Double real ? Numbers.exact(real) : value == null ? "" : "" + value;
  }

  private static String nested(@Nullable Object value) {
    boolean several = value instanceof Collection<?> || value instanceof Map<?, ?>;
    return several ? "(" + text(value) + ")" : text(value);
  }

  /** Opens the report with a warning that names these data sets, if there are any. */
  private static Report warn(Report report, List<Catalog.Entry> sources, String warning) {
    List<String> names = sources.stream().map(s -> '"' + s.name() + '"').toList();
    if (names.isEmpty()) {
      return report;
    }
    List<Section> sections = new ArrayList<>(report.sections());
    Section first = sections.get(0);
    List<Block> blocks = new ArrayList<>(first.blocks());
    blocks.add(0, new Text(Text.Role.WARNING, warning.replace("%s", Words.list(names))));
    sections.set(0, new Section(first.id(), first.title(), blocks));
    return new Report(report.subject(), sections);
  }
}
