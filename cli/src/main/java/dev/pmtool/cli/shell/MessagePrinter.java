package dev.pmtool.cli.shell;

import dev.pmtool.model.diag.Diagnostic;

/** Prints diagnostics on stderr. */
interface MessagePrinter {
  /** The values of {@code --message-format}. */
  enum Format {
    TEXT,
    JSON
  }

  void print(Diagnostic diagnostic);
}
