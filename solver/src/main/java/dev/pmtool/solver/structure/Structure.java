package dev.pmtool.solver.structure;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.PartitionManagerNames;
import dev.pmtool.model.layout.Region;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The roles and nesting of one layout's partitions. Its methods take only those partitions. */
public final class Structure {
  private record Facts(String conventionalName, Role role) {}

  private final Layout layout;
  private final IdentityHashMap<Partition, Facts> facts = new IdentityHashMap<>();
  private final Map<String, List<Partition>> containersOf = new HashMap<>();
  private final Map<String, AddressIndex> byRegion = new HashMap<>();
  private final Set<String> ram = new HashSet<>();
  private final List<Partition> slots = new ArrayList<>();
  private final IdentityHashMap<Partition, Set<Partition>> ancestors = new IdentityHashMap<>();
  private final IdentityHashMap<Partition, Boolean> groups = new IdentityHashMap<>();

  /**
   * Analyses a layout.
   *
   * @throws Refusal if partitions are nested past the limit
   */
  public Structure(Layout layout) {
    this.layout = layout;
    PartitionManagerNames names = new PartitionManagerNames(layout);
    for (Partition partition : layout.partitions()) {
      String name = names.of(partition);
      facts.put(partition, new Facts(name, Conventions.role(partition, name)));
      for (String member : partition.span()) {
        containersOf.computeIfAbsent(member, key -> new ArrayList<>()).add(partition);
      }
    }
    for (Region region : layout.regions()) {
      byRegion.put(region.name(), new AddressIndex(layout.partitionsIn(region)));
      partitionsIn(region.name()).stream().filter(p -> role(p) == Role.SLOT).forEach(slots::add);
      if (region.isRam()) {
        ram.add(region.name());
      }
    }
  }

  public Layout layout() {
    return layout;
  }

  /** Returns a region's partitions by address, each container ahead of what it holds. */
  public List<Partition> partitionsIn(String region) {
    return indexOf(region).all();
  }

  /** Returns the partitions that have bytes in a range of a region, in the same order. */
  public List<Partition> touching(String region, long start, long end) {
    return indexOf(region).touching(start, end);
  }

  /** Returns the partitions that share bytes with one, itself included. */
  public List<Partition> touching(Partition partition) {
    return touching(partition.region(), partition.address(), partition.end());
  }

  /** Returns the slots, by region and address. */
  public List<Partition> slots() {
    return Collections.unmodifiableList(slots);
  }

  /** Returns what Partition Manager would call a partition. */
  public String conventionalName(Partition partition) {
    return factsOf(partition).conventionalName();
  }

  public Role role(Partition partition) {
    return factsOf(partition).role();
  }

  public boolean isInRam(Partition partition) {
    return ram.contains(partition.region());
  }

  /** Tells whether a partition is RAM that a bootloader uses at a fixed address. */
  public boolean isRamOfBootloader(Partition partition) {
    return isInRam(partition)
        && Conventions.isRamOfBootloader(partition, conventionalName(partition));
  }

  /** Tells whether nothing in a partition outlasts a reset, so that none of it can be lost. */
  public boolean keepsNothing(Partition partition) {
    return partition.size() == 0 || role(partition) == Role.FILLER || isInRam(partition);
  }

  /** Tells whether the SDK defines a partition only as the sum of others. */
  public boolean isWrapper(Partition partition) {
    return Conventions.isWrapper(conventionalName(partition));
  }

  /** Tells whether one partition is meant to contain another: by its span, or by convention. */
  public boolean holds(Partition outer, Partition inner) {
    return ancestorsOf(inner).contains(outer)
        || (outer.covers(inner)
            && Conventions.belongsIn(
                conventionalName(inner), role(inner), conventionalName(outer)));
  }

  /** Tells whether either partition is meant to contain the other. */
  public boolean areNested(Partition a, Partition b) {
    return holds(a, b) || holds(b, a);
  }

  /** Returns the containers whose span names a partition. */
  public List<Partition> containersOf(Partition member) {
    return containersOf.getOrDefault(member.name(), List.of()).stream()
        .filter(container -> container.region().equals(member.region()))
        .toList();
  }

  /** Returns the slot within whose bytes a partition lies, unless it is a slot or wraps one. */
  public Optional<Partition> slotAround(Partition partition) {
    if (role(partition) == Role.SLOT) {
      return Optional.empty();
    }
    return touching(partition).stream()
        .filter(slot -> role(slot) == Role.SLOT && slot.covers(partition))
        .filter(slot -> !ancestorsOf(slot).contains(partition))
        .findFirst();
  }

  /** Tells whether a partition is part of a slot or an image, and so is never erased alone. */
  public boolean isPartOfImage(Partition partition) {
    return ancestorsOf(partition).stream().anyMatch(container -> role(container) != Role.STORAGE);
  }

  /**
   * Tells whether a container has no bytes of its own: its members and padding account for all. A
   * slot always has, since a bootloader uses it as a whole.
   */
  public boolean isMereGroup(Partition partition) {
    return partition.isContainer()
        && role(partition) != Role.SLOT
        && groups.computeIfAbsent(partition, this::isFilled);
  }

  private boolean isFilled(Partition container) {
    long filled = container.address();
    for (Partition other : touching(container)) {
      if (other.address() > filled || filled >= container.end()) {
        break;
      }
      if (other.end() > filled
          && !other.isContainer()
          && (other.isPadding() || holds(container, other))) {
        filled = other.end();
      }
    }
    return filled >= container.end();
  }

  private Set<Partition> ancestorsOf(Partition partition) {
    return ancestors.computeIfAbsent(partition, this::findAncestors);
  }

  /** Spans may be written in a circle, so each container is visited once. */
  private Set<Partition> findAncestors(Partition partition) {
    Set<Partition> found = Collections.newSetFromMap(new IdentityHashMap<>(2));
    Deque<Partition> pending = new ArrayDeque<>(containersOf(partition));
    while (!pending.isEmpty()) {
      Partition container = pending.pop();
      if (found.add(container)) {
        pending.addAll(containersOf(container));
      }
      if (found.size() > AddressIndex.MAX_NESTING) {
        throw AddressIndex.tooDeep(partition);
      }
    }
    return found;
  }

  private AddressIndex indexOf(String region) {
    return Objects.requireNonNull(byRegion.get(region));
  }

  private Facts factsOf(Partition partition) {
    return Objects.requireNonNull(facts.get(partition));
  }
}
