package dev.pmtool.report.map;

import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import java.util.List;

/** Writes maps as JSON, for scripts. */
public final class JsonMap {
  private JsonMap() {}

  public static Value draw(List<MemoryMap> maps) {
    return JsonObject.document()
        .put("layouts", maps.stream().map(JsonMap::layout).toList())
        .build();
  }

  private static Value layout(MemoryMap map) {
    return new JsonObject()
        .put("file", map.title())
        .put("regions", map.regions().stream().map(JsonMap::region).toList())
        .build();
  }

  private static Value region(RegionMap map) {
    JsonObject json =
        new JsonObject()
            .put("name", map.region().name())
            .put("address", map.region().base())
            .put("size", map.region().size())
            .put("inferred", map.region().inferred())
            .put("assigned", map.assigned())
            .put("padding", map.padding())
            .put("reserved", map.reserved())
            .put("free", map.free());
    if (!map.unevenSectors().isEmpty()) {
      json.put(
          "sectors",
          map.unevenSectors().stream()
              .map(
                  run -> new JsonObject().put("count", run.count()).put("size", run.size()).build())
              .toList());
    }
    return json.put("rows", map.rows().stream().map(JsonMap::row).toList()).build();
  }

  private static Value row(Row row) {
    return new JsonObject()
        .put("name", row.name())
        .put("kind", row.kind().word())
        .put("address", row.address())
        .put("size", row.size())
        .put("depth", row.depth())
        .put("span", Value.Items.ofText(row.span()))
        .put("filled", row.filled())
        .put("note", row.remark())
        .build();
  }
}
