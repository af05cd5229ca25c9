package dev.pmtool.cli.shell;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * What the process gives pm, so that tests can run it in theirs.
 *
 * @param directory what relative paths start from
 * @param in read only by a command that is given {@code -} for a file
 * @param out for results, in UTF-8 or the code page of a Windows console
 * @param err for messages, likewise
 * @param terminal whether a person is watching both streams
 * @param outIsTerminal whether {@code out} is a terminal, wherever {@code err} goes
 */
public record Host(
    Path directory,
    Map<String, String> environment,
    InputStream in,
    PrintStream out,
    PrintStream err,
    boolean terminal,
    boolean outIsTerminal) {
  /** Creates a host whose two streams are both terminals, or neither. */
  public Host(
      Path directory,
      Map<String, String> environment,
      InputStream in,
      PrintStream out,
      PrintStream err,
      boolean terminal) {
    this(directory, environment, in, out, err, terminal, terminal);
  }

  /** Tells whether to colour output, honouring {@code NO_COLOR} and {@code CLICOLOR_FORCE}. */
  public boolean colour() {
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()) {
      return false;
    }
    String forced = environment.getOrDefault("CLICOLOR_FORCE", "");
    return !(forced.isEmpty() || forced.equals("0"))
        || (terminal && !"dumb".equals(environment.get("TERM")));
  }
}
