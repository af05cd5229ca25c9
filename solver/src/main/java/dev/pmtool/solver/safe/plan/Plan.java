package dev.pmtool.solver.safe.plan;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.solver.constraint.Scale;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one search must place: all flash regions together, or one RAM.
 *
 * @param regions on-chip flash first
 * @param first what the chip starts, after {@code nrf5_mbr} if the rules define that; empty if it
 *     is static
 * @param application the partition that holds the dynamic partition, if there is one
 * @param appArea where the dynamic partition has to stay, if the static file lists it
 */
public record Plan(
    Layout draft,
    List<RegionPlan> regions,
    List<PlannedPair> pairs,
    List<OuterPartition> first,
    @Nullable OuterPartition application,
    @Nullable Area appArea) {
  public Plan {
    regions = List.copyOf(regions);
    pairs = List.copyOf(pairs);
    first = List.copyOf(first);
  }

  /** Returns the pair whose room counts; null if the room is the size of the application's slot. */
  public @Nullable PlannedPair mainPair() {
    PlannedPair main = null;
    for (PlannedPair pair : pairs) {
      Role.Pair role = pair.primary().role().pair();
      boolean ours = application != null && pair.primary().name().equals(application.name());
      if (ours || (main == null && role != null && role.image() == 0)) {
        main = pair;
      }
    }
    return main;
  }

  /**
   * Returns how many bytes the model counts as one: the largest number that divides every size,
   * address and alignment. A huge region may need a larger unit to fit 32 bits, and an odd size is
   * then followed by a few bytes of padding.
   */
  public long unit() {
    long unit = 0;
    long largest = 0;
    for (RegionPlan regionPlan : regions) {
      Region region = regionPlan.region();
      largest = Math.max(largest, region.size());
      unit =
          gcd(
              unit,
              region.base(),
              region.size(),
              region.memory().isFlash() ? regionPlan.sectorStep() : 0);
      for (Partition partition : regionPlan.statics()) {
        unit = gcd(unit, partition.address(), partition.size());
      }
      for (PlannedLeaf leaf : regionPlan.leaves()) {
        Amount pin = leaf.rules().definition().address();
        unit = gcd(unit, leaf.bytes(), pin == null ? 0 : pin.bytes());
      }
      unit = gcd(unit, region.memory().secureGranule(), region.memory().protectBlock());
    }
    for (RegionPlan regionPlan : regions) {
      for (Rule rule : regionPlan.graph().allRules()) {
        if (rule instanceof Rule.Align align && unit % align.bytes() != 0) {
          unit = gcd(unit, align.bytes());
        }
      }
    }
    long coarse = Math.max(1, unit);
    while (largest / coarse > Scale.MOST_UNITS) {
      coarse = Long.highestOneBit(coarse) * 2;
    }
    return coarse;
  }

  /** Returns a number of which the room is always a multiple. */
  public long roomStep() {
    PlannedPair pair = mainPair();
    List<OuterPartition> slots =
        pair != null ? List.of(pair.primary(), pair.secondary()) : List.of();
    if (pair == null && application != null) {
      slots = List.of(application);
    }
    long step = 0;
    for (RegionPlan regionPlan : regions) {
      step = gcd(step, regionPlan.sectorStep());
    }
    for (OuterPartition slot : slots) {

      step = slot.isStatic() || beginsTheRegion(slot) || !slot.needsWholeSectors() ? 1 : step;
    }
    return Math.max(step, unit());
  }

  public boolean beginsTheRegion(OuterPartition outer) {
    for (OuterPartition each : first) {
      if (each.name().equals(outer.name())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the preferred order of each region's leaves. */
  public List<List<String>> preferredOrders() {
    List<List<String>> orders = new ArrayList<>();
    for (RegionPlan regionPlan : regions) {
      orders.add(regionPlan.preferredOrder());
    }
    return orders;
  }

  private static long gcd(long first, long... others) {
    long result = first;
    for (long other : others) {
      result = Saturating.gcd(result, other);
    }
    return result;
  }
}
