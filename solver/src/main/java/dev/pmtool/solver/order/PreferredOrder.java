package dev.pmtool.solver.order;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The order that Nordic's Partition Manager arrives at, which the search tries first. It is only a
 * preference: it may break rules, or not fit.
 */
public final class PreferredOrder {
  /**
   * Two partitions that want the same spot. pm queues them by name or as listed, where Nordic's
   * tool goes by the order of a hash set.
   */
  public record Tie(String first, String second, Rule.Order spot) {}

  private final RegionGraph graph;
  private final PlacementQueue queue;
  private final List<String> order = new ArrayList<>();
  private final Set<String> placed = new HashSet<>();
  private final Map<String, List<Rule.Order>> waiting = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();
  private boolean stalled;

  private PreferredOrder(RegionGraph graph, PlacementQueue queue) {
    this.graph = graph;
    this.queue = queue;
    for (String name : queue.names()) {
      for (Rule.Order rule : queue.anchorsOf(name)) {
        String spot = spot(rule.side(), rule.anchor());
        waiting.putIfAbsent(spot, new ArrayList<>());
        requireNonNull(waiting.get(spot)).add(rule);
      }
    }
    order.addAll(List.of(Rule.START, requireNonNull(graph.dynamic()), Rule.END));
    placed.addAll(order);
    while (order.size() < graph.leaves().size() + 2) {
      int before = order.size();
      pass(Placement.Side.BEFORE);
      pass(Placement.Side.AFTER);
      if (order.size() == before) {
        breakStall();
      }
    }
  }

  /** Returns the preferred order of a complex region. */
  public static PreferredOrder of(RegionGraph graph) {
    return new PreferredOrder(graph, PlacementQueue.of(graph));
  }

  /** Returns the order that results when a tie goes the other way. */
  public PreferredOrder reversing(Tie tie) {
    return new PreferredOrder(graph, queue.promoting(tie.second(), tie.first()));
  }

  /** Returns the region's leaves, from the lowest. */
  public List<String> names() {
    return List.copyOf(order.subList(1, order.size() - 1));
  }

  public List<Tie> ties() {
    return List.copyOf(ties);
  }

  /** Tells whether anchors ran in a circle, so that Nordic's tool would have given up. */
  public boolean stalled() {
    return stalled;
  }

  private void pass(Placement.Side side) {
    for (String anchor : List.copyOf(order)) {
      placeChain(side, anchor, List.of(anchor));
    }
    for (Container container : graph.containers()) {
      placeChain(side, container.name(), container.leaves());
    }
  }

  /**
   * Puts next to an anchor the first queued partition that names it, then next to that one the
   * first that names it in turn, and so on.
   */
  private void placeChain(Placement.Side side, String anchor, List<String> anchorLeaves) {
    List<Rule.Order> candidates = unplacedAt(side, anchor);
    int index = candidates.isEmpty() ? -1 : outermostIndex(side, anchorLeaves);
    while (index >= 0 && !candidates.isEmpty()) {
      String first = candidates.get(0).partition();
      for (Rule.Order rival : candidates.subList(1, candidates.size())) {
        if (queue.areTied(first, rival.partition())) {
          ties.add(new Tie(first, rival.partition(), rival));
          break;
        }
      }
      index += side == Placement.Side.AFTER ? 1 : 0;
      insert(index, first);
      candidates = unplacedAt(side, first);
    }
  }

  private List<Rule.Order> unplacedAt(Placement.Side side, String anchor) {
    List<Rule.Order> found = new ArrayList<>();
    for (Rule.Order rule : waiting.getOrDefault(spot(side, anchor), List.of())) {
      if (!placed.contains(rule.partition())) {
        found.add(rule);
      }
    }
    return found;
  }

  /** Returns the index of the placed leaf that lies furthest to a side, or -1. */
  private int outermostIndex(Placement.Side side, List<String> leaves) {
    int outermost = -1;
    for (String leaf : leaves) {
      int index = order.indexOf(leaf);
      if (index >= 0 && (outermost < 0 || (index < outermost) == (side == Placement.Side.BEFORE))) {
        outermost = index;
      }
    }
    return outermost;
  }

  /**
   * Gets past anchors that run in a circle: puts an unplaced anchor next to a placed partition that
   * names it, or else any partition at the end.
   */
  private void breakStall() {
    stalled = true;
    for (Leaf leaf : graph.leaves()) {
      for (Rule.Order rule : leaf.anchors().rules()) {
        for (String anchor : rule.anchorLeaves()) {
          if (placed.contains(leaf.name()) && !placed.contains(anchor)) {
            insert(
                order.indexOf(leaf.name()) + (rule.side() == Placement.Side.BEFORE ? 1 : 0),
                anchor);
            return;
          }
        }
      }
    }
    for (String name : queue.names()) {
      if (!placed.contains(name)) {
        insert(order.size() - 1, name);
        return;
      }
    }
  }

  private void insert(int index, String name) {
    order.add(index, name);
    placed.add(name);
  }

  private static String spot(Placement.Side side, String anchor) {
    return side + " " + anchor;
  }
}
