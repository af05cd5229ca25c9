package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.Device;
import java.util.List;
import java.util.Optional;

/** A family of chips, and the addresses at which its cores see each memory. */
enum Family {
  LB52(52, "mpi1 mpi2 sdmmc1"),
  LB56(56, "mpi1 mpi2 mpi3 mpi5 sdmmc1 sdmmc2"),
  LB58(58, "mpi1 mpi2 mpi3 mpi4 mpi5 sdmmc1 sdmmc2");

  /** Where a memory begins on the system bus, and on the bus over which code is fetched. */
  record Bases(long system, long code) {
    static Bases both(long base) {
      return new Bases(base, base);
    }
  }

  private final int number;
  private final String controllers;

  Family(int number, String controllers) {
    this.number = number;
    this.controllers = controllers;
  }

  /** Returns the family of a part number in upper case. */
  static Optional<Family> of(String part) {
    for (Family family : values()) {
      if (part.startsWith(family.toString())) {
        return Optional.of(family);
      }
    }
    return Optional.empty();
  }

  int number() {
    return number;
  }

  /** Returns the names of the places where a memory can be attached. */
  List<String> controllers() {
    return List.of(controllers.split(" ", -1));
  }

  /** Returns where a core sees a memory that this family has. */
  Bases bases(Memory memory, Core core) {
    return switch (memory.name()) {
      case "mpi1" -> new Bases(0x6000_0000, 0x1000_0000);
      case "mpi2" -> mpi2(memory.type());
      case "mpi3" -> new Bases(0x6400_0000, 0x1400_0000);
      case "mpi4" -> new Bases(0x6800_0000, 0x1800_0000);
      case "mpi5" -> Bases.both(0x1C00_0000);
      case "sdmmc1" ->
          Bases.both(this == LB52 ? 0x6200_0000 : this == LB56 ? 0xA000_0000L : 0x6800_0000);
      case "sdmmc2" -> Bases.both(this == LB56 ? 0x6400_0000 : 0xA000_0000L);
      case Memory.HPSYS_RAM -> Bases.both(core == Core.LCPU ? 0x2A00_0000 : 0x2000_0000);
      case Memory.LPSYS_RAM ->
          Bases.both(this == LB52 ? 0x2040_0000 : core == Core.LCPU ? 0x0040_0000 : 0x20C0_0000);
      default -> throw new IllegalArgumentException(memory.name());
    };
  }

  private Bases mpi2(MemoryType type) {
    if (this != LB56) {
      return new Bases(0x6200_0000, 0x1200_0000);
    }
    return type == MemoryType.PSRAM
        ? new Bases(0x6080_0000, 0x1080_0000)
        : new Bases(0x6204_0000, 0x1040_0000);
  }

  /** Returns what its part numbers begin with, such as {@code SF32LB52}. */
  @Override
  public String toString() {
    return Device.PREFIX + number;
  }
}
