package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code regions.yml}. */
public final class RegionsFile {
  private static final List<String> KEYS =
      List.of(
          "base_address",
          "default_driver_kconfig",
          "device",
          "dynamic_partition",
          "name",
          "placement_strategy",
          "size");

  private RegionsFile() {}

  /**
   * Returns the regions in the order written. Each needs only a {@code size}; on-chip flash and RAM
   * are then complex, as on every chip.
   *
   * @throws Refusal if the log has errors once every entry is read
   */
  public static List<Region> read(SourceFile file, Log log) {

    List<Region> regions = new ArrayList<>();
    for (Keys keys : Keys.entries("region", file, log)) {
      if (regions.size() == Device.MAX_REGIONS) {
        throw new Refusal(
            Code.LIMIT,
            keys.at(),
            "the file is past the limit of " + Device.MAX_REGIONS + " regions");
      }
      regions.add(region(keys, log));
    }
    log.stopOnErrors();
    if (regions.isEmpty()) {
      throw new Refusal(Code.MISSING, Position.of(file.path()), "the file defines no region");
    }
    ReservedArea.validate(regions);
    return regions;
  }

  private static Region region(Keys keys, Log log) {
    List<String> known = new ArrayList<>(KEYS);
    known.addAll(MemoryKeys.names());
    keys.all().warnOfUnknownKeys(known, keys.owner(), log);
    long base = keys.has("base_address") ? keys.bytes("base_address") : 0;
    long size = keys.sizeFrom(base);
    Strategy strategy = strategy(keys);
    boolean usualRam = keys.name().equals(Region.SRAM) && strategy == Strategy.COMPLEX;
    String dynamic = keys.text("dynamic_partition", usualRam ? Region.SRAM : "");
    String device = keys.text("device", "");
    String driver = keys.text("default_driver_kconfig", "");
    if (!keys.text("name", keys.name()).equals(keys.name())) {
      log.warning(
          Code.IGNORED,
          keys.at("name"),
          "the `name` of " + keys.owner() + " differs from its key, and is ignored");
    }
    Region region =
        Region.of(keys.name(), base, size, keys.at())
            .withStrategy(strategy, dynamic.isEmpty() ? null : dynamic)
            .withDevice(device, driver);
    return MemoryKeys.read(region, keys, log);
  }

  private static Strategy strategy(Keys keys) {
    boolean primary = keys.name().equals(Region.FLASH) || keys.name().equals(Region.SRAM);
    Strategy usual = primary ? Strategy.COMPLEX : Strategy.START_TO_END;
    String given = keys.text("placement_strategy", usual.keyword());
    Optional<Strategy> named = Strategy.named(given);
    if (named.isPresent()) {
      return named.get();
    }
    List<String> keywords = Strategy.keywords();
    String message =
        "the placement strategy `" + given + "` is not one of " + String.join(", ", keywords);
    keys.fail(
        Diagnostic.error(Code.BAD_VALUE, keys.at("placement_strategy"), message)
            .suggesting(given, keywords));
    return usual;
  }

  /** Returns the text of the file, with all that is known of each memory. */
  public static String write(List<Region> regions) {
    return write(regions, true);
  }

  /** Returns the text of the file as Nordic's tool writes it. */
  public static String writeNordicForm(List<Region> regions) {
    return write(regions, false);
  }

  private static String write(List<Region> regions, boolean withFacts) {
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
      if (withFacts) {
        MemoryKeys.write(region, keys);
      }
      entries.put(region.name(), new Value.Fields(keys));
    }
    return YamlText.sorted(entries);
  }
}
