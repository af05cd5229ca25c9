package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The partitions that a table may leave out, because its chip settles them. */
final class Implied {
  static final String FLASH_TABLE = "flash_table";
  static final String BOOTLOADER = "bootloader";

  private final Chip chip;
  private final List<Entry> entries;

  Implied(Chip chip, List<Entry> entries) {
    this.chip = chip;
    this.entries = entries;
  }

  /** Returns the table's partitions, followed by the implied ones that it lacks. */
  List<Entry> completed(Log log) {
    List<Entry> all = new ArrayList<>(entries);
    all.addAll(psramData(log));
    List<Entry> fixed = new ArrayList<>(bootMemory().map(this::forBoot).orElse(List.of()));
    fixed.addAll(inRam());
    for (Entry entry : fixed) {
      if (first(named(entry.name())).isEmpty()) {
        all.add(entry);
      }
    }
    return all;
  }

  /** Returns the memory that the ROM boots from; on a 52, a table may give no clue. */
  Optional<Memory> bootMemory() {
    if (chip.family() != Family.LB52) {
      return chip.find(place(Memory.BOOT_FLASH, 0));
    }
    Predicate<Entry> app = entry -> entry.type() == Entry.Type.APP;
    Predicate<Entry> factory = entry -> entry.isApp(Entry.FACTORY);
    Predicate<Entry> hcpu = entry -> entry.statedCore().equals(Optional.of(Core.HCPU));
    for (Predicate<Entry> clue :
        List.of(
            named(BOOTLOADER),
            named(FLASH_TABLE),
            factory.and(hcpu),
            app.and(hcpu),
            factory,
            app)) {
      Optional<Memory> memory = first(clue).flatMap(entry -> chip.find(entry.place()));
      if (memory.isPresent() && memory.get().type().isStorage()) {
        return memory;
      }
    }
    return Optional.empty();
  }

  /** Returns the partitions that the ROM expects in the boot memory. */
  List<Entry> forBoot(Memory memory) {
    String boot = memory.name();
    if (chip.family() != Family.LB52) {
      Place place = place(boot, 0x2_0000);
      long tableSize = chip.family() == Family.LB56 ? 0x8000 : 0x5000;
      return List.of(flashTable(boot, 0, tableSize), bootloader(place, 0x2_0000, place));
    }
    long block = memory.block();
    return switch (memory.type()) {
      case NAND ->
          List.of(
              flashTable(boot, 0, block)
                  .with(Optional.empty(), Map.of("AUTO_FLASH_MAC_ADDRESS", 0x6200_0000L)),
              data("factory_data", "raw", boot, 2 * block, block),
              bootloaderOf52(boot, 4 * block));
      case SD ->
          List.of(
              data("mbr", "raw", boot, 0, 0x1000),
              flashTable(boot, 0x1000, 0x8000),
              data("factory_data", "raw", boot, 0x4_1000, 0x2_0000),
              bootloaderOf52(boot, 0x6_1000));
      default -> List.of(flashTable(boot, 0, 0x8000), bootloaderOf52(boot, 0x1_0000));
    };
  }

  private List<Entry> inRam() {
    return switch (chip.family()) {
      case LB52 ->
          List.of(
              data("hcpu_ram_data", Entry.RAM, Memory.HPSYS_RAM, 0, 0x7_FC00),
              bootloaderData(0x4_0000),
              data("lpsys_ram", Entry.RAM, Memory.LPSYS_RAM, 0, 0x6000));
      case LB56 -> List.of(bootloaderData(0x2_0000));
      case LB58 -> List.of(bootloaderData(0));
    };
  }

  /** Returns a partition for the rest of each PSRAM in the package, behind its programs. */
  private List<Entry> psramData(Log log) {
    List<Memory> psram = new ArrayList<>();
    for (String name : chip.family().controllers()) {
      Memory memory = chip.memories().get(name);
      if (memory != null && memory.inPackage() && memory.type() == MemoryType.PSRAM) {
        psram.add(memory);
      }
    }
    List<Entry> added = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Memory memory : psram) {
      String name = psram.size() > 1 && memory.name().equals("mpi2") ? "psram_data2" : "psram_data";
      String alias = name.toUpperCase(Locale.ROOT);
      if (names.contains(name)) {
        log.warning(
            Code.IGNORED,
            chip.at(),
            "the PSRAM on `" + memory.name() + "` gets no partition, as `" + name + "` is taken");
      } else if (first(named(name).or(entry -> entry.aliases().contains(alias))).isEmpty()) {
        long start = endOfPrograms(memory, log);
        if (start < memory.size()) {
          added.add(data(name, Entry.RAM, memory.name(), start, memory.size() - start));
        }
      }
      names.add(name);
    }
    return added;
  }

  private long endOfPrograms(Memory memory, Log log) {
    long highest = 0;
    for (Entry entry : entries) {
      Optional<Place> exec = entry.exec().filter(place -> place.memory().equals(memory.name()));
      if (exec.isPresent() && entry.size() > 0) {
        long end = exec.get().offset() + entry.size();
        highest = Math.max(highest, end);
        if (end > memory.size()) {
          log.report(
              Diagnostic.error(
                      Code.OUT_OF_BOUNDS,
                      exec.get().at(),
                      entry.label() + " runs past the end of the PSRAM on `" + memory.name() + "`")
                  .note("its `exec` takes " + Bytes.range(exec.get().offset(), end))
                  .note("the PSRAM holds " + Bytes.amount(memory.size())));
        }
      }
    }
    return highest;
  }

  private Entry flashTable(String region, long offset, long size) {
    return Entry.implied(FLASH_TABLE, Entry.Type.FTAB, "", place(region, offset), size);
  }

  private Entry bootloaderOf52(String region, long offset) {
    return bootloader(place(region, offset), 0x1_0000, place(Memory.HPSYS_RAM, 0x2_0000));
  }

  private static Entry bootloader(Place place, long size, Place exec) {
    return Entry.implied(BOOTLOADER, Entry.Type.BOOTLOADER, "", place, size)
        .with(Optional.of(exec), Map.of());
  }

  private Entry bootloaderData(long offset) {
    return data("bootloader_ram_data", Entry.RAM, Memory.HPSYS_RAM, offset, 0x1_0000);
  }

  private Entry data(String name, String subtype, String region, long offset, long size) {
    return Entry.implied(name, Entry.Type.DATA, subtype, place(region, offset), size);
  }

  private Place place(String region, long offset) {
    return new Place(region, offset, chip.at());
  }

  private static Predicate<Entry> named(String name) {
    return entry -> entry.name().equals(name);
  }

  private Optional<Entry> first(Predicate<Entry> wanted) {
    return entries.stream().filter(wanted).findFirst();
  }
}
