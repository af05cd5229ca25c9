package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Recognises what spreadsheets and other CSV dialects put in a table. ESP-IDF's build takes none of
 * it, so pm names the cause rather than accept a file that the build would refuse.
 */
final class CsvHabits {
  private CsvHabits() {}

  /** Returns an error if a row has no commas because the file uses something else. */
  static Optional<Diagnostic> otherSeparator(CsvRow row) {
    String name = row.field(CsvRow.NAME);
    for (Map.Entry<String, String> separator :
        List.of(Map.entry(";", "semicolons"), Map.entry("\t", "tabs"), Map.entry("|", "bars"))) {
      String character = separator.getKey();
      if (name.indexOf(character) != name.lastIndexOf(character)
          || name.equals("sep=" + character)) {
        return Optional.of(
            error(row, "the fields are separated by " + separator.getValue() + ", not commas")
                .hint(
                    "save the table with `,` between fields; a spreadsheet may call it the delimiter or list separator"));
      }
    }
    return Optional.empty();
  }

  /** Returns the likely cause of a row that could not be read, if it is a known habit. */
  static Optional<Diagnostic> explain(CsvRow row) {
    String line = Fields.trim(row.line());
    if (Fields.trim(line.replace(',', ' ').replace('"', ' ')).isEmpty()) {
      return Optional.of(
          error(row, "the row holds only commas, as a spreadsheet saves an empty row")
              .hint("delete the row, or start it with `#`"));
    }
    if (line.startsWith("sep=") || row.field(CsvRow.TYPE).equalsIgnoreCase("type")) {
      return Optional.of(
          error(row, "the heading " + Fields.quote(line) + " is read as a partition")
              .hint("start the line with `#` to make it a comment"));
    }
    for (int i = CsvRow.NAME; i <= CsvRow.FLAGS; i++) {
      if (row.field(i).startsWith("\"")) {
        return Optional.of(
            Diagnostic.error(
                    Code.SYNTAX,
                    row.at(i),
                    "the field "
                        + Fields.quote(row.field(i))
                        + " is quoted, but ESP-IDF tables have no quoting")
                .hint("remove the quotes, or save the table without them"));
      }
    }
    return Optional.empty();
  }

  /**
   * Adds advice to an error in a row that has a remark, a variable or a title where fields should
   * be.
   */
  static Diagnostic advise(CsvRow row, Diagnostic error) {
    if (row.line().indexOf('#') >= 0) {
      return error.hint("`#` starts a comment only at the start of a line");
    }
    if (row.line().indexOf('$') >= 0) {
      return error.hint("an environment variable that is not set stays as it is written");
    }
    boolean onlyText = row.field(CsvRow.TYPE).isEmpty() && row.field(CsvRow.SIZE).isEmpty();
    return onlyText
        ? error.hint(
            "a row is `name, type, subtype, offset, size, flags`; a comment starts with `#`")
        : error;
  }

  /** Returns a warning if a valid row does not mean what it seems to. */
  static Optional<Diagnostic> surprise(CsvRow row) {
    for (int i = CsvRow.FLAGS + 1; i < row.fieldCount(); i++) {
      String extra = row.field(i);
      if (Flags.WORDS.contains(extra.split(":", 2)[0])) {
        return Optional.of(
            Diagnostic.warning(
                    Code.IGNORED,
                    row.at(i),
                    Fields.quote(extra) + " is past the sixth field, so it is ignored")
                .hint("flags go in the sixth field, joined by `:`"));
      }
    }
    String name = row.field(CsvRow.NAME);
    if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
      return Optional.of(
          Diagnostic.warning(
                  Code.ASSUMED,
                  row.at(CsvRow.NAME),
                  "the quotes in " + Fields.quote(name) + " become part of the name")
              .hint("ESP-IDF tables have no quoting; remove them"));
    }
    if (name.startsWith("\uFEFF") || name.startsWith("\u200B")) {
      return Optional.of(
          Diagnostic.warning(
              Code.ASSUMED,
              row.at(CsvRow.NAME),
              "the name " + Fields.quote(name) + " starts with an invisible character"));
    }
    return Optional.empty();
  }

  private static Diagnostic error(CsvRow row, String message) {
    return Diagnostic.error(Code.SYNTAX, row.at(), message);
  }
}
