package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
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
  static final String MEMORY = PREFIX + "mem";
  static final String VERSION = PREFIX + "version";

  private SifliLayouts() {}

  /** Reads a table as it is written, and warns that it lacks what version 2 implies on a chip. */
  public static Layout read(SourceFile file, Log log) {
    Ptab table = Ptab.read(file, log);
    warnOfDefaults(table, log);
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
              .hint(
                  "`pm sifli header --device NAME` gives their addresses, and checks for overlaps"));
    }
  }

  /** Returns the ranges, named after their purposes, that a chip may take without being told. */
  public static List<Partition> reserved(Layout layout) {
    if (!appliesTo(layout)) {
      return List.of();
    }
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
  public static String write(Layout layout, Log log) {
    Ptab table = new LayoutExport(layout, log).table();
    LayoutExport.warnOfLosses(layout, log);
    log.stopOnErrors();
    return PtabJson.write(table);
  }

  /** Tells whether a layout came from a SiFli table, or has rules meant for one. */
  public static boolean appliesTo(Layout layout) {
    return layout.partitions().stream().anyMatch(LayoutExport::hasSifliKeys);
  }

  /** Applies SiFli's own rules. Overlaps are left to the check that every layout gets. */
  public static void check(Layout layout, Log log) {
    PtabRules.check(new LayoutExport(layout, log).table(), log);
  }
}
