package dev.pmtool.formats.io;

import java.util.Optional;

/** Finds lines of a text without searching it again for each of many messages. */
final class LineIndex {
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

  /** Returns a line, counted from 1, without its ending. */
  Optional<String> line(int number) {
    if (number < 1 || number > starts.length) {
      return Optional.empty();
    }
    int end = number < starts.length ? starts[number] - 1 : text.length();
    return Optional.of(text.substring(starts[number - 1], end));
  }
}
