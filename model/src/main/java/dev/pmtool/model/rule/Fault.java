package dev.pmtool.model.rule;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.List;

/**
 * A key of a definition that could not be read. Whether that stops the run depends on whether the
 * key would have had an effect, which only the solver knows.
 */
public record Fault(Subject subject, Diagnostic error) {
  /** What the key was meant to settle. */
  public enum Subject {
    REGION,
    SIZE,
    ADDRESS,
    PLACEMENT,
    OTHER
  }

  /** Returns a fault for each cause of a refusal. */
  public static List<Fault> of(Subject subject, Refusal refusal) {
    List<Fault> faults = new ArrayList<>();
    for (Diagnostic error : refusal.diagnostics()) {
      faults.add(new Fault(subject, error));
    }
    return faults;
  }
}
