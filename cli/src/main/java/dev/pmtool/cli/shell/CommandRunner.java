package dev.pmtool.cli.shell;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Parses one command's arguments, runs it, and turns the outcome into an exit status. */
public final class CommandRunner {
  public static final int OK = 0;
  private static final int REFUSED = 1;
  public static final int WRONG_USAGE = 2;

  static {
    // Each saves picocli from loading classes that pm never needs.
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private final String name;
  private final Command command;
  private final Flag strict;
  private final Argument<MessagePrinter.Format> messageFormat;

  /** Adds the options that all commands have. The name is as typed, such as {@code pm esp gen}. */
  public CommandRunner(String name, Command command) {
    this.name = name;
    this.command = command;
    Syntax syntax = command.syntax();
    strict = syntax.flag("--strict", "Treat warnings as errors.");
    messageFormat =
        syntax.option(
            "--message-format",
            "FORMAT",
            Converter.oneOf(MessagePrinter.Format.values()),
            "Print messages as text (default), or as json lines.");
    syntax
        .spec()
        .name(name)
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
  }

  /** Returns picocli's view of the command, from which shell completion is generated. */
  public CommandSpec spec() {
    return command.syntax().spec();
  }

  public int run(List<String> arguments, Host host) {
    try {
      command.prepare(arguments);
      CommandLine parser = new CommandLine(spec());
      if (parser.parseArgs(arguments.toArray(new String[0])).isUsageHelpRequested()) {
        host.out().print(HelpText.of(parser, host.colour()));
        return OK;
      }
      command.syntax().validate();
      return execute(
          new Invocation(
              host, strict.isSet(), messageFormat.optional().orElse(MessagePrinter.Format.TEXT)));
    } catch (CommandLine.UnmatchedArgumentException e) {
      return wrongUsage(host, name, unmatched(e));
    } catch (CommandLine.ParameterException | UsageException e) {
      return wrongUsage(
          host,
          name,
          Diagnostic.error(Code.BAD_VALUE, Position.COMMAND_LINE, String.valueOf(e.getMessage())));
    }
  }

  /** Reports a wrong command line and returns the status for it. */
  public static int wrongUsage(Host host, String command, Diagnostic problem) {
    new TextMessagePrinter(host.err(), new InputFiles(host.directory()), host.colour())
        .print(problem.hint("see `" + command + " --help`"));
    return WRONG_USAGE;
  }

  private Diagnostic unmatched(CommandLine.UnmatchedArgumentException e) {
    String given = e.getUnmatched().get(0);
    String message =
        (e.isUnknownOption() ? "unknown option `" : "unexpected argument `") + given + "`";
    return Diagnostic.error(Code.UNDEFINED, Position.COMMAND_LINE, message)
        .suggesting(given, spec().optionsMap().keySet());
  }

  private int execute(Invocation invocation) {
    Log log = invocation.log();
    try {
      command.run(invocation);
      if (invocation.host().out().checkError()) {
        log.error(Code.IO, Position.COMMAND_LINE, "cannot write to standard output");
      }
    } catch (Refusal refusal) {
      log.report(refusal);
    } catch (UsageException e) {
      throw e;
    } catch (InvalidPathException e) {
      // Windows forbids `:`, `*` and more in a file name, which an input may have given.
      log.error(
          Code.IO,
          Position.COMMAND_LINE,
          "`" + e.getInput() + "` is not a usable path: " + e.getReason());
    } catch (OutOfMemoryError e) {
      log.error(
          Code.LIMIT,
          Position.COMMAND_LINE,
          "out of memory; raise the limit with PM_JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException | StackOverflowError e) {
      if (invocation.host().environment().containsKey("PM_DEBUG")) {
        throw e;
      }
      log.report(
          Diagnostic.error(Code.INTERNAL, Position.COMMAND_LINE, "internal error: " + e)
              .hint("this is a bug in pm; PM_DEBUG=1 shows where it happened"));
    } finally {
      invocation.printMessages();
    }
    return log.hasErrors() ? REFUSED : OK;
  }
}
