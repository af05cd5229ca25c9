package dev.pmtool.formats.sifli.v3;

/** What kind of memory a region is. */
enum MemoryType {
  NOR,
  NAND,
  SD,
  PSRAM,
  /** The RAM on the die. */
  RAM;

  /** Tells whether it keeps its contents without power. */
  boolean isStorage() {
    return this != PSRAM && this != RAM;
  }
}
