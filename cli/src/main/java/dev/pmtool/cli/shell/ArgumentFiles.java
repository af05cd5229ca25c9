package dev.pmtool.cli.shell;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code @FILE} arguments, for command lines that are too long for Windows. */
public final class ArgumentFiles {
  private ArgumentFiles() {}

  /**
   * Replaces each {@code @FILE} by the lines of FILE, each taken as it stands, but for blank ones.
   * The argument stays as it is if a file has that very name, or if there is no FILE: it may then
   * be an output's name, or a partition's.
   *
   * @throws Refusal if FILE cannot be read
   */
  public static List<String> expand(List<String> arguments, Path directory) {
    InputFiles files = new InputFiles(directory);
    List<String> expanded = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.startsWith("@")
          && !exists(files, argument)
          && exists(files, argument.substring(1))) {
        String text = files.read(Path.of(argument.substring(1)), Position.COMMAND_LINE).text();
        for (String line : text.split("\n", -1)) {
          if (!line.isBlank()) {
            expanded.add(line);
          }
        }
      } else {
        expanded.add(argument);
      }
    }
    return expanded;
  }

  private static boolean exists(InputFiles files, String name) {
    try {
      return files.exists(Path.of(name));
    } catch (InvalidPathException e) {
      return false; // On Windows, `@C:\args` can name no file.
    }
  }
}
