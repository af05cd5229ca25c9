package dev.pmtool.model.source;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A decoded text file.
 *
 * @param path as the user gave it, or as an include found it
 * @param text without a byte order mark, and with every line ending turned into {@code \n}
 * @param encodingGuessed the bytes were not Unicode and were taken as Latin-1, so characters beyond
 *     ASCII are harmless in comments but cannot be trusted in values
 */
public record SourceFile(Path path, String text, boolean encodingGuessed) {
  /** Wraps text that needs no decoding. */
  public static SourceFile of(String path, String text) {
    return new SourceFile(Path.of(path), text, false);
  }

  /** Returns the position of a line and column, both counted from 1. */
  public Position at(int line, int column) {
    return new Position(path.toString(), line, column);
  }

  /** Returns a line, counted from 1, without its ending. For many, keep a {@link LineIndex}. */
  public Optional<String> line(int number) {
    return new LineIndex(text).line(number, Integer.MAX_VALUE);
  }
}
