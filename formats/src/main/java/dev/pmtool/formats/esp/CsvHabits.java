package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Explains the slips that people make in a row of a CSV table. */
final class CsvHabits {
  private CsvHabits() {}

  /** Returns the error of a row that could not be read, with its likely cause if that is known. */
  static Diagnostic explain(CsvRow row, Diagnostic error) {
    String name = row.field(CsvRow.NAME);
    for (Map.Entry<String, String> separator :
        List.of(
            Map.entry(",", "commas"),
            Map.entry(";", "semicolons"),
            Map.entry("\t", "tabs"),
            Map.entry("|", "bars"))) {
      if (row.filled() == 1
          && name.indexOf(separator.getKey()) != name.lastIndexOf(separator.getKey())) {
        return error(row, "the fields of this row are separated by " + separator.getValue())
            .hint("use commas, or else semicolons or tabs, and the same in every row");
      }
    }
    if (row.isHeading()) {
      return error(
              row,
              "the heading " + Fields.quote(Fields.trim(row.line())) + " is read as a partition")
          .hint("start the line with `#` to make it a comment");
    }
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
    if (!row.wasQuoted(CsvRow.NAME)
        && name.length() > 1
        && name.startsWith("\"")
        && name.endsWith("\"")) {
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
