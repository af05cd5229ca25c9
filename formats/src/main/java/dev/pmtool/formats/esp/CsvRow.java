package dev.pmtool.formats.esp;

import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;

/** One line of a CSV table, split into trimmed fields that know where they were written. */
final class CsvRow {
  static final int NAME = 0;
  static final int TYPE = 1;
  static final int SUBTYPE = 2;
  static final int OFFSET = 3;
  static final int SIZE = 4;
  static final int FLAGS = 5;

  private record Field(String text, int column, boolean quoted) {}

  private final CsvLines.Line line;
  private final List<Field> fields = new ArrayList<>();

  private CsvRow(CsvLines.Line line, char separator, boolean quoting) {
    this.line = line;
    String text = line.text();
    for (int start = 0, end; start <= text.length(); start = end + 1) {
      end = endOfField(text, separator, start);
      String field = Fields.trim(text.substring(start, end));
      int first = text.indexOf(field, start);
      int close = quoting && field.startsWith("\"") ? closingQuote(text, first) : -1;
      int after = close < 0 ? end : endOfField(text, separator, close);
      boolean quoted = close >= 0 && Fields.trim(text.substring(close + 1, after)).isEmpty();
      if (quoted) {
        field = Fields.trim(text.substring(first + 1, close).replace("\"\"", "\""));
        end = after;
      }
      fields.add(new Field(field, first + 1, quoted));
    }
  }

  /** Splits a line as ESP-IDF does: at every comma, with no regard for quotes. */
  static CsvRow plain(CsvLines.Line line) {
    return new CsvRow(line, ',', false);
  }

  /** Splits a line as a spreadsheet does. A field whose quotes do not match keeps them. */
  static CsvRow ofSheet(CsvLines.Line line, char separator) {
    return new CsvRow(line, separator, true);
  }

  private static int endOfField(String text, char separator, int from) {
    int end = text.indexOf(separator, from);
    return end < 0 ? text.length() : end;
  }

  /** Returns where a quoted text ends, or -1. Two quotes in a row do not end it. */
  private static int closingQuote(String text, int opening) {
    int quote = text.indexOf('"', opening + 1);
    while (quote >= 0 && text.startsWith("\"", quote + 1)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }

  String line() {
    return line.text();
  }

  /** Returns a field, which is blank if the line ends before it. */
  String field(int index) {
    return index < fields.size() ? fields.get(index).text() : "";
  }

  /** Tells whether a field stood in quotes, which it has lost. */
  boolean wasQuoted(int index) {
    return index < fields.size() && fields.get(index).quoted();
  }

  int fieldCount() {
    return fields.size();
  }

  /** Returns how many fields are not blank. */
  int filled() {
    int filled = 0;
    for (Field field : fields) {
      filled += field.text().isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Tells whether the row names the columns. */
  boolean isHeading() {
    return field(TYPE).equalsIgnoreCase("type");
  }

  Position at() {
    return line.at();
  }

  Position at(int index) {
    return line.asWritten() && index < fields.size()
        ? new Position(at().file(), at().line(), fields.get(index).column())
        : at();
  }
}
