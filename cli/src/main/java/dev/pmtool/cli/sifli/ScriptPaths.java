package dev.pmtool.cli.sifli;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Works out the path by which a script finds a file. */
final class ScriptPaths {
  private ScriptPaths() {}

  /**
   * Returns a file's path from a script's folder, which need not exist yet. It keeps the names that
   * the user wrote, unless a {@code ..} out of a linked folder would then lead elsewhere.
   */
  static Path between(Path script, Path file) {
    Path folder = requireNonNull(script.toAbsolutePath().getParent());
    try {
      Path asWritten = relative(folder.normalize(), file.toAbsolutePath().normalize());
      Path realFolder = real(folder);
      Path realFile = real(file.toAbsolutePath());
      return real(realFolder.resolve(asWritten).normalize()).equals(realFile)
          ? asWritten
          : relative(realFolder, realFile);
    } catch (IOException e) {
      throw IoErrors.cannot("read", file, e, Position.COMMAND_LINE);
    }
  }

  /** From another drive a path stays absolute. */
  private static Path relative(Path folder, Path file) {
    return Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
  }

  /** Follows the links in as much of an absolute path as exists. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName()).normalize();
  }
}
