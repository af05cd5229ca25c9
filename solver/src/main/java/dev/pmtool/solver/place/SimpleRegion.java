package dev.pmtool.solver.place;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.conflict.Conflicts;
import dev.pmtool.solver.conflict.Failure;
import dev.pmtool.solver.conflict.Shortage;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.OrderModel;
import dev.pmtool.solver.order.OrderProblem;
import dev.pmtool.solver.order.Outcome;
import dev.pmtool.solver.order.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Packs partitions from one end of a region in the order of definition, around pinned ones. */
public final class SimpleRegion {
  private final RegionGraph graph;
  private final Map<String, Long> dynamicSizes;
  private final boolean upward;
  private final List<Partition> taken;
  private final TreeMap<Long, Place> places = new TreeMap<>();
  private final List<Failure> failures = new ArrayList<>();

  /** What is free of the dynamic area, in the direction of packing. Pins can make it several. */
  private final List<Area> gaps = new ArrayList<>();

  private long stepsLeft = Budget.STEPS;

  private SimpleRegion(RegionGraph graph, Map<String, Long> dynamicSizes) {
    this.graph = graph;
    this.dynamicSizes = dynamicSizes;
    upward = graph.region().strategy() == Strategy.START_TO_END;
    taken = new ArrayList<>(graph.statics());
  }

  /** Takes the sizes of other regions' dynamic partitions, by name. */
  public static Placing place(RegionGraph graph, Map<String, Long> dynamicSizes) {
    List<Leaf> leaves = graph.leaves();
    boolean asDefined = true;
    if (!graph.containers().isEmpty()) {
      List<OrderProblem.Item> items = new ArrayList<>();
      for (Leaf leaf : leaves) {
        items.add(new OrderProblem.Item(leaf.name(), 0, 0, false));
      }
      OrderProblem problem = new OrderProblem(items, graph.rules(), graph.area(), false);
      if (!(OrderModel.solve(problem, new Budget(Budget.STEPS)) instanceof Outcome.Found found)) {
        return new Placing.Failed(() -> Conflicts.explain(graph, problem));
      }
      leaves = new ArrayList<>();
      for (String name : found.names()) {
        asDefined &= name.equals(items.get(leaves.size()).name());
        leaves.add(graph.leaf(name).orElseThrow());
      }
    }
    return new SimpleRegion(graph, dynamicSizes).place(leaves, asDefined);
  }

  private Placing place(List<Leaf> leaves, boolean asDefined) {
    List<Leaf> loose = new ArrayList<>();
    for (Leaf leaf : leaves) {
      Amount address = leaf.definition().address();
      if (address == null) {
        loose.add(leaf);
      } else {
        pin(leaf, address);
      }
    }
    if (!failures.isEmpty()) {
      return new Placing.Failed(() -> failures);
    }
    findGaps();
    Area rest = pack(loose, 0);
    if (rest != null) {
      return new Placing.Placed(graph, List.copyOf(places.values()), asDefined, List.of(), rest);
    }
    return graph.containers().isEmpty() || places.isEmpty()
        ? failed(stepsLeft <= 0)
        : reorder(loose);
  }

  /** Tries the other orders, in which a container's members may reach its pinned ones. */
  private Placing reorder(List<Leaf> loose) {
    List<Place> unplaced = new ArrayList<>();
    for (Leaf leaf : loose) {
      unplaced.add(new Place(leaf.name(), 0, leaf.size().given(dynamicSizes)));
    }
    PinnedContainers search = new PinnedContainers(graph, unplaced, taken, gaps);
    PinnedContainers.Packed packed = search.search().orElse(null);
    if (packed == null) {
      return failed(search.reachedLimit());
    }
    for (Place place : packed.places()) {
      places.put(place.address(), place);
    }
    return new Placing.Placed(graph, List.copyOf(places.values()), false, List.of(), packed.rest());
  }

  private Placing failed(boolean reachedLimit) {
    return new Placing.Failed(() -> reachedLimit ? List.of(Conflicts.undecided(graph)) : failures);
  }

  private void pin(Leaf leaf, Amount address) {
    Region region = graph.region();
    long size = leaf.size().given(dynamicSizes);
    long end = Saturating.add(address.bytes(), size);
    String pinned = "`" + leaf.name() + "` at " + Bytes.range(address.bytes(), end);
    if (address.bytes() < region.base() || end > region.end()) {
      fail(
          Diagnostic.error(
              Code.OUT_OF_BOUNDS,
              address.at(),
              pinned + " is not within `" + region.name() + "`, which is " + region.range()));
      return;
    }
    Partition partition =
        Partition.of(leaf.name(), region.name(), address.bytes(), size, address.at());
    for (Partition other : taken) {
      if (!other.isContainer() && other.overlap(partition) > 0) {
        fail(
            Diagnostic.error(
                    Code.OVERLAP,
                    address.at(),
                    pinned
                        + " overlaps `"
                        + other.name()
                        + "` by "
                        + Bytes.amount(other.overlap(partition)))
                .note(other.at(), "`" + other.name() + "` is " + other.range()));
      }
    }
    taken.add(partition);
    places.put(partition.address(), new Place(leaf.name(), partition.address(), size));
  }

  private void findGaps() {
    for (Area gap : Area.gaps(graph.region(), taken)) {
      if (gap.start() >= graph.area().start() && gap.end() <= graph.area().end()) {
        gaps.add(upward ? gaps.size() : 0, gap);
      }
    }
    if (gaps.isEmpty()) {
      long edge = upward ? graph.area().end() : graph.area().start();
      gaps.add(new Area(edge, edge));
    }
  }

  /**
   * Fills the gaps in turn from one of them, and tries other gaps only if that leads to a dead end.
   * The first dead end is kept as the failure.
   *
   * @return the largest gap that remains ahead; null if there is no packing
   */
  private @Nullable Area pack(List<Leaf> leaves, int current) {
    if (leaves.isEmpty()) {
      return containersHold()
          ? Area.largest(gaps.subList(current, gaps.size()), gaps.get(current))
          : null;
    }
    Leaf leaf = leaves.get(0);
    long size = leaf.size().given(dynamicSizes);
    for (int turn = 0; turn < gaps.size() && stepsLeft-- > 0; turn++) {
      int index = (current + turn) % gaps.size();
      Area gap = gaps.get(index);
      if (gap.size() >= size) {
        long address = upward ? gap.start() : gap.end() - size;
        places.put(address, new Place(leaf.name(), address, size));
        gaps.set(
            index, upward ? new Area(address + size, gap.end()) : new Area(gap.start(), address));
        Area rest = pack(leaves.subList(1, leaves.size()), index);
        if (rest != null) {
          return rest;
        }
        gaps.set(index, gap);
        places.remove(address);
        if (exceedsAllGaps(leaves)) {
          break;
        }
      }
    }
    if (failures.isEmpty()) {
      overflow(leaves, Area.largest(gaps, gaps.get(current)));
    }
    return null;
  }

  /** Tells whether the leaves are too large for the gaps in any order. */
  private boolean exceedsAllGaps(List<Leaf> leaves) {
    stepsLeft -= leaves.size() + gaps.size();
    long free = 0;
    for (Area gap : gaps) {
      free += gap.size();
    }
    long widest = Area.largest(gaps, gaps.get(0)).size();
    for (Leaf leaf : leaves) {
      if (leaf.size().given(dynamicSizes) > widest) {
        return true;
      }
    }
    return sizeOf(leaves) > free;
  }

  private long sizeOf(List<Leaf> leaves) {
    long sum = 0;
    for (Leaf leaf : leaves) {
      sum = Saturating.add(sum, leaf.size().given(dynamicSizes));
    }
    return sum;
  }

  private boolean containersHold() {
    for (Container container : graph.containers()) {
      stepsLeft -= places.size() + graph.statics().size();
      Optional<Diagnostic> intrusion = stranger(container);
      if (intrusion.isPresent()) {
        if (failures.isEmpty()) {
          fail(intrusion.get());
        }
        return false;
      }
    }
    return true;
  }

  private void overflow(List<Leaf> unplaced, Area gap) {
    List<Place> all = new ArrayList<>(places.values());
    long needed = sizeOf(unplaced);
    for (Leaf leaf : unplaced) {
      all.add(new Place(leaf.name(), 0, leaf.size().given(dynamicSizes)));
    }
    failures.add(
        needed == Saturating.TOO_LARGE
            ? Shortage.beyondCounting(graph)
            : Shortage.of(graph, all, needed - gap.size()));
  }

  /**
   * Returns the error if a partition that is no member lies inside a container, which only pinned
   * addresses can cause.
   */
  private Optional<Diagnostic> stranger(Container container) {
    Set<String> members = new HashSet<>(container.leaves());
    long start = Long.MAX_VALUE;
    long end = 0;
    Map<String, Long> strangers = new LinkedHashMap<>();
    for (Place place : places.values()) {
      if (members.contains(place.name())) {
        start = Math.min(start, place.address());
        end = place.end();
      } else {
        strangers.put(place.name(), place.address());
      }
    }
    for (Partition frozen : graph.statics()) {
      if (!frozen.isContainer() && !frozen.isPadding() && frozen.size() > 0) {
        strangers.put(frozen.name(), frozen.address());
      }
    }
    for (Map.Entry<String, Long> stranger : strangers.entrySet()) {
      if (start <= stranger.getValue() && stranger.getValue() < end) {
        return Optional.of(
            Diagnostic.error(
                    Code.CONFLICT,
                    container.rule().at(),
                    "pinned addresses put `"
                        + stranger.getKey()
                        + "`, at "
                        + Bytes.hex(stranger.getValue())
                        + ", among the members of `"
                        + container.name()
                        + "`")
                .note(container.rule().describe()));
      }
    }
    return Optional.empty();
  }

  private void fail(Diagnostic diagnostic) {
    failures.add(new Failure(diagnostic));
  }
}
