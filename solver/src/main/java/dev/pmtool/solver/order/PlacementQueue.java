package dev.pmtool.solver.order;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The sequence in which {@link PreferredOrder} considers partitions, and the anchors that it uses.
 *
 * @param levels a number for each partition; Nordic's tool takes those of one number in no fixed
 *     order
 */
record PlacementQueue(
    List<String> names, Map<String, Integer> levels, Map<String, List<Rule.Order>> anchors) {

  /** Queues the partitions in no container by name, then leaves from the largest container down. */
  static PlacementQueue of(RegionGraph graph) {
    Map<String, List<Rule.Order>> anchors = anchorsWithEqualPlacementsChained(graph);
    List<String> names = new ArrayList<>();
    Map<String, Integer> levels = new HashMap<>();
    for (Container container : smallestFirst(graph.containers())) {
      boolean nested = !container.members().equals(container.leaves());
      int level = names.size();
      int taken = 0;
      for (String leaf : container.leaves()) {
        if (anchors.containsKey(leaf) && !levels.containsKey(leaf)) {
          levels.put(leaf, nested ? level : level + taken);
          names.add(taken++, leaf);
        }
      }
    }
    Set<String> loose = new TreeSet<>(anchors.keySet());
    loose.removeAll(levels.keySet());
    for (String name : loose) {
      levels.put(name, -1);
    }
    names.addAll(0, loose);
    return new PlacementQueue(names, levels, anchors);
  }

  List<Rule.Order> anchorsOf(String name) {
    return requireNonNull(anchors.get(name));
  }

  boolean areTied(String a, String b) {
    return Objects.equals(levels.get(a), levels.get(b));
  }

  /** Returns the queue with one partition moved directly ahead of another. */
  PlacementQueue promoting(String name, String over) {
    List<String> moved = new ArrayList<>(names);
    moved.remove(name);
    moved.add(moved.indexOf(over), name);
    return new PlacementQueue(moved, levels, anchors);
  }

  /**
   * Returns each leaf's anchors. Of leaves with the same {@code placement}, the last by name keeps
   * its own, and each other goes before the next by name.
   */
  private static Map<String, List<Rule.Order>> anchorsWithEqualPlacementsChained(
      RegionGraph graph) {
    TreeMap<String, Leaf> byName = new TreeMap<>();
    for (Leaf leaf : graph.leaves()) {
      byName.put(leaf.name(), leaf);
    }
    byName.remove(graph.dynamic());
    Map<String, String> successors = new HashMap<>();
    Map<String, List<Rule.Order>> anchors = new HashMap<>();
    for (Leaf leaf : byName.descendingMap().values()) {
      List<Rule.Order> rules = leaf.anchors().rules();
      String successor = successors.put(leaf.anchors().placementKey(), leaf.name());
      anchors.put(
          leaf.name(),
          successor == null
              ? rules
              : List.of(
                  new Rule.Order(
                      leaf.name(),
                      Placement.Side.BEFORE,
                      successor,
                      List.of(successor),
                      rules.get(0).at())));
    }
    return anchors;
  }

  private static List<Container> smallestFirst(List<Container> containers) {
    List<Container> sorted = new ArrayList<>(containers);
    sorted.sort((a, b) -> Integer.compare(a.leaves().size(), b.leaves().size()));
    return sorted;
  }
}
