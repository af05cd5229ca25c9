package dev.pmtool.formats.esp;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prepares a table for a static file, from which the same rows can be had again. */
final class Pinning {
  private static final String BOOT = "boot";

  /** In upper case, since a static file's names become C macros. */
  private final Set<String> taken = new HashSet<>();

  private Pinning() {}

  /**
   * Returns the layout with partitions for the bootloader and the table. A row whose name a static
   * file cannot hold keeps it as a parameter.
   *
   * @param firstFree the first address past the table's sector, from the start of the flash
   */
  static Layout of(Layout layout, Region flash, long firstFree) {
    Pinning pinning = new Pinning();
    List<Partition> partitions = new ArrayList<>();
    layout.partitions().forEach(partition -> partitions.add(pinning.keepName(partition)));
    long next = flash.base();
    long end = flash.base() + firstFree;
    for (Partition partition : layout.partitionsIn(flash)) {
      if (!partition.isContainer() && partition.address() < end) {
        pinning.reserve(next, partition.address(), flash, partitions);
        next = Math.max(next, partition.end());
      }
    }
    pinning.reserve(next, end, flash, partitions);
    return layout.withPartitions(partitions);
  }

  /** A static file gives a partition another name unless its own makes a unique C macro. */
  private Partition keepName(Partition partition) {
    String name = partition.name();
    if (EspRows.isRow(partition) && partition.isFiller()) {
      return EspParams.renamed(partition, freeName("row_" + name));
    }
    boolean stays = freeName(name.isEmpty() ? "_" : CNames.asWord(name)).equals(name);
    return stays || !EspRows.isRow(partition) ? partition : EspParams.renamed(partition, name);
  }

  private String freeName(String stem) {
    String name = stem;
    for (int number = 2; !taken.add(name.toUpperCase(Locale.ROOT)); number++) {
      name = stem + "_" + number;
    }
    return name;
  }

  private void reserve(long start, long end, Region flash, List<Partition> partitions) {
    if (start < end) {
      partitions.add(EspParams.noRow(freeName(BOOT), flash.name(), start, end - start, flash.at()));
    }
  }
}
