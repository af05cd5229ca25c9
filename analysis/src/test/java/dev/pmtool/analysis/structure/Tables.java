package dev.pmtool.analysis.structure;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Layouts for tests, one partition a line. */
public final class Tables {
  /** A product with MCUboot, free space below its settings, and RAM. */
  public static final String MCUBOOT =
      """
      mcuboot 0 c000
      mcuboot_pad c000 200
      app c200 6fe00
      mcuboot_primary c000 70000 span=mcuboot_pad,app
      mcuboot_secondary 7c000 70000
      settings_storage fc000 4000
      sram_primary 20000000 40000 in=sram_primary
      """;

  private Tables() {}

  /**
   * Parses lines of name, hex address and hex size, followed by any of {@code in=REGION}, {@code
   * span=A,B}, {@code role=KIND}, {@code share_size=NAME} and {@code PARAM=TEXT}. A later line
   * replaces an earlier one of its name, and {@code -NAME} removes one. Regions are inferred and
   * start at 0, unless they are given.
   */
  public static Layout layout(String text, Region... stated) {
    Map<String, Partition> partitions = new LinkedHashMap<>();
    for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
      if (line.startsWith("-")) {
        partitions.remove(line.substring(1));
      } else {
        Partition partition = partition(line.split(" ", -1), partitions.size() + 1);
        partitions.put(partition.name(), partition);
      }
    }
    Map<String, Region> regions = new LinkedHashMap<>();
    Arrays.stream(stated).forEach(region -> regions.put(region.name(), region));
    for (Partition partition : partitions.values()) {
      regions.computeIfAbsent(
          partition.region(), name -> Region.of(name, 0, 0, partition.at()).asInferred());
    }
    Layout layout =
        Roles.assign(new Layout(List.copyOf(regions.values()), List.copyOf(partitions.values())));
    return layout.withPartitions(layout.partitions().stream().map(Tables::withEntry).toList());
  }

  /** Stands in for a vendor's format, which says what the table on the device records. */
  private static Partition withEntry(Partition partition) {
    if (!(partition.extras().params().get("use") instanceof Value.Text use)) {
      return partition;
    }
    return partition.withRole(
        partition.role().withEntry(new Role.TableEntry("test", use.text(), List.of(use.text()))));
  }

  public static Region region(String name, long base, long size) {
    return Region.of(name, base, size, Position.COMMAND_LINE);
  }

  private static Partition partition(String[] words, int line) {
    String region = Region.FLASH;
    List<String> span = List.of();
    Extras extras = Extras.NONE;
    Map<String, Value> params = new LinkedHashMap<>();
    for (int i = 3; i < words.length; i++) {
      String[] pair = words[i].split("=", 2);
      switch (pair[0]) {
        case "in" -> region = pair[1];
        case "span" -> span = List.of(pair[1].split(",", -1));
        case "role" ->
            extras = extras.withRole(Role.Kind.stated(pair[1], words[0], Position.COMMAND_LINE));
        case "share_size" ->
            extras = extras.withProvenance(Map.of(pair[0], new Value.Text(pair[1])));
        default -> params.put(pair[0], new Value.Text(pair[1]));
      }
    }
    return new Partition(
        words[0],
        region,
        Long.parseLong(words[1], 16),
        Long.parseLong(words[2], 16),
        span,
        extras.withParams(params),
        new Position("table", line, 1));
  }
}
