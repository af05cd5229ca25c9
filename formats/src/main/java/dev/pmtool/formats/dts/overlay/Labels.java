package dev.pmtool.formats.dts.overlay;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that each node label of an overlay means one thing. */
final class Labels {
  private Labels() {}

  static void check(List<Memory> memories, Log log) {
    Map<String, String> regions = new HashMap<>();
    for (Memory memory : memories) {
      String region = memory.region().name();
      String other = regions.put(memory.label(), region);
      if (other != null) {
        log.error(
            Code.DUPLICATE,
            Position.COMMAND_LINE,
            "the regions `%s` and `%s` cannot share the node `%s`"
                .formatted(other, region, memory.label()));
      }
    }
    List<Area> areas = memories.stream().flatMap(Memory::allAreas).toList();
    Map<String, Partition> owners = new HashMap<>();
    for (Area area : areas) {
      Partition partition = area.partition();
      for (String label : area.names().nodeLabels()) {
        boolean taken = owners.put(label, partition) != null || regions.containsKey(label);
        if (taken || !CNames.isIdentifier(label)) {
          String why = taken ? "another node has" : "is not a valid one";
          log.error(
              Code.BAD_VALUE,
              partition.at(),
              "`%s` would have the node label `%s`, which %s"
                  .formatted(partition.name(), label, why));
        }
      }
    }
    for (Area area : areas) {
      String name = area.partition().name();
      Partition owner = owners.get(name);
      if (owner != null
          && !owner.name().equals(name)
          && !area.names().nodeLabels().contains(name)) {
        log.report(
            Diagnostic.error(
                    Code.DUPLICATE,
                    area.partition().at(),
                    "`%s` has the node label `%s`, so that name would lead to the wrong partition"
                        .formatted(owner.name(), name))
                .hint("rename `" + name + "`"));
      }
    }
  }
}
