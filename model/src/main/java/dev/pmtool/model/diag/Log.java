package dev.pmtool.model.diag;

import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gathers the diagnostics of one run in the order reported, and drops repeats. It is the one
 * mutable type of the model. A stage reports every independent mistake, then calls {@link
 * #stopOnErrors()}.
 */
public final class Log {
  private final Set<String> seen = new HashSet<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final boolean strict;
  private boolean failed;

  public Log() {
    this(false);
  }

  /** Creates a log that, if strict, records each warning as an error. */
  public Log(boolean strict) {
    this.strict = strict;
  }

  public void report(Diagnostic diagnostic) {
    Diagnostic recorded = strict ? diagnostic.as(Severity.ERROR) : diagnostic;
    if (seen.add(recorded.toString())) {
      diagnostics.add(recorded);
      failed |= recorded.severity() == Severity.ERROR;
    }
  }

  /** Records the causes of a refusal, so that work which does not depend on it can go on. */
  public void report(Refusal refusal) {
    for (Diagnostic diagnostic : refusal.diagnostics()) {
      report(diagnostic);
    }
  }

  public void error(Code code, Position at, String message) {
    report(Diagnostic.error(code, at, message));
  }

  public void warning(Code code, Position at, String message) {
    report(Diagnostic.warning(code, at, message));
  }

  public boolean hasErrors() {
    return failed;
  }

  /** Throws a {@link Refusal} if an error has been reported. */
  public void stopOnErrors() {
    if (failed) {
      throw new Refusal(diagnostics);
    }
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
