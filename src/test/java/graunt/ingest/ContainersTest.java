package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Sex;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Upload;
import graunt.testing.Zip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainersTest {
  private static final String TABLE =
      "<XTbML><TableName>Norland 2019 %s</TableName><Table><AxisDef id=\"Age\"/><Y t=\"60\">0.01</Y></Table></XTbML>";

  private static Imported read(String name, byte[] content) {
    return Importer.read(List.of(Upload.of(name, content)), Mapping.NONE);
  }

  private static byte[] ods(String prologue, String tables) {
    return Zip.write(
        Map.of(
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet",
            "content.xml",
            prologue + "<o:document xmlns:o=\"o\" xmlns:t=\"t\">" + tables + "</o:document>"));
  }

  @Test
  void anOdsGivesItsStoredValuesAndRepeats() {
    Imported read =
        read(
            "book.ods",
            ods(
                "",
                """
                <o:style o:name="unseen"><o:table-properties t:display="false"/></o:style>
                <t:table t:name="Deaths">
                <t:table-row t:number-rows-repeated="3"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                <t:table-row><t:table-cell><t:p>date</t:p></t:table-cell>
                  <t:table-cell><o:annotation><t:p>A comment</t:p></o:annotation><t:p>ma<t:span>le</t:span></t:p></t:table-cell>
                  <t:table-cell><t:p>female</t:p></t:table-cell></t:table-row>
                <t:table-row><t:table-cell o:date-value="2019-03-01"><t:p>1.3.19</t:p></t:table-cell>
                  <t:table-cell t:number-columns-repeated="2" o:value="1234"><t:p>1.234</t:p></t:table-cell></t:table-row>
                <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>
                </t:table>
                <t:table t:name="Old" t:style-name="unseen"><t:table-row><t:table-cell o:value="1"/></t:table-row></t:table>
                """));
    ImportCasesTest.assertData(
        "date,sex,deaths\n2019-03-01,male,1234\n2019-03-01,female,1234", read.data(), "ods");
    assertTrue(read.noteTexts().toString().contains("hidden sheets Old"));
  }

  @Test
  void noEntityIsRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "Male");
    String declared = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    assertEquals(
        List.of(Sex.MALE),
        ((Mortality) read("t.xml", TABLE.formatted("Male").getBytes(UTF_8)).data()).sexes());
    String refusal =
        assertThrows(
                InputException.class,
                () -> read("t.xml", (declared + TABLE.formatted("&e;")).getBytes(UTF_8)))
            .getMessage();
    assertTrue(refusal.contains("declares entities"), refusal);
    byte[] book =
        ods(
            declared,
            "<t:table t:name=\"A\"><t:table-row><t:table-cell>&e;</t:table-cell></t:table-row></t:table>");
    assertTrue(
        assertThrows(InputException.class, () -> read("book.ods", book))
            .getMessage()
            .contains("cannot be opened"));
  }

  @ParameterizedTest
  @CsvSource({"PAR1xxxx, Parquet", "%PDF-1.7, PDF", "$FL2@(#), SPSS", "Rar!xxxx, other than zip"})
  void aRefusalNamesTheFormat(String start, String name) {
    String refusal =
        assertThrows(InputException.class, () -> read("mine.dat", start.getBytes(UTF_8)))
            .getMessage();
    assertTrue(refusal.contains(name), refusal);
  }

  @Test
  void anImportStopsAtItsCheckpoint() {
    StringBuilder text = new StringBuilder("year,area,deaths\n");
    IntStream.range(0, 300_000)
        .forEach(row -> text.append("2019,A").append(row % 9).append(",1\n"));
    AtomicInteger calls = new AtomicInteger();
    Runnable checkpoint =
        () -> {
          if (calls.incrementAndGet() > 120) {
            throw new CancellationException();
          }
        };
    List<Upload> files = List.of(Upload.of("large.csv", text.toString().getBytes(UTF_8)));
    assertThrows(
        CancellationException.class, () -> Importer.preview(files, Mapping.NONE, checkpoint));
    // One refusal can fall on rows that were read ahead, and not wanted.
    assertTrue(calls.get() <= 122, calls + " calls");
  }
}
