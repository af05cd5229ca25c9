package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;

/**
 * Passes one stage's errors on to the log, up to a number that a person would read. A generated
 * tree can repeat one mistake many thousand times.
 */
public final class Faults {
  private static final int MOST = 100;

  private final Log log;
  private int reported;

  public Faults(Log log) {
    this.log = log;
  }

  /**
   * Records an error.
   *
   * @throws Refusal if there have been too many
   */
  public void report(Diagnostic error) {
    if (++reported > MOST) {
      String message = "stopped at the limit of " + MOST + " errors in one devicetree";
      throw new Refusal(Code.LIMIT, error.at(), message);
    }

    log.report(error);
  }

  /** Records a refusal so that other work can go on, unless it is for a limit: that is rethrown. */
  public void report(Refusal refusal) {
    for (Diagnostic diagnostic : refusal.diagnostics()) {
      if (diagnostic.code() == Code.LIMIT) {
        throw refusal;
      }
      report(diagnostic);
    }
  }

  /** Records a refusal as warnings, with a note on what follows from going on regardless. */
  public void tolerate(Refusal refusal, String consequence) {
    for (Diagnostic cause : refusal.diagnostics()) {
      log.report(cause.as(Severity.WARNING).note(consequence));
    }
  }

  /** Throws a {@link Refusal} if this stage has reported an error. */
  public void stopOnErrors() {
    if (reported > 0) {
      log.stopOnErrors();
    }
  }
}
