package dev.pmtool.solver.conflict;

import dev.pmtool.model.diag.Diagnostic;
import java.util.List;

/**
 * One reason why a region has no layout.
 *
 * @param fixes changes that may help; none has been tried yet
 */
public record Failure(Diagnostic diagnostic, List<Fix> fixes) {
  public Failure {
    fixes = List.copyOf(fixes);
  }

  public Failure(Diagnostic diagnostic) {
    this(diagnostic, List.of());
  }
}
