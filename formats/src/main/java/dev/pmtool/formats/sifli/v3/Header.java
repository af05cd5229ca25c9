package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.CText;
import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.HeaderText;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides the macros of {@code ptab.h} for a version 3 table. */
final class Header {
  private static final String BOOTLOADER = "FLASH_BOOT_LOADER";
  private static final String MEM_TYPE = "_MEM_TYPE";

  private final Table table;
  private final Chip chip;
  private final Log log;
  private final HeaderText text = new HeaderText();
  private final Map<String, Entry> definedBy = new HashMap<>();

  private Header(Table table, Log log) {
    this.table = table;
    this.chip = table.chip();
    this.log = log;
  }

  /** Returns the header for the build of a program on a core. */
  static String write(Table table, String program, Core core, Log log) {
    Map<String, List<Entry>> byRegion = new LinkedHashMap<>();
    for (Entry entry : table.entries()) {
      byRegion.computeIfAbsent(entry.place().region(), region -> new ArrayList<>()).add(entry);
    }
    Header header = new Header(table, log);
    List<Entry> inOrder = new ArrayList<>();
    byRegion.forEach(
        (region, entries) -> {
          header.text.heading(region);
          entries.forEach(header::definePartition);
          inOrder.addAll(entries);
        });
    header.defineRunWindows();
    header.built(program.toLowerCase(Locale.ROOT), core).ifPresent(header::defineCode);
    header.defineFalTable(inOrder.stream().filter(Entry::isInFalTable).toList());
    return header.text.file();
  }

  private void definePartition(Entry entry) {
    long start = table.macroAddress(entry);
    for (String prefix : entry.macroPrefixes()) {
      warnIfTaken(prefix, entry);
      text.defineExtent(prefix, start, entry.size(), entry.place().offset());
      memoryType(entry.place()).ifPresent(type -> text.defineBare(prefix + MEM_TYPE, type));
    }
    entry.attrs().forEach((name, value) -> text.define(name, CText.hex(value)));
  }

  /** Firmware that asks for a partition by its own name would get another one's address. */
  private void warnIfTaken(String prefix, Entry entry) {
    Entry earlier = definedBy.put(prefix, entry);
    if (earlier != null && earlier.macro().equals(prefix)) {
      log.report(
          Diagnostic.warning(
                  Code.DUPLICATE,
                  entry.at(),
                  "`%s_START_ADDR` and `%s_SIZE` describe %s, not %s"
                      .formatted(prefix, prefix, entry.label(), earlier.label()))
              .note(earlier.at(), "both partitions define these macros, and the later wins"));
    }
  }

  private void defineRunWindows() {
    text.heading("where programs run");
    defineRunWindow(BOOTLOADER, table.bootloader(), table.bootloaderRoom());
    table
        .app(Entry.FACTORY, Core.HCPU)
        .filter(app -> app.exec().isPresent())
        .ifPresent(app -> defineRunWindow("HCPU_FLASH_CODE", app, app.size()));
    Optional<Entry> audio = table.app(Entry.FACTORY, Core.ACPU);
    if (audio.isPresent() && audio.get().exec().isPresent()) {
      Entry app = audio.get();
      String prefix = "ACPU_CODE_REGION" + acpuRegionNumber(app);
      for (String name : List.of(prefix + "_SBUS", prefix)) {
        text.defineExtent(name, runAddress(app), app.size(), app.exec().orElseThrow().offset());
      }
    }
  }

  private void defineRunWindow(String prefix, Entry program, long size) {
    Place exec = program.exec().orElseThrow();
    text.defineExtent(prefix, runAddress(program), size, exec.offset());
    memoryType(exec)
        .ifPresentOrElse(
            type -> text.defineBare(prefix + MEM_TYPE, type),
            () -> text.undefine(prefix + MEM_TYPE));
  }

  private static String acpuRegionNumber(Entry app) {
    Pattern numbered = Pattern.compile("ACPU_CODE_(?:LOAD_REGION(\\d+)|REGION(\\d+)(?:_SBUS)?)");
    List<String> names = new ArrayList<>(List.of(app.macro()));
    names.addAll(app.aliases());
    for (String name : names) {
      Matcher match = numbered.matcher(name);
      if (match.matches()) {
        return match.group(1) != null ? match.group(1) : match.group(2);
      }
    }
    return "1";
  }

  /** Returns the partition of the program that is being built. */
  private Optional<Entry> built(String program, Core core) {
    return switch (program) {
      case Images.MAIN -> table.app(Entry.FACTORY, core);
      case Images.DFU -> table.app(Entry.DFU, core);
      case Implied.BOOTLOADER -> Optional.of(table.bootloader());
      default -> table.first(entry -> entry.name().equals(program));
    };
  }

  private void defineCode(Entry program) {
    text.heading("the program being built");
    if (program.type() == Entry.Type.BOOTLOADER) {
      text.defineAlias("CODE", BOOTLOADER);
    } else {
      text.define("CODE_START_ADDR", CText.hex(runAddress(program)));
      text.define("CODE_SIZE", CText.hex(program.size()));
    }
  }

  private void defineFalTable(List<Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    List<String> rows = new ArrayList<>();
    for (Entry entry : entries) {
      String region = entry.place().region();
      String device = region.replace(Memory.MPI, "NOR_FLASH").toUpperCase(Locale.ROOT);
      rows.add(
          String.join(
              ", ",
              "    {FAL_PART_MAGIC_WORD",
              '"' + entry.name() + '"',
              device + "_DEV_NAME",
              CText.hex(entry.place().offset()),
              CText.hex(entry.size()),
              "0}"));
    }
    text.heading("for the flash abstraction layer");
    text.defineUnlessDefined("FAL_PART_TABLE", "{ \\\n" + String.join(", \\\n", rows) + " \\\n}");
  }

  private long runAddress(Entry program) {
    return chip.runAddress(program.exec().orElse(program.place()), program.core());
  }

  private Optional<String> memoryType(Place place) {
    return switch (chip.memoryOf(place).type()) {
      case NOR -> Optional.of("HAL_MEM_TYPE_NOR_FLASH");
      case NAND -> Optional.of("HAL_MEM_TYPE_NAND_FLASH");
      case SD -> Optional.of("HAL_MEM_TYPE_SDMMC_STORAGE");
      case PSRAM -> Optional.of("HAL_MEM_TYPE_PSRAM");
      case RAM -> Optional.empty();
    };
  }
}
