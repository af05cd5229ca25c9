package dev.pmtool.formats.ncs;

import dev.pmtool.model.layout.Region;
import dev.pmtool.model.layout.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code regions.yml}. */
public final class RegionsFile {
  private RegionsFile() {}

  /** Returns the text of the file. */
  public static String write(List<Region> regions) {
    Map<String, Value> entries = new HashMap<>();
    for (Region region : regions) {
      String dynamic = region.dynamicPartition();
      Map<String, Value> keys = new HashMap<>();
      keys.put("base_address", new Value.Int(region.base()));
      keys.put("default_driver_kconfig", new Value.Text(region.driverKconfig()));
      keys.put("device", new Value.Text(region.device()));
      keys.put(
          "dynamic_partition", dynamic == null ? new Value.Nothing() : new Value.Text(dynamic));
      keys.put("name", new Value.Text(region.name()));
      keys.put("placement_strategy", new Value.Text(region.strategy().keyword()));
      keys.put("size", new Value.Int(region.size()));
      entries.put(region.name(), new Value.Fields(keys));
    }
    return YamlText.sorted(entries);
  }
}
