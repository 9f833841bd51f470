package graunt.web.pages;

import graunt.data.Grouping;
import graunt.report.Gist;
import graunt.report.Numbers;
import graunt.report.Words;
import graunt.store.DatasetInfo;
import graunt.store.ReportInfo;
import graunt.store.Summary;
import graunt.study.Studies;
import graunt.study.Study;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Wording that templates use as if it were a property, such as {@code report.created.date}. */
@TemplateExtension
final class Formats {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private Formats() {}

  static String date(Instant instant) {
    return DATE.format(instant);
  }

  static String studyTitle(ReportInfo report) {
    return Studies.find(report.study()).map(Study::title).orElse(report.study());
  }

  /** Whether its title was made from its subject, and so would not suit other settings. */
  static boolean untitled(ReportInfo report) {
    return report.title().equals(studyTitle(report))
        || (!report.subject().isEmpty()
            && report.title().endsWith(Gist.title("", report.subject())));
  }

  static String percent(ReportInfo.Run run) {
    return Numbers.percent(Math.floor(100 * run.progress()), 0);
  }

  static String seconds(ReportInfo.Run run) {
    return Numbers.decimals(Math.max(0.1, run.elapsedMs() / 1000.0), 1) + " s";
  }

  /** "1974-2012 · ages 0-99+ · male and female". */
  static String coverage(DatasetInfo dataset) {
    return coverage(dataset.summary());
  }

  static String coverage(Summary summary) {
    List<String> parts = new ArrayList<>(List.of(summary.years()));
    parts.add(summary.ages().isEmpty() ? "" : "ages " + summary.ages());
    parts.add(summary.sexes().equals(List.of("total")) ? "" : Words.list(summary.sexes()));
    String noun = summary.grouping();
    String areas = (noun == null ? Grouping.AREA : new Grouping(noun)).plural();
    parts.add(summary.areas() < 2 ? "" : Numbers.decimals(summary.areas(), 0) + " " + areas);
    parts.add(summary.causes() == 0 ? "" : Words.count(summary.causes(), "cause"));
    parts.removeIf(String::isEmpty);
    return String.join(" · ", parts);
  }

  static String size(DatasetInfo dataset) {
    String noun =
        switch (dataset.kind()) {
          case MORTALITY -> "cell";
          case SERIES, SCALE -> "value";
          case BOUNDARIES -> "shape";
          case LIVES -> "record";
        };
    return Words.count(dataset.summary().rows(), noun);
  }

  static String holds(DatasetInfo dataset) {
    return holds(dataset.summary());
  }

  static String holds(Summary summary) {
    return Words.list(summary.columns());
  }
}
