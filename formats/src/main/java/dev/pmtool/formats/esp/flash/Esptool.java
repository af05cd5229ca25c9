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
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's esptool, of a known version. Arguments reach it as a list, never through a shell. */
final class Esptool {
  /** Matches {@code esptool.py v4.8.1}, {@code esptool v5.0.2} and a bare version, on its line. */
  private static final Pattern VERSION = Pattern.compile("(?:esptool\\S* +)?v?(\\d{1,4})\\.\\d.*");

  /** Matches the name of a long option in a help text. */
  private static final Pattern OPTION = Pattern.compile("--[\\w-]+");

  private static final int FIRST_VERSION_WITH_HYPHENS = 5;
  private static final int LINES_KEPT = 10;

  private final Path program;
  private final List<String> firstArguments;
  private final Path directory;
  private final Map<String, String> environment;
  private final boolean hyphens;

  /**
   * Asks esptool for its version, which touches no device.
   *
   * @param firstArguments what makes the program run esptool, if it is Python
   * @param directory an absolute path
   * @throws Refusal if it prints none
   */
  Esptool(
      Path program, List<String> firstArguments, Path directory, Map<String, String> environment) {
    this.program = program;
    this.firstArguments = firstArguments;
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
    execute("esptool's `" + spelt + "`", words, output);
  }

  /**
   * Has esptool read a command line without acting on it, by adding {@code --help}. That checks the
   * names of the options, but not in every version their values.
   *
   * @throws Refusal if esptool does not know one
   */
  void rehearse(List<String> ahead, String command, List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    words.add("--help");
    List<String> help = new ArrayList<>();
    run(ahead, command, words, help::add);
    if (hyphens || help.stream().noneMatch(line -> line.startsWith("usage:"))) {
      return;
    }
    // esptool 4 prints its help before it looks at unknown options, so look for them in the help.
    List<String> known =
        OPTION.matcher(String.join(" ", help)).results().map(MatchResult::group).toList();
    for (String word : arguments) {
      String name = word.split("=", 2)[0];
      if (word.startsWith("--") && known.stream().noneMatch(option -> option.startsWith(name))) {
        throw new Refusal(
            Diagnostic.error(
                    Code.UNDEFINED,
                    Position.COMMAND_LINE,
                    "esptool's `" + command.replace('-', '_') + "` has no option `" + name + "`")
                .suggesting(name, known));
      }
    }
  }

  private int majorVersion() {
    String asked = "`" + String.join(" ", commandLine(List.of("version"))) + "`";
    List<String> lines = execute(asked, List.of("version"), line -> {});
    for (String line : lines) {
      Matcher version = VERSION.matcher(line);
      if (version.matches()) {
        return Integer.parseInt(version.group(1));
      }
    }
    throw failure(asked + " printed no version", lines);
  }

  private List<String> commandLine(List<String> words) {
    List<String> line = new ArrayList<>(List.of(program.toString()));
    line.addAll(firstArguments);
    line.addAll(words);
    return line;
  }

  /** Returns the last lines that esptool printed. Messages call the run {@code what}. */
  private List<String> execute(String what, List<String> words, Consumer<String> output) {
    ProcessBuilder builder = new ProcessBuilder(commandLine(words));
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.directory(directory.toFile()).redirectErrorStream(true).start();
      try {
        process.getOutputStream().close();
        List<String> lines = relay(process, output);
        int status = process.waitFor();
        if (status != 0) {
          throw failure(what + " failed with exit status " + status, lines);
        }
        return lines;
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw IoErrors.cannot("run", program, e, Position.COMMAND_LINE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure(what + " was interrupted", List.of());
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
