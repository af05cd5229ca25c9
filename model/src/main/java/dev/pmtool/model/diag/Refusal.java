package dev.pmtool.model.diag;

import dev.pmtool.model.source.Position;
import java.util.List;

/** Thrown when bad input makes it pointless to go on. Any other exception is a bug in pm. */
public final class Refusal extends RuntimeException {
  private final transient List<Diagnostic> diagnostics;

  public Refusal(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public Refusal(Code code, Position at, String message) {
    this(Diagnostic.error(code, at, message));
  }

  Refusal(List<Diagnostic> diagnostics) {
    super(diagnostics.toString(), null, false, false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the causes, of which at least one is an error. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
