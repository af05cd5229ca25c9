package dev.pmtool.formats.ncs;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.MemorySize;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.SectorList;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** The keys of {@code regions.yml} that describe the hardware. Nordic's tool has none of them. */
final class MemoryKeys {
  private static final String ERASE_SIZE = "erase_size";
  private static final String RESERVED = "reserved";
  private static final List<String> AREA_KEYS = List.of("address", "size");

  private MemoryKeys() {}

  static List<String> names() {
    List<String> names = new ArrayList<>(List.of(ERASE_SIZE, RESERVED));
    for (MemorySize size : MemorySize.values()) {
      names.add(size.key());
    }
    return names;
  }

  /** Returns the region with the facts that its keys state. Each bad one is reported. */
  static Region read(Region region, Keys keys, Log log) {
    Memory memory = region.memory();
    for (Mapping.Entry entry : keys.all().entries()) {
      try {
        if (!entry.value().isNull() && keys.isSound()) {
          memory = read(entry, memory, region, log);
        }
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    return region.withMemory(memory);
  }

  private static Memory read(Mapping.Entry entry, Memory memory, Region region, Log log) {
    Node value = entry.value();
    String what = "the `" + entry.key() + "` of region `" + region.name() + "`";
    if (entry.key().equals(ERASE_SIZE)) {
      return memory.withSectors(sectors(value, what).in(region, value.at()));
    }
    if (entry.key().equals(RESERVED)) {
      List<ReservedArea> areas = new ArrayList<>();
      for (Mapping.Entry area : value.asMapping(what).entries()) {
        areas.add(area(area, log));
      }
      return memory.withReserved(areas);
    }
    for (MemorySize size : MemorySize.values()) {
      if (size.key().equals(entry.key())) {
        return size.set(memory, value.asBytes(what), value.at());
      }
    }
    return memory;
  }

  private static SectorList sectors(Node value, String what) {
    if (!(value instanceof Scalar scalar)) {
      throw value.mismatch(what, "a size such as 4K, or a string such as \"4x16K,64K,7x128K\"");
    }
    ToLongFunction<String> sizes =
        new ToLongFunction<>() {
          @Override
          public long applyAsLong(String text) {
            return new Scalar(text, true, scalar.at()).asBytes(what);
          }
        };
    try {
      return SectorList.parse(scalar.text(), sizes);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Code.BAD_VALUE, value.at(), what + ": " + e.getMessage());
    }
  }

  private static ReservedArea area(Mapping.Entry entry, Log log) {
    String owner = "the reserved area `" + entry.key() + "`";
    Mapping keys = entry.value().asMapping(owner);
    keys.warnOfUnknownKeys(AREA_KEYS, owner, log);
    long[] values = new long[AREA_KEYS.size()];
    for (int i = 0; i < values.length; i++) {
      String key = AREA_KEYS.get(i);
      Optional<Node> value = keys.get(key);
      if (value.isEmpty()) {
        throw new Refusal(Code.MISSING, entry.at(), owner + " has no `" + key + "`");
      }
      values[i] = value.get().asBytes("the `" + key + "` of " + owner);
    }
    return new ReservedArea(entry.key(), values[0], values[1], false, entry.at());
  }

  /** Adds a key for each fact that is known. */
  static void write(Region region, Map<String, Value> keys) {
    Optional<SectorList> sectors = SectorList.of(region);
    if (sectors.isPresent()) {
      keys.put(
          ERASE_SIZE,
          sectors.get().isOneSize()
              ? new Value.Int(region.sectors().uniformSize())
              : new Value.Text(sectors.get().toString()));
    }
    for (MemorySize size : MemorySize.values()) {
      if (size.of(region.memory()) > 0) {
        keys.put(size.key(), new Value.Int(size.of(region.memory())));
      }
    }
    Map<String, Value> areas = new HashMap<>();
    for (ReservedArea area : region.memory().reserved()) {
      areas.put(
          area.name(),
          new Value.Fields(
              Map.of(
                  "address", new Value.Int(area.address()), "size", new Value.Int(area.size()))));
    }
    if (!areas.isEmpty()) {
      keys.put(RESERVED, new Value.Fields(areas));
    }
  }
}
