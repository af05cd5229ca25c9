package dev.pmtool.analysis.structure;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * How one layout's partitions are nested, and which lie where. Its methods take only those
 * partitions. Every solve builds one, so it uses no streams or lambdas, which are slow to start.
 */
public final class Structure {
  private final Layout layout;
  private final Map<String, List<Partition>> containersOf = new HashMap<>();
  private final Map<String, AddressIndex> byRegion = new HashMap<>();
  private final IdentityHashMap<Partition, Set<Partition>> ancestors = new IdentityHashMap<>();
  private final IdentityHashMap<Partition, Boolean> filled = new IdentityHashMap<>();

  /**
   * Analyses a layout whose partitions have their roles.
   *
   * @throws Refusal if partitions are nested past the limit
   */
  public Structure(Layout layout) {
    this.layout = layout;
    for (Partition partition : layout.partitions()) {
      for (String member : partition.span()) {
        List<Partition> containers = containersOf.getOrDefault(member, new ArrayList<>());
        containers.add(partition);
        containersOf.put(member, containers);
      }
    }
    for (Region region : layout.regions()) {
      byRegion.put(region.name(), new AddressIndex(layout.partitionsIn(region)));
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

  public boolean isInRam(Partition partition) {
    return layout.regionOf(partition).isRam();
  }

  /** Tells whether a partition is RAM that a bootloader uses at a fixed address. */
  public boolean isRamOfBootloader(Partition partition) {
    return partition.role().has(Role.Trait.BOOTLOADER_RAM) && isInRam(partition);
  }

  /**
   * Tells whether a partition holds nothing that an update could lose: it is empty, padding or RAM.
   */
  public boolean keepsNothing(Partition partition) {
    return partition.size() == 0 || partition.role().has(Role.Trait.FILLER) || isInRam(partition);
  }

  /** Tells whether it is one of the SDK's names for a sum of others, such as {@code tfm_secure}. */
  public boolean isWrapper(Partition partition) {
    return partition.role().has(Role.Trait.SDK_GROUP);
  }

  /** Tells whether one partition is meant to contain another: by its span, or in the SDK. */
  public boolean holds(Partition outer, Partition inner) {
    return ancestorsOf(inner).contains(outer)
        || (outer.covers(inner) && inner.role().within().contains(outer.name()));
  }

  /** Tells whether either partition is meant to contain the other. */
  public boolean areNested(Partition a, Partition b) {
    return holds(a, b) || holds(b, a);
  }

  /** Returns the containers whose span names a partition. */
  public List<Partition> containersOf(Partition member) {
    List<Partition> found = new ArrayList<>();
    for (Partition container : containersOf.getOrDefault(member.name(), List.of())) {
      if (container.region().equals(member.region())) {
        found.add(container);
      }
    }
    return found;
  }

  /** Returns the slot within whose bytes a partition lies, unless it is a slot or wraps one. */
  public Optional<Partition> slotAround(Partition partition) {
    if (Contents.of(partition) != Contents.SLOT) {
      for (Partition slot : touching(partition)) {
        if (Contents.of(slot) == Contents.SLOT
            && slot.covers(partition)
            && !ancestorsOf(slot).contains(partition)) {
          return Optional.of(slot);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether a partition is a member of a slot, an image or a bootloader. */
  public boolean isPartOfImage(Partition partition) {
    for (Partition container : ancestorsOf(partition)) {
      if (Contents.of(container) != Contents.STORAGE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether a container only groups others: its members and padding fill it. A slot never
   * counts as one, since a bootloader erases it as a whole.
   */
  public boolean isMereGroup(Partition partition) {
    if (!partition.isContainer() || Contents.of(partition) == Contents.SLOT) {
      return false;
    }
    Boolean known = filled.get(partition);
    if (known == null) {
      known = isFilled(partition);
      filled.put(partition, known);
    }
    return known;
  }

  private boolean isFilled(Partition container) {
    long reached = container.address();
    for (Partition other : touching(container)) {
      if (other.address() > reached || reached >= container.end()) {
        break;
      }
      if (other.end() > reached
          && !other.isContainer()
          && (other.isPadding() || holds(container, other))) {
        reached = other.end();
      }
    }
    return reached >= container.end();
  }

  /** Returns the containers around a partition, at any depth. Spans may form a cycle. */
  private Set<Partition> ancestorsOf(Partition partition) {
    Set<Partition> found = ancestors.get(partition);
    if (found != null) {
      return found;
    }
    found = Collections.newSetFromMap(new IdentityHashMap<>(2));
    List<Partition> pending = containersOf(partition);
    while (!pending.isEmpty()) {
      Partition container = pending.remove(pending.size() - 1);
      if (found.add(container)) {
        pending.addAll(containersOf(container));
      }
      if (found.size() > AddressIndex.MAX_NESTING) {
        throw AddressIndex.tooDeep(partition);
      }
    }
    ancestors.put(partition, found);
    return found;
  }

  private AddressIndex indexOf(String region) {
    return Objects.requireNonNull(byRegion.get(region));
  }
}
