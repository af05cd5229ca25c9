package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Works out which regions of two layouts are the same memory, and how their addresses relate. */
final class Memories {

  /**
   * Goes before the name of a memory that only the new layout has, so that it equals none of the
   * old layout's and sorts after them.
   */
  private static final String UNPAIRED = "\uffff";

  /**
   * Turns one layout's addresses in a region into {@link Extent}s, and back.
   *
   * @param memory the region's name in the old layout
   * @param origin what is taken off each address; 0 if both layouts use the same addresses
   */
  private record Frame(String memory, long origin) {
    Extent of(Partition partition) {
      return new Extent(memory, partition.address() - origin, partition.end() - origin);
    }

    List<Partition> find(Extent extent, Structure structure, String region) {
      return structure.touching(region, address(extent.start()), address(extent.end()));
    }

    /** An offset in one layout may lie beyond every address of the other. */
    private long address(long offset) {
      return Math.min(offset, Long.MAX_VALUE - origin) + origin;
    }
  }

  /**
   * Two regions that may be one memory.
   *
   * @param shared how many of the old one's partitions have their counterpart in the new one
   * @param alike how many start at an offset at which the new one has a partition too
   */
  private record Candidate(Region old, Region fresh, long shared, long alike) {}

  private final Structure before;
  private final Structure after;
  private final Map<String, String> pairs = new LinkedHashMap<>();
  private final Map<String, Frame> oldFrames = new HashMap<>();
  private final Map<String, Frame> newFrames = new HashMap<>();

  /** Pairs regions by name, and the rest by the partitions that they hold. */
  Memories(Structure before, Structure after, Counterparts counterparts) {
    this.before = before;
    this.after = after;
    for (Region old : before.layout().regions()) {
      after.layout().region(old.name()).ifPresent(fresh -> pair(old, fresh));
    }
    List<Candidate> candidates = new ArrayList<>();
    List<Region> newSingles = singles(after, newFrames);
    for (Region old : singles(before, oldFrames)) {
      for (Region fresh : newSingles) {
        candidate(old, fresh, counterparts).ifPresent(candidates::add);
      }
    }
    candidates.sort(
        Comparator.comparingLong(Candidate::shared).thenComparingLong(Candidate::alike).reversed());
    candidates.forEach(candidate -> pair(candidate.old(), candidate.fresh()));
  }

  /** Returns the new name of each old region that has one. */
  Map<String, String> pairs() {
    return pairs;
  }

  /** Returns the old partitions that have bytes of an extent. */
  List<Partition> inOld(Extent extent) {
    Frame frame = oldFrames.get(extent.memory());
    return frame == null ? List.of() : frame.find(extent, before, extent.memory());
  }

  /** Returns the new partitions that have bytes of an old partition's extent. */
  List<Partition> inNew(Extent extent) {
    String region = pairs.get(extent.memory());
    return region == null
        ? List.of()
        : Objects.requireNonNull(newFrames.get(region)).find(extent, after, region);
  }

  Extent ofOld(Partition old) {
    Frame frame = oldFrames.get(old.region());
    return (frame != null ? frame : new Frame(old.region(), 0)).of(old);
  }

  Extent ofNew(Partition fresh) {
    Frame frame = newFrames.get(fresh.region());
    return (frame != null ? frame : new Frame(UNPAIRED + fresh.region(), 0)).of(fresh);
  }

  private static List<Region> singles(Structure structure, Map<String, Frame> paired) {
    return structure.layout().regions().stream()
        .filter(region -> !paired.containsKey(region.name()))
        .filter(region -> !structure.partitionsIn(region.name()).isEmpty())
        .toList();
  }

  /**
   * Returns the evidence that two regions are one memory; nothing if they cannot be. Two of one
   * sort are a candidate even if they share no partition, or else a new partition on top of an old
   * one would seem to lie in another memory.
   */
  private Optional<Candidate> candidate(Region old, Region fresh, Counterparts counterparts) {
    if (isExcluded(old, fresh, after) || isExcluded(fresh, old, before)) {
      return Optional.empty();
    }
    List<Partition> held = before.partitionsIn(old.name());
    long shared =
        held.stream()
            .flatMap(partition -> counterparts.inNew(partition).stream())
            .filter(partition -> partition.region().equals(fresh.name()))
            .count();
    boolean sameSort =
        old.isRam() == fresh.isRam() && old.isRegisterArea() == fresh.isRegisterArea();
    // A simulated flash lies in RAM, and only one format says so in its name.
    if (!sameSort && (shared == 0 || !old.isRam())) {
      return Optional.empty();
    }
    Set<Long> offsets = new HashSet<>();
    after.partitionsIn(fresh.name()).forEach(p -> offsets.add(p.address() - fresh.base()));
    long alike = held.stream().filter(p -> offsets.contains(p.address() - old.base())).count();
    return Optional.of(new Candidate(old, fresh, shared, alike));
  }

  /**
   * Tells whether on-chip flash would be paired with another sort of memory, as a partition that
   * moved on or off the chip might suggest.
   */
  private static boolean isExcluded(Region region, Region other, Structure othersLayout) {
    long onChip =
        othersLayout.layout().regions().stream()
            .filter(
                each -> each.isOnChipFlash() && !othersLayout.partitionsIn(each.name()).isEmpty())
            .count();
    return other.isOnChipFlash()
        ? region.name().equals(Region.EXTERNAL_FLASH) && onChip == 1
        : region.isOnChipFlash() && onChip > 0;
  }

  private void pair(Region old, Region fresh) {
    if (oldFrames.containsKey(old.name()) || newFrames.containsKey(fresh.name())) {
      return;
    }
    boolean absolute = shareAddresses(old, fresh);
    String memory = old.name();
    pairs.put(old.name(), fresh.name());
    oldFrames.put(old.name(), new Frame(memory, absolute ? 0 : origin(old)));
    newFrames.put(fresh.name(), new Frame(memory, absolute ? 0 : origin(fresh)));
  }

  /** Partition Manager's {@code otp} starts inside the block that devicetree counts from. */
  private static long origin(Region region) {
    return region.isRegisterArea() ? region.registerBlockBase() : region.base();
  }

  /**
   * Tells whether addresses compare as they are, rather than as offsets. They do not where one file
   * counts from 0 because it does not know where the memory is mapped, as an overlay does.
   */
  private boolean shareAddresses(Region old, Region fresh) {
    boolean sameName = old.name().equals(fresh.name());
    if (!old.inferred() && !fresh.inferred()) {
      return sameName;
    }
    if (old.base() != 0 && fresh.base() != 0) {
      return true;
    }
    Region mapped = old.base() != 0 ? old : fresh;
    List<Partition> fromZero =
        old.base() != 0 ? after.partitionsIn(fresh.name()) : before.partitionsIn(old.name());
    return (sameName || mapped.base() >= mapped.size())
        && fromZero.stream().allMatch(partition -> partition.address() >= mapped.base());
  }
}
