package dev.pmtool.model.source;

import java.nio.file.Path;

/** Where readers get their text from, so that none of them opens or decodes a file itself. */
public interface Sources {
  /** Tells whether there is a file, rather than nothing or a folder, at a path. */
  boolean exists(Path path);

  /**
   * Returns a file's text.
   *
   * @param requestedAt what asked for the file, to blame if it cannot be read
   * @throws dev.pmtool.model.diag.Refusal if it is missing, unreadable, too large or not text
   */
  SourceFile read(Path path, Position requestedAt);
}
