package dev.pmtool.cli.fuzz;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import java.nio.file.Path;
import java.util.Map;

/** Files by their paths, so that no fuzzed include reaches the disk. */
record MemorySources(Map<String, String> files) implements Sources {
  @Override
  public boolean exists(Path path) {
    return files.containsKey(path.toString());
  }

  @Override
  public SourceFile read(Path path, Position requestedAt) {
    if (!exists(path)) {
      throw new Refusal(Code.IO, requestedAt, "no such file");
    }
    return SourceFile.of(path.toString(), files.get(path.toString()));
  }
}
