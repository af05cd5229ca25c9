package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A version 3 table, with its overlays applied and its implied partitions added.
 *
 * @param entries in the order of the files, which decides between macros and between slots
 */
record Table(Chip chip, List<Entry> entries) {
  /** The bootloader's macros and its entry in the flash table never give less than this. */
  private static final long LEAST_BOOTLOADER_SIZE = 0x2_0000;

  Table {
    entries = List.copyOf(entries);
  }

  List<Entry> all(Predicate<Entry> wanted) {
    return entries.stream().filter(wanted).toList();
  }

  Optional<Entry> first(Predicate<Entry> wanted) {
    return entries.stream().filter(wanted).findFirst();
  }

  /** Returns a core's first app of a subtype. */
  Optional<Entry> app(String subtype, Core core) {
    return first(entry -> entry.isApp(subtype) && entry.core() == core);
  }

  /** Returns the partition of type {@code ftab}, of which a checked table has exactly one. */
  Entry flashTable() {
    return first(entry -> entry.type() == Entry.Type.FTAB).orElseThrow();
  }

  /** Returns the bootloader, of which a checked table has exactly one. */
  Entry bootloader() {
    return first(entry -> entry.type() == Entry.Type.BOOTLOADER).orElseThrow();
  }

  /** Returns how much room the bootloader is given where it runs. */
  long bootloaderRoom() {
    return Math.max(LEAST_BOOTLOADER_SIZE, bootloader().size());
  }

  /**
   * Returns the address that a partition's macros give: on the bus for RAM, else where it is
   * stored.
   */
  long macroAddress(Entry entry) {
    return entry.subtype().equals(Entry.RAM)
        ? chip.busAddress(entry.place(), entry.core())
        : storeAddress(entry);
  }

  long storeAddress(Entry entry) {
    return chip.storeAddress(entry.place(), entry.core());
  }
}
