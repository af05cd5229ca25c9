package dev.pmtool.formats.io;

import java.util.Optional;

/** Finds lines of a text without searching it again for each of many messages. */
final class LineIndex {
  /** Minified JSON is one line, which each of its messages would otherwise copy whole. */
  private static final int LONGEST_LINE = 1000;

  private final String text;
  private final int[] starts;

  LineIndex(String text) {
    this.text = text;
    int lines = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lines++;
    }
    starts = new int[lines];
    for (int line = 1; line < lines; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
  }

  /** Returns a line, counted from 1, without its ending; of a long one, the start. */
  Optional<String> line(int number) {
    if (number < 1 || number > starts.length) {
      return Optional.empty();
    }
    int end = number < starts.length ? starts[number] - 1 : text.length();
    int start = starts[number - 1];
    return Optional.of(text.substring(start, Math.min(end, start + LONGEST_LINE)));
  }
}
