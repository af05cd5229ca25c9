package dev.pmtool.formats.sifli;

/**
 * A binary, as a table names it.
 *
 * @param project the NAME of {@code --image NAME=PATH}
 * @param file its name in the project's directory; empty if the project is a single file
 */
public record ImageName(String project, String file) {
  boolean inDirectory() {
    return !file.isEmpty();
  }

  /** Returns {@code NAME} or {@code NAME:FILE}. */
  @Override
  public String toString() {
    return inDirectory() ? project + ":" + file : project;
  }
}
