package dev.pmtool.formats.yaml;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.Optional;

/** Maps a line and column of the parsed text, both counted from 1, to where the user wrote it. */
interface Locator {
  Position at(int line, int column);

  /** Returns the position of one of the library's marks, which count from 0. */
  default Position at(Optional<org.snakeyaml.engine.v2.exceptions.Mark> mark) {
    return mark.isEmpty() ? at(1, 1) : at(mark.get().getLine() + 1, mark.get().getColumn() + 1);
  }

  /** For text that is parsed as it was written. */
  record InFile(SourceFile file) implements Locator {
    @Override
    public Position at(int line, int column) {
      return file.at(line, column);
    }
  }
}
