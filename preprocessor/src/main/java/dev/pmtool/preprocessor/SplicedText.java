package dev.pmtool.preprocessor;

import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's text with its continuation lines joined, which still knows each character's line. */
final class SplicedText {
  private final String text;
  private final char[] characters;
  private final Position origin;
  private final @Nullable LineIndex lines;

  private SplicedText(String text, Position origin, @Nullable LineIndex lines) {
    this.text = text;
    this.characters = text.toCharArray();
    this.origin = origin;
    this.lines = lines;
  }

  /** Removes each backslash that ends a line. Like gcc, it allows blanks after the backslash. */
  static SplicedText of(SourceFile file) {
    String raw = file.text();
    StringBuilder joined = new StringBuilder();
    int[] splices = new int[0];
    int count = 0;
    int copied = 0;
    for (int i = raw.indexOf('\\'); i >= 0; i = raw.indexOf('\\', i + 1)) {
      int end = i + 1;
      while (end < raw.length() && Lexer.isBlank(raw.charAt(end))) {
        end++;
      }
      if (end < raw.length() && raw.charAt(end) == '\n') {
        joined.append(raw, copied, i);
        copied = end + 1;
        if (count == splices.length) {
          splices = Arrays.copyOf(splices, 2 * count + 16);
        }
        splices[count++] = joined.length();
      }
    }
    String text = count == 0 ? raw : joined.append(raw, copied, raw.length()).toString();
    LineIndex lines = new LineIndex(text, Arrays.copyOf(splices, count));
    return new SplicedText(text, Position.of(file.path()), lines);
  }

  /** Wraps text that is not a file's, so that all of it has one position. */
  static SplicedText fragment(String text, Position at) {
    return new SplicedText(text, at, null);
  }

  String text() {
    return text;
  }

  /** Returns the text for the lexer: until Java has compiled it, `charAt` takes five calls. */
  char[] characters() {
    return characters;
  }

  int length() {
    return text.length();
  }

  /** Returns the offset of the line break that follows an offset, or else the text's length. */
  int endOfLine(int offset) {
    return LineIndex.endOfLine(text, offset);
  }

  /** Returns how many characters stand before an offset in its line. */
  int indentAt(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1) - 1;
  }

  Position positionOf(int offset) {
    return lines == null
        ? origin
        : new Position(origin.file(), lines.lineOf(offset), lines.columnOf(offset));
  }
}
