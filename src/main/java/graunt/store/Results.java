package graunt.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.compute.Internal;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.ReportJson;
import graunt.report.Table;
import java.util.List;

/** A report and its HTML, compressed for storing before any transaction begins. */
public final class Results {
  private final String subject;
  private final String untitled;
  private final String answer;
  private final List<String> tables;
  private final byte[] document;
  private final byte[] html;

  public Results(Report report, String html) {
    this(report, html, "");
  }

  /**
   * @param untitled the title that the report was queued under if its user gave none
   */
  @Internal
  public Results(Report report, String html, String untitled) {
    this.untitled = untitled;
    this.answer = Texts.line(new Gist(report).answerAlone());
    this.subject = report.subject();
    this.tables = report.tables().stream().map(Table::id).toList();
    this.document = Bytes.gzip(out -> ReportJson.write(report, out));
    this.html = Bytes.gzip(out -> out.write(html.getBytes(UTF_8)));
  }

  String subject() {
    return subject;
  }

  /** The title to keep, or in place of the study's own, one that names the subject. */
  String title(String given) {
    return given.equals(untitled) ? Texts.line(Gist.title(given, subject)) : given;
  }

  ReportAnswerRow answerRow(String id) {
    ReportAnswerRow row = new ReportAnswerRow();
    row.id = id;
    row.answer = answer;
    return row;
  }

  List<String> tables() {
    return tables;
  }

  ReportContentRow row(String id) {
    ReportContentRow row = new ReportContentRow();
    row.id = id;
    row.format = ReportJson.FORMAT;
    row.document = document;
    row.html = html;
    return row;
  }
}
