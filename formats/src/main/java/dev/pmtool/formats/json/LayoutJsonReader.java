package dev.pmtool.formats.json;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.RegionNames;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads pm's JSON. Only each partition's name, region, offset and size are required. */
public final class LayoutJsonReader {
  private static final int MAX_PARTITIONS = 10_000;
  private static final List<String> TOP_KEYS =
      List.of(
          JsonObject.VERSION_KEY,
          "regions",
          DeviceJson.BOOT,
          DeviceJson.NVS,
          "partial",
          "partitions");
  private static final List<String> REGION_KEYS =
      List.of(
          "name",
          "base",
          "size",
          "inferred",
          "placement_strategy",
          "device",
          "default_driver_kconfig",
          "dynamic_partition");
  private static final List<String> PARTITION_KEYS =
      List.of(
          "name",
          "region",
          "offset",
          "size",
          "span",
          "role",
          "affiliation",
          "extra_params",
          "provenance");

  private final Log log;
  private final Map<String, Region> regions = new LinkedHashMap<>();
  private final List<Partition> partitions = new ArrayList<>();

  private LayoutJsonReader(Log log) {
    this.log = log;
  }

  /**
   * Returns the layout. Without a list of regions, each starts at 0 and is marked as inferred.
   *
   * @throws Refusal if an entry is malformed, once all have been reported
   */
  public static Layout read(SourceFile file, Log log) {
    return new LayoutJsonReader(log).layout(JsonReader.read(file, Severity.ERROR, log));
  }

  private Layout layout(JsonNode root) {
    Optional<JsonNode> version = root.optional(JsonObject.VERSION_KEY);
    if (version.isPresent() && version.get().integer() != JsonObject.VERSION) {
      throw version.get().mustBe(JsonObject.VERSION + " for this release of pm");
    }
    JsonNode entries = root.required("partitions");
    warnOfUnknownKeys(root, TOP_KEYS);
    Optional<JsonNode> stated = root.optional("regions");
    stated.ifPresent(list -> readEach(list, Device.MAX_REGIONS, this::addRegion));
    log.stopOnErrors();
    readEach(entries, MAX_PARTITIONS, entry -> addPartition(entry, stated.isPresent()));
    log.stopOnErrors();
    Optional<JsonNode> boot = root.optional(DeviceJson.BOOT);
    boot.ifPresent(settings -> warnOfUnknownKeys(settings, DeviceJson.BOOT_KEYS));
    Device device =
        new Device(
            List.copyOf(regions.values()),
            boot.map(DeviceJson::readBoot).orElse(Boot.UNKNOWN),
            DeviceJson.isTrue(root, DeviceJson.NVS));
    ReservedArea.validate(device.regions());
    return new Layout(
        device, partitions, root.optional("partial").map(JsonNode::truth).orElse(false));
  }

  private void readEach(JsonNode list, int limit, Consumer<JsonNode> reader) {
    if (list.items().size() > limit) {
      throw new Refusal(Code.LIMIT, list.at(), "the list is past the limit of " + limit + " items");
    }
    for (JsonNode item : list.items()) {
      try {
        reader.accept(item);
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
  }

  private void addRegion(JsonNode json) {
    warnOfUnknownKeys(json, Stream.concat(REGION_KEYS.stream(), DeviceJson.memoryKeys()).toList());
    String name = json.required("name").text();
    long base = json.optional("base").map(node -> amount(node, 0)).orElse(0L);
    Region region =
        new Region(
            name,
            base,
            amount(json.required("size"), base),
            json.optional("inferred").map(JsonNode::truth).orElse(false),
            Memory.of(RegionNames.kindOf(name)),
            json.optional("placement_strategy")
                .map(LayoutJsonReader::strategy)
                .orElse(Strategy.START_TO_END),
            json.optional("device").map(JsonNode::text).orElse(""),
            json.optional("default_driver_kconfig").map(JsonNode::text).orElse(""),
            json.optional("dynamic_partition").map(JsonNode::text).orElse(null),
            json.at());
    Region first = regions.putIfAbsent(name, DeviceJson.readMemory(region, json));
    if (first != null) {
      log.report(
          Diagnostic.error(Code.DUPLICATE, json.at(), "region `" + name + "` is defined twice")
              .note(first.at(), "it is first defined here"));
    }
  }

  private void addPartition(JsonNode json, boolean regionsStated) {
    warnOfUnknownKeys(json, PARTITION_KEYS);
    JsonNode regionName = json.required("region");
    String name = regionName.text();
    Region region = regions.get(name);
    if (region == null && regionsStated) {
      throw new Refusal(
          Diagnostic.error(Code.UNDEFINED, regionName.at(), "there is no region `" + name + "`")
              .suggesting(name, regions.keySet()));
    }
    long address = address(json.required("offset"), region == null ? 0 : region.base());
    Partition partition =
        new Partition(
            json.required("name").text(),
            name,
            address,
            amount(json.required("size"), address),
            texts(json, "span"),
            new Extras(
                values(json, "extra_params"),
                texts(json, "affiliation"),
                values(json, "provenance"),
                json.optional("role")
                    .map(
                        role ->
                            Role.Kind.stated(role.text(), json.required("name").text(), role.at()))
                    .orElse(null)),
            json.at());
    partitions.add(partition);
    if (!regionsStated && (region == null || region.end() < partition.end())) {
      regions.put(name, Region.of(name, 0, partition.end(), json.at()).asInferred());
    }
    if (regions.size() > Device.MAX_REGIONS) {
      throw new Refusal(
          Code.LIMIT,
          json.at().wholeFile(),
          "the file is past the limit of " + Device.MAX_REGIONS + " regions");
    }
  }

  /** An offset is negative for a partition that lies below its region, as a faulty one may. */
  private static long address(JsonNode offset, long base) {
    return offset.integer() < 0 && offset.integer() >= -base
        ? base + offset.integer()
        : base + amount(offset, base);
  }

  /** Returns a number of bytes that can be added to an address. */
  private static long amount(JsonNode node, long from) {
    long value = node.integer();
    if (value < 0 || value > Long.MAX_VALUE - from) {
      throw node.mustBe("from 0 to " + (Long.MAX_VALUE - from));
    }
    return value;
  }

  private static Strategy strategy(JsonNode node) {
    return Strategy.named(node.text())
        .orElseThrow(() -> node.mustBe("`start_to_end`, `end_to_start` or `complex`"));
  }

  private static List<String> texts(JsonNode json, String key) {
    return json.optional(key).map(JsonNode::texts).orElse(List.of());
  }

  private static Map<String, Value> values(JsonNode json, String key) {
    Map<String, Value> values = new LinkedHashMap<>();
    json.optional(key)
        .ifPresent(map -> map.fields().forEach((name, node) -> values.put(name, node.toValue())));
    return values;
  }

  private void warnOfUnknownKeys(JsonNode json, List<String> known) {
    json.fields()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                log.report(
                    Diagnostic.warning(Code.IGNORED, value.at(), "unknown key `" + key + "`")
                        .suggesting(key, known));
              }
            });
  }
}
