package dev.pmtool.formats.esp;

import dev.pmtool.model.source.Position;

/** One line of a CSV table, split into trimmed fields that know where they were written. */
final class CsvRow {
  static final int NAME = 0;
  static final int TYPE = 1;
  static final int SUBTYPE = 2;
  static final int OFFSET = 3;
  static final int SIZE = 4;
  static final int FLAGS = 5;

  private final String line;
  private final String[] fields;
  private final Position at;
  private final boolean asWritten;

  /** Splits a line. Unless it is as written, variables have moved its fields from their columns. */
  CsvRow(String line, Position at, boolean asWritten) {
    this.line = line;
    this.fields = line.split(",", -1);
    this.at = at;
    this.asWritten = asWritten;
  }

  String line() {
    return line;
  }

  /** Returns a field, which is blank if the line ends before it. */
  String field(int index) {
    return index < fields.length ? Fields.trim(fields[index]) : "";
  }

  int fieldCount() {
    return fields.length;
  }

  Position at() {
    return at;
  }

  Position at(int index) {
    if (!asWritten || index >= fields.length) {
      return at;
    }
    int column = 1 + fields[index].indexOf(field(index));
    for (int i = 0; i < index; i++) {
      column += fields[i].length() + 1;
    }
    return new Position(at.file(), at.line(), column);
  }
}
