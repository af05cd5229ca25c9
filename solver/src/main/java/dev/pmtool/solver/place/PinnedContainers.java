package dev.pmtool.solver.place;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Searches every order of a packed region, for when its usual order puts a stranger between a
 * container's pinned members and its others, or finds no room.
 *
 * <p>Pinned and static partitions divide the region into gaps. The search first walks through the
 * gaps and orders the partitions that containers tie to a pinned one. All others move in blocks,
 * each one partition or containers that overlap; these then go wherever there is room and no
 * container is in the way.
 */
final class PinnedContainers {
  /** The addresses of the partitions that are not pinned, and the largest area left. */
  record Packed(List<Place> places, Area rest) {}

  /** The free bytes in front of a fixed partition, or behind the last. */
  private static final class Gap {
    final List<String> tied = new ArrayList<>();
    final List<String> blocks = new ArrayList<>();
    Area area = new Area(0, 0);
    long room;

    /**
     * The last index in {@link #tied} at which a partition can be inserted without splitting a
     * container; -1 if there is none.
     */
    int opening = -1;
  }

  private final RegionGraph graph;
  private final boolean upward;
  private final Map<String, Long> sizes = new HashMap<>();

  /** The partitions whose addresses are given, in the direction of packing. */
  private final List<String> fixed = new ArrayList<>();

  private final List<Gap> gaps = new ArrayList<>();
  private final List<String> tied = new ArrayList<>();
  private final List<List<String>> blocks = new ArrayList<>();
  private final List<Set<String>> containers = new ArrayList<>();

  /** The tied and fixed partitions that the walk has gone by. */
  private final Set<String> passed = new HashSet<>();

  private final Set<List<Object>> deadEnds = new HashSet<>();
  private long stepsLeft = Budget.STEPS;

  /**
   * Prepares a search.
   *
   * @param loose the partitions to place, in an order that keeps containers together
   * @param taken the pinned and static partitions
   * @param free the parts of the dynamic area between those
   */
  PinnedContainers(RegionGraph graph, List<Place> loose, List<Partition> taken, List<Area> free) {
    this.graph = graph;
    upward = graph.region().strategy() == Strategy.START_TO_END;
    divide(taken, free);
    for (Container container : graph.containers()) {
      containers.add(new HashSet<>(container.leaves()));
    }
    for (Place place : loose) {
      sizes.put(place.name(), place.size());
    }
    group(loose);
  }

  /** Returns a packing, if there is one and the search finds it within its limit. */
  Optional<Packed> search() {
    return walk(0) ? Optional.of(addresses()) : Optional.empty();
  }

  boolean reachedLimit() {
    return stepsLeft <= 0;
  }

  private void divide(List<Partition> taken, List<Area> free) {
    List<Partition> dividers =
        taken.stream()
            .filter(each -> !each.isContainer() && !each.isPadding() && each.size() > 0)
            .sorted(Comparator.comparingLong(each -> upward ? each.address() : -each.address()))
            .toList();
    gaps.add(new Gap());
    for (Partition divider : dividers) {
      fixed.add(divider.name());
      gaps.add(new Gap());
    }
    for (Area area : free) {
      long earlier =
          dividers.stream().filter(each -> each.address() < area.start() == upward).count();
      Gap gap = gaps.get((int) earlier);
      gap.area = area;
      gap.room = area.size();
    }
  }

  /** Sorts the partitions into those tied to a pinned one, and blocks from the largest down. */
  private void group(List<Place> loose) {
    List<Set<String>> families = new ArrayList<>();
    for (Set<String> container : containers) {
      Set<String> family = new HashSet<>(container);
      for (Set<String> other : List.copyOf(families)) {
        if (!Collections.disjoint(other, container)) {
          family.addAll(other);
          families.remove(other);
        }
      }
      families.add(family);
    }
    Map<Set<String>, List<String>> blockOf = new HashMap<>();
    for (Place place : loose) {
      String name = place.name();
      Set<String> family =
          families.stream().filter(each -> each.contains(name)).findAny().orElse(Set.of(name));
      if (Collections.disjoint(family, fixed)) {
        List<String> block = blockOf.computeIfAbsent(family, unused -> new ArrayList<>());
        if (block.isEmpty()) {
          blocks.add(block);
        }
        block.add(name);
      } else {
        tied.add(name);
      }
    }
    blocks.sort(Comparator.comparingLong(block -> -sizeOf(block)));
  }

  /**
   * Goes on from a gap: by adding a tied partition to it, or by passing the fixed one behind it.
   */
  private boolean walk(int index) {
    stepsLeft -= (1L + containers.size()) * (1 + tied.size() + fixed.size());
    Gap gap = gaps.get(index);
    List<Set<String>> open = openContainers();
    int earlierOpening = gap.opening;
    gap.opening = open.isEmpty() ? gap.tied.size() : gap.opening;
    if (!reachedLimit()
        && open.stream().allMatch(container -> canClose(container, index))
        && deadEnds.add(state(index))
        && (addTied(index, open) || passFixed(index, open))) {
      return true;
    }
    gap.opening = earlierOpening;
    return false;
  }

  private boolean addTied(int index, List<Set<String>> open) {
    Gap gap = gaps.get(index);
    for (String name : tied) {
      long size = sizeOf(List.of(name));
      if (size <= gap.room && isInAll(name, open) && passed.add(name)) {
        gap.tied.add(name);
        gap.room -= size;
        if (walk(index)) {
          return true;
        }
        gap.room += size;
        gap.tied.remove(name);
        passed.remove(name);
      }
    }
    return false;
  }

  private boolean passFixed(int index, List<Set<String>> open) {
    if (index == fixed.size()) {
      return passed.containsAll(tied) && addBlocks(0);
    }
    String name = fixed.get(index);
    passed.add(name);
    if (isInAll(name, open) && walk(index + 1)) {
      return true;
    }
    passed.remove(name);
    return false;
  }

  /** Returns the containers of which some members have been passed, but not all. */
  private List<Set<String>> openContainers() {
    return containers.stream()
        .filter(members -> !Collections.disjoint(passed, members) && !passed.containsAll(members))
        .toList();
  }

  private static boolean isInAll(String name, List<Set<String>> open) {
    return open.stream().allMatch(members -> members.contains(name));
  }

  /**
   * Tells whether the rest of a container could come before the next fixed partition that is no
   * member.
   */
  private boolean canClose(Set<String> members, int from) {
    Set<String> rest = new HashSet<>(members);
    rest.removeAll(passed);
    long room = gaps.get(from).room;
    for (int index = from; index < fixed.size() && rest.remove(fixed.get(index)); index++) {
      room += gaps.get(index + 1).room;
    }
    return sizes.keySet().containsAll(rest) && sizeOf(rest) <= room;
  }

  /**
   * Returns a key for this state of the search. States that differ only in the order within a gap
   * have the same.
   */
  private List<Object> state(int index) {
    List<Object> state = new ArrayList<>(List.of(Set.copyOf(passed)));
    for (Gap gap : gaps.subList(0, index)) {
      state.add(gap.opening < 0 ? 0L : gap.room);
    }
    state.addAll(List.of(gaps.get(index).room, gaps.get(index).opening < 0));
    return state;
  }

  private boolean addBlocks(int next) {
    if (next == blocks.size()) {
      return true;
    }
    stepsLeft -= gaps.size() + blocks.size() - next;
    List<Gap> usable = gaps.stream().filter(gap -> gap.opening >= 0).toList();
    long needed =
        sizeOf(blocks.subList(next, blocks.size()).stream().flatMap(List::stream).toList());
    if (reachedLimit() || needed > usable.stream().mapToLong(gap -> gap.room).sum()) {
      return false;
    }
    List<String> block = blocks.get(next);
    long size = sizeOf(block);
    Set<Long> roomsTried = new HashSet<>();
    for (Gap gap : usable) {
      if (size <= gap.room && roomsTried.add(gap.room)) {
        gap.room -= size;
        if (addBlocks(next + 1)) {
          gap.blocks.addAll(0, block);
          return true;
        }
        gap.room += size;
      }
    }
    return false;
  }

  /** Leaves each gap's spare bytes at its opening, so that containers take in none if they can. */
  private Packed addresses() {
    List<Place> places = new ArrayList<>();
    long edge = upward ? graph.area().end() : graph.area().start();
    Area rest = new Area(edge, edge);
    for (Gap gap : gaps) {
      int opening = gap.opening < 0 ? gap.tied.size() : gap.opening;
      List<String> near = new ArrayList<>(gap.tied.subList(0, opening));
      near.addAll(gap.blocks);
      List<String> far = new ArrayList<>(gap.tied.subList(opening, gap.tied.size()));
      Collections.reverse(far);
      Area left = fill(fill(gap.area, near, upward, places), far, !upward, places);
      rest = gap.opening >= 0 && left.size() > rest.size() ? left : rest;
    }
    return new Packed(places, rest);
  }

  /** Packs partitions from one end of an area, and returns what is left of it. */
  private Area fill(Area area, List<String> names, boolean fromStart, List<Place> places) {
    Area left = area;
    for (String name : names) {
      long size = sizeOf(List.of(name));
      long address = fromStart ? left.start() : left.end() - size;
      places.add(new Place(name, address, size));
      left = fromStart ? new Area(address + size, left.end()) : new Area(left.start(), address);
    }
    return left;
  }

  private long sizeOf(Iterable<String> names) {
    long sum = 0;
    for (String name : names) {
      sum = Saturating.add(sum, requireNonNull(sizes.get(name)));
    }
    return sum;
  }
}
