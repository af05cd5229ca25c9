package dev.pmtool.solver.graph;

import java.util.List;

/**
 * What {@code before} and {@code after} resolved to.
 *
 * @param assumed none of the candidates exists, so the only rule is an edge that pm chose
 * @param placementKey equal for partitions whose {@code placement} is the same once absent names
 *     are gone
 */
public record Anchors(List<Rule.Order> rules, boolean assumed, String placementKey) {
  static final Anchors NONE = new Anchors(List.of(), false, "");

  public Anchors {
    rules = List.copyOf(rules);
  }
}
