package dev.pmtool.solver.safe.plan;

import dev.pmtool.model.layout.Role;
import dev.pmtool.solver.graph.Leaf;
import java.util.List;

/**
 * A partition that is no container, and that the solver gives a place.
 *
 * @param bytes the size that its rules ask for; 0 if that is not a fixed number
 * @param sources the partitions whose sizes add up to its own, by {@code share_size}
 */
public record PlannedLeaf(Leaf rules, Role role, long bytes, List<String> sources) {
  public PlannedLeaf {
    sources = List.copyOf(sources);
  }

  public String name() {
    return rules.name();
  }

  /** Tells whether the solver chooses its size, as for the dynamic partition. */
  public boolean isElastic() {
    return bytes == 0 && sources.isEmpty();
  }
}
