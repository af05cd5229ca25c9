package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Board;

/**
 * What is attached to one of a chip's memory controllers, or its own RAM.
 *
 * @param name such as {@code mpi2}, {@code sdmmc1} or {@code hpsys_ram}; never {@code psramN}
 * @param size 0 if unknown
 * @param statedBlock the {@code block_size} of NAND; 0 if the table states none
 * @param inPackage whether it is part of the chip, and not of the board
 */
record Memory(String name, MemoryType type, long size, long statedBlock, boolean inPackage) {
  static final String HPSYS_RAM = "hpsys_ram";
  static final String LPSYS_RAM = "lpsys_ram";
  static final String MPI = "mpi";
  static final String SDMMC = "sdmmc";
  static final String PSRAM = "psram";

  /** The NOR flash that a 56 or 58 boots from. */
  static final String BOOT_FLASH = "mpi5";

  static Memory inPackage(String name, MemoryType type, long size) {
    return new Memory(name, type, size, 0, true);
  }

  /** Returns a memory of which only the type is known. */
  static Memory ofType(String name, MemoryType type) {
    return new Memory(name, type, 0, 0, false);
  }

  /** Returns the name of the memory that a region lies in: {@code psram2} is {@code mpi2}. */
  static String nameOf(String region) {
    if (!region.startsWith(PSRAM)) {
      return region;
    }
    return MPI + (region.equals(PSRAM) ? "1" : region.substring(PSRAM.length()));
  }

  /** Returns the size of an erase block, if this is NAND. */
  long block() {
    return statedBlock > 0 ? statedBlock : Board.USUAL_NAND_BLOCK;
  }
}
