package dev.pmtool.formats.json;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.MemorySize;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.RegionNames;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.SectorList;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The facts about a device in pm's JSON, both ways. One that is unknown has no key. */
final class DeviceJson {
  static final String BOOT = "boot";
  static final String NVS = "settings_on_nvs";
  static final List<String> BOOT_KEYS =
      List.of("swap", "compressed", "max_sectors", "max_sectors_auto", "write_protected");

  private static final String KIND = "kind";
  private static final String ERASE_SIZE = "erase_size";
  private static final String SECTORS = "sectors";
  private static final String RESERVED = "reserved";

  private DeviceJson() {}

  /** Returns the keys that describe a region's hardware. */
  static Stream<String> memoryKeys() {
    return Stream.concat(
        Stream.of(KIND, ERASE_SIZE, SECTORS, RESERVED),
        Stream.of(MemorySize.values()).map(MemorySize::key));
  }

  static void writeMemory(Region region, JsonObject json) {
    Memory memory = region.memory();
    if (memory.kind() != RegionNames.kindOf(region.name())) {
      json.put(KIND, Words.of(memory.kind()));
    }
    Optional<SectorList> sectors = SectorList.of(region);
    if (sectors.filter(SectorList::isOneSize).isPresent()) {
      json.put(ERASE_SIZE, region.sectors().uniformSize());
    } else if (sectors.isPresent()) {
      json.put(
          SECTORS,
          sectors.get().runs().stream()
              .<Value>map(
                  run -> new JsonObject().put("count", run.count()).put("size", run.size()).build())
              .toList());
    }
    for (MemorySize size : MemorySize.values()) {
      if (size.of(memory) > 0) {
        json.put(size.key(), size.of(memory));
      }
    }
    if (!memory.reserved().isEmpty()) {
      JsonObject areas = new JsonObject();
      for (ReservedArea area : memory.reserved()) {
        areas.put(
            area.name(),
            new JsonObject().put("address", area.address()).put("size", area.size()).build());
      }
      json.put(RESERVED, areas.build());
    }
  }

  static Region readMemory(Region region, JsonNode json) {
    Memory memory =
        json.optional(KIND)
            .map(kind -> Memory.of(constant(kind, Memory.Kind.values())))
            .orElse(region.memory());
    Optional<JsonNode> sectors =
        json.optional(SECTORS)
            .or(() -> json.optional(ERASE_SIZE).filter(size -> size.integer() != 0));
    if (sectors.isPresent()) {
      boolean listed = json.optional(SECTORS).isPresent();
      memory = memory.withSectors(sectorList(sectors.get(), listed).in(region, sectors.get().at()));
    }
    for (MemorySize size : MemorySize.values()) {
      Optional<JsonNode> value = json.optional(size.key());
      if (value.isPresent()) {
        memory = size.set(memory, value.get().integer(), value.get().at());
      }
    }
    List<ReservedArea> areas = new ArrayList<>();
    json.optional(RESERVED)
        .map(JsonNode::fields)
        .orElse(Map.of())
        .forEach(
            (name, area) ->
                areas.add(
                    new ReservedArea(
                        name,
                        atLeast(0, area.required("address")),
                        atLeast(0, area.required("size")),
                        false,
                        area.at())));
    return region.withMemory(memory.withReserved(areas));
  }

  private static SectorList sectorList(JsonNode json, boolean listed) {
    try {
      return listed
          ? new SectorList(
              json.items().stream()
                  .map(
                      run ->
                          new Sectors.Run(
                              atLeast(1, run.required("count")), atLeast(1, run.required("size"))))
                  .toList())
          : SectorList.of(atLeast(1, json));
    } catch (IllegalArgumentException e) {
      throw new Refusal(Code.BAD_VALUE, json.at(), String.valueOf(e.getMessage()));
    }
  }

  static void writeBoot(Boot boot, JsonObject document) {
    JsonObject json = new JsonObject();
    SwapMode mode = boot.mode();
    if (mode != null) {
      json.put("swap", mode.keyword());
    }
    if (boot.compressed()) {
      json.put("compressed", true);
    }
    if (boot.maxSectors() > 0) {
      json.put("max_sectors", boot.maxSectors());
    }
    if (boot.countsSectors()) {
      json.put("max_sectors_auto", true);
    }
    if (boot.writeProtected()) {
      json.put("write_protected", true);
    }
    if (!boot.equals(Boot.UNKNOWN)) {
      document.put(BOOT, json.build());
    }
  }

  static Boot readBoot(JsonNode json) {
    return new Boot(
        json.optional("swap").map(mode -> constant(mode, SwapMode.values())).orElse(null),
        isTrue(json, "compressed"),
        json.optional("max_sectors").map(count -> atLeast(1, count)).orElse(0L),
        isTrue(json, "write_protected"),
        isTrue(json, "max_sectors_auto"));
  }

  static boolean isTrue(JsonNode json, String key) {
    return json.optional(key).map(JsonNode::truth).orElse(false);
  }

  private static long atLeast(long least, JsonNode number) {
    if (number.integer() < least) {
      throw number.mustBe(least + " or more");
    }
    return number.integer();
  }

  private static <E extends Enum<E>> E constant(JsonNode word, E[] constants) {
    List<String> words = Stream.of(constants).map(Words::of).toList();
    if (!words.contains(word.text())) {
      throw word.mustBe("one of " + Words.quoted(words));
    }
    return constants[words.indexOf(word.text())];
  }
}
