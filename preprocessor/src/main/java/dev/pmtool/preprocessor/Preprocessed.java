package dev.pmtool.preprocessor;

import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;

/** The text that a file expands to, and the way back to what the user wrote. */
public final class Preprocessed {
  private final String text;
  private final LineIndex lines;
  private final Origins origins;
  private final Macros macros;

  Preprocessed(String text, Origins origins, Macros macros) {
    this.text = text;
    this.lines = new LineIndex(text);
    this.origins = origins;
    this.macros = macros;
  }

  /** Returns the output, which has no blank lines. Every line ends in {@code \n}. */
  public String text() {
    return text;
  }

  /**
   * Returns where a character of the output was written. For one that came from a macro's body,
   * that is where the macro was used. A place past the output's end gives its last character's.
   *
   * @param line of the output, counted from 1
   * @param column counted from 1; 0 stands for the whole line, in the result too
   */
  public Position positionAt(int line, int column) {
    int offset = Math.min(lines.offsetOf(line, column), text.length() - 1);
    Position at = origins.positionOf(offset);
    return column > 0 ? at : new Position(at.file(), at.line(), 0);
  }

  /** Returns the macros as they stood at the end of the file. */
  public Macros macros() {
    return macros;
  }
}
