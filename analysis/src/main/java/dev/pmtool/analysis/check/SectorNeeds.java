package dev.pmtool.analysis.check;

import dev.pmtool.analysis.check.LayoutFault.Kind;
import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.Optional;

/** Finds the slots and storage that lack the sectors which their roles need. */
final class SectorNeeds {
  private final Structure structure;
  private final List<LayoutFault> faults;

  SectorNeeds(Structure structure, List<LayoutFault> faults) {
    this.structure = structure;
    this.faults = faults;
  }

  void check() {
    Layout layout = structure.layout();
    Optional<Partition> first = FirstImage.of(layout);
    for (Partition partition : layout.partitions()) {
      Sectors sectors = layout.regionOf(partition).sectors();
      if (!sectors.isKnown() || !partition.role().isErasedAlone() || partition.size() == 0) {
        continue;
      }
      boolean started = first.isPresent() && first.get().name().equals(partition.name());
      if (!started && !sectors.isBoundary(partition.address())) {
        faults.add(
            LayoutFault.of(
                Kind.STARTS_IN_SECTOR,
                cut(partition, "starts", partition.address(), sectors),
                partition));
      }
      if (!partition.role().has(Trait.MAY_END_IN_SECTOR) && !sectors.isBoundary(partition.end())) {
        Diagnostic error = cut(partition, "ends", partition.end(), sectors);
        faults.add(
            LayoutFault.of(
                Kind.ENDS_IN_SECTOR,
                ownsLastSector(partition, sectors) ? error.as(Severity.WARNING) : error,
                partition));
      }
      if (partition.role().has(Trait.TWO_ALIKE_SECTORS)) {
        checkTwoAlike(partition, sectors);
      }
      if (Nvs.isIn(partition.role(), layout.device())) {
        checkSmallEnoughForNvs(partition);
      }
    }
  }

  private static Diagnostic cut(Partition partition, String verb, long address, Sectors sectors) {
    String name = "`" + partition.name() + "`";
    return Diagnostic.error(
            Code.MISALIGNED,
            partition.at(),
            name
                + " "
                + verb
                + " at "
                + Bytes.hex(address)
                + ", inside an erase sector of "
                + Bytes.amount(sectors.sizeAt(address)))
        .note(
            "the sector "
                + Bytes.range(sectors.floor(address), sectors.ceiling(address))
                + " is erased as a whole, so erasing "
                + name
                + " fails or destroys what else is in it");
  }

  /**
   * The SDK's own {@code s0} and {@code s1} are whole sectors plus a header, followed by padding.
   * That works, since their bootloader keeps nothing at the end of a slot.
   */
  private boolean ownsLastSector(Partition slot, Sectors sectors) {
    boolean owns = slot.role().has(Trait.B0_SLOT);
    for (Partition other :
        structure.touching(slot.region(), slot.end(), sectors.ceiling(slot.end()))) {
      owns &= structure.keepsNothing(other) || other.role().has(Trait.GROUP);
    }
    return owns;
  }

  private void checkSmallEnoughForNvs(Partition storage) {
    long sector = Nvs.unusableSector(storage, structure.layout());
    if (sector > 0) {
      Diagnostic error =
          Diagnostic.error(
                  Code.LIMIT,
                  storage.at(),
                  LayoutFault.describe(storage)
                      + " has sectors of "
                      + Bytes.human(sector)
                      + ", but "
                      + Nvs.LIMIT)
              .note(
                  "with `CONFIG_SETTINGS_NVS=y`, `settings_subsys_init()` would fail on the device")
              .hint("use smaller sectors, or `CONFIG_SETTINGS_ZMS=y`, which has no such limit");
      faults.add(LayoutFault.of(Kind.SECTOR_TOO_LARGE_FOR_NVS, error, storage));
    }
  }

  private void checkTwoAlike(Partition storage, Sectors sectors) {
    List<Sectors.Run> runs = sectors.within(storage.address(), storage.end());
    if (runs.size() > 1) {
      Diagnostic error =
          Diagnostic.error(
                  Code.CONFLICT,
                  storage.at(),
                  LayoutFault.describe(storage)
                      + " has sectors of unlike sizes: "
                      + Stretch.spell(runs))
              .note("storage drivers need all their sectors to be of one size");
      faults.add(LayoutFault.of(Kind.UNLIKE_SECTORS, error, storage));
    } else if (runs.get(0).count() < 2) {
      Diagnostic warning =
          Diagnostic.warning(
                  Code.NO_SPACE,
                  storage.at(),
                  LayoutFault.describe(storage)
                      + " has 1 sector of "
                      + Bytes.amount(runs.get(0).size())
                      + ", but needs 2")
              .note("NVS, ZMS, FCB and LittleFS cannot work in one");
      faults.add(LayoutFault.of(Kind.TOO_FEW_SECTORS, warning, storage));
    }
  }
}
