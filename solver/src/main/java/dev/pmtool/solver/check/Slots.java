package dev.pmtool.solver.check;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.structure.Structure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks MCUboot's pairs of slots, and works out how large an image each slot takes. */
final class Slots {
  private static final String PRIMARY = "mcuboot_primary";
  private static final String SECONDARY = "mcuboot_secondary";

  /** MCUboot's default for the number of sectors whose progress a trailer can record. */
  private static final long LEAST_SECTORS = 128;

  private static final long STATES_PER_SECTOR = 3;
  private static final long MAGIC_BYTES = 16;

  /** Swap size, swap info, copy done and image OK. */
  private static final long TRAILER_FLAGS = 4;

  private static final long LEAST_FLAG_BYTES = 8;

  private final Structure structure;
  private final Pages pages;
  private final Device device;
  private final Log log;
  private final boolean hasScratch;
  private final Map<String, Partition> byName = new HashMap<>();

  Slots(Structure structure, Pages pages, Device device, Log log) {
    this.structure = structure;
    this.pages = pages;
    this.device = device;
    this.log = log;
    this.hasScratch =
        structure.layout().partitions().stream()
            .map(structure::conventionalName)
            .anyMatch("mcuboot_scratch"::equals);
    structure.slots().forEach(slot -> byName.putIfAbsent(structure.conventionalName(slot), slot));
  }

  /** Returns the room in each slot, less MCUboot's slots whose pages are unknown. */
  List<SlotRoom> check() {
    List<SlotRoom> rooms = new ArrayList<>();
    for (Partition slot : structure.slots()) {
      String name = structure.conventionalName(slot);
      if (!name.startsWith(PRIMARY) && !name.startsWith(SECONDARY)) {
        rooms.add(new SlotRoom(slot, slot.size(), slot.size()));
        continue;
      }
      boolean isPrimary = name.startsWith(PRIMARY);
      Partition partner =
          byName.get(
              isPrimary ? name.replace(PRIMARY, SECONDARY) : name.replace(SECONDARY, PRIMARY));
      long page = Math.max(pages.sizeAt(slot), partner == null ? 0 : pages.sizeAt(partner));
      if (partner != null && isPrimary) {
        checkPair(slot, partner, page);
      }
      if (page > 0) {
        rooms.add(room(slot, partner, isPrimary, page));
      }
    }
    return rooms;
  }

  private void checkPair(Partition primary, Partition secondary, long page) {
    long excess = primary.size() - secondary.size();
    SwapMode mode = modeFor(excess, page);
    String sizes =
        "`%s` has %s and `%s` has %s"
            .formatted(
                primary.name(),
                Bytes.amount(primary.size()),
                secondary.name(),
                Bytes.amount(secondary.size()));
    if (!mode.accepts(excess, page)) {
      log.report(refusal(primary, secondary, sizes, page));
    } else if (excess != 0 && device.swap().isEmpty()) {
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  secondary.at(),
                  sizes + ", which only swap mode `" + mode.keyword() + "` takes")
              .hint("state the mode with `--swap`"));
    }
    if (mode == SwapMode.SCRATCH && !hasScratch) {
      log.warning(
          Code.MISSING,
          primary.at().wholeFile(),
          "swap mode `scratch` needs `mcuboot_scratch` (`scratch_partition`), which is not here");
    }
  }

  private Diagnostic refusal(Partition primary, Partition secondary, String sizes, long page) {
    String verdict =
        device
            .swap()
            .map(mode -> "swap mode `" + mode.keyword() + "` refuses")
            .orElse("every swap mode refuses");
    return Diagnostic.error(Code.CONFLICT, secondary.at(), sizes + ", which " + verdict)
        .note(primary.at(), "MCUboot would start the image in this slot, but never update it")
        .note(
            "equal sizes always do; `move` also takes a primary slot one page larger, and `offset`"
                + " a secondary slot one page larger"
                + (page > 0 ? "" : ", given `--erase-size`"));
  }

  /** Without a stated mode, the one that fits; of several, {@code move} leaves the least room. */
  private SwapMode modeFor(long primaryExcess, long page) {
    return device
        .swap()
        .orElse(page > 0 && primaryExcess == -page ? SwapMode.OFFSET : SwapMode.MOVE);
  }

  private SlotRoom room(Partition slot, @Nullable Partition partner, boolean isPrimary, long page) {
    if (partner == null) {
      // Nothing is swapped with a slot that is alone.
      long largest = largestImage(slot, device.swap().orElse(SwapMode.OVERWRITE), page);
      return new SlotRoom(slot, largest, largest);
    }
    Partition primary = isPrimary ? slot : partner;
    Partition secondary = isPrimary ? partner : slot;
    SwapMode mode = modeFor(primary.size() - secondary.size(), page);
    // The spare page is in the primary slot for `move`, and in the secondary for `offset`.
    long inSecondary =
        secondary.size() - trailer(secondary, mode, page) - (mode == SwapMode.OFFSET ? page : 0);
    long update = Math.min(largestImage(primary, mode, page), Math.max(0, inSecondary));
    return new SlotRoom(slot, largestImage(slot, mode, page), update);
  }

  private long largestImage(Partition slot, SwapMode mode, long page) {
    return Math.max(
        0, slot.size() - trailer(slot, mode, page) - (mode == SwapMode.MOVE ? page : 0));
  }

  /** Returns the bytes of the whole pages that the trailer takes, and at most the slot's size. */
  private long trailer(Partition slot, SwapMode mode, long page) {
    long sectors = mode.swaps() ? Math.max(LEAST_SECTORS, slot.size() / page) : 0;
    long perSector = STATES_PER_SECTOR * device.writeSize();
    if (sectors > slot.size() / perSector) {
      return slot.size();
    }
    long flags = TRAILER_FLAGS * Math.max(LEAST_FLAG_BYTES, device.writeSize());
    long bytes = sectors * perSector + flags + Math.max(MAGIC_BYTES, device.writeSize());
    return Math.min(slot.size(), (bytes + page - 1) / page * page);
  }
}
