package dev.pmtool.solver.safe.model;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The partial layouts from which the search found no way on. Another is a dead end too if it has
 * placed the same partitions, in whatever order, and lets none of the others start lower.
 */
final class DeadEnds {
  private final List<RegionModel> regions;
  private final Variables variables;
  private final SizeDependencies dependencies;

  /** By what is placed, the lowest starts that the other partitions had. */
  private final Map<String, List<int[]>> seen = new HashMap<>();

  DeadEnds(List<RegionModel> regions, Variables variables, SizeDependencies dependencies) {
    this.regions = regions;
    this.variables = variables;
    this.dependencies = dependencies;
  }

  /**
   * Tells whether the present partial layout is no better than a dead end, and else remembers it.
   * The regions before {@code current} are filled, and of that one the leaves in {@code prefix}.
   */
  boolean hasSeenBetter(RegionModel current, int[] prefix) {
    Set<String> placed = placedLeaves(current, prefix);
    if (prefix.length > 0) {
      OuterPartition latest = current.outerOf(current.leaves().get(prefix[prefix.length - 1]));
      if (!placed.contains(latest.lastMember().name())) {
        return false;
      }
    }
    BitSet numbers = new BitSet();
    for (int item : prefix) {
      numbers.set(item);
    }
    String key =
        current.name()
            + numbers
            + requireNonNull(current.noOverlap()).stepAt(prefix, prefix.length)
            + openArea(current, prefix, placed)
            + sizesThatMatter(placed);
    int[] starts = new int[current.leaves().size()];
    for (int item = numbers.nextClearBit(0);
        item < starts.length;
        item = numbers.nextClearBit(item + 1)) {
      starts[item] = variables.of(current.leaves().get(item).name()).start().getLB();
    }
    seen.putIfAbsent(key, new ArrayList<>());
    List<int[]> earlier = requireNonNull(seen.get(key));
    for (int[] other : earlier) {
      if (isNoHigher(other, starts)) {
        return true;
      }
    }
    earlier.add(starts);
    return false;
  }

  private Set<String> placedLeaves(RegionModel current, int[] prefix) {
    Set<String> placed = new HashSet<>();
    for (int i = 0; !regions.get(i).name().equals(current.name()); i++) {
      for (PlannedLeaf leaf : regions.get(i).leaves()) {
        placed.add(leaf.name());
      }
    }
    for (int item : prefix) {
      placed.add(current.leaves().get(item).name());
    }
    return placed;
  }

  /** A container that is begun has to be finished in the same free area. */
  private String openArea(RegionModel region, int[] prefix, Set<String> placed) {
    for (Rule rule : region.rules()) {
      if (rule instanceof Rule.Together group
          && !Collections.disjoint(placed, group.leaves())
          && !placed.containsAll(group.leaves())) {
        long start =
            variables.of(region.leaves().get(prefix[prefix.length - 1]).name()).startAddress();
        for (Area area : region.free()) {
          if (start < area.end()) {
            return " in " + area.start();
          }
        }
      }
    }
    return "";
  }

  /** Returns the sizes and sectors of placed partitions that an unplaced one may depend on. */
  private String sizesThatMatter(Set<String> placed) {
    StringBuilder text = new StringBuilder();
    boolean awaited = false;
    for (RegionModel region : regions) {
      for (OuterPartition outer : region.outerPartitions()) {
        if (outer.members().isEmpty() || !dependencies.involves(outer)) {
          continue;
        }
        if (!placed.contains(outer.firstMember().name())) {
          awaited = true;
          continue;
        }
        Extent extent = variables.of(outer.name());
        for (Sectors.Run run :
            region.plan().sectors().within(extent.startAddress(), extent.endAddress())) {
          text.append(' ').append(run.count()).append('x').append(run.size());
        }
        for (PlannedLeaf member : outer.members()) {
          text.append(',').append(variables.of(member.name()).size().getValue());
        }
      }
    }
    return awaited ? text.toString() : "";
  }

  private static boolean isNoHigher(int[] a, int[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }
}
