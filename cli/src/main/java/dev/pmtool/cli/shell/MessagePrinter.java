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

  /** Prints a line that is no diagnostic, if the format has room for one. */
  default void progress(String line) {}
}
