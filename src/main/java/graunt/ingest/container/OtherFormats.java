package graunt.ingest.container;

import graunt.data.InputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the kinds of file that Graunt does not read, each with the way to one that it does. */
final class OtherFormats {
  private record Format(String start, String name, String remedy) {}

  private static final String EXPORT = "Export its table as CSV.";
  private static final String UNPACK = "Unpack it, and import its files or a zip of them.";

  /** By their first bytes; a zip by the names in it. */
  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "%PDF",
              "a PDF", "Look for the publisher's CSV or spreadsheet, or copy and paste the table."),
          new Format("PAR1", "a Parquet file", EXPORT),
          new Format("ARROW1|FEA1", "an Arrow or Feather file", EXPORT),
          new Format("RD[XAB][23]\n|X\n\\x00\\x00\\x00", "an R data file", EXPORT),
          new Format("<stata_dta>|[qrs][\\x01\\x02]\\x01", "a Stata file", EXPORT),
          new Format("\\$FL[23]", "an SPSS file", EXPORT),
          new Format("\\x00{12}\\xc2\\xea|HEADER RECORD\\*", "a SAS file", EXPORT),
          new Format("SQLite format", "an SQLite database", EXPORT),
          new Format("\\x89HDF|CDF[\\x01\\x02]", "a NetCDF or HDF file", EXPORT),
          new Format(
              "7z\\xbc\\xaf|Rar!|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd",
              "an archive other than zip or gz",
              UNPACK),
          new Format(
              "\\x89PNG|\\xff\\xd8\\xff|GIF8",
              "a picture",
              "Look for the publisher's CSV or spreadsheet."),
          new Format("PK:.*xl/workbook\\.bin", "a binary workbook (xlsb)", "Save it as xlsx."),
          new Format(
              "PK:.*Index/Document\\.iwa", "a Numbers workbook", "Export it as xlsx or CSV."),
          new Format("PK:", "a document or a presentation", "Copy and paste its table."),
          new Format(
              ".{0,4}<\\?xml.*schemas-microsoft-com:office",
              "an XML spreadsheet of Excel 2003",
              "Save it as xlsx."),
          new Format(
              ".{0,4}<\\?xml.*(?i:sdmx)", "SDMX-ML", "Download it as SDMX-CSV or JSON-stat."),
          new Format(".{0,4}<\\?xml", "XML, but not XTbML", "Download the table as CSV."));

  private OtherFormats() {}

  /**
   * @param start the first bytes as Latin-1, or "PK:" and the names in a zip
   */
  static Optional<InputException> named(String file, String start) {
    return FORMATS.stream()
        .filter(format -> Pattern.compile(format.start, Pattern.DOTALL).matcher(start).lookingAt())
        .findFirst()
        .map(
            format ->
                new InputException(
                    "%s is %s, which Graunt does not read. %s"
                        .formatted(file, format.name, format.remedy)));
  }

  static InputException unknown(String file) {
    return new InputException(
        file
            + " is not a kind of file that Graunt reads. Give CSV, TSV, a text table, xlsx, xls, ods,"
            + " JSON-stat, PC-Axis, XTbML, zip, GeoJSON or TopoJSON.");
  }
}
