package dev.pmtool.solver.safe;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.place.Placing;
import dev.pmtool.solver.safe.model.Attempt;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the places that a search found into what the assembly of a layout takes. */
final class SafePlacing {
  private SafePlacing() {}

  static List<Placing.Placed> of(Plan plan, Attempt.Found found) {
    Map<String, Long> sizes = new HashMap<>();
    Map<String, PlannedLeaf> exact = new HashMap<>();
    for (int i = 0; i < plan.regions().size(); i++) {
      for (Place place : found.places().get(i)) {
        sizes.put(place.name(), place.size());
      }
      RegionPlan regionPlan = plan.regions().get(i);
      for (OuterPartition outer : regionPlan.outerPartitions()) {
        for (PlannedLeaf member : outer.members()) {
          if (!member.isElastic()
              && !(regionPlan.grows(outer) && member.name().equals(outer.growingMember().name()))) {
            exact.put(member.name(), member);
          }
        }
      }
    }
    List<Placing.Placed> placed = new ArrayList<>();
    for (int i = 0; i < plan.regions().size(); i++) {
      List<Place> places = new ArrayList<>();
      for (Place place : found.places().get(i)) {
        places.add(new Place(place.name(), place.address(), sizeOf(place.name(), sizes, exact)));
      }
      placed.add(placed(plan.regions().get(i).graph(), places));
    }
    return placed;
  }

  /** In a huge memory the model rounds sizes up to its unit; those that must not grow do not. */
  private static long sizeOf(String name, Map<String, Long> sizes, Map<String, PlannedLeaf> exact) {
    PlannedLeaf leaf = exact.get(name);
    if (leaf == null) {
      return Objects.requireNonNull(sizes.get(name));
    }
    long size = leaf.bytes();
    for (String source : leaf.sources()) {
      size += sizeOf(source, sizes, exact);
    }
    return size;
  }

  private static Placing.Placed placed(RegionGraph graph, List<Place> places) {
    Region region = graph.region();
    List<Partition> taken = new ArrayList<>();
    for (Place place : places) {
      taken.add(
          Partition.of(place.name(), region.name(), place.address(), place.size(), region.at()));
    }
    List<Partition> statics = new ArrayList<>();
    for (Partition frozen : graph.statics()) {
      if (frozen.isFiller() && frozen.size() > 0) {
        addWhatIsLeft(frozen, taken, statics);
      } else {
        statics.add(frozen);
      }
    }
    taken.addAll(statics);
    Area rest = null;
    if (graph.dynamic() == null) {
      long edge =
          region.strategy() == Strategy.END_TO_START ? graph.area().start() : graph.area().end();
      rest = Area.largest(Area.gaps(region, taken), new Area(edge, edge));
    }
    RegionGraph whole =
        new RegionGraph(
            region,
            new Area(region.base(), region.end()),
            graph.dynamic(),
            graph.leaves(),
            graph.containers(),
            statics);
    return new Placing.Placed(whole, places, true, List.of(), rest);
  }

  /** Static padding shrinks to the largest part that no new partition has taken. */
  private static void addWhatIsLeft(
      Partition filler, List<Partition> taken, List<Partition> statics) {
    Area extent = new Area(filler.address(), filler.end());
    Area left = Area.largest(extent.without(taken), new Area(0, 0));
    if (left.size() > 0) {
      statics.add(
          Partition.of(filler.name(), filler.region(), left.start(), left.size(), filler.at())
              .withExtras(filler.extras()));
    }
  }
}
