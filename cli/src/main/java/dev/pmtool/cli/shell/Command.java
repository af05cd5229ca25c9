package dev.pmtool.cli.shell;

import java.util.List;

/** One subcommand. It declares its arguments as fields, and turns them into a call. */
public interface Command {
  /** Returns the arguments, whose values are set before {@link #run} is called. */
  Syntax syntax();

  /**
   * Does the work. The exit status is 1 if it reports an error or throws a {@link
   * dev.pmtool.model.diag.Refusal}, 2 if it throws a {@link UsageException}, and else 0.
   */
  void run(Invocation invocation);

  /** Sees the arguments before they are parsed, for a command whose options depend on them. */
  default void prepare(List<String> arguments) {}
}
