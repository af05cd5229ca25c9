package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.text.Bytes;
import java.util.List;

/** Prints a table as ESP-IDF's own tool does. */
public final class CsvWriter {
  private static final String HEADING =
      "# ESP-IDF Partition Table\n# Name, Type, SubType, Offset, Size, Flags\n";
  private static final long KIB = 1 << 10;
  private static final long MIB = 1 << 20;

  private CsvWriter() {}

  /**
   * Returns the CSV text. A name that would break its row is an error, and one that may be read
   * back as another name is a warning.
   */
  public static String write(List<Entry> table, Keywords keywords, Log log) {
    StringBuilder text = new StringBuilder(HEADING);
    for (Entry entry : table) {
      checkName(entry, Severity.WARNING, log);
      warnOfFormula(entry, log);
      text.append(
              String.join(
                  ",",
                  entry.name(),
                  Keywords.typeName(entry.type()),
                  keywords.subtypeName(entry.type(), entry.subtype()),
                  Bytes.hex(entry.offset()),
                  size(entry.size()),
                  entry.flags().text()))
          .append('\n');
    }
    return text.toString();
  }

  /** Reports a name that the format, which has no quoting, cannot hold as it is. */
  static void checkName(Entry entry, Severity ifAltered, Log log) {
    String name = entry.name();
    String trimmed = Fields.trim(name);
    if (name.contains(",")
        || name.contains("\n")
        || name.contains("\r")
        || name.contains("\0")
        || trimmed.startsWith("#")) {
      log.report(
          Diagnostic.error(
                  Code.LOSSY, entry.at(), "a CSV table cannot hold the name " + entry.label())
              .note("a name cannot start with `#`, or hold a comma, a line break or a NUL"));
    } else if (!name.equals(trimmed) || name.contains("$")) {
      log.report(
          Diagnostic.error(
                  Code.LOSSY,
                  entry.at(),
                  "the name " + entry.label() + " may change when the CSV table is read")
              .note("spaces around a name are dropped, and `$` starts an environment variable")
              .as(ifAltered));
    }
  }

  private static void warnOfFormula(Entry entry, Log log) {
    String name = Fields.trim(entry.name());
    if (!name.isEmpty() && "=+-@".indexOf(name.charAt(0)) >= 0) {
      log.report(
          Diagnostic.warning(
                  Code.BAD_VALUE,
                  entry.at(),
                  "a spreadsheet would run the name " + entry.label() + " as a formula")
              .hint("open the table in a text editor; the name is written as it is"));
    }
  }

  private static String size(long size) {
    if (size % MIB == 0) {
      return size / MIB + "M";
    }
    return size % KIB == 0 ? size / KIB + "K" : Bytes.hex(size);
  }
}
