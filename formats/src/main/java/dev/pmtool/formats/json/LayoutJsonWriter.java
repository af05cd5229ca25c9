package dev.pmtool.formats.json;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Value;

/** Writes pm's JSON, which holds all of a layout. A key with nothing to say is left out. */
public final class LayoutJsonWriter {

  private LayoutJsonWriter() {}

  public static String write(Layout layout) {
    JsonObject document =
        JsonObject.document()
            .put("regions", layout.regions().stream().map(LayoutJsonWriter::region).toList());
    DeviceJson.writeBoot(layout.device().boot(), document);
    if (layout.device().settingsOnNvs()) {
      document.put(DeviceJson.NVS, true);
    }
    if (layout.partial()) {
      document.put("partial", true);
    }
    return JsonText.indented(
        document
            .put(
                "partitions",
                layout.partitions().stream()
                    .map(partition -> partition(partition, layout.regionOf(partition)))
                    .toList())
            .build());
  }

  private static Value region(Region region) {
    JsonObject json =
        new JsonObject()
            .put("name", region.name())
            .put("base", region.base())
            .put("size", region.size())
            .put("inferred", region.inferred())
            .put("placement_strategy", region.strategy().keyword());
    DeviceJson.writeMemory(region, json);
    if (!region.device().isEmpty()) {
      json.put("device", region.device());
    }
    if (!region.driverKconfig().isEmpty()) {
      json.put("default_driver_kconfig", region.driverKconfig());
    }
    String dynamic = region.dynamicPartition();
    if (dynamic != null) {
      json.put("dynamic_partition", dynamic);
    }
    return json.build();
  }

  private static Value partition(Partition partition, Region region) {
    Extras extras = partition.extras();
    JsonObject json =
        new JsonObject()
            .put("name", partition.name())
            .put("region", partition.region())
            .put("offset", partition.address() - region.base())
            .put("size", partition.size());
    if (partition.isContainer()) {
      json.put("span", Value.Items.ofText(partition.span()));
    }
    Role.Kind role = extras.role();
    if (role != null) {
      json.put("role", role.keyword());
    }
    if (!extras.affiliations().isEmpty()) {
      json.put("affiliation", Value.Items.ofText(extras.affiliations()));
    }
    if (!extras.params().isEmpty()) {
      json.put("extra_params", new Value.Fields(extras.params()));
    }
    if (!extras.provenance().isEmpty()) {
      json.put("provenance", new Value.Fields(extras.provenance()));
    }
    return json.build();
  }
}
