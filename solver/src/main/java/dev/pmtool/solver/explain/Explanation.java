package dev.pmtool.solver.explain;

import dev.pmtool.model.diag.Diagnostic;
import java.util.List;

/**
 * Why a partition lies where it does, or is not in the layout.
 *
 * @param reasons each at the rule that it rests on, if there is one
 */
public record Explanation(String headline, List<Diagnostic.Note> reasons) {
  public Explanation {
    reasons = List.copyOf(reasons);
  }
}
