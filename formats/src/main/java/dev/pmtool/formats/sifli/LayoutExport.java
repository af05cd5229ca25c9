package dev.pmtool.formats.sifli;

import static dev.pmtool.formats.sifli.SifliLayouts.MEMORY;
import static dev.pmtool.formats.sifli.SifliLayouts.PREFIX;
import static dev.pmtool.formats.sifli.SifliLayouts.TAGS;
import static dev.pmtool.formats.sifli.SifliLayouts.VERSION;
import static dev.pmtool.formats.sifli.SifliLayouts.VERSION_3;

import dev.pmtool.formats.json.JsonNode;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a table from a layout. Parameters pass through the reader, so the same rules hold. */
final class LayoutExport {
  private static final List<String> KEYS =
      Stream.of("tags", "custom", "img", "exec", "ftab", "name", "type", "core", "mem", "version")
          .map(key -> PREFIX + key)
          .toList();

  private final Layout layout;
  private final Log log;
  private final int version;
  private final PartitionNames names = new PartitionNames();
  private final Set<String> tags = new HashSet<>();

  LayoutExport(Layout layout, Log log) {
    this.layout = layout;
    this.log = log;
    this.version = layout.partitions().stream().anyMatch(LayoutExport::isVersion2) ? 2 : 1;
    for (Partition partition : layout.partitions()) {
      Value given = partition.extras().params().getOrDefault(TAGS, new Value.Nothing());
      for (Value tag : given instanceof Value.Items list ? list.items() : List.of(given)) {
        if (tag instanceof Value.Text text) {
          tags.add(text.text());
        }
      }
    }
  }

  private static boolean hasSifliKeys(Partition partition) {
    return partition.extras().params().keySet().stream().anyMatch(key -> key.startsWith(PREFIX));
  }

  /**
   * Returns the table, with a memory for each region in order, which after an error lacks some
   * regions.
   */
  Ptab table() {
    Map<String, List<Partition>> byRegion =
        layout.partitions().stream()
            .filter(LayoutExport::isWritten)
            .collect(Collectors.groupingBy(Partition::region));
    List<Ptab.Memory> memories = new ArrayList<>();
    for (Region region : layout.regions()) {
      List<Partition> partitions = byRegion.getOrDefault(region.name(), List.of());
      String name = memoryName(region, partitions);
      List<Area> areas = new ArrayList<>();
      for (Partition partition : partitions) {
        area(partition, region).map(area -> named(area, partition, name)).ifPresent(areas::add);
      }
      memories.add(new Ptab.Memory(name, region.base(), areas, region.at()));
    }
    Position at =
        layout.partitions().stream().findFirst().map(Partition::at).orElse(Position.COMMAND_LINE);
    return new Ptab(version, memories, at.wholeFile());
  }

  /** Warns of what a table has no place for. Padding and free space stay as gaps. */
  static void warnOfLosses(Layout layout, Log log) {
    List<String> lost = new ArrayList<>();
    for (Region region : layout.regions()) {
      if (!region.inferred()) {
        lost.add("the size of the region `" + region.name() + "`");
      }
    }
    for (Partition partition : layout.partitions()) {
      String name = "`" + partition.name() + "`";
      if (partition.isContainer()) {
        lost.add((isWritten(partition) ? "the members of " : "the container ") + name);
      }
      if (!partition.extras().affiliations().isEmpty()) {
        lost.add("the affiliation of " + name);
      }
      if (partition.extras().role() != null) {
        lost.add("the role of " + name);
      }
      partition.extras().params().keySet().stream()
          .filter(key -> !key.startsWith(PREFIX))
          .forEach(key -> lost.add("`" + key + "` of " + name));
    }
    if (layout.hasParamsStarting(VERSION_3)) {
      log.report(
          Diagnostic.warning(
                  Code.LOSSY,
                  Position.COMMAND_LINE,
                  "ptab.json cannot hold the `chip` of a version 3 table, nor the `type`, `subtype`,"
                      + " `core`, `exec` and `sections` of its partitions")
              .note(
                  "no flash table can be made from it, and its header says nowhere that code runs")
              .hint("give each program its `exec` and `ftab` keys by hand"));
    }
    if (!lost.isEmpty()) {
      log.warning(
          Code.LOSSY, Position.COMMAND_LINE, "ptab.json cannot hold " + String.join(", ", lost));
    }
  }

  private static boolean isWritten(Partition partition) {
    return hasSifliKeys(partition) || !(partition.isContainer() || partition.isFiller());
  }

  private static boolean isVersion2(Partition partition) {
    Map<String, Value> params = partition.extras().params();
    return new Value.Int(2).equals(params.get(VERSION))
        || AreaReader.keysOf(2).stream().anyMatch(key -> params.containsKey(PREFIX + key));
  }

  private String memoryName(Region region, List<Partition> partitions) {
    Set<String> given = new LinkedHashSet<>();
    for (Partition partition : partitions) {
      Value value = partition.extras().params().get(MEMORY);
      if (value != null) {
        JsonNode node = JsonNode.of(value, "`" + MEMORY + "`", partition.at());
        if (given.add(mistakesIn(partition).or(region.name(), node::text)) && given.size() > 1) {
          log.error(
              Code.CONFLICT,
              partition.at(),
              "`%s` gives the region `%s` several names: %s"
                  .formatted(MEMORY, region.name(), String.join(", ", given)));
        }
      }
    }
    return given.stream().findFirst().orElse(region.name());
  }

  private Optional<Area> area(Partition partition, Region region) {
    Mistakes mistakes = mistakesIn(partition);
    if (partition.address() < region.base()) {
      mistakes.report(
          Diagnostic.error(
              Code.OUT_OF_BOUNDS, partition.at(), "the address is below its region's"));
      return Optional.empty();
    }
    JsonObject json =
        new JsonObject()
            .put("offset", CText.hex(partition.address() - region.base()))
            .put("max_size", CText.hex(partition.size()));
    if (!partition.extras().params().containsKey(TAGS)) {
      json.put("tags", Value.Items.ofText(List.of(impliedTag(partition))));
    }
    partition
        .extras()
        .params()
        .forEach(
            (key, value) -> {
              if (key.startsWith(PREFIX) && !key.equals(VERSION_3)) {
                objection(key, value, partition.at())
                    .ifPresentOrElse(
                        mistakes::report, () -> put(json, key.substring(PREFIX.length()), value));
              }
            });
    JsonNode node = JsonNode.of(json.build(), "the partition", partition.at());
    return new AreaReader(version, mistakes).read(node, region.base());
  }

  private Optional<Diagnostic> objection(String key, Value value, Position at) {
    String quoted = "`" + key + "`";
    if (!KEYS.contains(key)) {
      return Optional.of(
          Diagnostic.error(Code.UNDEFINED, at, quoted + " is no SiFli key").suggesting(key, KEYS));
    }
    boolean ofVersion1 = AreaReader.keysOf(1).contains(key.substring(PREFIX.length()));
    if ((version == 2 && ofVersion1)
        || (key.equals(VERSION) && !value.equals(new Value.Int(version)))) {
      return Optional.of(
          Diagnostic.error(
                  Code.CONFLICT, at, quoted + " does not suit a version " + version + " table")
              .note(
                  "version 1 has `img`, `exec` and `ftab`; version 2 has `name`, `type` and `core`"));
    }
    return Optional.empty();
  }

  /** Puts a key; as elsewhere in rule files, one word may stand for a list of one. */
  private static void put(JsonObject json, String key, Value value) {
    boolean single = value instanceof Value.Text && (key.equals("tags") || key.equals("type"));
    json.put(key, single ? new Value.Items(List.of(value)) : value);
  }

  private String impliedTag(Partition partition) {
    String tag = CNames.asIdentifier(partition.name().toUpperCase(Locale.ROOT));
    if (!tags.add(tag)) {
      mistakesIn(partition)
          .report(
              Diagnostic.error(
                      Code.DUPLICATE,
                      partition.at(),
                      "the name gives the tag `" + tag + "`, which another partition has")
                  .hint("give it `" + TAGS + "` in `extra_params`"));
    }
    return tag;
  }

  /** Records the partition's name only if a reader would not arrive at it. */
  private Area named(Area area, Partition partition, String memory) {
    boolean implied = names.derived(area, memory).equals(partition.name());
    Area named = implied ? area : area.withGivenName(partition.name());
    names.take(named, memory);
    return named;
  }

  private Mistakes mistakesIn(Partition partition) {
    return new Mistakes(log, "`" + partition.name() + "`");
  }
}
