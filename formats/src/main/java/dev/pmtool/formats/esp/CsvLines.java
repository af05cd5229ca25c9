package dev.pmtool.formats.esp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over the lines of a CSV table, with environment variables expanded. */
final class CsvLines {
  /** The most characters in a row. Comments may be longer. */
  private static final int MAX_ROW_LENGTH = 10_000;

  /**
   * A line that is not blank.
   *
   * @param asWritten whether it holds no variable, so that its columns are those in the file
   */
  record Line(String text, Position at, boolean asWritten) {
    boolean isComment() {
      return Fields.trim(text).startsWith("#");
    }
  }

  private final SourceFile file;
  private final Variables variables;
  private int start;
  private int number;

  CsvLines(SourceFile file, Map<String, String> environment) {
    this.file = file;
    this.variables = new Variables(environment);
  }

  /**
   * Returns the next line that is not blank, or null at the end.
   *
   * @throws Refusal if it is not UTF-8, or past a limit
   */
  @Nullable Line next() {
    String text = file.text();
    while (start < text.length()) {
      String written = text.substring(start, LineIndex.endOfLine(text, start));
      start += written.length() + 1;
      Position at = file.at(++number, 0);
      if (file.encodingGuessed()) {
        requireUtf8(written, at);
      }
      String expanded = variables.expand(written, at);
      if (!Fields.trim(expanded).isEmpty()) {
        Line line = new Line(expanded, at, expanded.equals(written));
        if (expanded.length() > MAX_ROW_LENGTH && !line.isComment()) {
          throw new Refusal(
              Code.LIMIT,
              at,
              "the row is longer than the limit of " + MAX_ROW_LENGTH + " characters");
        }
        return line;
      }
    }
    return null;
  }

  /** Refuses the line that made the decoder fall back on Latin-1. */
  private static void requireUtf8(String latin1, Position at) {
    byte[] bytes = latin1.getBytes(ISO_8859_1);
    if (!Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8))) {
      throw new Refusal(
          Diagnostic.error(
                  Code.ENCODING, at, "the file is neither UTF-8 text nor a binary partition table")
              .hint("save it as UTF-8; ESP-IDF takes no legacy encoding, even in a comment"));
    }
  }
}
