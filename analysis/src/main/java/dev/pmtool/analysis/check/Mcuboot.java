package dev.pmtool.analysis.check;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.List;
import java.util.Optional;

/** MCUboot's arithmetic, which the checks and the safe solver share. It knows no partitions. */
public final class Mcuboot {
  /** The write size that is assumed where none is known. */
  private static final long USUAL_WRITE_SIZE = 4;

  /** The swapping modes do not build for flash that is written in larger blocks. */
  public static final long LARGEST_SWAP_WRITE = 32;

  /** MCUboot's default for the number of sectors whose progress a trailer can record. */
  private static final long USUAL_SECTOR_LIMIT = 128;

  private static final long MAGIC_BYTES = 16;
  private static final long LEAST_FIELD_BYTES = 8;

  private Mcuboot() {}

  /** Returns the size of one write to a memory: the known one, or else the assumed. */
  public static long writeSize(Memory memory) {
    return memory.writeSize() > 0 ? memory.writeSize() : USUAL_WRITE_SIZE;
  }

  /** Returns the mode that a flag, Kconfig or a scratch partition states. It needs no addresses. */
  public static Optional<SwapMode> statedMode(Layout layout) {
    SwapMode mode = layout.device().boot().mode();
    return mode == null && scratch(layout).isPresent()
        ? Optional.of(SwapMode.SCRATCH)
        : Optional.ofNullable(mode);
  }

  /** Returns a layout's scratch partition. */
  public static Optional<Partition> scratch(Layout layout) {
    for (Partition partition : layout.partitions()) {
      if (partition.role().is(Role.Kind.SCRATCH)) {
        return Optional.of(partition);
      }
    }
    return Optional.empty();
  }

  /** Returns the mode to assume where none is stated, before any slot's size is looked at. */
  public static SwapMode usualMode(Boot boot, long writeSize) {
    return boot.compressed() || writeSize > LARGEST_SWAP_WRITE ? SwapMode.OVERWRITE : SwapMode.MOVE;
  }

  /** Tells whether MCUboot can be built in a mode for flash of a write size. */
  public static boolean builds(SwapMode mode, long writeSize) {
    return !mode.swaps() || writeSize <= LARGEST_SWAP_WRITE;
  }

  /**
   * Tells whether a mode takes a pair of slots. Where no sector is known, it takes no spare one.
   */
  public static boolean accepts(
      SwapMode mode, boolean compressed, Stretch primary, Stretch secondary) {
    long excess = primary.size() - secondary.size();
    return switch (mode) {
      case MOVE, OFFSET -> {
        long sector = commonSector(primary, secondary);
        yield sector >= 0 && (excess == 0 || excess == (mode == SwapMode.MOVE ? sector : -sector));
      }
      case SCRATCH -> excess == 0 && sectorsNest(primary, secondary);
      case OVERWRITE -> compressed ? excess >= 0 : excess == 0 && sectorsNest(primary, secondary);
      case XIP, SINGLE, LOADER -> true;
    };
  }

  /**
   * Returns the one size of all known sectors in two slots; 0 if none is known, -1 if they differ.
   */
  private static long commonSector(Stretch primary, Stretch secondary) {
    long common = 0;
    for (Stretch slot : List.of(primary, secondary)) {
      for (Sectors.Run run : slot.sectors().within(slot.start(), slot.end())) {
        if (common != 0 && common != run.size()) {
          return -1;
        }
        common = run.size();
      }
    }
    return common;
  }

  /**
   * Tells whether, wherever two equal slots' sectors differ, a run of one's fills one of the
   * other's.
   */
  private static boolean sectorsNest(Stretch a, Stretch b) {
    if (!a.isWholeSectors() || !b.isWholeSectors()) {
      return true;
    }
    for (long offset = 0; offset < a.size(); ) {
      Sectors.Run first = a.sectors().within(a.start() + offset, a.end()).get(0);
      Sectors.Run second = b.sectors().within(b.start() + offset, b.end()).get(0);
      long larger = Math.max(first.size(), second.size());
      long alike = Math.min(first.count() * first.size(), second.count() * second.size());
      boolean repeats = larger % first.size() == 0 && larger % second.size() == 0;
      offset += repeats ? Math.max(larger, alike - alike % larger) : larger;
      if (!a.sectors().isBoundary(a.start() + offset)
          || !b.sectors().isBoundary(b.start() + offset)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the room for an update, before the trailer is taken off. */
  public static long room(SwapMode mode, Stretch primary, Stretch secondary) {
    long sector = Math.max(primary.largestSector(), secondary.largestSector());
    return switch (mode) {
      case MOVE -> Math.min(primary.size() - sector, secondary.size());
      case OFFSET -> Math.min(primary.size(), secondary.size() - sector);
      case SCRATCH, OVERWRITE, XIP -> Math.min(primary.size(), secondary.size());
      case SINGLE, LOADER -> primary.size();
    };
  }

  /** Returns how many sectors a trailer is built to record, given the largest slot's count. */
  public static long recordedSectors(Boot boot, long largestCount) {
    if (boot.maxSectors() > 0) {
      return boot.maxSectors();
    }
    return boot.countsSectors() ? largestCount : Math.max(USUAL_SECTOR_LIMIT, largestCount);
  }

  /**
   * Returns the bytes at the end of a slot in which MCUboot keeps the state of an update.
   *
   * @param sectors from {@link #recordedSectors}
   */
  public static long trailer(SwapMode mode, long sectors, long writeSize) {
    long field = Math.max(LEAST_FIELD_BYTES, writeSize);
    long magic = roundUp(MAGIC_BYTES, field);
    // No trailer of this many sectors fits anywhere, and the products below cannot overflow.
    long recorded = Math.min(sectors, Integer.MAX_VALUE);
    return switch (mode) {
      case MOVE, SCRATCH -> 3 * recorded * writeSize + 4 * field + magic;
      case OFFSET -> 2 * recorded * writeSize + 5 * field + magic;
      case OVERWRITE, XIP -> 3 * field + magic;
      case SINGLE, LOADER -> 4 * field + magic;
    };
  }

  /**
   * Returns the largest image, with its header and signature, that can be installed in a slot; 0 if
   * there is no room. The swapping modes give one size for both slots.
   *
   * @param slot the primary or the secondary
   * @param sectors from {@link #recordedSectors}
   */
  public static long largestImage(
      SwapMode mode,
      Stretch slot,
      Stretch primary,
      Stretch secondary,
      long sectors,
      long writeSize) {
    long trailer = trailer(mode, sectors, writeSize);
    long sector = Math.max(1, Math.max(primary.largestSector(), secondary.largestSector()));
    long room = Math.max(0, room(mode, primary, secondary));
    long largest =
        switch (mode) {
          case MOVE, OFFSET -> room - roundUp(trailer, sector);
          case SCRATCH ->
              room
                  - trailer
                  - Math.max(
                      padding(primary, trailer, writeSize), padding(secondary, trailer, writeSize));
          case OVERWRITE, XIP, SINGLE, LOADER -> slot.size() - trailer;
        };
    return Math.max(0, largest);
  }

  /** The first sector with a part of the trailer must have room for the scratch partition's own. */
  private static long padding(Stretch slot, long trailer, long writeSize) {
    if (!slot.sectors().isKnown() || trailer >= slot.size()) {
      return 0;
    }
    long start = slot.end() - trailer;
    long inFirstSector = Math.min(slot.end(), slot.sectors().ceiling(start + 1)) - start;
    return Math.max(0, trailer(SwapMode.SCRATCH, 1, writeSize) - inFirstSector);
  }

  private static long roundUp(long bytes, long unit) {
    return (bytes + unit - 1) / unit * unit;
  }
}
