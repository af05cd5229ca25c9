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
 * @param levels for each partition, a number that it shares with those among which Nordic's tool
 *     has no fixed sequence
 */
record PlacementQueue(
    List<String> names, Map<String, Integer> levels, Map<String, List<Rule.Order>> anchors) {

  /** Queues the partitions in no container by name, then leaves from the largest container down. */
  static PlacementQueue of(RegionGraph graph) {
    Map<String, List<Rule.Order>> anchors = anchorsWithTwinsChained(graph);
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

  boolean areLevel(String a, String b) {
    return Objects.equals(levels.get(a), levels.get(b));
  }

  /** Returns the queue with one partition moved directly ahead of another. */
  PlacementQueue promoting(String name, String over) {
    List<String> moved = new ArrayList<>(names);
    moved.remove(name);
    moved.add(moved.indexOf(over), name);
    return new PlacementQueue(moved, levels, anchors);
  }

  /** Of twins, the last by name keeps its anchors, and each other goes before its successor. */
  private static Map<String, List<Rule.Order>> anchorsWithTwinsChained(RegionGraph graph) {
    TreeMap<String, Leaf> byName = new TreeMap<>();
    for (Leaf leaf : graph.leaves()) {
      byName.put(leaf.name(), leaf);
    }
    byName.remove(graph.dynamic());
    Map<String, String> successors = new HashMap<>();
    Map<String, List<Rule.Order>> anchors = new HashMap<>();
    for (Leaf leaf : byName.descendingMap().values()) {
      List<Rule.Order> rules = leaf.anchors().rules();
      String twin = successors.put(leaf.anchors().twinKey(), leaf.name());
      anchors.put(
          leaf.name(),
          twin == null
              ? rules
              : List.of(
                  new Rule.Order(
                      leaf.name(), Placement.Side.BEFORE, twin, List.of(twin), rules.get(0).at())));
    }
    return anchors;
  }

  private static List<Container> smallestFirst(List<Container> containers) {
    List<Container> sorted = new ArrayList<>(containers);
    sorted.sort((a, b) -> Integer.compare(a.leaves().size(), b.leaves().size()));
    return sorted;
  }
}
