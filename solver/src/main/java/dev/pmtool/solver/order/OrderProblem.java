package dev.pmtool.solver.order;

import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Partitions to put in order within an area.
 *
 * @param items in the preferred order, which the search tries first; an order is a permutation of
 *     their indices
 * @param sized whether they must also fit the area with their alignments
 */
public record OrderProblem(List<Item> items, List<Rule> rules, Area area, boolean sized) {
  /**
   * A partition whose size is {@code fixed} plus {@code shares} times that of the dynamic
   * partition. One with shares is called elastic.
   *
   * @param dynamic whether this is the dynamic partition, which has no shares if rules fix its size
   */
  public record Item(String name, long fixed, long shares, boolean dynamic) {
    public long size(long dynamicSize) {
      return Saturating.add(fixed, Saturating.multiply(shares, dynamicSize));
    }

    /** Returns the smallest size: that for a dynamic partition of one byte. */
    public long leastSize() {
      return size(1);
    }

    /** Tells whether the partitions below this one are packed from the bottom. */
    boolean isElastic() {
      return dynamic || shares > 0;
    }
  }

  public OrderProblem {
    items = List.copyOf(items);
    rules = List.copyOf(rules);
  }

  public OrderProblem withRules(List<Rule> others) {
    return new OrderProblem(items, others, area, sized);
  }

  public OrderProblem withEnd(long end) {
    return new OrderProblem(items, rules, new Area(area.start(), end), sized);
  }

  Map<String, Integer> indices() {
    Map<String, Integer> indices = new HashMap<>();
    for (Item item : items) {
      indices.put(item.name(), indices.size());
    }
    return indices;
  }
}
