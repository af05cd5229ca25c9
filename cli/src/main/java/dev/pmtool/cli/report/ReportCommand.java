package dev.pmtool.cli.report;

import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;

/** A command that is not built yet. */
public final class ReportCommand implements Command {
  private final Syntax syntax = new Syntax("Not built yet.");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    throw new UsageException("this command is not built yet");
  }
}
