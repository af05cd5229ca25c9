package dev.pmtool.model.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the hardware demands of the partitions in one region. A size of 0 means that it is unknown,
 * or that the chip has no such thing.
 *
 * @param writeSize the fewest bytes that can be written at once
 * @param secureGranule the block that TrustZone makes secure or non-secure as a whole
 * @param protectBlock the block that can be write-protected as a whole
 * @param protectLimit the most bytes that a bootloader can write-protect
 * @param codeBoundary where the chip maps code in pages, their size: a slot that code runs from
 *     must start on a multiple of it
 */
public record Memory(
    Kind kind,
    Sectors sectors,
    long writeSize,
    List<ReservedArea> reserved,
    long secureGranule,
    long protectBlock,
    long protectLimit,
    long codeBoundary) {
  /** The sort of memory. */
  public enum Kind {
    /** The flash that the chip starts from. */
    PROGRAM_FLASH,
    /** Any other memory that is erased in sectors, such as an external chip. */
    OTHER_FLASH,
    RAM,
    /** Registers that are written once, such as OTP and UICR. They have no sectors. */
    REGISTERS
  }

  public Memory {
    reserved = List.copyOf(reserved);
  }

  /** Returns a memory of which nothing more is known. */
  public static Memory of(Kind kind) {
    return new Memory(kind, Sectors.UNKNOWN, 0, List.of(), 0, 0, 0, 0);
  }

  public boolean isFlash() {
    return kind == Kind.PROGRAM_FLASH || kind == Kind.OTHER_FLASH;
  }

  public Memory withKind(Kind value) {
    return new Memory(
        value,
        sectors,
        writeSize,
        reserved,
        secureGranule,
        protectBlock,
        protectLimit,
        codeBoundary);
  }

  public Memory withSectors(Sectors value) {
    return new Memory(
        kind, value, writeSize, reserved, secureGranule, protectBlock, protectLimit, codeBoundary);
  }

  public Memory withWriteSize(long value) {
    return new Memory(
        kind, sectors, value, reserved, secureGranule, protectBlock, protectLimit, codeBoundary);
  }

  public Memory withReserved(List<ReservedArea> value) {
    return new Memory(
        kind, sectors, writeSize, value, secureGranule, protectBlock, protectLimit, codeBoundary);
  }

  public Memory withSecureGranule(long value) {
    return new Memory(
        kind, sectors, writeSize, reserved, value, protectBlock, protectLimit, codeBoundary);
  }

  public Memory withProtectBlock(long value) {
    return new Memory(
        kind, sectors, writeSize, reserved, secureGranule, value, protectLimit, codeBoundary);
  }

  public Memory withProtectLimit(long value) {
    return new Memory(
        kind, sectors, writeSize, reserved, secureGranule, protectBlock, value, codeBoundary);
  }

  public Memory withCodeBoundary(long value) {
    return new Memory(
        kind, sectors, writeSize, reserved, secureGranule, protectBlock, protectLimit, value);
  }

  /** Returns these facts, with what they leave open taken from a weaker source. */
  public Memory orElse(Memory weaker) {
    List<ReservedArea> areas = new ArrayList<>(reserved);
    Set<String> names = new HashSet<>();
    for (ReservedArea own : reserved) {
      names.add(own.name());
    }
    for (ReservedArea area : weaker.reserved) {
      if (!names.contains(area.name())) {
        areas.add(area);
      }
    }
    Memory memory = withSectors(sectors.isKnown() ? sectors : weaker.sectors).withReserved(areas);
    for (MemorySize size : MemorySize.values()) {
      memory = size.of(this) > 0 ? memory : size.set(memory, size.of(weaker));
    }
    return memory;
  }

  /** Returns the same facts for a memory whose addresses are all higher by some bytes, or lower. */
  public Memory movedBy(long bytes) {
    List<ReservedArea> areas = new ArrayList<>();
    for (ReservedArea area : reserved) {
      areas.add(
          new ReservedArea(
              area.name(), area.address() + bytes, area.size(), area.fromBoard(), area.at()));
    }
    return withReserved(areas).withSectors(sectors.movedBy(bytes));
  }
}
