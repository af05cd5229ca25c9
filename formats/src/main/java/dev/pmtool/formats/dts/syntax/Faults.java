package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import java.util.HashSet;
import java.util.Set;

/**
 * Passes one stage's errors on to the log, up to a number that a person would read. A generated
 * tree can repeat one mistake many thousand times.
 */
public final class Faults {
  private static final int MOST = 100;

  private final Log log;
  private final Set<String> reported = new HashSet<>();

  public Faults(Log log) {
    this.log = log;
  }

  /**
   * Records an error.
   *
   * @throws Refusal if there have been too many
   */
  public void report(Diagnostic error) {
    if (reported.size() == MOST) {
      String message = "stopped at the limit of " + MOST + " errors in one devicetree";
      throw new Refusal(Code.LIMIT, error.at(), message);
    }
    reported.add(error.toString());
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

  /** Throws a {@link Refusal} if this stage has reported an error. */
  public void stopOnErrors() {
    if (!reported.isEmpty()) {
      log.stopOnErrors();
    }
  }
}
