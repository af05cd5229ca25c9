package dev.pmtool.solver.safe.model;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Saturating;
import java.util.HashMap;
import java.util.Map;

/**
 * The numbers, called steps, that each leaf's start, its end and the next leaf's start must be
 * multiples of. They come from {@code align} rules and from the chip.
 */
final class AlignmentSteps {
  private final Map<String, Long> steps = new HashMap<>();
  private final Variables variables;
  private long period = 1;

  AlignmentSteps(Variables variables) {
    this.variables = variables;
  }

  void requireStart(String leaf, long step) {
    add(leaf, Placement.Edge.START, step);
    variables.requireMultiple(variables.of(leaf).start(), variables.of(leaf).scale(), step);
  }

  /** Records a step. Those of an end or of the next start depend on the order: see NoOverlap. */
  void add(String leaf, Placement.Edge edge, long step) {
    steps.put(edge + leaf, Saturating.lcm(of(leaf, edge), step));
    period = Saturating.lcm(period, step);
  }

  long of(String leaf, Placement.Edge edge) {
    return steps.getOrDefault(edge + leaf, 1L);
  }

  /** Returns a step that meets every alignment which could put padding between two leaves. */
  long between(String below, String above) {
    long ofBelow = Saturating.lcm(of(below, Placement.Edge.END), of(below, Placement.Edge.NEXT));
    return Saturating.lcm(
        ofBelow, Saturating.lcm(of(above, Placement.Edge.START), of(above, Placement.Edge.END)));
  }

  /** Returns the least distance by which anything can move and stay as aligned as it was. */
  long period() {
    return period;
  }
}
