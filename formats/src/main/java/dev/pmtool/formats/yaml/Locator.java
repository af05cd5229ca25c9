package dev.pmtool.formats.yaml;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Preprocessed;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Maps a line and column of the parsed text, both counted from 1, to where the user wrote it. */
interface Locator {
  Position at(int line, int column);

  /** Returns the position of one of the library's marks, which count from 0. */
  default Position at(Optional<Mark> mark) {
    return mark.isEmpty() ? at(1, 1) : at(mark.get().getLine() + 1, mark.get().getColumn() + 1);
  }

  /** For text that is parsed as it was written. */
  record InFile(SourceFile file) implements Locator {
    @Override
    public Position at(int line, int column) {
      return file.at(line, column);
    }
  }

  /** For the preprocessor's output. */
  record InExpansion(Preprocessed expansion) implements Locator {
    @Override
    public Position at(int line, int column) {
      return expansion.positionAt(line, column);
    }
  }
}
