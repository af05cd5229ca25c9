package dev.pmtool.solver;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.solver.explain.Explanation;
import java.util.List;

/** A layout that has passed its last check, and the reasons for it. */
public interface Solution {
  Layout layout();

  /**
   * Says why a partition lies where it does, or why it was left out.
   *
   * @throws Refusal if no input defines it
   */
  Explanation explain(String partition);

  /** Returns what a user should know of the result and is no warning, as sentences. */
  default List<String> remarks() {
    return List.of();
  }
}
