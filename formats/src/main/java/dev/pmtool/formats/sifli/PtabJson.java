package dev.pmtool.formats.sifli;

import dev.pmtool.formats.json.JsonText;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a table back into the JSON that it could have been read from. */
final class PtabJson {
  private PtabJson() {}

  /** Returns a region's keys other than its offset and size. */
  static Map<String, Value> keysOf(Area area) {
    Map<String, Value> keys = new LinkedHashMap<>();
    keys.put("tags", Value.Items.ofText(area.tags()));
    if (area.purpose() instanceof Purpose.Explicit explicit) {
      explicit.image().ifPresent(image -> keys.put("img", new Value.Text(image.toString())));
      explicit.exec().ifPresent(exec -> keys.put("exec", new Value.Text(exec)));
      if (explicit.program().isPresent()) {
        JsonObject entry = new JsonObject().put("name", explicit.program().get());
        keys.put("ftab", entry.put("address", Value.Items.ofText(explicit.addresses())).build());
      }
    } else if (area.purpose() instanceof Purpose.Part part) {
      if (!part.project().isEmpty()) {
        String number = part.number() == 0 ? "" : ":" + part.number();
        keys.put("name", new Value.Text(part.project() + number));
      }
      if (!part.types().isEmpty()) {
        keys.put("type", Value.Items.ofText(part.types()));
      }
      if (!part.core().isEmpty()) {
        keys.put("core", new Value.Text(part.core()));
      }
    }
    if (!area.custom().isEmpty()) {
      JsonObject macros = new JsonObject();
      area.custom().forEach(macros::put);
      keys.put("custom", macros.build());
    }
    return keys;
  }

  static String write(Ptab table) {
    List<Value> items = new ArrayList<>();
    if (table.version() == 2) {
      items.add(new JsonObject().put("version", "2").build());
    }
    for (Ptab.Memory memory : table.memories()) {
      items.add(
          new JsonObject()
              .put("mem", memory.name())
              .put("base", CText.hex(memory.base()))
              .put("regions", memory.areas().stream().map(PtabJson::region).toList())
              .build());
    }
    return JsonText.indented(new Value.Items(items));
  }

  private static Value region(Area area) {
    JsonObject region =
        new JsonObject()
            .put("offset", CText.hex(area.offset()))
            .put("max_size", CText.hex(area.size()));
    keysOf(area).forEach(region::put);
    if (!area.givenName().isEmpty()) {
      region.put(AreaReader.NAME_KEY, area.givenName());
    }
    return region.build();
  }
}
