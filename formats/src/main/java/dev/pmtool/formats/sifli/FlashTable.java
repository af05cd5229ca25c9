package dev.pmtool.formats.sifli;

import java.util.List;
import java.util.Optional;

/**
 * What the boot ROM and the bootloader are told about each program. Every number fits 32 bits.
 *
 * @param start of the table itself, if a region is tagged so
 * @param nandGeometry whether the board states its page and block sizes, which then get an entry
 * @param mainLength written even if there is no main program
 * @param extras at most one for each of {@link #EXTRA_SLOTS}
 */
record FlashTable(
    Optional<Long> start,
    boolean nandGeometry,
    Optional<Entry> bootloader,
    Optional<Entry> main,
    long mainLength,
    Optional<Entry> dfu,
    List<Entry> extras) {
  static final List<String> EXTRA_SLOTS = List.of("HCPU_EXT2", "LCPU_EXT1", "LCPU_EXT2");

  /**
   * One program.
   *
   * @param backup the base, if there is no second copy
   * @param length of its image
   */
  record Entry(long base, long backup, long size, long xip, long length) {}
}
