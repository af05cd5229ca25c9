package dev.pmtool.solver;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.solver.explain.Explainer;
import dev.pmtool.solver.explain.Explanation;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.place.Placing;
import java.util.List;

/** A layout that has passed the verifier, and what is needed to say how it came about. */
public final class Solution {
  private final Graph graph;
  private final List<Placing.Placed> regions;
  private final Layout layout;

  Solution(Graph graph, List<Placing.Placed> regions, Layout layout) {
    this.graph = graph;
    this.regions = List.copyOf(regions);
    this.layout = layout;
  }

  public Layout layout() {
    return layout;
  }

  /**
   * Says why a partition lies where it does, or why it was left out.
   *
   * @throws Refusal if no input defines it
   */
  public Explanation explain(String partition) {
    return new Explainer(graph, regions, layout).explain(partition);
  }
}
