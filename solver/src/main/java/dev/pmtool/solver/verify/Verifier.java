package dev.pmtool.solver.verify;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks one region of a finished layout against every requirement. */
public final class Verifier {
  private final RegionGraph graph;
  private final boolean safe;
  private final Map<String, Partition> byName;
  private final Map<String, List<String>> containerLeaves;

  /** The leaves, from the lowest. */
  private final TreeMap<Long, Partition> placed = new TreeMap<>();

  private final List<String> broken = new ArrayList<>();

  private Verifier(
      RegionGraph graph,
      Map<String, Partition> byName,
      Map<String, List<String>> containerLeaves,
      boolean safe) {
    this.safe = safe;
    this.graph = graph;
    this.byName = byName;
    this.containerLeaves = containerLeaves;
  }

  /** Returns what a layout gets wrong, which is nothing unless pm has a bug. */
  public static List<String> violations(Graph graph, Layout layout) {
    return violations(graph, layout, false);
  }

  /**
   * Returns what a layout gets wrong. In a safe one, partitions in flash may be larger than their
   * rules ask, and {@code placement} counts in packed regions too.
   */
  public static List<String> violations(Graph graph, Layout layout, boolean safe) {
    Map<String, Partition> byName = new HashMap<>();
    for (Partition partition : layout.partitions()) {
      byName.put(partition.name(), partition);
    }
    Map<String, List<String>> containerLeaves = new HashMap<>();
    List<String> broken = new ArrayList<>();
    for (RegionGraph region : graph.regions()) {
      List<String> names = new ArrayList<>();
      for (Container container : region.containers()) {
        containerLeaves.put(container.name(), container.leaves());
        names.add(container.name());
      }
      for (Leaf leaf : region.leaves()) {
        names.add(leaf.name());
      }
      for (String name : names) {
        Partition partition = byName.get(name);
        if (partition == null || !partition.region().equals(region.region().name())) {
          return List.of("`" + name + "` is missing from `" + region.region().name() + "`");
        }
      }
    }
    for (RegionGraph region : graph.regions()) {
      broken.addAll(
          new Verifier(region, byName, containerLeaves, safe && region.region().memory().isFlash())
              .check(layout.partitionsIn(region.region())));
    }
    return broken;
  }

  private List<String> check(List<Partition> partitions) {
    Set<String> frozen = new HashSet<>();
    for (Partition given : graph.statics()) {
      Partition written = byName.get(given.name());
      frozen.add(given.name());
      require(
          written != null && written.address() == given.address() && written.size() == given.size(),
          given.name(),
          "is not where the static file puts it");
    }
    nothingOverlaps(partitions, frozen);
    for (Leaf leaf : graph.leaves()) {
      Partition partition = partition(leaf.name());
      placed.put(partition.address(), partition);
      hasItsPlace(leaf, partition);
      hasItsSize(leaf, partition);
    }
    for (Rule rule : safe ? graph.allRules() : graph.rules()) {
      if (!holds(rule)) {
        broken.add(rule.describe());
      }
    }
    return broken;
  }

  /** Takes partitions by address. Only static ones may overlap each other. */
  private void nothingOverlaps(List<Partition> partitions, Set<String> frozen) {
    long staticEnd = graph.region().base();
    long solvedEnd = staticEnd;
    for (Partition partition : partitions) {
      if (partition.isContainer() || partition.size() == 0) {
        continue;
      }
      boolean isStatic = frozen.contains(partition.name());
      require(
          partition.address() >= solvedEnd && (isStatic || partition.address() >= staticEnd),
          partition.name(),
          "overlaps what lies below it");
      require(
          (isStatic && partition.isFiller())
              || partition.size() <= graph.region().end() - partition.address(),
          partition.name(),
          "leaves its region");
      if (isStatic) {
        staticEnd = Math.max(staticEnd, partition.end());
      } else {
        solvedEnd = partition.end();
      }
    }
  }

  private void hasItsPlace(Leaf leaf, Partition partition) {
    Amount pin = graph.dynamic() == null ? leaf.definition().address() : null;
    if (pin != null) {
      require(partition.address() == pin.bytes(), leaf.name(), "is not at its `address`");
    } else {
      require(
          graph.area().start() <= partition.address() && partition.end() <= graph.area().end(),
          leaf.name(),
          "leaves the dynamic area");
    }
  }

  private void hasItsSize(Leaf leaf, Partition partition) {
    require(partition.size() > 0, leaf.name(), "is empty");
    String source = leaf.sizeFrom();
    Amount given = leaf.definition().size();
    if (source != null) {
      long sum = 0;
      for (String name : containerLeaves.getOrDefault(source, List.of(source))) {
        sum += partition(name).size();
      }
      Role.Pair pair = partition.role().pair();
      // Between the slots of a pair, the check for faults judges the sizes.
      boolean paired = safe && pair != null && source.equals(pair.partner());
      require(
          paired || isEnough(partition, sum), leaf.name(), "is not as large as `" + source + "`");
    } else if (given != null) {
      require(isEnough(partition, given.bytes()), leaf.name(), "does not have its `size`");
    }
  }

  private boolean isEnough(Partition partition, long bytes) {
    return partition.size() == bytes || (safe && partition.size() > bytes);
  }

  private boolean holds(Rule rule) {
    Partition subject = partition(rule.partition());
    if (rule instanceof Rule.Order order) {
      if (order.anchorLeaves().isEmpty()) {
        return true;
      }
      Partition anchor = partition(order.anchor());
      return order.side() == Placement.Side.BEFORE
          ? subject.end() <= anchor.address()
          : subject.address() >= anchor.end();
    }
    if (rule instanceof Rule.Align align) {
      return isAligned(subject, align);
    }
    return holdsExactly(subject, ((Rule.Together) rule).leaves());
  }

  private boolean isAligned(Partition partition, Rule.Align rule) {
    Long next = placed.higherKey(partition.address());
    boolean nextIsAligned = next == null || next % rule.bytes() == 0;
    return switch (rule.edge()) {
      case START -> partition.address() % rule.bytes() == 0;
      case END ->
          placed.firstKey() == partition.address()
              ? nextIsAligned
              : partition.end() % rule.bytes() == 0;
      case NEXT -> nextIsAligned;
    };
  }

  private boolean holdsExactly(Partition container, List<String> leaves) {
    Set<String> within = new HashSet<>();
    long end = -1;
    for (Partition partition : placed.subMap(container.address(), container.end()).values()) {
      within.add(partition.name());
      end = partition.end();
    }
    return within.equals(new HashSet<>(leaves))
        && placed.containsKey(container.address())
        && end == container.end();
  }

  private Partition partition(String name) {
    return requireNonNull(byName.get(name), name);
  }

  private void require(boolean holds, String partition, String otherwise) {
    if (!holds) {
      broken.add("`" + partition + "` " + otherwise);
    }
  }
}
