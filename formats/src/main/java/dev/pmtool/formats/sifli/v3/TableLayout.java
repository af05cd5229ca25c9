package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.SifliLayouts;
import dev.pmtool.model.device.Memory.Kind;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A table as a layout. Each memory in use is a region. A partition's macros and image become the
 * parameters that a {@code ptab.json} has for them, and the rest goes under one of its own.
 */
final class TableLayout {
  private static final String EXEC_REGION = "exec_region";
  private static final String EXEC_OFFSET = "exec_offset";

  private TableLayout() {}

  static Layout of(Table table) {
    Map<String, Region> regions = new LinkedHashMap<>();
    List<Partition> partitions = new ArrayList<>();
    for (Entry entry : table.entries()) {
      Region region =
          regions.computeIfAbsent(entry.place().memory(), m -> region(table, entry.place()));
      long address = region.base() + entry.place().offset();
      partitions.add(
          Partition.of(entry.name(), region.name(), address, entry.size(), entry.at())
              .withExtras(Extras.ofParams(params(table, entry))));
    }
    for (Entry entry : table.entries()) {
      entry
          .exec()
          .ifPresent(exec -> regions.computeIfAbsent(exec.memory(), m -> region(table, exec)));
    }
    return new Layout(List.copyOf(regions.values()), partitions);
  }

  private static Region region(Table table, Place place) {
    Memory memory = table.chip().memoryOf(place);
    long base = table.chip().storeAddress(place, Core.HCPU) - place.offset();
    long used = 0;
    for (Entry entry : table.all(entry -> entry.place().memory().equals(memory.name()))) {
      used = Math.max(used, entry.end());
    }
    Region region = Region.of(memory.name(), base, Math.max(used, memory.size()), place.at());
    if (!memory.type().isStorage()) {
      region = region.withMemory(dev.pmtool.model.device.Memory.of(Kind.RAM));
    }
    return memory.size() > 0 && memory.size() >= used ? region : region.asInferred();
  }

  private static Map<String, Value> params(Table table, Entry entry) {
    Map<String, Value> params = new LinkedHashMap<>();
    params.put(SifliLayouts.TAGS, Value.Items.ofText(entry.macroPrefixes()));
    Images.nameOf(entry, table)
        .ifPresent(name -> params.put(SifliLayouts.IMAGE, new Value.Text(name)));
    if (!entry.attrs().isEmpty()) {
      JsonObject macros = new JsonObject();
      entry.attrs().forEach(macros::put);
      params.put(SifliLayouts.CUSTOM, macros.build());
    }
    JsonObject own = new JsonObject().put("type", Words.of(entry.type()));
    if (!entry.subtype().isEmpty()) {
      own.put("subtype", entry.subtype());
    }
    entry.statedCore().ifPresent(core -> own.put("core", core.name()));
    entry
        .exec()
        .ifPresent(exec -> own.put(EXEC_REGION, exec.memory()).put(EXEC_OFFSET, exec.offset()));
    params.put(SifliLayouts.VERSION_3, own.build());
    return params;
  }

  /** Returns a layout with its {@link #runWindows} as further partitions. */
  static Layout withRunWindows(Layout layout) {
    List<Partition> all = new ArrayList<>(layout.partitions());
    all.addAll(runWindows(layout));
    return layout.withPartitions(all);
  }

  /** Returns the ranges to which programs are copied. No partition lists them. */
  static List<Partition> runWindows(Layout layout) {
    List<Partition> windows = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      runWindow(partition, layout).ifPresent(windows::add);
    }
    return windows;
  }

  private static Optional<Partition> runWindow(Partition program, Layout layout) {
    Map<String, Value> params = program.extras().params();
    if (!(params.get(SifliLayouts.VERSION_3) instanceof Value.Fields own
        && own.fields().get(EXEC_REGION) instanceof Value.Text region
        && own.fields().get(EXEC_OFFSET) instanceof Value.Int offset)) {
      return Optional.empty();
    }
    Map<String, Value> runs =
        Map.of(
            SifliLayouts.VERSION_3,
            new JsonObject().build(),
            SifliLayouts.EXEC,
            params.getOrDefault(SifliLayouts.IMAGE, new Value.Text(program.name())));
    String name = program.name() + ".exec";
    return layout
        .region(region.text())
        .filter(
            memory ->
                offset.value() >= 0
                    && offset.value() <= Long.MAX_VALUE - memory.base() - program.size())
        .map(memory -> memory.base() + offset.value())
        .filter(address -> address != program.address() || !region.text().equals(program.region()))
        .map(address -> Partition.of(name, region.text(), address, program.size(), program.at()))
        .map(window -> window.withExtras(Extras.ofParams(runs)));
  }
}
