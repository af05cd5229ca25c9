package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.LayoutFault.describe;

import dev.pmtool.analysis.check.LayoutFault.Kind;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the slots that MCUboot could not update, or that the chip could not run code from. */
final class SlotFaults {
  private final Layout layout;
  private final Boot boot;
  private final boolean assume;
  private final List<LayoutFault> faults;

  /** Creates a check that, unless it may assume, is silent where it lacks a mode or write size. */
  SlotFaults(Layout layout, boolean assume, List<LayoutFault> faults) {
    this.layout = layout;
    this.boot = layout.device().boot();
    this.assume = assume;
    this.faults = faults;
  }

  void check() {
    List<SlotPair> pairs = SlotPair.of(layout);
    for (SlotPair pair : pairs) {
      if (pair.modeStated()) {
        checkMode(pair);
      }
      if (pair.mode().copies() || !pair.modeStated()) {
        checkSectorLimit(pair);
      }
      checkScratch(pair);
      if ((pair.modeStated() || assume) && isAccepted(pair)) {
        checkRoom(pair);
      }
    }
    checkSecondary(pairs);
    for (Partition partition : layout.partitions()) {
      if (partition.role().runsCode(boot.mode())) {
        checkCodeBoundary(partition);
      }
    }
  }

  private void checkMode(SlotPair pair) {
    String mode = "swap mode `" + pair.mode().keyword() + "`";
    Partition slot = pair.primary();
    if (!Mcuboot.builds(pair.mode(), pair.writeSize())) {
      Diagnostic error =
          Diagnostic.error(
                  Code.CONFLICT,
                  slot.at(),
                  mode
                      + " takes writes of at most "
                      + Mcuboot.LARGEST_SWAP_WRITE
                      + " bytes, but `"
                      + slot.name()
                      + "` is written "
                      + pair.writeSize()
                      + " bytes at a time")
              .hint("MCUboot builds for this flash in the modes `overwrite` and `xip`");
      faults.add(LayoutFault.of(Kind.MODE_UNAVAILABLE, error, slot));
    }
    if (boot.compressed() && pair.mode() != SwapMode.OVERWRITE) {
      Diagnostic error =
          Diagnostic.error(
                  Code.CONFLICT,
                  slot.at(),
                  mode + " cannot install a compressed update in `" + slot.name() + "`")
              .note("only `overwrite` can");
      faults.add(LayoutFault.of(Kind.MODE_UNAVAILABLE, error, slot));
    }
  }

  /** A file that pins only some partitions may leave the secondary slot to the rules. */
  private void checkSecondary(List<SlotPair> pairs) {
    Optional<SwapMode> mode = Mcuboot.statedMode(layout);
    if (mode.isEmpty() || !mode.get().copies() || layout.partial()) {
      return;
    }
    for (Partition partition : layout.partitions()) {
      Role.Pair pair = partition.role().pair();
      boolean alone = pair != null && pair.primary() && pair.partner() == null;
      if (alone || (pairs.isEmpty() && partition.role().has(Role.Trait.MCUBOOT))) {
        Diagnostic error =
            Diagnostic.error(
                    Code.MISSING,
                    partition.at(),
                    "swap mode `"
                        + mode.get().keyword()
                        + "` needs a secondary slot, but `"
                        + partition.name()
                        + "` has none")
                .hint("add `mcuboot_secondary` (`slot1_partition`), or use the mode `single`");
        faults.add(LayoutFault.of(Kind.NO_SECONDARY_SLOT, error, partition));
      }
    }
  }

  private void checkSectorLimit(SlotPair pair) {
    for (Partition slot : pair.slots()) {
      long count = Stretch.of(slot, layout).count();
      if (boot.maxSectors() > 0 && count > boot.maxSectors()) {
        Diagnostic error =
            Diagnostic.error(
                    Code.LIMIT,
                    slot.at(),
                    describe(slot)
                        + " has "
                        + count
                        + " sectors, but MCUboot is built for at most "
                        + boot.maxSectors())
                .hint(
                    "raise `CONFIG_BOOT_MAX_IMG_SECTORS` to "
                        + count
                        + ", or make the slot smaller");
        faults.add(LayoutFault.of(Kind.TOO_MANY_SECTORS, error, slot));
      }
    }
  }

  private void checkScratch(SlotPair pair) {
    Optional<Partition> scratch = Mcuboot.scratch(layout);
    if (scratch.isEmpty()) {
      if (pair.mode() == SwapMode.SCRATCH && !layout.partial()) {
        Diagnostic warning =
            Diagnostic.warning(
                Code.MISSING,
                pair.primary().at().wholeFile(),
                "swap mode `scratch` needs `mcuboot_scratch` (`scratch_partition`), which is not here");
        faults.add(LayoutFault.of(Kind.NO_SCRATCH, warning, pair.primary()));
      }
      return;
    }
    for (Partition slot : pair.slots()) {
      long sector = Stretch.of(slot, layout).largestSector();
      if (sector > scratch.get().size()) {
        Diagnostic error =
            Diagnostic.error(
                    Code.NO_SPACE,
                    scratch.get().at(),
                    describe(scratch.get())
                        + " has "
                        + Bytes.amount(scratch.get().size())
                        + ", but `"
                        + slot.name()
                        + "` has a sector of "
                        + Bytes.amount(sector))
                .note(slot.at(), "each sector of this slot must pass through it");
        faults.add(LayoutFault.of(Kind.SCRATCH_TOO_SMALL, error, scratch.get(), slot));
      }
    }
  }

  /** Tells whether the mode takes a pair, and reports it if not. */
  private boolean isAccepted(SlotPair pair) {
    Partition secondary = pair.secondary();
    Role.Pair role = pair.primary().role().pair();
    if (secondary == null || role == null || !SlotPair.isCompared(role, layout)) {
      return true;
    }
    Stretch first = Stretch.of(pair.primary(), layout);
    Stretch second = Stretch.of(secondary, layout);
    boolean unknown = !first.sectors().isKnown() && !second.sectors().isKnown();
    boolean mayBeSpareSector =
        unknown && pair.mode() == (first.size() > second.size() ? SwapMode.MOVE : SwapMode.OFFSET);
    if (Mcuboot.accepts(pair.mode(), boot.compressed(), first, second)
        || (mayBeSpareSector && !assume)) {
      return true;
    }
    Diagnostic error =
        Diagnostic.error(
                Code.CONFLICT,
                secondary.at(),
                (pair.modeStated() ? "swap mode `" : "the assumed swap mode `")
                    + pair.mode().keyword()
                    + "` refuses the slots `"
                    + pair.primary().name()
                    + "` and `"
                    + secondary.name()
                    + "`")
            .note(pair.primary().at(), "`" + pair.primary().name() + "` has " + first.describe())
            .note(secondary.at(), "`" + secondary.name() + "` has " + second.describe())
            .note(
                demand(pair.mode())
                    + (mayBeSpareSector ? ", which `--erase-size` would show" : ""));
    // No mode would do for slots that cut a sector.
    boolean whole = !first.cutsSector() && !second.cutsSector();
    faults.add(
        LayoutFault.of(
            Kind.PAIR_REFUSED,
            whole ? error.hint(alternatives(pair, first, second)) : error,
            secondary,
            pair.primary()));
    return false;
  }

  private String demand(SwapMode mode) {
    String needs = "MCUboot would never install an update: it needs ";
    if (mode == SwapMode.MOVE || mode == SwapMode.OFFSET) {
      return needs
          + "sectors of one size, and as many in each slot or one more in the "
          + (mode == SwapMode.MOVE ? "primary" : "secondary");
    }
    return needs
        + (boot.compressed() && mode == SwapMode.OVERWRITE
            ? "a secondary slot that is no larger than the primary"
            : "equal sizes, with each larger sector exactly filled by the other slot's smaller ones");
  }

  private static String alternatives(SlotPair pair, Stretch primary, Stretch secondary) {
    List<String> modes = new ArrayList<>();
    for (SwapMode mode : SwapMode.values()) {
      if (mode != SwapMode.SINGLE
          && Mcuboot.builds(mode, pair.writeSize())
          && Mcuboot.accepts(mode, false, primary, secondary)) {
        modes.add(mode.keyword());
      }
    }
    return "the modes " + Words.listed(modes) + " take these slots; `--swap` states the one in use";
  }

  private void checkRoom(SlotPair pair) {
    boolean writeKnown = layout.regionOf(pair.primary()).memory().writeSize() > 0;
    if (!pair.isMeasurable(layout) || !(assume || writeKnown)) {
      return;
    }
    for (Partition slot : pair.slots()) {
      if (pair.largestImage(slot, layout) == 0) {
        long trailer = Mcuboot.trailer(pair.mode(), pair.recordedSectors(), pair.writeSize());
        Diagnostic error =
            Diagnostic.error(
                Code.NO_SPACE,
                slot.at(),
                describe(slot)
                    + " has no room for an image beside MCUboot's trailer of "
                    + Bytes.amount(trailer));
        if (pair.mode() == SwapMode.MOVE || pair.mode() == SwapMode.OFFSET) {
          error =
              error.note(
                  "swap mode `"
                      + pair.mode().keyword()
                      + "` gives the trailer whole sectors, and keeps one more spare");
        }
        faults.add(
            new LayoutFault(
                Kind.NO_ROOM_FOR_IMAGE, pair.mode().swaps() ? pair.slots() : List.of(slot), error));
        return;
      }
    }
  }

  private void checkCodeBoundary(Partition slot) {
    Region region = layout.regionOf(slot);
    long boundary = region.memory().codeBoundary();
    if (boundary > 0 && slot.address() % boundary != 0) {
      Diagnostic error =
          Diagnostic.error(
                  Code.MISALIGNED,
                  slot.at(),
                  "`"
                      + slot.name()
                      + "` starts at "
                      + Bytes.hex(slot.address())
                      + ", which is no multiple of "
                      + Bytes.amount(boundary))
              .note("the chip maps code in pages of that size, so an image there does not run");
      faults.add(LayoutFault.of(Kind.OFF_CODE_BOUNDARY, error, slot));
    }
  }
}
