package dev.pmtool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pmtool.cli.shell.Host;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.OutputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A typical run of each command, which the launcher watches to learn what belongs in the start-up
 * cache. {@code training.txt} holds the command lines, and then their input files.
 */
final class Training {
  private Training() {}

  /**
   * Takes a folder to work in, and optionally the one command to run. That may need the files that
   * the other commands write, so it takes the folder of an earlier, full run.
   */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path directory = Path.of(arguments[0]);
    Host host = Main.host(directory);
    boolean everyCommand = arguments.length == 1;
    for (List<String> commandLine : prepare(directory)) {
      if (everyCommand || isRoutineRunOf(arguments[1], commandLine)) {
        Main.run(commandLine, host);
      }
    }
    if (everyCommand) {
      loadOwnClasses();
    }
    System.exit(0);
  }

  private static boolean isRoutineRunOf(String command, List<String> commandLine) {
    return commandLine.get(0).equals(command) && !commandLine.contains("--help");
  }

  /** The first class that is not in the cache makes a run open and index the whole jar. */
  private static void loadOwnClasses() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith("dev.pmtool.") && name.endsWith(".class")) {
          String className = name.substring(0, name.length() - ".class".length());
          Class.forName(className, false, Training.class.getClassLoader());
        }
      }
    }
  }

  /** Writes the input files into a folder, and returns the command lines to run there in order. */
  static List<List<String>> prepare(Path directory) throws IOException {
    String[] sections = script().split("(?m)^--- ", -1);
    OutputFiles files = new OutputFiles();
    for (int i = 1; i < sections.length; i++) {
      String[] nameAndText = sections[i].split("\n", 2);
      files.add(Path.of(nameAndText[0]), nameAndText[1]);
    }
    files.write(new InputFiles(directory));
    return sections[0]
        .replace("\\\n", "")
        .lines()
        .filter(line -> line.startsWith("pm "))
        .map(line -> List.of(line.substring("pm ".length()).split(" +", -1)))
        .toList();
  }

  private static String script() throws IOException {
    try (InputStream in = requireNonNull(Training.class.getResourceAsStream("training.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
