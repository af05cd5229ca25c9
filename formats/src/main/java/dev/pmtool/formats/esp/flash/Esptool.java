package dev.pmtool.formats.esp.flash;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's esptool, of a known version. Arguments reach it as a list, never through a shell. */
final class Esptool {
  /** Matches {@code esptool.py v4.8.1}, {@code esptool v5.0.2} and a bare version, on its line. */
  private static final Pattern VERSION = Pattern.compile("(?:esptool\\S* +)?v?(\\d{1,4})\\.\\d.*");

  private static final int FIRST_VERSION_WITH_HYPHENS = 5;
  private static final int LINES_KEPT = 10;

  private final Path python;
  private final Path directory;
  private final Map<String, String> environment;
  private final boolean hyphens;

  /** Asks esptool for its version, which touches no device. The directory is absolute. */
  Esptool(Path python, Path directory, Map<String, String> environment) {
    this.python = python;
    this.directory = directory;
    this.environment = environment;
    this.hyphens = majorVersion() >= FIRST_VERSION_WITH_HYPHENS;
  }

  /**
   * Runs a command, which is given in the spelling of esptool 5.
   *
   * @param output takes each line that esptool prints
   * @throws Refusal if it fails
   */
  void run(List<String> ahead, String command, List<String> arguments, Consumer<String> output) {
    String spelt = hyphens ? command : command.replace('-', '_');
    List<String> words = new ArrayList<>(ahead);
    words.add(spelt);
    words.addAll(arguments);
    execute(spelt, words, output);
  }

  private int majorVersion() {
    List<String> lines = execute("version", List.of("version"), line -> {});
    for (String line : lines) {
      Matcher version = VERSION.matcher(line);
      if (version.matches()) {
        return Integer.parseInt(version.group(1));
      }
    }
    throw failure("`" + python + " -m esptool version` printed no version", lines);
  }

  /** Returns the last lines that esptool printed. */
  private List<String> execute(String command, List<String> words, Consumer<String> output) {
    ProcessBuilder builder = new ProcessBuilder(python.toString(), "-m", "esptool");
    builder.command().addAll(words);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.directory(directory.toFile()).redirectErrorStream(true).start();
      try {
        process.getOutputStream().close();
        List<String> lines = relay(process, output);
        int status = process.waitFor();
        if (status != 0) {
          throw failure("esptool's `" + command + "` failed with exit status " + status, lines);
        }
        return lines;
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw IoErrors.cannot("run", python, e, Position.COMMAND_LINE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("esptool's `" + command + "` was interrupted", List.of());
    }
  }

  private static List<String> relay(Process process, Consumer<String> output) throws IOException {
    Deque<String> last = new ArrayDeque<>();
    try (BufferedReader reader = process.inputReader(UTF_8)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        // esptool 4 redraws its progress with backspaces.
        String latest = line.substring(line.lastIndexOf('\b') + 1).strip();
        if (!latest.isEmpty()) {
          output.accept(latest);
          last.add(latest);
        }
        if (last.size() > LINES_KEPT) {
          last.remove();
        }
      }
    }
    return List.copyOf(last);
  }

  private static Refusal failure(String message, List<String> lines) {
    Diagnostic error = Diagnostic.error(Code.IO, Position.COMMAND_LINE, message);
    for (String line : lines) {
      error = error.note(line);
    }
    return new Refusal(error);
  }
}
