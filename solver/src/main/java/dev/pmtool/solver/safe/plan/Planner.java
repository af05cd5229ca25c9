package dev.pmtool.solver.safe.plan;

import static java.util.Objects.requireNonNull;

import dev.pmtool.analysis.check.FirstImage;
import dev.pmtool.analysis.check.Mcuboot;
import dev.pmtool.analysis.check.SlotPair;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Kind;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.OrderModel;
import dev.pmtool.solver.order.OrderProblem;
import dev.pmtool.solver.order.Outcome;
import dev.pmtool.solver.order.PreferredOrder;
import dev.pmtool.solver.place.Provenance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out from the rules and the roles what a search has to place. */
public final class Planner {
  private final Layout draft;
  private final Map<String, Partition> byName = new HashMap<>();
  private final Map<String, List<String>> leavesOf = new HashMap<>();
  private final Map<String, Leaf> resolvedLeaves = new HashMap<>();
  private final Map<String, OuterPartition> outerPartitions = new LinkedHashMap<>();

  private Planner(Layout draft, List<RegionGraph> graphs) {
    this.draft = draft;
    for (Partition partition : draft.partitions()) {
      byName.put(partition.name(), partition);
    }
    for (RegionGraph region : graphs) {
      for (Container container : region.containers()) {
        leavesOf.put(container.name(), container.leaves());
      }
      for (Leaf leaf : region.leaves()) {
        resolvedLeaves.put(leaf.name(), leaf);
      }
    }
  }

  /** Returns a layout in which every partition has its role, and only the static ones a place. */
  public static Layout draft(Device device, Graph graph) {
    List<Partition> partitions = new ArrayList<>();
    for (RegionGraph region : graph.regions()) {
      partitions.addAll(region.statics());
      String name = region.region().name();
      for (Leaf leaf : region.leaves()) {
        partitions.add(
            Partition.of(leaf.name(), name, 0, 0, leaf.definition().name().at())
                .withExtras(Provenance.of(leaf, region.region())));
      }
      for (Container container : region.containers()) {
        partitions.add(
            Partition.of(container.name(), name, 0, 0, container.definition().name().at())
                .withSpan(container.leaves())
                .withExtras(Provenance.of(container)));
      }
    }
    return Roles.assign(new Layout(device, partitions));
  }

  /**
   * Plans some of a draft's regions.
   *
   * @param statics the static file's entries as given, that of the dynamic partition included
   */
  public static Plan plan(Layout draft, List<RegionGraph> graphs, List<Partition> statics) {
    Planner planner = new Planner(draft, graphs);
    List<RegionPlan> regions = new ArrayList<>();
    for (RegionGraph region : graphs) {
      regions.add(planner.planRegion(region));
    }
    RegionGraph main = graphs.get(0);
    OuterPartition application =
        main.dynamic() == null || !planner.takesTheRest(main.dynamic())
            ? null
            : planner.outerOf(main.dynamic());
    Area appArea = null;
    for (Partition entry : statics) {
      if (entry.name().equals(main.dynamic()) && application != null && !application.isStatic()) {
        appArea = main.area();
      }
    }
    Plan plan =
        new Plan(
            draft, regions, planner.pairs(), planner.first(regions.get(0)), application, appArea);
    CoarseUnit.requireExact(plan);
    return plan;
  }

  /**
   * Tells whether a dynamic partition takes what is left. In a frozen ESP-IDF table it does not.
   */
  private boolean takesTheRest(String dynamic) {
    return partition(dynamic).role().has(Trait.APPLICATION)
        || !requireNonNull(resolvedLeaves.get(dynamic)).size().shares().isEmpty();
  }

  private RegionPlan planRegion(RegionGraph graph) {
    List<PlannedLeaf> leaves = new ArrayList<>();
    for (String name : nearestOrder(graph)) {
      leaves.add(planLeaf(requireNonNull(resolvedLeaves.get(name))));
    }
    List<Partition> statics = new ArrayList<>();
    for (Partition partition : graph.statics()) {
      statics.add(partition(partition.name()));
    }
    List<Partition> groups = new ArrayList<>();
    for (Container container : graph.containers()) {
      groups.add(partition(container.name()));
    }
    return new RegionPlan(graph, leaves, outerPartitions(leaves, statics, groups), statics, groups);
  }

  /** Returns the preferred order, or the nearest that meets the anchors and containers. */
  private static List<String> nearestOrder(RegionGraph graph) {
    List<String> names = new ArrayList<>();
    if (graph.dynamic() != null) {
      names.addAll(PreferredOrder.of(graph).names());
    } else {
      boolean upward = graph.region().strategy() == Strategy.START_TO_END;
      for (Leaf leaf : graph.leaves()) {
        names.add(upward ? names.size() : 0, leaf.name());
      }
    }
    List<OrderProblem.Item> items = new ArrayList<>();
    for (String name : names) {
      items.add(new OrderProblem.Item(name, 0, 0, false));
    }
    OrderProblem problem = new OrderProblem(items, graph.allRules(), graph.area(), false);
    return !names.isEmpty()
            && OrderModel.solve(problem, new Budget(Budget.STEPS)) instanceof Outcome.Found found
        ? found.names()
        : names;
  }

  private PlannedLeaf planLeaf(Leaf leaf) {
    Role role = partition(leaf.name()).role();
    String source = leaf.sizeFrom();
    if (source == null) {
      return new PlannedLeaf(leaf, role, leaf.size().fixed(), List.of());
    }
    if (sharesWithPartner(leaf.name()) && isCompared(role)) {
      return new PlannedLeaf(leaf, role, 0, List.of());
    }
    List<String> sources = leavesOf.getOrDefault(source, List.of(source));
    if (resolvedLeaves.keySet().containsAll(sources)) {
      return new PlannedLeaf(leaf, role, 0, sources);
    }
    if (!leaf.size().shares().isEmpty()) {
      throw new Refusal(
          Diagnostic.error(
                  Code.CONFLICT,
                  leaf.sizeAt(),
                  "`--safe` cannot give `"
                      + leaf.name()
                      + "` the size of `"
                      + source
                      + "`, which is what is left of another kind of memory")
              .hint("give it a `size`"));
    }
    return new PlannedLeaf(leaf, role, leaf.size().fixed(), List.of());
  }

  private boolean sharesWithPartner(String slot) {
    Role.Pair pair = partition(slot).role().pair();
    Leaf leaf = resolvedLeaves.get(slot);
    return pair != null
        && leaf != null
        && leaf.sizeFrom() != null
        && leaf.sizeFrom().equals(pair.partner());
  }

  /** Tells whether a slot has a partner in flash, and MCUboot updates the one from the other. */
  private boolean isCompared(Role slot) {
    Role.Pair pair = slot.pair();
    SwapMode mode = draft.device().boot().mode();
    return pair != null
        && pair.partner() != null
        && SlotPair.isCompared(pair, draft)
        && slot.is(Kind.SLOT)
        && partition(pair.partner()).role().is(Kind.SLOT)
        && mode != SwapMode.SINGLE
        && mode != SwapMode.LOADER;
  }

  /**
   * Gives each leaf to the largest container with a role that holds it, or else leaves it alone.
   */
  private List<OuterPartition> outerPartitions(
      List<PlannedLeaf> leaves, List<Partition> statics, List<Partition> groups) {
    List<OuterPartition> found = new ArrayList<>();
    List<PlannedLeaf> loose = new ArrayList<>(leaves);
    for (Partition partition : statics) {
      if (partition.role().is(Kind.SLOT) || partition.role().is(Kind.SCRATCH)) {
        found.add(
            new OuterPartition(
                partition,
                true,
                partition.isContainer() ? takeMembers(partition, loose) : List.of()));
      }
    }
    List<Partition> largestFirst = new ArrayList<>();
    for (Partition group : groups) {
      int index = 0;
      while (index < largestFirst.size()
          && largestFirst.get(index).span().size() >= group.span().size()) {
        index++;
      }
      largestFirst.add(index, group);
    }
    for (Partition group : largestFirst) {
      List<PlannedLeaf> members =
          group.role().needsWholeSectors() ? takeMembers(group, loose) : List.of();
      if (!members.isEmpty()) {
        found.add(new OuterPartition(group, false, members));
      }
    }
    for (PlannedLeaf leaf : loose) {
      found.add(new OuterPartition(partition(leaf.name()), false, List.of(leaf)));
    }
    for (OuterPartition outer : found) {
      outerPartitions.put(outer.name(), outer);
    }
    return found;
  }

  /** A static slot also holds what the SDK puts in it, whether or not its span says so. */
  private List<PlannedLeaf> takeMembers(Partition container, List<PlannedLeaf> loose) {
    Set<String> names = new HashSet<>();
    addMembers(container, names);
    List<PlannedLeaf> members = new ArrayList<>();
    for (int i = 0; i < loose.size(); i++) {
      PlannedLeaf leaf = loose.get(i);
      if (names.contains(leaf.name())
          || (container.size() > 0 && leaf.role().within().contains(container.name()))) {
        members.add(loose.remove(i--));
      }
    }
    return members;
  }

  private void addMembers(Partition container, Set<String> names) {
    for (String name : container.span()) {
      Partition member = byName.get(name);
      if (names.add(name) && member != null) {
        addMembers(member, names);
      }
    }
  }

  private List<PlannedPair> pairs() {
    List<PlannedPair> pairs = new ArrayList<>();
    for (OuterPartition primary : outerPartitions.values()) {
      Role.Pair pair = primary.role().pair();
      OuterPartition secondary =
          pair != null && pair.primary() ? outerPartitions.get(pair.partner()) : null;
      if (secondary != null && isCompared(primary.role())) {
        boolean shared = sharesWithPartner(primary.name()) || sharesWithPartner(secondary.name());
        pairs.add(new PlannedPair(primary, secondary, modeOf(primary), shared));
      }
    }
    return pairs;
  }

  /** Returns the stated mode, or the one that the flash leaves; null if any may be in use. */
  private @Nullable SwapMode modeOf(OuterPartition primary) {
    SwapMode usual =
        Mcuboot.usualMode(
            draft.device().boot(), draft.regionOf(primary.partition()).memory().writeSize());
    return Mcuboot.statedMode(draft).orElse(usual == SwapMode.MOVE ? null : usual);
  }

  private List<OuterPartition> first(RegionPlan regionPlan) {
    List<OuterPartition> first = new ArrayList<>();
    for (OuterPartition outer : regionPlan.outerPartitions()) {
      if (outer.role().has(Trait.MBR)) {
        first.add(outer);
      }
    }
    Partition image = FirstImage.of(draft).orElse(null);
    OuterPartition outer =
        image == null ? null : outerPartitions.getOrDefault(image.name(), outerOf(image.name()));
    if (outer != null
        && !outer.isStatic()
        && outer.partition().region().equals(regionPlan.region().name())) {
      first.add(outer);
    }
    return first;
  }

  private @Nullable OuterPartition outerOf(String leaf) {
    for (OuterPartition outer : outerPartitions.values()) {
      if (outer.holds(leaf)) {
        return outer;
      }
    }
    return null;
  }

  private Partition partition(String name) {
    return requireNonNull(byName.get(name), name);
  }
}
