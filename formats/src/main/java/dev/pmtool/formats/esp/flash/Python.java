package dev.pmtool.formats.esp.flash;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the interpreter in which the user installed esptool. */
final class Python {
  private static final String IDF_ENVIRONMENT = "IDF_PYTHON_ENV_PATH";

  private Python() {}

  /**
   * Returns the interpreter of ESP-IDF's virtual environment if one is active, and else {@code
   * python3} on the PATH.
   *
   * @throws Refusal if there is none
   */
  static Path find(Map<String, String> environment, Path directory) {
    String idf = environment.getOrDefault(IDF_ENVIRONMENT, "");
    if (!idf.isEmpty()) {
      return first(
              List.of(idf), List.of("bin/python", "bin/python3", "Scripts/python.exe"), directory)
          .orElseThrow(
              () ->
                  missing(
                      "there is no Python in `" + idf + "`, which " + IDF_ENVIRONMENT + " names"));
    }
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    List<String> folders =
        Stream.of(path.split(File.pathSeparator, -1)).filter(folder -> !folder.isEmpty()).toList();
    return first(folders, List.of("python3", "python3.exe"), directory)
        .orElseThrow(() -> missing("`python3` is not on the PATH"));
  }

  private static Optional<Path> first(List<String> folders, List<String> names, Path directory) {
    for (String folder : folders) {
      for (String name : names) {
        // Unlike Path, File takes the malformed entries that a PATH may hold.
        File file = new File(folder, name);
        File absolute = file.isAbsolute() ? file : new File(directory.toFile(), file.getPath());
        if (absolute.isFile() && absolute.canExecute()) {
          return Optional.of(absolute.toPath());
        }
      }
    }
    return Optional.empty();
  }

  private static Refusal missing(String why) {
    return new Refusal(
        Diagnostic.error(Code.IO, Position.COMMAND_LINE, "cannot run esptool: " + why)
            .hint("run ESP-IDF's export script, or use `--image` to work on a flash dump"));
  }
}
