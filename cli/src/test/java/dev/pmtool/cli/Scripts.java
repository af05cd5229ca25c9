package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the folders of {@code testdata} that hold input files and a list of commands. */
final class Scripts {
  private Scripts() {}

  /** Copies a folder's files to a folder of the workspace. */
  static void copy(Path folder, Workspace workspace, String target) throws IOException {
    for (Path file : filesUnder(folder)) {
      workspace.write(
          Path.of(target).resolve(file).toString(), Files.readAllBytes(folder.resolve(file)));
    }
  }

  /** Runs each line {@code pm WORD... [> FILE]} of a file, and returns all their messages. */
  static String run(String script, Workspace workspace) {
    StringBuilder messages = new StringBuilder();
    for (String line : workspace.read(script).lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        assertThat(line).startsWith("pm ");
        String[] commandAndFile = line.substring("pm ".length()).split(" > ", 2);
        Workspace.Result result = workspace.pm(commandAndFile[0].split(" +", -1)).succeeded();
        messages.append(result.err());
        if (commandAndFile.length == 2) {
          workspace.write(commandAndFile[1], result.out());
        }
      }
    }
    return messages.toString();
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }
}
