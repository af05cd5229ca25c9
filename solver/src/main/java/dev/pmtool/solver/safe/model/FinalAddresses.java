package dev.pmtool.solver.safe.model;

import dev.pmtool.model.device.Strategy;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.PlannedPair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the layouts of one order and room. The slots are equal if they can be, the dynamic
 * partition is as large as it can be, and the rest is packed as in a plain solve: from the bottom
 * up to the last partition that takes what is left, and from the top beyond it.
 */
final class FinalAddresses extends AbstractStrategy<IntVar> {
  /** A variable, and the end of its range that is tried first. */
  private record Wish(IntVar variable, boolean highest) {}

  private final List<Wish> wishes = new ArrayList<>();

  /** Takes the order of each region's leaves, from the lowest. */
  FinalAddresses(
      Plan plan, List<RegionModel> regions, Variables variables, List<List<String>> orders) {
    super(variables.model().intVar(0));
    for (PlannedPair pair : plan.pairs()) {
      BoolVar equal = variables.model().boolVar("equal");
      variables
          .model()
          .reifyXeqY(
              variables.of(pair.primary().name()).size(),
              variables.of(pair.secondary().name()).size(),
              equal);
      wishes.add(new Wish(equal, true));
    }
    for (RegionModel region : regions) {
      for (OuterPartition outer : region.outerPartitions()) {
        if (outer.isElastic()
            && outer.growingMember().name().equals(region.plan().graph().dynamic())) {
          wishes.add(new Wish(variables.of(outer.name()).size(), true));
        }
      }
    }
    for (PlannedPair pair : plan.pairs()) {
      wishes.add(new Wish(variables.of(pair.secondary().name()).size(), false));
    }
    for (int i = 0; i < regions.size(); i++) {
      addAddresses(regions.get(i), orders.get(i), variables);
    }
  }

  private void addAddresses(RegionModel region, List<String> order, Variables variables) {
    Map<String, PlannedLeaf> byName = new HashMap<>();
    for (PlannedLeaf leaf : region.leaves()) {
      byName.put(leaf.name(), leaf);
    }
    List<OuterPartition> outerPartitions = new ArrayList<>();
    int fromBottom = 0;
    for (String name : order) {
      PlannedLeaf leaf = Objects.requireNonNull(byName.get(name));
      OuterPartition outer = region.outerOf(leaf);
      if (outer.firstMember().name().equals(name)) {
        outerPartitions.add(outer);
      }
      Strategy strategy = region.plan().region().strategy();
      if (strategy == Strategy.START_TO_END
          || (strategy == Strategy.COMPLEX && !leaf.rules().size().shares().isEmpty())) {
        fromBottom = outerPartitions.size();
      }
    }
    for (OuterPartition outer : outerPartitions.subList(0, fromBottom)) {
      addAddresses(outer, false, variables);
    }
    for (int i = outerPartitions.size() - 1; i >= fromBottom; i--) {
      addAddresses(outerPartitions.get(i), true, variables);
    }
  }

  private void addAddresses(OuterPartition outer, boolean highest, Variables variables) {
    wishes.add(new Wish(variables.of(outer.name()).start(), highest));
    for (PlannedLeaf member : outer.members()) {
      wishes.add(new Wish(variables.of(member.name()).start(), false));
      wishes.add(new Wish(variables.of(member.name()).end(), member.isElastic()));
    }
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    for (Wish wish : wishes) {
      IntVar variable = wish.variable();
      if (!variable.isInstantiated()) {
        return makeIntDecision(variable, wish.highest() ? variable.getUB() : variable.getLB());
      }
    }
    return null;
  }
}
