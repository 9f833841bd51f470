package graunt.web.pages.upload;

import graunt.data.InputException;
import graunt.ingest.Imported;
import graunt.ingest.Preview;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Note;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Upload;
import graunt.report.Words;
import graunt.service.Imports;
import graunt.store.PendingImport;
import graunt.store.Summary;
import graunt.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the preview page says of a pending import.
 *
 * @param summary what the data covers, or null if the files could not be read
 * @param fault why not, unless there is a question
 */
public record ImportView(
    String id,
    String name,
    String files,
    @Nullable Summary summary,
    String kind,
    List<Remarks> remarks,
    @Nullable Question question,
    MappingFields.@Nullable Setting blank,
    String fault,
    List<Sheet> sheets,
    List<MappingFields.Setting> settings,
    String mapping) {
  private static final int MOST_SHEETS = 30;
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_FILES = 6;

  /** The notes of one kind. */
  public record Remarks(String heading, boolean urgent, List<String> texts) {}

  /** One table, with the fields that change how it is read. */
  public record Sheet(
      String name, String about, List<Line> lines, List<MappingFields.Setting> settings) {}

  /** One column, or a run of them. */
  public record Line(MappingFields.Setting role, String examples, String detail) {}

  public static ImportView of(PendingImport upload, Preview read) {
    Imported result = read.result();
    InputException fault = read.fault();
    Question question = fault instanceof QuestionException asked ? asked.question() : null;
    Question.Blank blank = question == null ? null : question.blank();
    Mapping mapping = upload.mapping();

    return new ImportView(
        upload.id(),
        Imports.nameFor(upload.files(), result),
        Phrases.list(upload.files().stream().map(Upload::name).toList(), MOST_FILES),
        result == null ? null : Summary.of(result.data()),
        result == null ? "" : result.data().kind().id(),
        result == null ? List.of() : remarks(result.notes()),
        question,
        blank == null
            ? null
            : MappingFields.of(mapping, blank.table()).setting(blank.setting(), blank.label()),
        fault == null || question != null ? "" : fault.getMessage(),
        read.sheets().stream()
            .limit(MOST_SHEETS)
            .map(
                sheet -> sheet(sheet, MappingFields.of(mapping, sheet.alone() ? "" : sheet.name())))
            .toList(),
        MappingFields.of(mapping, "").ofAllTables(),
        mapping.toJson().toPrettyString());
  }

  public boolean mapped() {
    return mapping.contains(":");
  }

  private static List<Remarks> remarks(List<Note> notes) {
    List<Remarks> remarks = new ArrayList<>();
    for (Note.Kind kind : Note.Kind.values()) {
      List<String> texts =
          notes.stream().filter(note -> note.kind() == kind).map(Note::text).toList();
      String heading =
          switch (kind) {
            case WARNING -> "Check";
            case DROPPED -> "Left out";
            case DERIVED -> "Worked out";
            case READ -> "Understood";
          };
      if (!texts.isEmpty()) {
        remarks.add(new Remarks(heading, kind == Note.Kind.WARNING, texts));
      }
    }
    return remarks;
  }

  private static Sheet sheet(Reading sheet, MappingFields fields) {
    List<Reading.Field> columns = sheet.fields();
    List<Line> lines = new ArrayList<>();
    for (int c = 0; c < columns.size() && lines.size() < MOST_COLUMNS; c++) {
      Reading.Field column = columns.get(c);
      int run = 0;
      while (c + run + 1 < columns.size() && isAlike(column, columns.get(c + run + 1))) {
        run++;
      }
      // A long run, such as the years of a wide table, takes one line.
      int more = run > 3 ? run : 0;
      String detail =
          column.detail()
              + (more > 0
                  ? " to %s (%d columns)".formatted(columns.get(c + more).detail(), more + 1)
                  : "");
      lines.add(
          new Line(
              fields.role(columns.subList(c, c + more + 1)),
              String.join(" · ", column.examples()),
              detail));
      c += more;
    }
    String about =
        Words.count(sheet.rows(), "row")
            + (sheet.publisher().isEmpty() ? "" : " · " + sheet.publisher());
    return new Sheet(sheet.name(), about, lines, fields.ofTable());
  }

  private static boolean isAlike(Reading.Field one, Reading.Field other) {
    return one.role() == other.role() && !one.detail().isEmpty() && !other.detail().isEmpty();
  }
}
