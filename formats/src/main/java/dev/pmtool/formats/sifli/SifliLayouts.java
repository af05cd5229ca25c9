package dev.pmtool.formats.sifli;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table as a layout, and a layout as a table. Each memory is a region, and each of its regions a
 * partition that keeps its other keys as {@code sifli_} parameters.
 */
public final class SifliLayouts {
  static final String PREFIX = "sifli_";
  public static final String TAGS = PREFIX + "tags";
  public static final String CUSTOM = PREFIX + "custom";
  public static final String IMAGE = PREFIX + "img";
  public static final String EXEC = PREFIX + "exec";

  /** Holds the keys of a version 3 partition for which a {@code ptab.json} has no equivalent. */
  public static final String VERSION_3 = PREFIX + "v3";

  static final String MEMORY = PREFIX + "mem";
  static final String VERSION = PREFIX + "version";

  private SifliLayouts() {}

  /** Reads a table. Unless the board's chip is known, version 2 lacks its default regions. */
  static Layout read(SourceFile file, Board board, Log log) {
    Ptab table = Ptab.read(file, log);
    if (board.device().isPresent()) {
      table = table.withDefaults(board);
    } else {
      warnOfDefaults(table, log);
    }
    PartitionNames regionNames = new PartitionNames();
    PartitionNames names = new PartitionNames();
    List<Region> regions = new ArrayList<>();
    List<Partition> partitions = new ArrayList<>();
    for (Ptab.Memory memory : table.memories()) {
      String region = regionNames.take(memory.name());
      long end = memory.areas().stream().mapToLong(Area::end).max().orElse(memory.base());
      regions.add(Region.of(region, memory.base(), end - memory.base(), memory.at()).asInferred());
      for (Area area : memory.areas()) {
        Map<String, Value> params = new LinkedHashMap<>();
        PtabJson.keysOf(area).forEach((key, value) -> params.put(PREFIX + key, value));
        if (!region.equals(memory.name())) {
          params.put(MEMORY, new Value.Text(memory.name()));
        }
        if (table.version() == 2) {
          params.put(VERSION, new Value.Int(2));
        }
        String name = names.take(area, memory.name());
        partitions.add(
            Partition.of(name, region, area.start(), area.size(), area.at())
                .withExtras(Extras.ofParams(params)));
      }
    }
    return new Layout(regions, partitions);
  }

  private static void warnOfDefaults(Ptab table, Log log) {
    if (table.version() == 2 && !Defaults.ofAnyChip(table).isEmpty()) {
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  table.at(),
                  "the regions that a chip adds to this version 2 table are left out")
              .note(
                  "they hold the flash table and the bootloader, at places that depend on the chip")
              .hint("give the board's --device, such as SF32LB52X, to include them"));
    }
  }

  /** Returns the ranges, named after their purposes, that a chip may take without being told. */
  static List<Partition> reserved(Layout layout) {
    Ptab table = new LayoutExport(layout, new Log()).table();
    List<Partition> reserved = new ArrayList<>();
    for (Ptab.Memory added : Defaults.ofAnyChip(table)) {
      Area area = added.areas().get(0);
      String purpose = area.purpose().subject().orElse("bootloader") + " on some chips";
      for (int i = 0; i < table.memories().size(); i++) {
        Ptab.Memory memory = table.memories().get(i);
        if (memory.name().equals(added.name()) && memory.base() == added.base()) {
          String region = layout.regions().get(i).name();
          reserved.add(Partition.of(purpose, region, area.start(), area.size(), area.at()));
        }
      }
    }
    return reserved;
  }

  /**
   * Returns a layout as {@code ptab.json}, and warns of what that cannot hold.
   *
   * @throws Refusal if a {@code sifli_} parameter is wrong
   */
  static String write(Layout layout, Log log) {
    Ptab table = new LayoutExport(layout, log).table();
    LayoutExport.warnOfLosses(layout, log);
    log.stopOnErrors();
    return PtabJson.write(table);
  }

  /** Applies SiFli's own rules. Overlaps are left to the check that every layout gets. */
  static void check(Layout layout, Log log) {
    PtabRules.check(new LayoutExport(layout, log).table(), log);
  }
}
