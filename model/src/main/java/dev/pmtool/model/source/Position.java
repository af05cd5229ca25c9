package dev.pmtool.model.source;

import java.nio.file.Path;

/**
 * A place in a file that the user wrote.
 *
 * @param file the path as the user gave it; empty for the command line
 * @param line counted from 1; 0 means the file as a whole
 * @param column counted from 1; 0 means the line as a whole
 */
public record Position(String file, int line, int column) implements Comparable<Position> {
  /** The position of whatever came from an argument or from pm's own defaults. */
  public static final Position COMMAND_LINE = new Position("", 0, 0);

  /** Returns the position that stands for a whole file. */
  public static Position of(Path file) {
    return new Position(file.toString(), 0, 0);
  }

  /** Returns the position that stands for all of this one's file. */
  public Position wholeFile() {
    return new Position(file, 0, 0);
  }

  @Override
  public int compareTo(Position other) {
    int order = file.compareTo(other.file);
    if (order == 0) {
      order = Integer.compare(line, other.line);
    }
    return order != 0 ? order : Integer.compare(column, other.column);
  }

  /** Returns {@code file:line:column}, less the parts that are unknown. */
  @Override
  public String toString() {
    if (file.isEmpty()) {
      return "pm";
    }
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
