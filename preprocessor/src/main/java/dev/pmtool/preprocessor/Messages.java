package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;

/** Passes one run's diagnostics to the log, and stops a flood of them. */
final class Messages {
  private final Log log;
  private int count;
  private boolean failed;

  Messages(Log log) {
    this.log = log;
  }

  void report(Diagnostic diagnostic) {
    if (++count > Budget.MAX_MESSAGES) {
      throw Budget.exceeded(
          diagnostic.at(), "the file is", Budget.MAX_MESSAGES, "errors and warnings");
    }
    log.report(diagnostic);
    failed |= diagnostic.severity() == Severity.ERROR;
  }

  /** Refuses the file if it had errors; those of other files in the log do not count. */
  void stopOnErrors() {
    if (failed) {
      log.stopOnErrors();
    }
  }
}
