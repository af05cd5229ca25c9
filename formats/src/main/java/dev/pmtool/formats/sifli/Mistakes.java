package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import java.util.function.Supplier;

/**
 * Reports what is wrong in one memory or partition, and lets reading go on.
 *
 * @param owner what each message starts with, such as "memory `flash1`"
 */
public record Mistakes(Log log, String owner) {
  /** Returns what is read or, having reported why it cannot be, a stand-in. */
  public <T> T or(T standIn, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Refusal refusal) {
      report(refusal);
      return standIn;
    }
  }

  public void report(Refusal refusal) {
    refusal.diagnostics().forEach(this::report);
  }

  public void report(Diagnostic found) {
    log.report(found.prefixed("in " + owner + ", "));
  }
}
