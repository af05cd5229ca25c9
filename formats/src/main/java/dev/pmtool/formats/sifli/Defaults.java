package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds the flash table and bootloader regions that a version 2 table may leave out. */
final class Defaults {
  private static final String TABLE = "ftab";
  private static final String BOOTLOADER = "bootloader";
  private static final List<String> TABLE_TAG = List.of("FLASH_TABLE");
  private static final List<String> BOOTLOADER_TAG = List.of("FLASH_BOOT_LOADER");
  private static final List<String> BOOTLOADER_DATA_TAG = List.of("BOOTLOADER_RAM_DATA");
  private static final String RAM = "hpsys_ram";
  private static final String FLASH5 = "flash5";
  private static final String SD = "sd1";
  private static final List<Use> IN_PLACE = List.of(Use.STORED, Use.RUNS);

  /** A region that is yet to be given its memory. */
  private record Template(long offset, long size, List<String> tags, String name, List<Use> uses) {}

  private final Ptab table;
  private final int chip;
  private final List<Ptab.Memory> memories;
  private final List<Ptab.Memory> added = new ArrayList<>();

  private Defaults(Ptab table, int chip) {
    this.chip = chip;
    this.table = table;
    this.memories = new ArrayList<>(table.memories());
  }

  /** Returns a table's memories with the default regions of a board, whose device is known. */
  static List<Ptab.Memory> addTo(Ptab table, Board board) {
    long nandBlock = board.nandBlockSize().orElse(Board.USUAL_NAND_BLOCK);
    return forChip(table, board.device().orElseThrow().chip(), nandBlock).memories;
  }

  private static Defaults forChip(Ptab table, int chip, long nandBlock) {
    Defaults defaults = new Defaults(table, chip);
    switch (chip) {
      case 52 -> defaults.addForBootFromRam(List.of("flash1"), "flash2", 0x1200_0000, nandBlock);
      case 57 ->
          defaults.addForBootFromRam(List.of("flash1", "flash2"), "flash3", 0x1400_0000, nandBlock);
      case 55 -> defaults.addMissing("flash1", 0x1000_0000, flashTable(0, 0x5000));
      case 56 -> defaults.addToFlash5(0x4000, 0xC000);
      default -> defaults.addToFlash5(0x5000, 0x20000);
    }
    return defaults;
  }

  /**
   * Returns the regions that one chip or another would add to a table, each in a memory of its own.
   * A version 1 table gains none, but a flash table that it has no tag for still needs its place.
   */
  static List<Ptab.Memory> ofAnyChip(Ptab table) {
    if (table.version() == 1 && table.areas().stream().anyMatch(Defaults::holdsFlashTable)) {
      return List.of();
    }
    List<Ptab.Memory> added = new ArrayList<>();
    for (int chip : Device.CHIPS) {
      if (bootsFromRam(chip) && table.memories().stream().anyMatch(m -> m.name().equals(FLASH5))) {
        continue; // Those chips have no such memory.
      }
      try {
        added.addAll(forChip(table, chip, Board.USUAL_NAND_BLOCK).added);
      } catch (Refusal unsuited) {
        // The table cannot be one for this chip.
      }
    }
    added.removeIf(memory -> table.version() == 1 && !holdsFlashTable(memory.areas().get(0)));
    return added;
  }

  private static boolean bootsFromRam(int chip) {
    return chip == 52 || chip == 57;
  }

  private static boolean holdsFlashTable(Area area) {
    return area.tags().containsAll(TABLE_TAG);
  }

  private static Template flashTable(long offset, long size) {
    return new Template(offset, size, TABLE_TAG, TABLE, IN_PLACE);
  }

  private void addToFlash5(long tableSize, long bootloaderSize) {
    addMissing(
        FLASH5,
        0x1C00_0000,
        new Template(0x20000, bootloaderSize, BOOTLOADER_TAG, BOOTLOADER, IN_PLACE));
    addMissing(FLASH5, 0x1C00_0000, flashTable(0, tableSize));
  }

  /**
   * Adds the regions of a 52 or 57, whose ROM copies the bootloader from the boot memory to RAM.
   *
   * @param nor the memories that it can boot from and that are always NOR
   * @param norOrNand the one that is NOR if it lies at {@code norBase}, and else NAND
   */
  private void addForBootFromRam(List<String> nor, String norOrNand, long norBase, long nandBlock) {
    List<String> bootable = new ArrayList<>(nor);
    bootable.addAll(List.of(norOrNand, SD));
    int boot = required(bootable);
    int ram = required(List.of(RAM));
    Ptab.Memory memory = memories.get(boot);
    boolean sd = memory.name().equals(SD);
    boolean nand = memory.name().equals(norOrNand) && memory.base() != norBase;
    if (lacks(BOOTLOADER)) {
      long offset = sd ? 0x11000 : nand ? 4 * nandBlock : 0x10000;
      prepend(boot, new Template(offset, 0x10000, List.of(), BOOTLOADER, List.of(Use.STORED)));
    }
    if (lacks(TABLE)) {
      prepend(boot, flashTable(sd ? 0x1000 : 0, 0x8000));
    }
    List<Area> own = memories.get(ram).areas();
    if (own.stream().noneMatch(Defaults::runsBootloader)) {
      prepend(ram, new Template(0x20000, 0x10000, BOOTLOADER_TAG, BOOTLOADER, List.of(Use.RUNS)));
    }
    if (own.stream().noneMatch(Defaults::holdsBootloaderData)) {
      prepend(ram, new Template(0x40000, 0x10000, BOOTLOADER_DATA_TAG, "", List.of()));
    }
  }

  private static boolean runsBootloader(Area area) {
    return runsCode(area) && (isNamed(area, BOOTLOADER) || area.tags().containsAll(BOOTLOADER_TAG));
  }

  private static boolean holdsBootloaderData(Area area) {
    return area.tags().containsAll(BOOTLOADER_DATA_TAG)
        || (isNamed(area, BOOTLOADER) && !runsCode(area));
  }

  private static boolean runsCode(Area area) {
    return area.purpose().uses().contains(Use.RUNS);
  }

  private static boolean isNamed(Area area, String name) {
    return area.purpose().subject().equals(Optional.of(name));
  }

  /** Returns the index of the last memory with one of some names. */
  private int required(List<String> names) {
    int index = lastOf(names);
    if (index < 0) {
      throw new Refusal(
          Code.MISSING,
          table.at(),
          "a version 2 table for a "
              + chip
              + " chip needs a memory named `"
              + String.join("` or `", names)
              + "`");
    }
    return index;
  }

  private void addMissing(String memory, long base, Template region) {
    if (lacks(region.name())) {
      if (lastOf(List.of(memory)) < 0) {
        memories.add(0, new Ptab.Memory(memory, base, List.of(), table.at()));
      }
      prepend(lastOf(List.of(memory)), region);
    }
  }

  /** A 52 or 57 runs its bootloader in RAM, so a region there is not the one that stores it. */
  private boolean lacks(String name) {
    return table.memories().stream()
        .filter(memory -> !(bootsFromRam(chip) && memory.name().equals(RAM)))
        .flatMap(memory -> memory.areas().stream())
        .noneMatch(area -> isNamed(area, name));
  }

  private int lastOf(List<String> names) {
    int index = memories.size() - 1;
    while (index >= 0 && !names.contains(memories.get(index).name())) {
      index--;
    }
    return index;
  }

  private void prepend(int index, Template region) {
    Ptab.Memory memory = memories.get(index);
    if (memory.base() > Long.MAX_VALUE - region.offset() - region.size()) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS,
          memory.at(),
          "in memory `" + memory.name() + "`, a default region would end past 2^63");
    }
    List<String> types = region.uses().stream().map(use -> use.word(2)).toList();
    List<Area> areas = new ArrayList<>(memory.areas());
    areas.add(
        0,
        new Area(
            memory.base(),
            region.offset(),
            region.size(),
            region.tags(),
            Map.of(),
            new Purpose.Part(region.name(), 0, types, ""),
            "",
            memory.at()));
    memories.set(index, new Ptab.Memory(memory.name(), memory.base(), areas, memory.at()));
    added.add(new Ptab.Memory(memory.name(), memory.base(), areas.subList(0, 1), memory.at()));
  }
}
