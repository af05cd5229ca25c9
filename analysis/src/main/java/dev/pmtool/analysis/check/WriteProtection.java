package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.LayoutFault.describe;

import dev.pmtool.analysis.check.LayoutFault.Kind;
import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.Optional;

/** Finds the bootloaders that could not write-protect themselves, or would lock too much. */
final class WriteProtection {
  private final Structure structure;
  private final List<LayoutFault> faults;

  WriteProtection(Structure structure, List<LayoutFault> faults) {
    this.structure = structure;
    this.faults = faults;
  }

  void check() {
    for (Partition partition : structure.layout().partitions()) {
      Role role = partition.role();
      Memory memory = structure.layout().regionOf(partition).memory();
      boolean bootloader = role.is(Role.Kind.BOOTLOADER) || role.has(Trait.MCUBOOT);
      if (!bootloader || memory.protectBlock() == 0 || !role.entry().vendor().isEmpty()) {
        continue;
      }
      if (role.has(Trait.B0) || role.has(Trait.B0N)) {
        checkOwnEnd(partition, memory.protectBlock());
      } else {
        checkUpToNext(partition, memory.protectBlock());
        checkSize(partition, memory.protectLimit());
      }
    }
    LockedSlots locked = LockedSlots.of(structure.layout()).orElse(null);
    if (locked != null) {
      checkStart(locked);
      checkUpToPrimary(locked);
    }
  }

  private void checkStart(LockedSlots locked) {
    Partition first = locked.first();
    long block = structure.layout().regionOf(first).memory().protectBlock();
    Optional<Partition> started = FirstImage.of(structure.layout());
    boolean behindB0 = started.isPresent() && started.get().role().has(Trait.B0);
    if (behindB0 && first.address() % block != 0) {
      String message =
          "`"
              + locked.mcuboot().name()
              + "` cannot be write-protected: `"
              + first.name()
              + "` starts at "
              + Bytes.hex(first.address())
              + ", inside a block of "
              + Bytes.amount(block);
      report(Kind.OFF_PROTECT_BLOCK, Code.MISALIGNED, message, locked.mcuboot());
    }
  }

  private void checkUpToPrimary(LockedSlots locked) {
    long block = structure.layout().regionOf(locked.first()).memory().protectBlock();
    long start = locked.first().address();
    if (locked.primary().address() <= start) {
      return;
    }
    long end = Sectors.uniform(block).ceiling(locked.primary().address());
    for (Partition other : structure.touching(locked.first().region(), start, end)) {
      boolean isPrimary = other.name().equals(locked.primary().name());
      if (isPrimary || locked.mustAvoid(other)) {
        String name = "`" + locked.mcuboot().name() + "`";
        Diagnostic fault =
            Diagnostic.error(
                    Code.OVERLAP,
                    other.at(),
                    describe(other)
                        + " cannot be written, since "
                        + name
                        + " write-protects "
                        + Bytes.range(start, end))
                .note(
                    "with `CONFIG_FPROTECT=y`, an MCUboot behind b0 locks whole blocks from `"
                        + locked.first().name()
                        + "` up to `"
                        + locked.primary().name()
                        + "`");
        faults.add(
            LayoutFault.of(
                Kind.OFF_PROTECT_BLOCK,
                isOn() ? fault : fault.as(Severity.WARNING),
                other,
                locked.mcuboot()));
      }
    }
  }

  private boolean isOn() {
    return structure.layout().device().boot().writeProtected();
  }

  /** b0 locks exactly its partition, and b0n also the keys behind it, so padding does not help. */
  private void checkOwnEnd(Partition bootloader, long block) {
    Partition last = bootloader;
    for (Partition other : structure.partitionsIn(bootloader.region())) {
      if (bootloader.role().has(Trait.B0N)
          && other.role().has(Trait.PROVISION)
          && other.end() > last.end()) {
        last = other;
      }
    }
    if (last.end() % block != 0) {
      String message =
          "`"
              + bootloader.name()
              + "` cannot be write-protected: `"
              + last.name()
              + "` ends at "
              + Bytes.hex(last.end())
              + ", inside a block of "
              + Bytes.amount(block);
      report(Kind.OFF_PROTECT_BLOCK, Code.MISALIGNED, message, bootloader, last);
    }
  }

  /** MCUboot locks all up to the next partition in use; any other, the blocks that it touches. */
  private void checkUpToNext(Partition bootloader, long block) {
    for (Partition next : structure.partitionsIn(bootloader.region())) {
      if (next.address() < bootloader.end()
          || structure.keepsNothing(next)
          || next.role().has(Trait.GROUP)) {
        continue;
      }
      boolean locked =
          bootloader.role().has(Trait.MCUBOOT)
              || next.address() / block == (bootloader.end() - 1) / block;
      if (locked && next.address() % block != 0) {
        String message =
            describe(bootloader)
                + " cannot be write-protected: `"
                + next.name()
                + "` starts at "
                + Bytes.hex(next.address())
                + ", inside its last block of "
                + Bytes.amount(block);
        report(Kind.OFF_PROTECT_BLOCK, Code.MISALIGNED, message, bootloader, next);
      }
      return;
    }
  }

  private void checkSize(Partition bootloader, long limit) {
    if (limit > 0 && bootloader.size() > limit) {
      String message =
          "`"
              + bootloader.name()
              + "` cannot be write-protected: it has "
              + Bytes.amount(bootloader.size())
              + ", and the chip locks at most "
              + Bytes.amount(limit);
      report(Kind.TOO_LARGE_TO_PROTECT, Code.LIMIT, message, bootloader);
    }
  }

  private void report(Kind kind, Code code, String message, Partition... partitions) {
    Diagnostic fault = Diagnostic.error(code, partitions[0].at(), message);
    faults.add(
        LayoutFault.of(
            kind,
            isOn()
                ? fault.note("a bootloader that cannot lock its flash stops at each start")
                : fault
                    .note("with `CONFIG_FPROTECT=y` it would stop at each start")
                    .as(Severity.WARNING),
            partitions));
  }
}
