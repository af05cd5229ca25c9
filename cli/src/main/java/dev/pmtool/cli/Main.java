package dev.pmtool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.cli.shell.ArgumentFiles;
import dev.pmtool.cli.shell.CommandRunner;
import dev.pmtool.cli.shell.Host;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The {@code pm} program. */
public final class Main {
  /** Set by the launcher when stdout and stderr are terminals, which Java 17 cannot tell. */
  private static final String TERMINAL_PROPERTY = "pm.terminal";

  /** Set by the launcher when stdout is a terminal. */
  private static final String OUT_IS_TERMINAL_PROPERTY = "pm.outIsTerminal";

  private static final int SUMMARY_COLUMN = 22;

  private Main() {}

  public static void main(String[] arguments) {
    // Nothing is left to clean up, and on Java 25 System.exit spends a tenth of a run on a logger.
    Runtime.getRuntime().halt(run(List.of(arguments), host(Path.of(""))));
  }

  /** Returns this process's environment and streams, with relative paths starting at a folder. */
  static Host host(Path directory) {
    Optional<Charset> outConsole = WindowsConsole.charsetOf("stdout");
    return new Host(
        directory,
        System.getenv(),
        System.in,
        stream(FileDescriptor.out, outConsole.orElse(UTF_8)),
        stream(FileDescriptor.err, WindowsConsole.charsetOf("stderr").orElse(UTF_8)),
        Boolean.getBoolean(TERMINAL_PROPERTY),
        Boolean.getBoolean(OUT_IS_TERMINAL_PROPERTY) || outConsole.isPresent());
  }

  /** Runs a command line and returns its exit status. */
  public static int run(List<String> arguments, Host host) {
    try {
      return dispatch(ArgumentFiles.expand(arguments, host.directory()), host);
    } catch (Refusal unreadable) {
      return CommandRunner.wrongUsage(host, "pm", unreadable.diagnostics().get(0));
    } finally {
      host.out().flush();
      host.err().flush();
    }
  }

  private static int dispatch(List<String> arguments, Host host) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    List<Subcommand> group = new ArrayList<>();
    for (Subcommand command : Subcommand.values()) {
      List<String> words = command.words();
      if (Collections.indexOfSubList(arguments, words) == 0) {
        return command.runner().run(arguments.subList(words.size(), arguments.size()), host);
      }
      if (words.get(0).equals(first)) {
        group.add(command);
      }
    }
    if (first.equals("--version") || first.equals("-V")) {
      host.out().print("pm " + version() + "\n");
      return CommandRunner.OK;
    }
    if (first.equals("help")) {
      List<String> asked = new ArrayList<>(arguments.subList(1, arguments.size()));
      asked.add("--help");
      return dispatch(asked, host);
    }
    return group.isEmpty()
        ? choose(List.of(Subcommand.values()), 0, arguments, host)
        : choose(group, 1, arguments, host);
  }

  /** Answers a command line whose word at an index names none of the commands. */
  private static int choose(
      List<Subcommand> commands, int index, List<String> arguments, Host host) {
    if (arguments.size() == index) {
      host.err().print(overview(commands));
      return CommandRunner.WRONG_USAGE;
    }
    String word = arguments.get(index);
    if (word.equals("--help") || word.equals("-h")) {
      host.out().print(overview(commands));
      return CommandRunner.OK;
    }
    List<String> known = commands.stream().map(command -> command.words().get(index)).toList();
    return CommandRunner.wrongUsage(
        host,
        index == 0 ? "pm" : "pm " + arguments.get(0),
        Diagnostic.error(Code.UNDEFINED, Position.COMMAND_LINE, "unknown command `" + word + "`")
            .suggesting(word, known));
  }

  private static String overview(List<Subcommand> commands) {
    StringBuilder text =
        new StringBuilder(
            "Usage: pm COMMAND [ARGUMENTS]\nSolves, checks and converts firmware flash layouts.\n\nCommands:\n");
    for (Subcommand command : commands) {
      String name = "  " + String.join(" ", command.words());
      text.append(name)
          .append(" ".repeat(SUMMARY_COLUMN - name.length()))
          .append(command.summary())
          .append('\n');
    }
    return text
        + """

        `pm COMMAND --help` gives a command's options and an example; `pm --version` the version.
        @FILE stands for the arguments in FILE, one a line.
        Exit status: 0 on success, 1 for a refused input or a fault found, 2 for wrong usage.
        """;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static PrintStream stream(FileDescriptor descriptor, Charset charset) {
    return new PrintStream(
        new BufferedOutputStream(new FileOutputStream(descriptor)), false, charset);
  }
}
