package dev.pmtool.solver.safe.model;

import dev.pmtool.analysis.check.Nvs;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import java.util.HashMap;
import java.util.Map;
import org.chocosolver.solver.variables.IntVar;

/**
 * Partitions that could swap places without any constraint noticing. The search would try each of
 * their orders in vain, so they are kept in the preferred one.
 */
final class Twins {
  private Twins() {}

  static void keepInOrder(
      RegionModel region, SizeDependencies dependencies, Variables variables, Device device) {
    Map<String, IntVar> lastOfItsKind = new HashMap<>();
    for (int item = 0; item < region.leaves().size(); item++) {
      PlannedLeaf leaf = region.leaves().get(item);
      OuterPartition outer = region.outerOf(leaf);
      boolean ordinary =
          outer.role().is(Role.Kind.STORAGE)
              || (outer.role().is(Role.Kind.DATA) && outer.role().traits().isEmpty());
      if (ordinary
          && outer.holds(outer.name())
          && !dependencies.involves(outer)
          && !leaf.isElastic()
          && leaf.rules().definition().address() == null) {
        IntVar below =
            lastOfItsKind.put(needsOf(region, outer, device), region.ordering().rank(item));
        if (below != null) {
          variables.require(below, "<", region.ordering().rank(item));
        }
      }
    }
  }

  /** Returns a key that two partitions share if the constraints treat them alike. */
  private static String needsOf(RegionModel region, OuterPartition outer, Device device) {
    long step = outer.needsWholeSectors() ? region.plan().sectorStep() : 1;
    long bytes =
        Math.max(
            Saturating.roundUp(outer.growingMember().bytes(), step), outer.leastSectors() * step);
    StringBuilder needs = new StringBuilder().append(bytes).append(outer.role().kind());
    needs
        .append(region.plan().hasEvenSectors() ? 0 : outer.leastSectors())
        .append(Nvs.isIn(outer.role(), device))
        .append(outer.role().has(Trait.SECURE))
        .append(outer.role().has(Trait.NON_SECURE));
    for (Partition group : region.plan().staticGroupsOf(outer.growingMember())) {
      needs.append('@').append(group.name());
    }
    for (int i = 0; i < region.rules().size(); i++) {
      Rule rule = region.rules().get(i);
      boolean own = rule.partition().equals(outer.name());
      if (rule instanceof Rule.Order order) {
        needs
            .append(own ? order.side() + order.anchor() : "")
            .append(order.anchorLeaves().contains(outer.name()) ? "#" + i : "");
      } else if (rule instanceof Rule.Together group) {
        needs.append(group.leaves().contains(outer.name()) ? "#" + i : "");
      } else if (own && rule instanceof Rule.Align align) {
        needs.append(align.edge()).append(align.bytes());
      }
    }
    return needs.toString();
  }
}
